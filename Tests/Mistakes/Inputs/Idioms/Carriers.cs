// Correct code that comes close to a known mistake, written by a model. None of it gets a TRF warning.
using System;
using System.Collections.Generic;
using System.Linq;
using Transforms;
namespace RightAxes;

[Phases] public readonly partial record struct Abc(float A, float B, float C);
[Clarke(typeof(Abc), Scaling.PowerVariant)] public readonly partial record struct AlphaBeta(float Alpha, float Beta);
[Park(typeof(AlphaBeta))] public readonly partial record struct Dq(float D, float Q);
[Cartesian] public readonly partial record struct Body(float X, float Y, float Z);

public enum Channel { D, Q }
public enum Leg { A, B, C }

public class Pi
{
    public float Reference, FeedForward, Limit, Kp, P, I, D;
    float sum;
    public void SetReference(float value) => Reference = value;
    public void SetFeedForward(float value) => FeedForward = value;
    public void SetLimit(float value) => Limit = value;
    public void ReserveFor(float used) => Limit = MathF.Sqrt(MathF.Max(0, Limit * Limit - used * used));
    public void Schedule(float load) => Kp = 1 / (1 + 0.01f * MathF.Abs(load));
    public void CopyGains(Pi other) => Kp = other.Kp;
    public float Step(float error) => Kp * error + (sum += I * error);
    public float Step(float error, float crossError) => Step(error) + D * crossError;
}

public class Loops
{
    readonly Pi dController = new(), qController = new(), pll = new(), pController = new(), qPowerLoop = new();
    readonly Dictionary<Channel, Pi> loops = new() { [Channel.D] = new(), [Channel.Q] = new() };
    readonly Dictionary<Channel, float> coupling = new();
    float L = 1e-3f, w = 300, magnet = 0.01f;
    static float Lookup(float x) => -0.01f * x * x;

    public void References(Dq target) { dController.SetReference(target.D); qController.SetReference(target.Q); }
    public void Decouple(Dq i) { dController.SetFeedForward(-w * L * i.Q); qController.SetFeedForward(w * (L * i.D + magnet)); }
    public void DecoupleFromFlux(Dq flux) { dController.FeedForward = -w * flux.Q; qController.FeedForward = w * flux.D; }
    public void Headroom(Dq v, float max) => qController.SetLimit(MathF.Sqrt(max * max - v.D * v.D));
    public void Reserve(Dq v) => qController.ReserveFor(v.D);
    public void ScheduleOnLoad(Dq i) { dController.Schedule(i.Q); qController.Schedule(i.Q); }
    public void SameGains() => qController.CopyGains(dController);
    public void Mtpa(Dq target) { dController.SetReference(Lookup(target.Q)); qController.SetReference(target.Q); }
    public void ReluctanceMtpa(Dq target) { dController.SetReference(MathF.Abs(target.Q)); qController.SetReference(target.Q); }
    public void TorqueOverFlux(float torque, Dq flux) => qController.SetReference(torque / (6 * flux.D));
    public void GridSetpoints(float p, float q, Dq v) { dController.SetReference(p / (1.5f * v.D)); qController.SetReference(-q / (1.5f * v.D)); }
    public void VoltageSupport(Dq grid, float nominal) => qController.SetReference(2 * (grid.D - nominal));
    public void DoublyFedRotor(float pError, float qError) { qController.SetReference(pController.Step(pError)); dController.SetReference(qPowerLoop.Step(qError)); }
    public float Lock(Dq grid) => pll.Step(grid.Q);
    public Dq ComplexPi(Dq e) => new(dController.Step(e.D, -e.Q), qController.Step(e.Q, e.D));
    public void DerivativeGain(Pi tuned) { qController.P = tuned.P; qController.I = tuned.I; qController.D = tuned.D; }
    public void ByTable(Dq target) { loops[Channel.D].SetReference(target.D); loops[Channel.Q].SetReference(target.Q); }
    public void CouplingTable(Dq flux) { coupling[Channel.D] = -w * flux.Q; coupling[Channel.Q] = w * flux.D; }
    public float Pick(Dq v, Channel axis) => axis switch { Channel.D => v.D, Channel.Q => v.Q, _ => 0 };
    public float OtherAxis(Dq v, Channel axis) => axis switch { Channel.D => v.Q, Channel.Q => v.D, _ => 0 };
    public float Leakage(Dq response, Channel injected) => injected == Channel.D ? response.Q : response.D;
    public Dq KeepOnly(Dq v, Channel axis) => axis == Channel.D ? v with { Q = 0 } : v with { D = 0 };
    public (float q, float d) KrauseOrder(Dq v) => (v.Q, v.D);
    public (float D, float Q) TimesJ(Dq v) => (-v.Q, v.D);

    public Dq Reordered(Dq v)
    {
        var (q, d) = (v.Q, v.D);
        return new Dq(Q: q, D: d);
    }

    public Dq QuarterTurnInPlace(Dq v)
    {
        var (d, q) = v;
        (d, q) = (q, -d);
        return new Dq(d, q);
    }

    public Dictionary<Channel, Func<Dq, float>> Readers() => new() { [Channel.D] = x => x.D, [Channel.Q] = x => x.Q };
    public Dictionary<Channel, Func<Dq, float>> SpeedTerms() => new() { [Channel.D] = psi => -w * psi.Q, [Channel.Q] = psi => w * psi.D };
    public float DAtPeakTorque(IEnumerable<Dq> log) { float bestD = log.MaxBy(s => s.Q).D; return bestD; }
    public float MeanQWhileWeakening(IEnumerable<Dq> log) { float meanQ = log.Where(s => s.D < 0).Average(s => s.Q); return meanQ; }
    public float[] DSortedByQ(IEnumerable<Dq> table) { var dValues = table.OrderBy(p => p.Q).Select(p => p.D).ToArray(); return dValues; }
    public Dictionary<float, float> MtpaTable(IEnumerable<Dq> points) { var dOfQ = points.ToDictionary(p => p.Q, p => p.D); return dOfQ; }
    public float Peak(IEnumerable<Dq> data) { float peakQ = data.Max(d => d.Q); return peakQ; }
    public float FromTable(Dq i, float[] idTable) => idTable[(int)MathF.Abs(i.Q)];
}

public class Wiring
{
    readonly Pi xAxisLoop = new(), yAxisLoop = new(), alphaResonator = new(), betaResonator = new();

    public float Rebuilt(Abc i, Leg blind) => blind switch { Leg.A => -i.B - i.C, Leg.B => -i.A - i.C, _ => -i.A - i.B };
    public Dictionary<Leg, float> Route(Abc duty, bool reversed) => new() { [Leg.A] = duty.A, [Leg.B] = reversed ? duty.C : duty.B, [Leg.C] = reversed ? duty.B : duty.C };
    public Dictionary<Leg, float> QuadratureVoltage(Abc v) => new() { [Leg.A] = (v.B - v.C) / 1.7320508f, [Leg.B] = (v.C - v.A) / 1.7320508f, [Leg.C] = (v.A - v.B) / 1.7320508f };
    public float ReturnCurrent(Abc i, Leg driven) => driven switch { Leg.A => i.B, Leg.B => i.C, _ => i.A };

    public Abc Reverse(Abc v)
    {
        var (a, b, c) = v;
        (b, c) = (c, b);
        return new Abc(a, b, c);
    }

    public void ReactiveReference(AlphaBeta v, float b) { alphaResonator.SetReference(b * v.Beta); betaResonator.SetReference(-b * v.Alpha); }
    public void TiltToAccelerate(Body accel) { xAxisLoop.SetReference(accel.Y / 9.81f); yAxisLoop.SetReference(-accel.X / 9.81f); }
    public (float alpha, float beta) EmfOfFlux(AlphaBeta flux, float speed) => (-speed * flux.Beta, speed * flux.Alpha);
}

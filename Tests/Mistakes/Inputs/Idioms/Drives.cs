// Correct drive code in which the axes cross, share or differ. None of it gets a TRF warning.
using System;
using System.Numerics;
using Transforms;
namespace Drives;

[Phases] public partial record struct Abc(float A, float B, float C);
[Clarke(typeof(Abc), Scaling.PowerVariant)] public partial record struct Ab(float Alpha, float Beta);
[Park(typeof(Ab), Angle = "rotor")] public partial record struct Dq(float D, float Q);
[Park(typeof(Ab), Angle = "rotor", Alignment = Alignment.QOnA)] public partial record struct Krause(float Q, float D);
[Park(typeof(Ab), Angle = "estimate")] public partial record struct Estimated(float D, float Q);
[Phases] public partial record struct Counts(short A, short B);
[Park(typeof(Counts), Scaling.PowerVariant)] public partial record struct Dq15(short D, short Q);

public sealed class Pi { public float Kp = 1, Ki = 0.01f, Sum; public float Step(float e) { Sum += Ki * e; return Kp * e + Sum; } public void Reset() => Sum = 0; }
public sealed class LowPass { float y; public float Step(float x) => y += 0.1f * (x - y); }
public sealed class Map { readonly float[] t = new float[9]; public float At(float x) => t[(int)x]; public float At(float x, float y) => t[(int)(x + 3 * y)]; }
public sealed class Bank { readonly float[] y = new float[2]; public float Step(int channel, float x) => y[channel] += 0.1f * (x - y[channel]); }
public sealed class Watched { float peak, total; int calls; public float Limit(float x) { calls++; total += x; peak = MathF.Max(peak, x); return Math.Clamp(x, -1, 1); } }
public sealed class Dither { float phase; public float Add(float x, float step) { phase += step; return x + 0.01f * MathF.Sin(phase); } }

public class Predictive
{
    const float Ts = 1e-4f;
    float R = 0.1f, Ld = 1e-3f, Lq = 2e-3f, Ldq = 1e-4f, psi = 0.05f, idRef, iqRef, vdLast, vqLast, intD, intQ, weightD, weightQ;

    public Dq Deadbeat(Dq i, float w)
    {
        float idNext = i.D + Ts / Ld * (vdLast - R * i.D + w * Lq * i.Q);
        float iqNext = i.Q + Ts / Lq * (vqLast - R * i.Q - w * Ld * i.D - w * psi);
        vdLast = Ld / Ts * (idRef - idNext) + R * idNext - w * Lq * iqNext;
        vqLast = Lq / Ts * (iqRef - iqNext) + R * iqNext + w * (Ld * idNext + psi);
        return new(vdLast, vqLast);
    }

    public float Cost(Dq next) { float costD = MathF.Abs(idRef - next.D), slackQ = MathF.Abs(iqRef - next.Q), costQ = 2 * slackQ, slackD = costD; return costD - slackD + slackQ + costQ; }
    public float Quadratic(Dq e) => weightD * e.D * e.D + 2 * Ldq * e.D * e.Q + weightQ * e.Q * e.Q;
    public float Hexagonal(Ab v) => v.Alpha * v.Alpha + v.Alpha * v.Beta + v.Beta * v.Beta;
    public float ReluctanceTorque(Dq i) => psi * i.Q + Ld * i.D * i.Q - Lq * i.D * i.Q;
    public float MtpaResidual(Dq i) => psi * i.D + (Ld - Lq) * (i.D * i.D - i.Q * i.Q);
    public float MtpaMultipliedOut(Dq i, Dq flux) => flux.D * i.D + flux.Q * i.Q - Lq * i.D * i.D - Ld * i.Q * i.Q;
    public Dq ComplexVectorPi(Dq e, float w, float kp, float ki)
    {
        intD += Ts * ki * e.D;
        intD -= Ts * w * kp * e.Q;
        intQ += Ts * ki * e.Q;
        intQ += Ts * w * kp * e.D;
        return new(kp * e.D + intD, kp * e.Q + intQ);
    }

    public Dq MatrixInSteps(Dq i, float a, float b) { float vd = a * i.D; float vq = -b * i.D; vd += b * i.Q; vq += a * i.Q; return new(vd, vq); }
    public Dq SymmetricMatrix(Dq i, float a, float m) { float psiD = a * i.D, psiQ = m * i.D; psiD += m * i.Q; psiQ += a * i.Q; return new(psiD, psiQ); }
    public Dq MutualOnly(Dq i) => new(Ldq * i.Q, Ldq * i.D);
    public Dq IdZero(float iq, float w) { float vd = -w * Lq * iq; float vq = R * iq + w * psi; return new(vd, vq); }
    public Dq IdZeroPerUnit(Dq i, float w, float x, float r) => new(-w * x * i.Q, w * psi + r * i.Q);
    public Dq AdvanceAngle(Dq demand, float beta) => new(-demand.Q * MathF.Sin(beta), demand.Q * MathF.Cos(beta));
    public Dq AdvanceAngleNamed(Dq demand, float gain, float s, float c) => new(-gain * demand.Q * s, gain * demand.Q * c);
    public Dq DecouplingFromReferences(Dq u, Dq i, float w) => new(u.D - w * Lq * iqRef, u.Q + w * Ld * i.D);
    public Dq TermsNamedForTheirCurrents(Dq u, Dq i, float w) { float wLiq = w * Lq * i.Q, wLid = w * Ld * i.D; return new(u.D - wLiq, u.Q + wLid); }
    public float OneTermNamedForItsFlux(Dq u, float emfD, float emfQ, float w, Dq flux) { emfQ = w * flux.Q; return u.D - emfQ + 0 * emfD; }
    public void SynchronousReluctance(float demand) { iqRef = demand; idRef = MathF.Abs(iqRef); }
    public void FortyFiveDegrees(float demand) { iqRef = demand * 0.7071f; idRef = iqRef; }
    public void Align(float iqStart, float idStart) { idRef = iqStart; iqRef = 0; }
    public void Gains(float bandwidth, out float kpD, out float kpQ) { kpD = bandwidth * Ld; kpQ = bandwidth * Ld; }
}

public class Weakening
{
    readonly Pi piD = new(), piQ = new(), voltageLoop = new(), scratch = new();
    readonly Map mapD = new(), mapQ = new();
    readonly LowPass filterD = new(), filterQ = new();
    readonly Bank bank = new();
    readonly Watched limiter = new();
    readonly Dither dither = new();
    float idRef, iqRef, vdRef, vqRef, weakening, savedD, savedQ, intD, intQ;

    public Dq SingleRegulator(Dq v, Dq i) { float errD = vqRef - v.Q; float errQ = iqRef - i.Q; return new(piD.Step(errD), piQ.Step(errQ)); }
    public Dq VoltageErrorToD(Dq v, Dq wanted) => new(voltageLoop.Step(wanted.Q - v.Q), iqRef);
    public Dq SaturationFeedback(Dq wanted, Dq given) { idRef -= 0.01f * filterQ.Step(wanted.Q - given.Q); iqRef += 0.01f * filterD.Step(wanted.D - given.D); return new(idRef, iqRef); }
    public float ThroughAField(Dq v, Dq i) { weakening = voltageLoop.Step(vqRef - v.Q); return weakening - i.D; }
    public Dq TwoMaps(Dq i) => new(mapD.At(i.D, i.Q), mapQ.At(i.D, i.Q));
    public Dq TwoMapsOwnAxisFirst(Dq i) => new(mapD.At(i.D, i.Q), mapQ.At(i.Q, i.D));
    public Dq MapsOfTorqueCurrent(Dq i) { float psiD = mapD.At(i.Q); float psiQ = mapQ.At(i.Q); return new(psiD, psiQ); }
    public Dq CrossMaps(Dq i) => new(mapD.At(i.Q), mapQ.At(i.D));
    public Dq FilterBank(Dq i) => new(bank.Step(0, i.D), bank.Step(1, i.Q));
    public Dq LimiterWithStatistics(Dq v) => new(limiter.Limit(v.D), limiter.Limit(v.Q));
    public Dq SharedDither(Dq v, float step) => new(dither.Add(v.D, step), dither.Add(v.Q, step));
    public Dq SwappedState(Dq e) { scratch.Sum = savedD; float vd = scratch.Step(e.D); savedD = scratch.Sum; scratch.Sum = savedQ; float vq = scratch.Step(e.Q); savedQ = scratch.Sum; return new(vd, vq); }
    public void Freeze(Dq v, Dq e, float max) { if (v.Q < max) intD += e.D; if (v.Q < max) intQ += e.Q; }
    public Dq QFirst(float vd, float vq, float max) { Prioritise(ref vq, ref vd, max); return new(vd, vq); }
    public Dq QFirstByValue(Dq v, float max) { var (q, d) = Prioritised(v.Q, v.D, max); return new(d, q); }
    public Dq Derated(Dq v, Dq i) { float vd = v.D, vq = v.Q; vd *= Derating(i.Q); vq *= Derating(i.Q); return new(vd, vq); }
    public float Size(float id, float iq) => Radius(iq, id);
    public float Either(bool torque, Dq i, float idAsked, float iqAsked) { float error; if (torque) error = iqAsked - i.Q; else error = idAsked - i.D; return error; }
    public void Step(int axis, float size) { if (axis == 0) { idRef = size; iqRef = 0; } else { iqRef = size; idRef = 0; } }
    public void ExchangeForATest() => (idRef, iqRef) = (iqRef, idRef);
    public void QuarterTurnInPlace() { float kept = vdRef; vdRef = -vqRef; vqRef = kept; }
    public void Handover(Dq open) { idRef = open.Q; iqRef = -open.D; }

    static float Derating(float iq) => 1 / (1 + iq * iq);
    static float Radius(float id, float iq) => MathF.Sqrt(id * id + iq * iq);
    static void Prioritise(ref float vd, ref float vq, float max) { vd = Math.Clamp(vd, -max, max); float left = MathF.Sqrt(max * max - vd * vd); vq = Math.Clamp(vq, -left, left); }
    static (float First, float Second) Prioritised(float first, float second, float max) => (Math.Clamp(first, -max, max), Math.Clamp(second, -max, max));
}

public class Sensorless
{
    readonly LowPass lpfAlpha = new(), lpfBeta = new(), demodulator = new();
    readonly Pi pll = new();
    float eAlpha, eBeta, psiAlpha, psiBeta, iAlphaHat, iBetaHat, lastAlpha, lastBeta, alpha = 0.1f, beta = 0.01f, theta, carrier, ripple, injected;

    public void SlidingMode(Ab i, Ab v, float k)
    {
        float zAlpha = k * MathF.Sign(iAlphaHat - i.Alpha), zBeta = k * MathF.Sign(iBetaHat - i.Beta);
        iAlphaHat += 0.1f * (v.Alpha - zAlpha);
        iBetaHat += 0.1f * (v.Beta - zBeta);
        eAlpha += alpha * (zAlpha - eAlpha);
        eBeta += alpha * (zBeta - eBeta);
    }

    public void EmfModel(float w, float dt) { eAlpha -= w * dt * eBeta; eBeta += w * dt * eAlpha; }
    public void PerUnitFlux() { psiAlpha = eBeta; psiBeta = -eAlpha; }
    public float Speed() => (psiAlpha * eBeta - psiBeta * eAlpha) / (psiAlpha * psiAlpha + psiBeta * psiBeta);
    public float Turned(Ab f) { float step = lastAlpha * f.Beta - lastBeta * f.Alpha; (lastAlpha, lastBeta) = f; return step; }
    public float Angle() => MathF.Atan2(-eAlpha, eBeta);
    public float Pulsating(Estimated i) { ripple = i.Q; theta += pll.Step(demodulator.Step(ripple * carrier)); return theta; }
    public Estimated Injection(Estimated v, float amplitude) { injected = amplitude * carrier; return new(v.D + injected, v.Q); }
    public float FortyFiveDegreeInjection(Estimated i) { float idm = 0.7071f * (i.D + i.Q), iqm = 0.7071f * (i.Q - i.D); return idm - iqm; }
    public Ab Heterodyne(Ab i, float c, float s) => new(lpfAlpha.Step(i.Alpha * c - i.Beta * s), lpfBeta.Step(i.Alpha * s + i.Beta * c));
    public Ab SinglePhase(Ab i, float cos, float sin) => new(lpfAlpha.Step(i.Alpha * cos), lpfBeta.Step(i.Alpha * sin));
    public Ab DeadTime(Ab v, Abc i, float drop)
    {
        float dAlpha = drop * (2 * MathF.Sign(i.A) - MathF.Sign(i.B) - MathF.Sign(i.C)) / 3;
        float dBeta = drop * (MathF.Sign(i.B) - MathF.Sign(i.C)) * 0.57735f;
        return new(v.Alpha + dAlpha, v.Beta + dBeta);
    }

    public Dq DeadTimeOnQ(Dq v, Dq i, float drop) => new(v.D + drop * i.D / MathF.Abs(i.Q), v.Q + drop * MathF.Sign(i.Q));
    public float AlignedAtZero(Ab i, float idRef, float iqRef) => idRef - i.Alpha + (iqRef - i.Beta);
    public float StationaryInKrausesLetters(Ab i) { float iqs = i.Alpha, ids = -i.Beta; return iqs * iqs + ids * ids; }
    public Ab Tracker(Ab r, float dt) { lastAlpha += alpha * r.Alpha; lastBeta += alpha * r.Beta; eAlpha += beta * r.Alpha / dt; eBeta += beta * r.Beta / dt; return new(lastAlpha, lastBeta); }
    public Complex AsComplex(float vAlpha, float vBeta) => new Complex(vAlpha, vBeta) * Complex.ImaginaryOne;
    public int Sector(float vAlpha, float vBeta) { float x = vBeta, y = 0.5f * vBeta + 0.866f * vAlpha, z = 0.5f * vBeta - 0.866f * vAlpha; return (x > 0 ? 1 : 0) + (y > 0 ? 2 : 0) + (z > 0 ? 4 : 0); }
    public float Dwell(Ab v) { float halfBeta = 0.5f * v.Beta, halfAlpha = 0.5f * v.Alpha, rootBeta = 0.866f * v.Beta, rootAlpha = 0.866f * v.Alpha; return (rootAlpha - halfBeta) * (rootBeta - halfAlpha); }
}

public class TwoConventions
{
    float idRef, iqRef;
    public float Error(Dq ours, Krause theirs) { iqRef = ours.Q; return idRef - theirs.Q; }
    public void Take(Krause theirs) { idRef = theirs.Q; iqRef = -theirs.D; }
}

public class FixedPoint
{
    short id, iq, vd, vq;
    int nodeId, accD, accQ;
    static short Mul(short x, short y) => (short)(x * y >> 15);
    static short Add(int a, int b) => (short)Math.Clamp(a + b, -32767, 32767);
    static short Sub(int a, int b) => (short)Math.Clamp(a - b, -32767, 32767);

    public int Square() => Add(Mul(id, id), Mul(iq, iq));
    public Dq15 Decoupled(short x) => new(Sub(vd, Mul(x, iq)), Add(vq, Mul(x, id)));
    public Dq15 Scaled(Dq15 v, Dq15 gain) => new(Mul(v.D, gain.D), Mul(v.Q, gain.D));
    public Dq15 Turned(Dq15 v, short s, short c) => new(Sub(Mul(v.D, c), Mul(v.Q, s)), Add(Mul(v.D, s), Mul(v.Q, c)));
    public Dq15 OnlyTorque(short s, short c) => new(Mul(iq, s), Mul(iq, c));
    public int Frame(Dq15 i) => (nodeId << 16) + i.Q;
    public int Packed(Dq15 i) => (i.Q << 16) | (ushort)i.D;
    public int Checksum() => nodeId + id + iq + vd + vq;
    public int FastLength() { int bigD = Math.Abs(vd), bigQ = Math.Abs(vq); return bigD > bigQ ? bigD + (bigQ >> 1) : bigQ + (bigD >> 1); }
    public void Average(Dq15 i) { accD += i.D - (accD >> 4); accQ += i.Q - (accQ >> 4); id = (short)(accD >> 4); iq = (short)(accQ >> 4); }
}

// Mistakes of the kinds that people report, restated by a model. Only the flagged lines get a TRF warning.
using System;
using System.Collections.Generic;
using System.Linq;
using System.Numerics;
using Transforms;
namespace ReportsFramesAndAxes;

[Phases] public readonly partial record struct Abc(float A, float B, float C);
[Clarke(typeof(Abc), Scaling.PowerVariant)] public readonly partial record struct AlphaBeta(float Alpha, float Beta);
[Clarke(typeof(Abc), Scaling.PowerVariant)] public readonly partial record struct Ab0(float Alpha, float Beta, float Zero);
[Clarke(typeof(Abc), Scaling.PowerInvariant)] public readonly partial record struct Concordia(float Alpha, float Beta, float Zero);
[Park(typeof(AlphaBeta))] public readonly partial record struct Dq(float D, float Q);
[Cartesian] public readonly partial record struct Ned(float North, float East, float Down);
[Linear(typeof(Ned), 0, 1, 0, 1, 0, 0, 0, 0, -1)] public readonly partial record struct Enu(float East, float North, float Up);
[Rotation(typeof(Ned), Axis.Z, Axis.Y, Axis.X, Angle = "yaw, pitch, roll")] public readonly partial record struct Body(float X, float Y, float Z);

public class HiddenSlips
{
    const float ONE_BY_SQRT3 = 0.57735027f, SQRT3_BY_2 = 0.8660254f;
    public Ned Wind { get; set; }

    public AlphaBeta TwoShunts(Abc i, bool threeShunts)
    {
        float beta = threeShunts ? ONE_BY_SQRT3 * (i.B - i.C) : ONE_BY_SQRT3 * (2 * i.A + i.B);
        return new AlphaBeta(i.A, beta); // flag
    }

    public Dq WhenRunning(AlphaBeta i, float theta, bool running)
    {
        float c = MathF.Cos(theta), s = MathF.Sin(theta);
        return running ? new Dq(c * i.Alpha + s * i.Beta, c * i.Beta + s * i.Alpha) : default; // flag
    }

    public Dq Feedback(AlphaBeta i, float theta, bool sensored)
    {
        return sensored ? Dq.FromAlphaBeta(i, theta) : new Dq(i.Alpha, i.Beta); // flag
    }

    public AlphaBeta FromAdc(Abc raw, float ampsPerCount)
    {
        float alpha = ampsPerCount * (2 * raw.A - raw.B - raw.C) / 3;
        float beta = ampsPerCount * (raw.B - raw.C) * SQRT3_BY_2;
        return new AlphaBeta(alpha, beta); // flag
    }

    public Abc SinePwm(AlphaBeta u, float center)
    {
        float Ua = u.Alpha + center;
        float Ub = -0.5f * u.Alpha + SQRT3_BY_2 * u.Beta + center;
        float Uc = -0.5f * u.Alpha + SQRT3_BY_2 * u.Beta + center;
        return new Abc(Ua, Ub, Uc); // flag
    }

    public Ab0 ZeroRow(Abc v)
    {
        float alpha = (2 * v.A - v.B - v.C) / 3;
        float beta = (v.B - v.C) * ONE_BY_SQRT3;
        float zero = 2f / 3 * (v.A + v.B + v.C);
        return new Ab0(alpha, beta, zero); // flag
    }

    public Concordia ZeroOfOtherScaling(Abc v)
    {
        return new Concordia(0.8164966f * (v.A - 0.5f * (v.B + v.C)), 0.7071068f * (v.B - v.C), (v.A + v.B + v.C) / 3); // flag
    }

    public Dq ParkWrongWay(AlphaBeta i, double theta)
    {
        return Dq.FromComplex(i.ToComplex() * Complex.FromPolarCoordinates(1, theta)); // flag
    }

    public AlphaBeta InverseWrongWay(Dq u, double theta)
    {
        Complex u_s = Complex.Exp(-Complex.ImaginaryOne * theta) * u.ToComplex();
        return AlphaBeta.FromComplex(u_s); // flag
    }

    public Complex ApparentPower(AlphaBeta v, Dq i)
    {
        return 1.5 * v.ToComplex() * Complex.Conjugate(i.ToComplex()); // wrong, but beyond reach
    }

    public float Headwind(Body airspeed)
    {
        Vector3 forward = Vector3.Normalize(airspeed.ToVector3());
        return -Vector3.Dot(Wind.ToVector3(), forward); // flag
    }

    public Vector3 GpsLeverArm(Body gyro, Ned antennaOffset)
    {
        return Vector3.Cross(gyro.ToVector3(), antennaOffset.ToVector3()); // flag
    }

    public bool Arrived(Ned position, Enu waypoint)
    {
        return Vector3.Distance(position.ToVector3(), waypoint.ToVector3()) < 0.5f; // flag
    }

    public Vector3 BlendVelocity(Ned gps, Body flow)
    {
        Vector3 a = gps.ToVector3(), b = flow.ToVector3();
        return Vector3.Lerp(a, b, 0.3f); // flag
    }
}

public enum Channel { D, Q }
public enum Leg { A, B, C }

public class Pid
{
    public float Setpoint { get; set; }
    float state;
    public void SetReference(float value) => Setpoint = value;
    public float Run(float x) => state += 0.1f * (x - state);
}

public class AxisSlips
{
    readonly Pid dController = new(), qController = new(), LPF_current_d = new(), LPF_current_q = new();
    readonly Dictionary<Channel, Pid> loops = new() { [Channel.D] = new(), [Channel.Q] = new() };

    public void Command(Dq target)
    {
        dController.SetReference(target.D);
        qController.SetReference(target.D); // flag
    }

    public Dq Filter(Dq current)
    {
        float q = LPF_current_q.Run(current.Q);
        float d = LPF_current_q.Run(current.D); // flag
        return new Dq(d, q);
    }

    public void Setpoints(Dq target)
    {
        dController.Setpoint = target.Q; // flag
        qController.Setpoint = target.Q;
    }

    public float Unpack(Dq current, float kt)
    {
        var (iq, id) = current; // flag
        return kt * iq;
    }

    public (float Id, float Iq) Telemetry(Dq measured)
    {
        return (measured.Q, measured.D); // flag
    }

    public Dq Average(List<Dq> samples)
    {
        float meanD = samples.Average(s => s.D);
        float meanQ = samples.Average(s => s.D); // flag
        return new Dq(meanD, meanQ);
    }

    public void ByTable(Dq target)
    {
        loops[Channel.D].SetReference(target.D);
        loops[Channel.Q].SetReference(target.D); // flag
    }

    public Dictionary<Leg, float> Compare(Abc duty) => new()
    {
        [Leg.A] = duty.A,
        [Leg.B] = duty.B,
        [Leg.C] = duty.B, // wrong, but beyond reach
    };

    public float ReadRegister(Channel channel, Dq voltage) => channel switch
    {
        Channel.D => voltage.D,
        Channel.Q => voltage.D, // flag
        _ => 0,
    };

    public Dictionary<string, Func<Dq, float>> Probes() => new()
    {
        ["id"] = i => i.D,
        ["iq"] = i => i.D, // wrong, but beyond reach
    };
}

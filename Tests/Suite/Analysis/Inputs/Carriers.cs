// Axes in controllers, tables, tuples, lambdas and untidy names, and twins that differ in shape.
public enum Channel { D, Q }

public class Regulator
{
    float kp, goal, load, sum, most;
    public float Output { get; private set; }
    public void SetGain(float value) => kp = value;
    public void Aim(float value) => goal = value;
    public void Schedule(float value) => load = value;
    public void SetBounds(float value) => most = value;
    public float Run(float now) { float error = goal - now; sum += error; return Output = kp * error / (1 + load) + sum; }
}

public class Objects
{
    readonly Regulator loopD = new(), loopQ = new();

    void OneInput(Dq t) { loopD.Aim(t.Q); loopQ.Aim(t.Q); } // TRF119
    void OneObject(Dq t) { loopD.Aim(t.D); loopD.Aim(t.Q); } // TRF119
    void Overwritten(float a, float b) { loopQ.SetGain(a); loopQ.SetGain(b); } // TRF119
    void Alike(Dq t, Dq i, float a, float b) { loopD.Aim(t.D); loopD.SetBounds(a); loopD.Run(i.D); loopQ.Aim(t.Q); loopD.SetBounds(b); loopQ.Run(i.Q); } // TRF119
    Dq Outputs() => new(loopQ.Output, loopD.Output); // TRF118

    void ByLoad(Dq i) { loopD.Schedule(i.Q); loopQ.Schedule(i.Q); }
    void Sweep(Dq i, float a, float b) { loopQ.SetGain(a); loopQ.Run(i.Q); loopQ.SetGain(b); }
    void Outer(Dq v) { loopD.Aim(v.Q); loopQ.Aim(-v.D); }
}

public class Tables
{
    readonly System.Collections.Generic.Dictionary<Channel, float> measured = [], coupling = [];
    readonly float[] idq = new float[2], window = new float[2];
    (float, float) vqd;

    void ByKey(Dq i) => measured[Channel.D] = i.Q; // TRF118
    float FromKey(Dq t) => t.D - measured[Channel.Q]; // TRF118
    float Arms(Dq v, Channel axis) => axis switch { Channel.D => v.D, Channel.Q => v.D, _ => 0 }; // TRF119
    float ByPlace(Dq t) => t.D - idq[1]; // TRF118
    void InOtherOrder(Dq v) => vqd = (v.D, v.Q); // TRF118
    Dq Means(Dq[] log) => new(System.Linq.Enumerable.Average(log, each => each.Q), System.Linq.Enumerable.Average(log, each => each.Q)); // TRF119

    void Crossed(Dq flux) { coupling[Channel.D] = flux.Q; coupling[Channel.Q] = flux.D; }
    void InOrder(Dq v) => vqd = (v.Q, v.D);
    float Numbered(Dq t) => t.D - window[1];
    float OtherArm(Dq v, Channel axis) => axis switch { Channel.D => v.Q, Channel.Q => v.D, _ => 0 };
}

public class Accessors
{
    float idRef, iqRef;
    public Dq Target => new(idRef, iqRef);
    public float GetIdRef() => idRef;
    public float GetIqRef() => idRef; // TRF119
    public void SetIdRef(float value) => idRef = value;
    public void SetIqRef(float value) => idRef = value; // TRF119
}

public class Shapes
{
    float Ld, Lq, kp, rs;
    static float Square(float x) => x * x;

    Dq SetTwice(float torque, float flux) { Dq i = default; i.Q = flux / 0.1f; i.Q = torque / flux; return i; } // TRF119
    Dq OwnRoom(float vd, float vq, float max) { float room = MathF.Sqrt(max * max - vq * vq); return new(vd, Math.Clamp(vq, -room, room)); } // TRF119
    float Lopsided(float vq, float vdMax, float vqMax) => Math.Clamp(vq, -vdMax, vqMax); // TRF119
    float Size(Dq v) => Square(v.D) + Square(v.D); // TRF119
    float Saliency() => Lq - Lq; // TRF119
    Dq Flux(Dq i, float psi) => new(Ld * i.Q + psi, Lq * i.Q); // TRF119
    Dq Unused(Dq e, float bw) { float kpD = bw * Ld, kpQ = bw * Lq; float vd = kpD * e.D, vq = kpD * e.Q; return new(vd, vq); } // TRF119
    (float alpha, float beta) Modulation(Ab0 v, float vBus) => (v.Beta / vBus, v.Alpha / vBus); // TRF118
    static float Cut(float x, float most) => x > most ? most : x;
    Dq Limited(Dq e, Dq sum, float vdMax, float vqMax) => new(Cut(sum.D + kp * e.Q, vdMax), Cut(sum.Q + kp * e.Q, vqMax)); // TRF119
    Dq Scaled(Dq i) => new(i.Q / 100, i.D / 100); // TRF121

    Dq Room(float vd, float vq, float max) { float room = MathF.Sqrt(max * max - vd * vd); return new(vd, Math.Clamp(vq, -room, room)); }
    float Budget(float iq, float id, float iqNeg, float idNeg, float max) => Math.Clamp(iq, 0, MathF.Sqrt(max * max - iqNeg * iqNeg));
    Dq InSteps(float torque, float max) { Dq i = default; i.Q = torque * kp; i.Q = MathF.Min(i.Q, max); return i; }
    Dq Spare(Dq i, float x) { var (id, iq) = i; float vd = -x * iq, vq = rs * iq; return new(vd, vq); }
}

public class UntidyNames
{
    Dq Letters(float mod_d, float mq) => new(mq, mod_d); // TRF118
    Ab0 Suffixes(float ealfa, float eb) => new(eb, ealfa, 0); // TRF118
    float Products(Ab0 i, float l) { float l_ia = l * i.Alpha, l_ib = l * i.Alpha; return l_ia * l_ib; } // TRF119
    Dq Head(Abc i, float phase_vel) => Dq.FromAbc(i, phase_vel); // TRF125

    Dq Words(float fluxReq, float torqueCmd) => new(fluxReq, torqueCmd);
    Dq WhenSlow(Abc i, float thetaLowSpeed) => Dq.FromAbc(i, thetaLowSpeed);
}

public class Hidden
{
    const float R = 0.57735f;

    Ab0 InStatements(Abc i, bool two) { float b; if (two) { b = R * (2 * i.A + i.B); } else { b = R * (i.B - i.C); } return new(i.A, b, 0); } // TRF129
    Abc ZeroBack(Ab0Power v) => new(0.8165f * v.Alpha + v.Zero, -0.4082f * v.Alpha + 0.7071f * v.Beta + v.Zero, -0.4082f * v.Alpha - 0.7071f * v.Beta + v.Zero); // TRF129
    float Apart(Earth a, Boat b) => Vector3.Distance(a.ToVector3(), b.ToVector3()); // TRF101
    float HeatSink(Dq r, Ab0 s) => r.D + s.Alpha; // TRF101
    SinCosF ComplementaryFilter(float x) => new(MathF.Cos(x), MathF.Sin(x)); // TRF116

    SinCosF ComplementaryAngle(float x) => new(MathF.Cos(x), MathF.Sin(x));
    Ab0 EitherWay(Abc i, bool ccw) => new(i.A, ccw ? R * (i.B - i.C) : R * (i.C - i.B), 0);
    float Tilt(Earth up, Boat mast) => MathF.Acos(Vector3.Dot(up.ToVector3(), mast.ToVector3()));
}

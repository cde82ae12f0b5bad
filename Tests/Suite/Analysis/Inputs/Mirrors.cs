// A line that ends in a rule's id gets that one warning. No other line gets any.
public class Mirrors
{
    const float Ld = 1e-3f, Lq = 2e-3f, Flux = 0.05f;
    readonly Integrator piD = new(), piQ = new(), only = new();
    readonly Table tableD = new(), tableQ = new();
    float intD, intQ, ki, kpD, kpQ;

    void BehindAGain(float errD, float errQ)
    {
        intD += ki * errQ; // TRF119
        intQ += ki * errQ;
    }

    void OneTargetTwice(float errD, float errQ)
    {
        intD += ki * errD;
        intD += ki * errQ; // TRF119
    }

    void Decoupling(Dq i, float speed)
    {
        intD -= speed * Lq * i.D; // TRF119
        intQ += speed * (Ld * i.D + Flux);
    }

    void Limits(float max)
    {
        if (intD > max) intD = max;
        if (intD > max) intQ = max; // TRF119
    }

    Dq Arguments(float vd, float vq) => new(vd, vd); // TRF119
    Dq Objects(Dq e) => new(piD.Add(e.D), piD.Add(e.Q)); // TRF119
    Dq Inputs(Dq e) => new(piD.Add(e.Q), piQ.Add(e.Q)); // TRF119
    float Power(Dq v, Dq i) => v.D * i.D + v.Q * i.D; // TRF119
    Dq Reactance(Dq u, Dq i, float wL) { float vd = u.D, vq = u.Q; vd -= wL * i.Q; vq += wL * i.Q; return new(vd, vq); } // TRF119
    Dq Observer(Dq psi, Dq e, float kD, float kQ) => new(psi.D + kD * e.D, psi.Q + kQ * e.D);
    Dq Kalman(Dq psi, Dq e, Dq k) => psi + new Dq(k.D * e.D, k.Q * e.D);
    float Length(Dq v) => float.Hypot(v.Q, v.Q); // TRF119
    float Room(Dq i, float max) => MathF.Sqrt(max * max - i.D * i.Q); // TRF119
    Dq Frames(Dq e, Own other) => new(ki * e.D, ki * other.Q); // TRF120
    void Families(Dq i, Ab0 s) { intD += ki * i.D; intQ += ki * s.Beta; } // TRF120
    Dq State(Dq e) => new(only.Add(e.D), only.Add(e.Q)); // TRF122
    Abc Phases(Abc v) => new(v.A, v.B, v.B); // TRF123

    Dq SharedDivisor(Dq i, Dq v) => new(i.D / v.D, i.Q / v.D);
    Dq SharedGain(Dq e) => new(kpD * e.D, kpD * e.Q);
    Dq SharedBound(Dq i, Dq v) => new(Math.Clamp(i.D, -v.D, v.D), Math.Clamp(i.Q, -v.D, v.D));
    Dq SharedTableIndex(Dq i) => new(tableD.At(i.Q), tableQ.At(i.Q));
    Dq SharedTable(Dq i) => new(tableD.At(i.D), tableD.At(i.Q));
    Dq NoFluxCurrent(Dq i, float speed, float r) => new(-speed * Lq * i.Q, r * i.Q + speed * Flux);
    void SharedCondition(Dq v, float max) { if (v.Q > max) intD = 0; if (v.Q > max) intQ = 0; }
    Abc ZeroSequence(Abc v) => new(v.A, v.A, v.A);

    sealed class Integrator { float sum; public float Add(float x) => sum += 0.1f * x; }
    sealed class Table { readonly float[] values = new float[8]; public float At(float x) => values[(int)x]; }
}

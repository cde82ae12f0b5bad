// Transforms and powers written by hand, with a mistake on each marked line.
public class WrongFormulas
{
    const float InvSqrt3 = 0.57735f, TwoThirds = 2f / 3, Mistyped_Sqrt3 = 1.632f, Dt = 1e-4f;
    static readonly float K = MathF.Sqrt(2f / 3), H = MathF.Sqrt(3) / 2;
    PlainDq state;
    public float Power { get; private set; }

    public Ab0 Bracket(Abc i) => new(TwoThirds * (i.A - (i.B - i.C)), 2 * InvSqrt3 * (i.B - i.C), 0); // TRF129
    public Ab0 BetaSign(Abc i) => new(i.A, InvSqrt3 * (i.C - i.B), 0); // TRF129
    public Ab0 BetaDoubled(Abc i) => new(i.A, 2 * InvSqrt3 * (i.B - i.C), 0); // TRF129
    public Ab0 AlphaUnscaled(Abc i) => new(i.A - 0.5f * (i.B + i.C), InvSqrt3 * (i.B - i.C), 0); // TRF129
    public Ab0 IntegerDivision(Abc i) => new(2 / 3 * (i.A - (i.B + i.C) / 2), InvSqrt3 * (i.B - i.C), 0); // TRF129
    public Ab0 Digit(Abc i) => new(i.A, 0.557f * (i.B - i.C), 0); // TRF129
    public Ab0 NamedDigit(Abc i) => new(i.A, (i.B - i.C) / Mistyped_Sqrt3, 0); // TRF129
    public AbOfTwo TwoSensors(Two i) => new(i.A, (2 * i.A + i.B) * InvSqrt3); // TRF129
    public AbQ15 Fixed(Counts i) => new(i.A, (short)((18919 * (i.A - 2 * i.B) + (1 << 14)) >> 15)); // TRF129
    public Abc Inverse(Ab0 v) => new(v.Alpha, -0.5f * v.Alpha + H * v.Beta, -0.5f * v.Alpha + H * v.Beta); // TRF129
    public Abc InverseSigns(Ab0 v) => new(v.Alpha, -v.Alpha / 2 - H * v.Beta, -v.Alpha / 2 + H * v.Beta); // TRF129
    public Lines LineSign(Abc v) => new(v.A - v.B, v.B - v.C, v.A - v.C); // TRF129

    public Dq Sign(Ab0 i, SinCosF t) => new(i.Alpha * t.Cos + i.Beta * t.Sin, i.Beta * t.Cos + i.Alpha * t.Sin); // TRF129
    public Dq Direction(Ab0 i, SinCosF t) => new(i.Alpha * t.Cos - i.Beta * t.Sin, i.Beta * t.Cos + i.Alpha * t.Sin); // TRF129
    public Dq Aligned(Ab0 i, SinCosF t) => new(i.Alpha * t.Sin - i.Beta * t.Cos, i.Alpha * t.Cos + i.Beta * t.Sin); // TRF129
    public Lagging Leads(Ab0 i, float s, float c) => new(i.Alpha * c + i.Beta * s, i.Beta * c - i.Alpha * s); // TRF129
    public Boat Transposed(Earth v, SinCosF t) => new(v.X * t.Cos - v.Y * t.Sin, v.X * t.Sin + v.Y * t.Cos, v.Z); // TRF129

    public Dq ThroughLocals(Abc i, float theta)
    {
        var (a, b, c) = i;
        var (sin, cos) = MathF.SinCos(theta);
        float alpha = a;
        float beta = b + c;
        beta *= InvSqrt3;
        return new Dq { D = alpha * cos + beta * sin, Q = beta * cos - alpha * sin }; // TRF129
    }

    public Dq Direct(Abc i, float theta)
    {
        const float Third = 2 * MathF.PI / 3;
        float d = i.A * MathF.Cos(theta) + i.B * MathF.Cos(theta - Third) + i.C * MathF.Cos(theta + Third);
        float q = i.A * MathF.Sin(theta) + i.B * MathF.Sin(theta - Third) + i.C * MathF.Sin(theta + Third);
        return new(TwoThirds * d, TwoThirds * q); // TRF129
    }

    public void ByMembers(Ab0 i, float sinTheta, float cosTheta)
    {
        state.D = i.Alpha * cosTheta + i.Beta * sinTheta; // TRF129
        state.Q = i.Alpha * sinTheta - i.Beta * cosTheta;
    }

    public Ab0 Invariant(Abc i) => new(K * (i.A - (i.B + i.C) / 2), K * H * (i.B - i.C), 0); // TRF130
    public Ab0Power Variant(Abc i) => new(0.667f * (i.A - (i.B + i.C) / 2), 0.577f * (i.B - i.C), 0); // TRF130
    public Abc InvariantInverse(Ab0 v) => new(K * v.Alpha, K * (H * v.Beta - v.Alpha / 2), -K * (H * v.Beta + v.Alpha / 2)); // TRF130

    public float ActivePower(Dq v, Dq i) => v.D * i.D + v.Q * i.Q; // TRF131
    public float ReactivePower(Ab0 v, Ab0 i) => v.Beta * i.Alpha - v.Alpha * i.Beta; // TRF131
    public float Watts(DqPower v, DqPower i) => 1.5f * (v.D * i.D + v.Q * i.Q); // TRF131
    public float TotalPower(Dq v, Dq i) => v.D * i.D + v.Q * i.Q; // TRF131
    public float TotalWatts(DqPower v, DqPower i) => 1.5f * (v.D * i.D + v.Q * i.Q); // TRF131
    public float Energy(Dq v, Dq i)
    {
        Power = 3 * (v.D * i.D + v.Q * i.Q); // TRF131
        return Power * Dt;
    }
}

// None of these is a mistake, or can be told from one.
public class RightFormulas
{
    const float InvSqrt3 = 0.57735f, H = 0.8660254f, Ld = 1e-3f, Lq = 2e-3f, R = 0.5f, X = 2, GainA = 1.02f, GainB = 0.98f;
    readonly float trim = 0.5f;
    float sum, rawPower, inputPower;

    public RightFormulas(float calibrated) => trim = calibrated;

    public float TotalPower(Dq v, Dq i) => 3 * (v.D * i.D + v.Q * i.Q);
    public float CombinedWatts(DqPower v, DqPower i) => 3 * (v.D * i.D + v.Q * i.Q);
    public float AxlePower(Dq v, Dq i) => 2 * 1.5f * (v.D * i.D + v.Q * i.Q);
    public float ShaftPower(Dq v, Dq i) => 3f / 2 * (v.D * i.D + v.Q * i.Q) * 2;

    public Ab0 Rounded(Abc i) => new(0.667f * i.A - 0.333f * i.B - 0.333f * i.C, 0.577f * (i.B - i.C), 0.333f * (i.A + i.B + i.C));
    public Ab0 Balanced(Abc i) => new(-i.B - i.C, 0.577f * i.A + 1.15f * i.B, 0);
    public Ab0 NeutralCurrent(Abc i) => new(i.A, InvSqrt3 * (i.B - i.C), i.A + i.B + i.C);
    public Ab0 Unscaled(Abc i) => new(i.A - (i.B + i.C) / 2, H * (i.B - i.C), 0);
    public Ab0 InvertingShunts(Abc i) => new(-1f * i.A, InvSqrt3 * (i.C - i.B), 0);
    public Ab0 SensorGain(Abc i, float k) => new(k * (2 * i.A - i.B - i.C) / 3, k * InvSqrt3 * (i.B - i.C), 0);
    public Ab0 Calibrated(Abc i) => new((2 * GainA * i.A - GainB * i.B - i.C) / 3, InvSqrt3 * (GainB * i.B - i.C), 0);
    public Ab0 Trimmed(Abc i) => new(i.A, InvSqrt3 * (1.03f * i.B - 0.98f * i.C), 0);
    public Ab0 TrimmedAtRunTime(Abc i) => new(i.A, trim * InvSqrt3 * (i.B - i.C), 0);
    public Ab0 Offset(Abc i) => new(i.A - 0.02f, InvSqrt3 * (i.B - i.C) + 0.01f, 0);
    public Ab0 BehindDeltaWye(Abc v) => new(InvSqrt3 * (v.A - v.B), (v.A + v.B - 2 * v.C) / 3, 0);
    public Ab0 ReversedRotation(Abc i) => new(i.A, InvSqrt3 * (i.C - i.B), 0);
    public Ab0 FromLines(Lines v) => new((2 * v.Ab + v.Bc) / 3, InvSqrt3 * v.Bc, 0);
    public Ab0 TwoSamples(Abc now, Abc before) => new(now.A, InvSqrt3 * (now.B - before.C), 0);
    public Ab0Power RescaledAfter(Abc i) => new Ab0Power((2 * i.A - i.B - i.C) / 3, InvSqrt3 * (i.B - i.C), 0) * 1.2247f;
    public AbQ15 Fixed(Counts i) => new(i.A, (short)((18919 * (i.A + 2 * i.B) + (1 << 14)) >> 15));
    public Abc Duty(Ab0 v, float bus) => new(0.5f + v.Alpha / bus, 0.5f + (H * v.Beta - v.Alpha / 2) / bus, 0.5f - (H * v.Beta + v.Alpha / 2) / bus);
    public Abc SectorReferences(Ab0 v) => new(v.Beta, H * v.Alpha - v.Beta / 2, -H * v.Alpha - v.Beta / 2);
    public Abc DwellTimes(Ab0 v) => new(v.Beta, H * v.Alpha + v.Beta / 2, v.Beta / 2 - H * v.Alpha);
    public Ab0 InRms(Abc i) => new(0.7071f * i.A, 0.4082f * (i.B - i.C), 0);
    public Ab0 Weighted(Dq e, SinCosF t) => new(e.D * t.Cos - 2 * e.Q * t.Sin, e.D * t.Sin + 2 * e.Q * t.Cos, 0);
    public Earth AlongAnArc(Boat v, SinCosF t, float w) => new((v.X * t.Sin + v.Y * (t.Cos - 1)) / w, (v.X * (1 - t.Cos) + v.Y * t.Sin) / w, 0);
    public Abc ClampedSector(Ab0 v) => new(1.5f * v.Alpha + H * v.Beta, 2 * H * v.Beta, 0);
    public Abc CentredSector(Ab0 v) => new(0.75f * v.Alpha + 0.433f * v.Beta, 1.299f * v.Beta - 0.75f * v.Alpha, -0.75f * v.Alpha - 0.433f * v.Beta);
    public Abc FromLineVoltages(Lines v) => new((v.Ab - v.Ca) / 3, (v.Bc - v.Ab) / 3, (v.Ca - v.Bc) / 3);
    public Lines LineVoltages(Ab0 v) => new(1.5f * v.Alpha - H * v.Beta, 2 * H * v.Beta, -1.5f * v.Alpha - H * v.Beta);
    public Abc LineCurrentsOfADelta(Lines i) => new(i.Ab - i.Ca, i.Bc - i.Ab, i.Ca - i.Bc);

    public Qd Krause(Ab0 i, SinCosF t) => new(i.Alpha * t.Cos + i.Beta * t.Sin, i.Alpha * t.Sin - i.Beta * t.Cos);
    public Own NegativeSequence(Ab0 i, SinCosF t) => new(i.Alpha * t.Cos - i.Beta * t.Sin, i.Beta * t.Cos + i.Alpha * t.Sin);
    public Fifth Harmonic(Ab0 i, SinCosF five) => new(i.Alpha * five.Cos - i.Beta * five.Sin, i.Beta * five.Cos + i.Alpha * five.Sin);
    public Ab0 Flux(Dq i, SinCosF t) => new(Ld * i.D * t.Cos - Lq * i.Q * t.Sin, Ld * i.D * t.Sin + Lq * i.Q * t.Cos, 0);
    public Ab0 LiteralFlux(Dq i, SinCosF t) => new(1e-3f * i.D * t.Cos - 2e-3f * i.Q * t.Sin, 1e-3f * i.D * t.Sin + 2e-3f * i.Q * t.Cos, 0);
    public Ab0 Emf(Dq psi, SinCosF t, float w) => new(-w * (psi.D * t.Sin + psi.Q * t.Cos), w * (psi.D * t.Cos - psi.Q * t.Sin), 0);
    public Dq Gains(Ab0 e, SinCosF t) => new(3 * (e.Alpha * t.Cos + e.Beta * t.Sin), 5 * (e.Beta * t.Cos - e.Alpha * t.Sin));
    public Dq0 Impedance(Dq i) => new(R * i.D - X * i.Q, R * i.Q + X * i.D, 0);
    public Dq Locked(Ab0 i) => new(H * i.Alpha + 0.5f * i.Beta, H * i.Beta - 0.5f * i.Alpha);
    public DqQ15 FixedPark(AbQ15 i, SinCosQ15 t) => new((short)((i.Alpha * t.Cos + i.Beta * t.Sin) >> 15), (short)((i.Beta * t.Cos - i.Alpha * t.Sin) >> 15));
    public Boat Compass(Earth v, float bearing) => new(v.X * MathF.Cos(bearing) - v.Y * MathF.Sin(bearing), v.X * MathF.Sin(bearing) + v.Y * MathF.Cos(bearing), v.Z);

    public Dq ByTheOppositeAngle(Ab0 i, float theta)
    {
        float c = MathF.Cos(-theta), s = MathF.Sin(-theta);
        return new(c * i.Alpha - s * i.Beta, s * i.Alpha + c * i.Beta);
    }

    public Dq NegatedSine(Ab0 i, float theta)
    {
        float cos = MathF.Cos(theta), sin = MathF.Sin(theta);
        sin = -sin;
        return new(cos * i.Alpha - sin * i.Beta, sin * i.Alpha + cos * i.Beta);
    }

    public Dq SineOfATable(Ab0 i, float[] table, int k, bool forward)
    {
        float cos = table[k + 64], sin = table[k];
        if (forward) sin = -sin;
        return new(cos * i.Alpha - sin * i.Beta, sin * i.Alpha + cos * i.Beta);
    }

    public Ab0 FinishedLater(Abc i)
    {
        var result = new Ab0(i.A, i.B - i.C, 0);
        result.Beta *= InvSqrt3;
        return result;
    }

    public Ab0 FinishedInABranch(Abc i, bool scaled)
    {
        float beta = i.B - i.C;
        if (scaled) beta *= InvSqrt3;
        return new(i.A, beta, 0);
    }

    public Ab0 FinishedByAFunction(Abc i)
    {
        float beta = i.B - i.C;
        Scale();
        return new(i.A, beta, 0);
        void Scale() => beta *= InvSqrt3;
    }

    public Ab0 FinishedByAMethod(Abc i)
    {
        sum = i.B - i.C;
        ScaleSum();
        return new(i.A, sum, 0);
    }

    void ScaleSum() => sum *= InvSqrt3;

    public float Power(Dq0 v, Dq0 i) => 1.5f * (v.D * i.D + v.Q * i.Q) + 3 * v.Zero * i.Zero;
    public float InvariantWatts(DqPower v, DqPower i) => v.D * i.D + v.Q * i.Q;
    public float SinglePhasePower(Dq v, Dq i) => 0.5f * (v.D * i.D + v.Q * i.Q);
    public float DualWindingPower(Dq v, Dq i) => 3 * (v.D * i.D + v.Q * i.Q);
    public float Mras(Ab0 v, Ab0 i, float model) { float reactivePower = v.Beta * i.Alpha - v.Alpha * i.Beta; return reactivePower - model; }
    public Ab0 Jacobian(Dq f, SinCosF t) => new(-f.D * t.Sin - f.Q * t.Cos, f.D * t.Cos - f.Q * t.Sin, 0);
    public Dq Jacobian(Ab0 i, SinCosF t) => new(-i.Alpha * t.Sin + i.Beta * t.Cos, -i.Alpha * t.Cos - i.Beta * t.Sin);
    public Ab0 OtherAlignment(Dq f, SinCosF t) => new(f.D * t.Sin + f.Q * t.Cos, f.Q * t.Sin - f.D * t.Cos, 0); // TRF129
    public Dq OtherAlignment(Ab0 i, SinCosF t) => new(i.Alpha * t.Sin - i.Beta * t.Cos, i.Alpha * t.Cos + i.Beta * t.Sin); // TRF129
    public float PowerPu(Dq v, Dq i) => v.D * i.D + v.Q * i.Q;
    public float PowerOfUnits(Dq vPu, Dq iPu) => vPu.D * iPu.D + vPu.Q * iPu.Q;
    public float PowerOfTheError(Dq e) => e.D * e.D + e.Q * e.Q;
    public float FactorLater(Dq v, Dq i) { float power = v.D * i.D + v.Q * i.Q; return 1.5f * power; }
    public float FactorInPlace(Dq v, Dq i) { float power = v.D * i.D + v.Q * i.Q; power *= 1.5f; return power; }
    public float Cosine(Dq v, Dq i) { float power = v.D * i.D + v.Q * i.Q; return power / (v.Length() * i.Length()); }
    public bool Regenerates(Dq v, Dq i) { float power = v.D * i.D + v.Q * i.Q; return power < 0; }
    public void Keep(Dq v, Dq i) { rawPower = v.D * i.D + v.Q * i.Q; inputPower = v.D * i.D + v.Q * i.Q; }
    public float Shown => 1.5f * inputPower + rawPower;
}

public class PhaseOrder
{
    public Ab0 Either(Abc v, bool reversed) => reversed ? new Ab0((2 * v.A - v.B - v.C) / 3, (v.C - v.B) / 1.73205f, 0) : Ab0.FromAbc(v);
    public Ab0 Wrong(Abc v, bool on) => on ? new Ab0((2 * v.A - v.B - v.C) / 3, (v.C - v.B) / 1.73205f, 0) : default; // TRF129
}

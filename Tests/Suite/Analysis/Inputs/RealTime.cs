// Right code over the real-time members, and then a mistake on each marked line.
[Phases(RealTime = true)] public readonly partial record struct Abc(float A, float B, float C);
[Park(typeof(Abc), Scaling.PowerVariant)] public readonly partial record struct Dq(float D, float Q);
[Clarke(typeof(Abc), Scaling.PowerInvariant)] public readonly partial record struct Ab(float Alpha, float Beta);
[Park(typeof(Ab), Harmonic=7, OffsetDegrees=13)] public readonly partial record struct Dq7(float D, float Q);
[Phases(RealTime = true)] public readonly partial record struct AbcS(short A, short B, short C);
[Park(typeof(AbcS), Scaling.PowerVariant)] public readonly partial record struct DqS(short D, short Q);

public class Loop
{
    static readonly PwmTimer Timer = new(4200, 0, 4000);
    PwmCounts _counts;
    int _phase;
    float intD,
        intQ;
    public int ccrA,
        ccrB,
        ccrC,
        ccr4;

    public void Step(Dq target, Abc shunts, int encoder, float bus, int speed)
    {
        int electricalAngle = Angles.BinaryFromEncoder(encoder, 4000, 7);
        SinCosF rotor = SinCosF.FromBinaryAngle(electricalAngle);
        Dq i = Dq.FromAbc(shunts.WithBestTwo(_counts), rotor);
        float errD = target.D - i.D,
            errQ = target.Q - i.Q;
        if (!_counts.IsLimited)
        {
            intD += errD;
            intQ += errQ;
        }
        float vmax = Dq.MaximumLength(bus, Timer);
        float vd = Math.Clamp(intD + errD, -vmax, vmax);
        float vqMax = MathF.Sqrt(vmax * vmax - vd * vd);
        float vq = Math.Clamp(intQ + errQ, -vqMax, vqMax);
        _counts = new Dq(vd, vq)
            .ToAbc(SinCosF.FromBinaryAngle(electricalAngle + speed * 3 / 2))
            .SpaceVectorCounts(bus, Timer);
        ccrA = Timer.Period - _counts.A;
        ccrB = Timer.Period - _counts.B;
        ccrC = Timer.Period - _counts.C;
        ccr4 = Math.Max(_counts.A, Math.Max(_counts.B, _counts.C)) + 10;
    }

    public PwmCounts Open(int frequency, float bus)
    {
        _phase += frequency;
        return new Dq(0, 2).ToAbc(SinCosF.FromBinaryAngle(_phase)).BottomClampedCounts(bus, Timer);
    }

    public Dq Mech(Abc i, int mechanicalAngle) => Dq.FromAbc(i, SinCosF.FromBinaryAngle(mechanicalAngle * 7));

    public Dq Mech2(Abc i, int mechanicalCount) =>
        Dq.FromAbc(i, SinCosF.FromBinaryAngle(Angles.BinaryFromEncoder(mechanicalCount, 4000, 7)));

    public Dq7 Mech3(Abc i, int count)
    {
        int mechanicalAngle = Angles.BinaryFromEncoder(count, 4000, 1);
        return Dq7.FromAbc(i, SinCosF.FromBinaryAngle(mechanicalAngle));
    }

    public Dq Deg(Abc i, int degrees) => Dq.FromAbc(i, SinCosF.FromBinaryAngle(degrees * 11930465));

    public Dq Deg2(Abc i, float angleDeg) =>
        Dq.FromAbc(i, SinCosF.FromBinaryAngle((int)(long)(angleDeg / 360 * 4294967296.0)));

    public Dq Q15(Abc i, short angle) => Dq.FromAbc(i, SinCosF.FromBinaryAngle(angle << 16));

    public Dq Q15b(Abc i, ushort angle) => Dq.FromAbc(i, SinCosF.FromBinaryAngle(angle * 65536));

    public Dq U(Abc i, uint angle) => Dq.FromAbc(i, SinCosF.FromBinaryAngle(unchecked((int)angle)));

    public Dq Const(Abc i) =>
        Dq.FromAbc(
            i,
            SinCosF.FromBinaryAngle(1 << 30) + SinCosF.FromBinaryAngle(0) + SinCosF.FromBinaryAngle(int.MinValue)
        );

    public Dq Adv(Abc i, int theta, int omega) =>
        Dq.FromAbc(i, SinCosF.FromBinaryAngle(theta) + SinCosF.FromBinaryAngle(omega * 3 / 2));

    public Dq Adv2(Abc i, int theta, int speedPerTick) =>
        Dq.FromAbc(i, SinCosF.FromBinaryAngle(theta) + SinCosF.FromBinaryAngle(speedPerTick));

    public Abc Applied(PwmCounts c, float bus) => new Abc(c.A, c.B, c.C) * (bus / Timer.Period);

    public Ab Applied2(Abc v, float bus)
    {
        var c = v.SpaceVectorCounts(bus, Timer);
        float k = bus / Timer.Period;
        return Ab.FromAbc(new Abc(c.A * k, c.B * k, c.C * k));
    }

    public float Dc(Abc i, Abc v)
    {
        var c = v.SpaceVectorCounts(24, Timer);
        return (i.A * c.A + i.B * c.B + i.C * c.C) / Timer.Period;
    }

    public PwmCounts Sine(Abc v)
    {
        var d = v.SineDuty(24);
        return new(Timer.Count(d.A), Timer.Count(d.B), Timer.Count(d.C), 0, false);
    }

    public Abc Manual(Abc i, PwmCounts c) =>
        c.Sector switch
        {
            1 or 6 => new(-i.B - i.C, i.B, i.C),
            2 or 3 => new(i.A, -i.A - i.C, i.C),
            _ => new(i.A, i.B, -i.A - i.B),
        };

    public float Resid(Abc i, PwmCounts c)
    {
        var b = i.WithBestTwo(c);
        return Math.Abs(b.A - i.A) + Math.Abs(b.B - i.B) + Math.Abs(b.C - i.C);
    }

    public bool Near(Dq v, Ab s) =>
        v.Length() > 0.95f * Dq.MaximumLength(24, Timer)
        || s.Length() > Ab.MaximumLength(24, Timer)
        || v.Q > Dq.MaximumLength(24, Timer);

    public DqS Table(AbcS i, short angle, short[] sinTable)
    {
        int k = (ushort)angle >> 8;
        return DqS.FromAbcS(i, NarrowSinCosQ15.FromEvaluated(angle, sinTable[k], sinTable[(k + 64) & 255]));
    }

    public DqS Table2(AbcS i, short angle) =>
        DqS.FromAbcS(i, NarrowSinCosQ15.FromEvaluated(angle, Sin(angle), Sin((short)(angle + 16384))));

    public DqS Cordic(AbcS i, short angle, int rdata)
    {
        short cos = (short)rdata,
            sin = (short)(rdata >> 16);
        return DqS.FromAbcS(i, NarrowSinCosQ15.FromEvaluated(cos: cos, sin: sin, angle: angle));
    }

    public NarrowSinCosQ15 Ahead(short angle, short sin, short cos) =>
        NarrowSinCosQ15.FromEvaluated((short)(angle + 16384), cos, (short)-sin);

    public NarrowSinCosQ31 Widen(short angle, short sin, short cos) =>
        NarrowSinCosQ31.FromEvaluated(angle << 16, sin << 16, cos << 16);

    static short Sin(short a) => a;
}

public class Wrong
{
    public Dq Narrow(Abc i, short angle) => Dq.FromAbc(i, SinCosF.FromBinaryAngle(angle)); // TRF128
    public Dq Shaft(Abc i, int mechanicalAngle) => Dq.FromAbc(i, SinCosF.FromBinaryAngle(mechanicalAngle)); // TRF115
    public NarrowSinCosQ15 Swapped(short angle, short sin, short cos) => NarrowSinCosQ15.FromEvaluated(angle, cos, sin); // TRF116
    public Dq AsRadians(Abc i, int count) => Dq.FromAbc(i, Angles.BinaryFromEncoder(count, 4000, 7)); // TRF128
}

// Correct code that comes close to a known mistake, written by a model. None of it gets a TRF warning.
using System;
using System.Numerics;
using Transforms;
namespace RightLimits;

[Phases(RealTime = true)] public readonly partial record struct Abc(float A, float B, float C);
[Clarke(typeof(Abc), Scaling.PowerVariant)] public readonly partial record struct AlphaBeta(float Alpha, float Beta);
[Park(typeof(AlphaBeta))] public readonly partial record struct Dq(float D, float Q);
[Phases] public readonly partial record struct Adc(short A, short B);
[Park(typeof(Adc), Scaling.PowerVariant)] public readonly partial record struct DqQ15(short D, short Q);

public class Limits
{
    static readonly PwmTimer Timer = new(4200, 0, 4000);
    float bus = 24, intD, intQ, _vd, _vq;
    Dq integral, _output;
    float VMax => Dq.MaximumLength(bus);
    static float Sat(float x, float limit) => Math.Clamp(x, -limit, limit);
    static void Truncate(ref float x, float limit) => x = Math.Clamp(x, -limit, limit);
    Dq Circle(Dq v) => v.LimitLength(VMax);

    public Dq DFirst(Dq v)
    {
        float max = Dq.MaximumLength(bus);
        float d = Math.Clamp(v.D, -max, max);
        float left = MathF.Sqrt(max * max - d * d);
        return new Dq(d, Math.Clamp(v.Q, -left, left));
    }

    public Dq QFirstOneVariable(Dq v)
    {
        float limit = Dq.MaximumLength(bus);
        float vq = Math.Clamp(v.Q, -limit, limit);
        limit = MathF.Sqrt(limit * limit - vq * vq);
        float vd = Math.Clamp(v.D, -limit, limit);
        return new Dq(vd, vq);
    }

    public Dq Diamond(Dq v)
    {
        float budget = Dq.MaximumLength(bus);
        float ud = Math.Clamp(v.D, -budget, budget);
        budget -= MathF.Abs(ud);
        float uq = Math.Clamp(v.Q, -budget, budget);
        return new Dq(ud, uq);
    }

    public Dq InscribedSquare(Dq v)
    {
        float side = Dq.MaximumLength(bus) / MathF.Sqrt(2);
        return new Dq(Math.Clamp(v.D, -side, side), Math.Clamp(v.Q, -side, side));
    }

    public Dq SquareInPlace(Dq v)
    {
        float m = Dq.MaximumLength(bus, Timer);
        m *= 0.7071f;
        return new Dq(Math.Clamp(v.D, -m, m), Math.Clamp(v.Q, -m, m));
    }

    public Dq Rectangle(Dq v) => new(Sat(v.D, 0.6f * VMax), Sat(v.Q, 0.8f * VMax));
    public Dq SquareOfReducedBus(Dq v) => new(Sat(v.D, Dq.MaximumLength(0.7f * bus)), Sat(v.Q, Dq.MaximumLength(0.7f * bus)));
    public Dq BoxThenCircle(Dq v) => new Dq(Math.Clamp(v.D, -VMax, VMax), Math.Clamp(v.Q, -VMax, VMax)).LimitLength(VMax);
    public Dq BoxThenHelper(Dq v) => Circle(new Dq(Math.Clamp(v.D, -VMax, VMax), Math.Clamp(v.Q, -VMax, VMax)));
    public Dq CapOnD(Dq v) => (v with { D = Math.Clamp(v.D, -0.8f * VMax, 0.8f * VMax) }).LimitLength(VMax, Axis.X);
    public Dq VoltageMode(float uq) => new(0, Math.Clamp(uq, -VMax, VMax));
    public Dq Alignment(float ud) => new(Math.Clamp(ud, -VMax, VMax), 0);
    public Dq ByQuadrant(Dq v, float speed, float iq) => v.LimitLength(VMax, speed * iq < 0 ? Axis.Y : Axis.X);

    public Dq OneAxisAtATime(float volts, bool testD)
    {
        float max = Dq.MaximumLength(bus);
        return testD ? new Dq(Math.Clamp(volts, -max, max), 0) : new Dq(0, Math.Clamp(volts, -max, max));
    }

    public Dq PriorityByBranch(Dq v, bool braking)
    {
        float max = Dq.MaximumLength(bus), d, q;
        if (braking)
        {
            q = Math.Clamp(v.Q, -max, max);
            d = Sat(v.D, MathF.Sqrt(max * max - q * q));
        }
        else
        {
            d = Math.Clamp(v.D, -max, max);
            q = Sat(v.Q, MathF.Sqrt(max * max - d * d));
        }
        return new Dq(d, q);
    }

    public Dq ClampedIntegrators(Dq error, float kp, float ki)
    {
        float max = Dq.MaximumLength(bus);
        intD = Math.Clamp(intD + ki * error.D, -max, max);
        intQ = Math.Clamp(intQ + ki * error.Q, -max, max);
        return (kp * error + new Dq(intD, intQ)).LimitLength(max, Axis.X);
    }

    public void IntegralGuard()
    {
        float max = Dq.MaximumLength(bus);
        integral = new Dq(Math.Clamp(integral.D, -max, max), Math.Clamp(integral.Q, -max, max));
    }

    public Dq AfterTheGuard(Dq error) => (2 * error + integral).LimitLength(VMax);

    public Dq BoxThenScale(Dq v)
    {
        float max = Dq.MaximumLength(bus);
        float d = Math.Clamp(v.D, -max, max), q = Math.Clamp(v.Q, -max, max);
        float magnitude = MathF.Sqrt(d * d + q * q);
        if (magnitude > max) { d *= max / magnitude; q *= max / magnitude; }
        return new Dq(d, q);
    }

    public Dq BoxThenLength(Dq v)
    {
        float max = Dq.MaximumLength(bus);
        var boxed = new Dq(Math.Clamp(v.D, -max, max), Math.Clamp(v.Q, -max, max));
        return boxed.Length() > max ? boxed * (max / boxed.Length()) : boxed;
    }

    public void BoxThenCircleInAField(Dq v)
    {
        float max = Dq.MaximumLength(bus);
        _output = new Dq(Math.Clamp(v.D, -max, max), Math.Clamp(v.Q, -max, max));
        _output = _output.LimitLength(max);
    }

    public Dq ClampTwice(Dq v)
    {
        float max = Dq.MaximumLength(bus);
        _vd = Math.Clamp(v.D, -max, max);
        _vq = Math.Clamp(v.Q, -max, max);
        float room = MathF.Sqrt(max * max - _vd * _vd);
        _vq = Math.Clamp(_vq, -room, room);
        return new Dq(_vd, _vq);
    }

    public Dq ByReference(float vd, float vq)
    {
        Truncate(ref vd, VMax);
        Truncate(ref vq, MathF.Sqrt(VMax * VMax - vd * vd));
        return new Dq(vd, vq);
    }

    public Dq FeedForwardGuard(Dq pi, Dq ff)
    {
        float max = Dq.MaximumLength(bus);
        Dq sane = new(Math.Clamp(ff.D, -max, max), Math.Clamp(ff.Q, -max, max));
        return (pi + sane).LimitLength(max);
    }

    public Dq RoundingGuard(Dq v)
    {
        float max = Dq.MaximumLength(bus);
        Dq round = v.LimitLength(max);
        return new Dq(Math.Clamp(round.D, -max, max), Math.Clamp(round.Q, -max, max));
    }

    public Dq MinAndMax(Dq v)
    {
        float top = Dq.MaximumLength(bus);
        float d = MathF.Max(-top, MathF.Min(top, v.D));
        float rest = MathF.Sqrt((top - d) * (top + d));
        return new Dq(d, MathF.Max(-rest, MathF.Min(rest, v.Q)));
    }

    public Dq WithIfs(Dq v)
    {
        var (d, q) = v;
        float max = Dq.MaximumLength(bus);
        if (MathF.Abs(d) > max) { d = MathF.CopySign(max, d); q = 0; }
        else if (d * d + q * q > max * max) q = MathF.CopySign(MathF.Sqrt(max * max - d * d), q);
        return new Dq(d, q);
    }

    public Dq SlewLimit(Dq v, Dq last)
    {
        float step = 0.05f * Dq.MaximumLength(bus);
        return Circle(last + new Dq(Math.Clamp(v.D - last.D, -step, step), Math.Clamp(v.Q - last.Q, -step, step)));
    }

    public Dq RoomForInjection(Dq v, float carrier) => v.LimitLength(VMax - MathF.Abs(carrier)) + new Dq(Sat(carrier, VMax), 0);
    public Dq HarmonicShare(Dq sixth) => new(Math.Clamp(sixth.D, -VMax / 10, VMax / 10), Math.Clamp(sixth.Q, -VMax / 10, VMax / 10));
    public Dq CurrentBox(Dq i, float demagnetising, float peak) => new(Math.Clamp(i.D, -demagnetising, 0), Math.Clamp(i.Q, -peak, peak));
    public Abc EachLeg(Abc v) => new(Sat(v.A, bus / 2), Sat(v.B, bus / 2), Sat(v.C, bus / 2));
    public AlphaBeta TwoFullBridges(AlphaBeta coils) => new(Math.Clamp(coils.Alpha, -bus, bus), Math.Clamp(coils.Beta, -bus, bus));
    public bool PlainlyOutside(Dq v) => MathF.Abs(v.D) > VMax || MathF.Abs(v.Q) > VMax;
    public Dq Polar(Dq v) => Math.Clamp(v.Length(), 0, VMax) * new Dq(v.Direction().Cos, v.Direction().Sin);
    public Dq ClampedAmplitude(float amplitude, float angle) => new(Math.Clamp(amplitude, -VMax, VMax) * MathF.Cos(angle), Math.Clamp(amplitude, -VMax, VMax) * MathF.Sin(angle));

    public Vector2 ScopePixel(AlphaBeta v)
    {
        float range = AlphaBeta.MaximumLength(bus);
        return new Vector2(128 + 127 * Math.Clamp(v.Alpha, -range, range) / range, 128 - 127 * Math.Clamp(v.Beta, -range, range) / range);
    }

    public DqQ15 NarrowThenCircle(int wideD, int wideQ, short busQ15)
    {
        short max = DqQ15.MaximumLength(busQ15);
        var v = new DqQ15((short)Math.Clamp(wideD, -max, max), (short)Math.Clamp(wideQ, -max, max));
        return v.LimitLength(max, Axis.X);
    }
}

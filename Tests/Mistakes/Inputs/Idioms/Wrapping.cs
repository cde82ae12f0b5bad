// Correct code that comes close to a known mistake, written by a model. None of it gets a TRF warning.
using System;
using System.Collections.Generic;
using System.Linq;
using Transforms;
namespace RightAngles;

[Phases] public readonly partial record struct Abc(float A, float B, float C);
[Clarke(typeof(Abc), Scaling.PowerVariant)] public readonly partial record struct AlphaBeta(float Alpha, float Beta);
[Park(typeof(AlphaBeta))] public readonly partial record struct Dq(float D, float Q);
[Phases] public readonly partial record struct Adc(short A, short B);
[Clarke(typeof(Adc), Scaling.PowerVariant)] public readonly partial record struct StatorQ15(short Alpha, short Beta);
[Phases] public readonly partial record struct Adc32(int A, int B);
[Clarke(typeof(Adc32), Scaling.PowerVariant)] public readonly partial record struct StatorQ31(int Alpha, int Beta);
[Cartesian] public readonly partial record struct Map(double X, double Y);

public static class Circular
{
    public static void Normalize(ref float a)
    {
        while (a < -MathF.PI) a += MathF.Tau;
        while (a >= MathF.PI) a -= MathF.Tau;
    }

    public static float Shortest(this float a) => a - MathF.Tau * MathF.Floor((a + MathF.PI) / MathF.Tau);
}

public class SpeedEstimators
{
    const float Pi = 3.14159265f, TwoPi = 6.2831853f, Ts = 50e-6f;
    float _last, _speed, _position, _thetaHat;
    int _turns;

    public float WithLibraryWrap(AlphaBeta flux)
    {
        float theta = flux.Angle();
        float speed = Angles.Wrap(theta - _last) / Ts;
        _last = theta;
        return speed;
    }

    public float WithTwoIfs(AlphaBeta flux, AlphaBeta fluxBefore)
    {
        float step = flux.Angle() - fluxBefore.Angle();
        if (step > Pi) step -= TwoPi;
        else if (step < -Pi) step += TwoPi;
        return step / Ts;
    }

    public void WithLoops(AlphaBeta psi)
    {
        float now = psi.Angle(), delta = now - _last;
        while (delta > MathF.PI) delta -= 2 * MathF.PI;
        while (delta < -MathF.PI) delta += 2 * MathF.PI;
        _speed += 0.02f * (delta / Ts - _speed);
        _last = now;
    }

    public float WithTernary(AlphaBeta a, AlphaBeta b)
    {
        float d = a.Angle() - b.Angle();
        return (d > Pi ? d - TwoPi : d < -Pi ? d + TwoPi : d) * 20000f;
    }

    public float WithRemainder(AlphaBeta a, AlphaBeta b) => MathF.IEEERemainder(a.Angle() - b.Angle(), MathF.Tau) / Ts;

    public float WithModulo(AlphaBeta a, AlphaBeta b) => ((a.Angle() - b.Angle() + 3 * Pi) % TwoPi - Pi) / Ts;

    public float WithRound(AlphaBeta a, AlphaBeta b)
    {
        float diff = a.Angle() - b.Angle();
        return (diff - TwoPi * MathF.Round(diff / TwoPi)) / Ts;
    }

    public float HertzThroughTurns(AlphaBeta a, AlphaBeta b)
    {
        float turns = (a.Angle() - b.Angle()) * 0.15915494f;
        turns -= MathF.Round(turns);
        return turns / Ts;
    }

    public float WrappedInDegrees(AlphaBeta a, AlphaBeta b)
    {
        float shift = (a.Angle() - b.Angle()) * 180f / Pi;
        if (shift > 180f) shift -= 360f;
        if (shift <= -180f) shift += 360f;
        return shift;
    }

    public float WithAtan2(AlphaBeta a, AlphaBeta b)
    {
        float e = a.Angle() - b.Angle();
        return MathF.Atan2(MathF.Sin(e), MathF.Cos(e)) / Ts;
    }

    public float WithRefHelper(AlphaBeta emf)
    {
        float phase = emf.Angle();
        float moved = phase - _last;
        Circular.Normalize(ref moved);
        _last = phase;
        return moved / Ts;
    }

    public float WithExtension(AlphaBeta a, AlphaBeta b) => (a.Angle() - b.Angle()).Shortest() / Ts;

    public float WithCopySign(long count, long before)
    {
        float d = (float)Angles.FromEncoder(count, 4096, 1) - (float)Angles.FromEncoder(before, 4096, 1);
        if (MathF.Abs(d) > Pi) d -= MathF.CopySign(TwoPi, d);
        return d / Ts;
    }

    public float WithSwitch(AlphaBeta a, AlphaBeta b) => (a.Angle() - b.Angle()) switch
    {
        > Pi and var over => (over - TwoPi) / Ts,
        < -Pi and var under => (under + TwoPi) / Ts,
        var plain => plain / Ts,
    };

    public float CountingTurns(long raw)
    {
        float angle = (float)Angles.FromEncoder(raw, 16384, 1);
        int turnsBefore = _turns;
        float jump = angle - _last;
        if (MathF.Abs(jump) > 0.8f * TwoPi) _turns += jump > 0 ? -1 : 1;
        float velocity = ((_turns - turnsBefore) * TwoPi + (angle - _last)) / Ts;
        _last = angle;
        return velocity;
    }

    public void SkippingTheSeam(AlphaBeta flux)
    {
        float theta = flux.Angle();
        if (MathF.Abs(theta - _last) < 1f)
            _speed = 0.95f * _speed + 0.05f * (theta - _last) / Ts;
        _last = theta;
    }

    public float MovingAnOperand(AlphaBeta a, AlphaBeta b)
    {
        float to = a.Angle(), from = b.Angle();
        if (to - from > Pi) from += TwoPi;
        else if (from - to > Pi) to += TwoPi;
        return (to - from) / Ts;
    }

    public float GridFrequency(AlphaBeta now, AlphaBeta before)
    {
        float advance = now.Angle() - before.Angle();
        if (advance < 0) advance += TwoPi; // the grid only turns forward
        return advance / (TwoPi * Ts);
    }

    public void Unwrap(long count)
    {
        float theta = (float)Angles.FromEncoder(count, 4000, 1);
        _position += Angles.Wrap(theta - _last);
        _last = theta;
    }

    public void SinePll(AlphaBeta flux, float kp, float ki)
    {
        float error = MathF.Sin(flux.Angle() - _thetaHat);
        _speed += ki * Ts * error;
        _thetaHat = Angles.Wrap(_thetaHat + Ts * (_speed + kp * error));
    }

    public double FromCounts(long count, long before) => Angles.FromEncoder(count - before, 4096, 7) / Ts;

    public float ThroughBinaryAngle(AlphaBeta a, AlphaBeta b)
    {
        short step = unchecked((short)(int)((a.Angle() - b.Angle()) * (32768f / Pi)));
        return step * (Pi / 32768f) / Ts;
    }

    public int SpeedQ15(StatorQ15 now, StatorQ15 before) => unchecked((short)(now.Angle() - before.Angle())) * 20;

    public int FilterQ31(int filtered, StatorQ31 now, StatorQ31 before) => filtered + unchecked(now.Angle() - before.Angle()) / 16 - filtered / 16;
}

public class Trackers
{
    public float PhaseError { get; private set; }
    float offset;

    public float StoreThenWrap(AlphaBeta grid, AlphaBeta inverter, float kp)
    {
        PhaseError = grid.Angle() - inverter.Angle();
        PhaseError = Angles.Wrap(PhaseError);
        return kp * PhaseError;
    }

    public float Blend(AlphaBeta flux, long count, float weight)
    {
        float sensed = (float)Angles.FromEncoder(count, 4096, 4), observed = flux.Angle();
        return Angles.Wrap(sensed + weight * Angles.Wrap(observed - sensed));
    }

    public float Bisector(AlphaBeta a, AlphaBeta b) => (a / a.Length() + b / b.Length()).Angle();

    public float CircularMean(IReadOnlyList<AlphaBeta> samples) =>
        MathF.Atan2(samples.Average(s => MathF.Sin(s.Angle())), samples.Average(s => MathF.Cos(s.Angle())));

    public float MeanThenFlip(AlphaBeta first, AlphaBeta second)
    {
        float a = first.Angle(), b = second.Angle();
        float middle = (a + b) / 2;
        if (MathF.Abs(a - b) > MathF.PI) middle += MathF.PI;
        return Angles.Wrap(middle);
    }

    public float RealPower(AlphaBeta v, AlphaBeta i) => 1.5f * v.Length() * i.Length() * MathF.Cos(v.Angle() - i.Angle());

    public float ReluctanceTorque(AlphaBeta statorFlux, long count, float peak) =>
        peak * MathF.Sin(2 * (statorFlux.Angle() - (float)Angles.FromEncoder(count, 4096, 2)));

    public float HarmonicPhase(AlphaBeta fifth, AlphaBeta fundamental) => Angles.Wrap(fifth.Angle() + 5 * fundamental.Angle());

    public double ElectricalFromShaft(long count, long index, int polePairs) =>
        Angles.Wrap(polePairs * (Angles.FromEncoder(count, 4096, 1) - Angles.FromEncoder(index, 4096, 1)));

    public double Nonius(long master, long nonius) =>
        Angles.Wrap(Angles.FromEncoder(master, 16384, 1) - Angles.FromEncoder(nonius, 16384, 1));

    public Dq WithOffset(AlphaBeta i, long count) => Dq.FromAlphaBeta(i, (float)Angles.FromEncoder(count, 4096, 7) - offset);

    public void Calibrate(AlphaBeta forced, long count) => offset = (float)Angles.FromEncoder(count, 4096, 7) - forced.Angle();

    // The magnet holds both flux vectors in the right half of the rotor's plane, far from the seam.
    public float LoadAngleControl(Dq fluxRef, Dq flux, float bandwidth) => bandwidth * flux.Length() * (fluxRef.Angle() - flux.Angle());

    // Motoring on the MTPA curve: both angles lie between 90 and 135 degrees.
    public float MtpaSlope(Dq lower, Dq upper) => (upper.Angle() - lower.Angle()) / (upper.Length() - lower.Length());

    public float AngleErrorPll(Dq extendedEmf, float kp) => kp * (extendedEmf.Angle() - MathF.PI / 2);

    public float ChordLength(AlphaBeta a, AlphaBeta b, float radius) => 2 * radius * MathF.Abs(MathF.Sin((a.Angle() - b.Angle()) / 2));

    public float Separation(AlphaBeta a, AlphaBeta b)
    {
        float gap = MathF.Abs(a.Angle() - b.Angle());
        return MathF.Min(gap, MathF.Tau - gap) * 57.29578f;
    }

    public double Steer(Map toGoal, Map heading, double gain)
    {
        double Fold(double x) => x - Math.Tau * Math.Floor(x / Math.Tau + 0.5);
        return gain * Fold(toGoal.Angle() - heading.Angle());
    }

    public double PurePursuit(Map lookAhead, Map heading) => 2 * Math.Sin(lookAhead.Angle() - heading.Angle()) / lookAhead.Length();

    public int WindingNumber(Map[] loop)
    {
        double total = 0;
        for (int k = 0; k < loop.Length; k++)
            total += Math.IEEERemainder(loop[(k + 1) % loop.Length].Angle() - loop[k].Angle(), Math.Tau);
        return (int)Math.Round(total / Math.Tau);
    }
}

// Mistakes of the kinds that people report, restated by a model. Only the flagged lines get a TRF warning.
using System;
using Transforms;
namespace ReportsAnglesAndUnits;

[Phases] public readonly partial record struct Abc(float A, float B, float C);
[Clarke(typeof(Abc), Scaling.PowerVariant)] public readonly partial record struct AlphaBeta(float Alpha, float Beta);
[Park(typeof(AlphaBeta))] public readonly partial record struct Dq(float D, float Q);
[Phases] public readonly partial record struct Adc(short A, short B);
[Park(typeof(Adc), Scaling.PowerVariant)] public readonly partial record struct DqQ15(short D, short Q);
[Phases] public readonly partial record struct Adc32(int A, int B);
[Park(typeof(Adc32), Scaling.PowerVariant)] public readonly partial record struct DqQ31(int D, int Q);
[Cartesian] public readonly partial record struct Ground(float North, float East);

public class MagneticSensor
{
    float angle_prev;

    public float getVelocity(long raw, float Ts)
    {
        float angle = (float)Angles.FromEncoder(raw, 16384, 1);
        float vel = (angle - angle_prev) / Ts; // flag
        angle_prev = angle;
        return vel;
    }
}

public class ObserverPll
{
    float m_pll_phase, m_pll_speed;

    public void Run(AlphaBeta flux, float dt, float kp)
    {
        float delta_theta = flux.Angle() - m_pll_phase; // flag
        m_pll_phase = Angles.Wrap(m_pll_phase + (m_pll_speed + kp * delta_theta) * dt);
    }

    public void SetSpeed(float speed) => m_pll_speed = speed;
}

public class PhaseFilter
{
    public float Filtered { get; private set; }

    public void Update(AlphaBeta emf)
    {
        float raw = emf.Angle();
        Filtered = Angles.Wrap(Filtered + 0.1f * (raw - Filtered)); // flag
    }
}

public class GridMonitor
{
    public float Phase { get; private set; }
    public float LastPhase { get; private set; }
    public float Hertz { get; private set; }

    public void Sample(AlphaBeta v)
    {
        LastPhase = Phase;
        Phase = v.Angle();
        Hertz = (Phase - LastPhase) * 10000f / MathF.Tau; // flag
    }
}

public static class AngleSlips
{
    public static float HallToObserver(float hall, AlphaBeta flux, float weight)
    {
        float hallAngle = Angles.Wrap(hall), observerAngle = flux.Angle();
        return weight * observerAngle + (1 - weight) * hallAngle; // flag
    }

    public static double EncoderOffset(long forward, long backward)
    {
        double up = Angles.FromEncoder(forward, 8192, 7);
        double down = Angles.FromEncoder(backward, 8192, 7);
        return (up + down) / 2; // flag
    }

    public static float YawRateSetpoint(Ground course, float yaw, float gain)
    {
        float yawError = course.Angle() - Angles.Wrap(yaw); // flag
        return gain * yawError;
    }

    public static float WrappedTooLate(AlphaBeta now, AlphaBeta before, float dt)
    {
        return Angles.Wrap((now.Angle() - before.Angle()) / dt); // flag
    }

    public static float WrappedSeparately(float theta, float thetaOld, float fs)
    {
        return fs * (Angles.Wrap(theta) - Angles.Wrap(thetaOld)); // flag
    }

    public static void SpeedLog(AlphaBeta[] flux, float[] speed, float dt)
    {
        for (int n = 1; n < flux.Length; n++)
            speed[n] = (flux[n].Angle() - flux[n - 1].Angle()) / dt; // flag
    }

    public static float MidPeriod(AlphaBeta start, AlphaBeta end)
    {
        return Angles.Wrap(0.5f * (start.Angle() + end.Angle())); // flag
    }
}

public class UnitSlips
{
    const int PolePairs = 7;
    const short Boost = 4;
    float electrical_angle, vel_estimate_turns_per_s;
    public float Erpm { get; set; }
    public float GridFrequencyHz { get; set; } = 50;

    public void Sense(long count, float turnsPerSecond)
    {
        electrical_angle = (float)Angles.FromEncoder(count, 4096, PolePairs);
        vel_estimate_turns_per_s = turnsPerSecond;
    }

    public Dq CmsisPort(AlphaBeta i)
    {
        SinCosF sc = SinCosF.FromDegrees(electrical_angle); // flag
        return Dq.FromAlphaBeta(i, sc);
    }

    public SinCosF Cordic(AlphaBeta flux)
    {
        float phase = flux.Angle();
        return SinCosF.FromTurns(phase); // flag
    }

    public SinCosF Advanced(float thetaRad, float advanceRad)
    {
        return SinCosF.FromDegrees(thetaRad + advanceRad); // flag
    }

    public SinCosF Heading(Ground velocity)
    {
        return SinCosF.FromDegrees(MathF.Atan2(velocity.East, velocity.North)); // flag
    }

    public SinCosF OpenLoop(float hz, float t)
    {
        return SinCosF.FromTurns(2 * MathF.PI * hz * t); // flag
    }

    public Dq BemfDecoupling(Dq flux)
    {
        return Dq.SpeedVoltage(flux, Erpm); // flag
    }

    public Dq FeedForward(Dq flux)
    {
        return Dq.SpeedVoltage(flux, vel_estimate_turns_per_s * PolePairs); // flag
    }

    public Dq FilterDrop(Dq current, float inductance)
    {
        float w = GridFrequencyHz;
        return Dq.SpeedVoltage(inductance * current, w); // flag
    }

    public Dq LagCompensation(Dq flux, float shaft_velocity)
    {
        return Dq.SpeedVoltage(flux, shaft_velocity); // flag
    }

    public Dq NoPolePairs(Dq flux, float mechanicalRpm)
    {
        return Dq.SpeedVoltage(flux, mechanicalRpm * MathF.Tau / 60); // flag
    }

    public DqQ15 Extrapolate(DqQ15 now, DqQ15 before)
    {
        return now * 2 - before; // flag
    }

    public DqQ15 StartupBoost(DqQ15 v)
    {
        v *= Boost; // flag
        return v;
    }

    public DqQ31 Proportional(DqQ31 target, DqQ31 measured)
    {
        int kp = 12;
        return (target - measured) * kp; // flag
    }
}

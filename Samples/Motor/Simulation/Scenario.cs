using static Samples.Motor.SimulatedMotor;

namespace Samples.Motor;

/// <summary>One period of a loop: the motor's true current, what the loop was given, and what it returned.</summary>
internal sealed record Tick<TTarget, TNumber>(
    (double D, double Q) Current,
    TTarget Target,
    int AdcA,
    int AdcB,
    int Encoder,
    TNumber Speed,
    TNumber Bus,
    double[] Duties
);

/// <summary>Closes a loop around a motor: a step in the current, a demand past the voltage limit, and back.</summary>
/// <param name="Speed">The electrical speed, in radians a second.</param>
/// <param name="Bus">The bus voltage.</param>
internal sealed record Scenario(float Speed = 800, float Bus = 24)
{
    public const int StepAt = 40;
    public const int LimitAt = 240;
    public const int ReleaseAt = 560;
    public const int End = 800;

    /// <summary>A negative d adds reluctance torque in a salient motor.</summary>
    public static Dq TargetAt(int tick) =>
        tick switch
        {
            < StepAt => new Dq(0, 0),
            >= LimitAt and < ReleaseAt => new Dq(-1, 14),
            _ => new Dq(-1, 3),
        };

    public List<Tick<Dq, float>> RunFloat()
    {
        var motor = new SimulatedMotor(Speed, Bus);
        var loop = new FloatLoop(OffsetA, OffsetB);
        List<Tick<Dq, float>> ticks = [];
        for (int tick = 0; tick < End; tick++)
        {
            Dq target = TargetAt(tick);
            Abc duty = loop.Tick(target, motor.AdcA, motor.AdcB, motor.Encoder, Speed, Bus);
            ticks.Add(Apply(motor, target, Speed, Bus, [duty.A, duty.B, duty.C]));
        }

        return ticks;
    }

    public List<Tick<DqQ15, short>> RunQ15()
    {
        var motor = new SimulatedMotor(Speed, Bus);
        var loop = new Q15Loop(OffsetA, OffsetB);
        short speed = ToQ15(Speed / Q15Loop.FullSpeed);
        short bus = ToQ15(Bus / Q15Loop.FullVolts);
        List<Tick<DqQ15, short>> ticks = [];
        for (int tick = 0; tick < End; tick++)
        {
            Dq fraction = TargetAt(tick) / Q15Loop.FullAmps;
            var target = new DqQ15(ToQ15(fraction.D), ToQ15(fraction.Q));
            AbcQ15 duty = loop.Tick(target, motor.AdcA, motor.AdcB, motor.Encoder, speed, bus);
            ticks.Add(Apply(motor, target, speed, bus, [ToFraction(duty.A), ToFraction(duty.B), ToFraction(duty.C)]));
        }

        return ticks;
    }

    private static Tick<TTarget, TNumber> Apply<TTarget, TNumber>(
        SimulatedMotor motor,
        TTarget target,
        TNumber speed,
        TNumber bus,
        double[] duties
    )
    {
        (double, double) current = (motor.CurrentD, motor.CurrentQ);
        var tick = new Tick<TTarget, TNumber>(
            current,
            target,
            motor.AdcA,
            motor.AdcB,
            motor.Encoder,
            speed,
            bus,
            duties
        );
        motor.Run(duties);
        return tick;
    }

    private static short ToQ15(float fraction) => checked((short)MathF.Round(32_768 * fraction));

    private static double ToFraction(short duty) => (double)duty / short.MaxValue;
}

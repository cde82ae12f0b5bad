using Transforms;
using static Samples.Motor.SimulatedMotor;

namespace Samples.Motor;

/// <summary>One period of a loop: the motor's true current, what the loop was given, and what it returned.</summary>
internal sealed record Tick((double D, double Q) Current, Dq Target, AdcCounts Adc, int Encoder, PwmCounts Counts);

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

    public List<Tick> RunFloat()
    {
        var loop = new FloatLoop(Offsets);
        return Run((target, motor) => loop.Tick(target, motor.Adc, motor.Encoder, Speed, Bus));
    }

    public List<Tick> RunQ15()
    {
        var loop = new Q15Loop(Offsets);
        short speed = ToQ15(Speed / Q15Loop.FullSpeed);
        int bus = (int)MathF.Round(32_768 * Bus / Q15Loop.FullVolts);
        return Run(
            (target, motor) => loop.Tick(ToQ15(target / Q15Loop.FullAmps), motor.Adc, motor.Encoder, speed, bus)
        );
    }

    private List<Tick> Run(Func<Dq, SimulatedMotor, PwmCounts> loop)
    {
        var motor = new SimulatedMotor(Speed, Bus);
        List<Tick> ticks = [];
        for (int tick = 0; tick < End; tick++)
        {
            Dq target = TargetAt(tick);
            PwmCounts counts = loop(target, motor);
            ticks.Add(new Tick((motor.CurrentD, motor.CurrentQ), target, motor.Adc, motor.Encoder, counts));
            motor.Run(counts);
        }

        return ticks;
    }

    private static DqQ15 ToQ15(Dq fraction) => new(ToQ15(fraction.D), ToQ15(fraction.Q));

    private static short ToQ15(float fraction) => checked((short)MathF.Round(32_768 * fraction));
}

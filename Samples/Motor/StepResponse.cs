using static Samples.Motor.Drive;

namespace Samples.Motor;

/// <summary>Closes each loop around a motor of its own, and steps the torque current.</summary>
internal sealed class StepResponse
{
    public const int Ticks = 300, StepTick = 40;
    public const float TargetAmps = 5;

    private readonly FloatLoop _floatLoop = new();
    private readonly Q15Loop _q15Loop = new();

    public SimulatedMotor FloatMotor { get; } = new();

    public SimulatedMotor Q15Motor { get; } = new();

    public static float TargetAt(int tick) => tick < StepTick ? 0 : TargetAmps;

    public void Tick(int tick)
    {
        Abc duty = _floatLoop.Tick(new Dq(0, TargetAt(tick)), FloatMotor.Adc, FloatMotor.Angle, SimulatedMotor.Speed);
        FloatMotor.Apply(duty.A, duty.B, duty.C);

        var target = new DqQ15(0, (short)(TargetAt(tick) / FullScaleAmps * 32768));
        AbcQ15 counts = _q15Loop.Tick(target, Q15Motor.Adc, Q15Motor.BinaryAngle, SimulatedMotor.BinarySpeed);
        Q15Motor.Apply(counts.A / 32768.0, counts.B / 32768.0, counts.C / 32768.0);
    }
}

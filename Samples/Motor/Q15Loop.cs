using Transforms;
using static Samples.Motor.Drive;

namespace Samples.Motor;

[Phases]
internal readonly partial record struct SensorsQ15(short A, short B);

[Phases]
internal readonly partial record struct AbcQ15(short A, short B, short C);

[Park(typeof(SensorsQ15), Scaling.PowerVariant, Angle = "rotor")]
internal readonly partial record struct DqQ15(short D, short Q);

/// <summary>The same loop in integers alone. Currents are Q15 of the sensors' full scale, and voltages are Q15 of the bus.</summary>
internal sealed partial class Q15Loop
{
    // The compiler folds the gains to Q16.
    private const float One = 1 << 16, Ohm = FullScaleAmps / BusVolts, RadiansPerSecond = 2 * MathF.PI / One / Period;
    private const long Kp = (long)(One * Proportional * Ohm), Ki = (long)(One * IntegralPerTick * Ohm), Unwind = (long)(One * IntegralPerTick / Proportional);
    private const long Reactance = (long)(One * One * RadiansPerSecond * Inductance * Ohm), BackEmf = (long)(One * 32768 * RadiansPerSecond * Flux / BusVolts);
    private const int Limit = (int)(32767 * MaximumVolts / BusVolts), HalfDuty = 1 << 14;

    private long _integralD, _integralQ;

    /// <summary>Runs once a PWM period, and returns the duty cycles in Q15.</summary>
    /// <param name="target">The current to reach.</param>
    /// <param name="adc">Two phase currents.</param>
    /// <param name="angle">The electrical angle: 65,536 is one turn.</param>
    /// <param name="speed">The angle's advance in one period.</param>
    public AbcQ15 Tick(DqQ15 target, SensorsQ15 adc, [AngleOf(typeof(DqQ15))] short angle, short speed)
    {
        SinCosQ15 rotor = SinCosQ15.FromBinaryAngle(angle);
        DqQ15 current = DqQ15.FromSensorsQ15(adc, rotor);

        int errorD = target.D - current.D, errorQ = target.Q - current.Q;
        long coupling = (speed * Reactance) >> 16;
        long wantedD = ((Kp * errorD) + _integralD - (coupling * current.Q)) >> 16;
        long wantedQ = ((Kp * errorQ) + _integralQ + (coupling * current.D) + (speed * BackEmf)) >> 16;
        long length = Math.Max(Limit, SquareRoot((wantedD * wantedD) + (wantedQ * wantedQ)));
        var voltage = new DqQ15((short)(wantedD * Limit / length), (short)(wantedQ * Limit / length));

        _integralD += (Ki * errorD) + (Unwind * (voltage.D - wantedD));
        _integralQ += (Ki * errorQ) + (Unwind * (voltage.Q - wantedQ));
        AbcQ15 phases = ToPhases(voltage, rotor);
        return new AbcQ15(Duty(phases.A), Duty(phases.B), Duty(phases.C));
    }

    private static short Duty(short voltage) => (short)Math.Clamp(HalfDuty + voltage, 0, short.MaxValue);

    private static long SquareRoot(long square)
    {
        long root = 0;
        for (long bit = 1 << 24; bit > 0; bit >>= 1)
        {
            root += (root + bit) * (root + bit) <= square ? bit : 0;
        }

        return root;
    }

    [Transform]
    private static partial AbcQ15 ToPhases(DqQ15 voltage, SinCosQ15 rotor);
}

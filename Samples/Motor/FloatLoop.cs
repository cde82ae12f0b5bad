using Transforms;
using static Samples.Motor.Drive;

namespace Samples.Motor;

[Phases]
internal readonly partial record struct Sensors(float A, float B);

[Phases]
internal readonly partial record struct Abc(float A, float B, float C);

[Park(typeof(Sensors), Scaling.PowerVariant, Angle = "rotor")]
internal readonly partial record struct Dq(float D, float Q);

/// <summary>A field-oriented current loop in amperes and volts.</summary>
internal sealed partial class FloatLoop
{
    private Dq _integral;

    /// <summary>Runs once a PWM period, and returns the duty cycles from 0 to 1.</summary>
    /// <param name="target">The current to reach.</param>
    /// <param name="adc">Two phase currents, in Q15 of the sensors' full scale.</param>
    /// <param name="angle">The electrical angle, in radians.</param>
    /// <param name="speed">The electrical speed, in radians a second.</param>
    public Abc Tick(Dq target, SensorsQ15 adc, [AngleOf(typeof(Dq))] float angle, float speed)
    {
        SinCosF rotor = SinCosF.FromRadians(angle);
        Dq current = FullScaleAmps * Measure(adc, rotor);

        Dq error = target - current;
        var decoupling = new Dq(-speed * Inductance * current.Q, speed * ((Inductance * current.D) + Flux));
        Dq wanted = (Proportional * error) + _integral + decoupling;
        Dq voltage = wanted.LimitLength(MaximumVolts);

        // What the limit cuts off is taken back from the error, so that the integral cannot wind up.
        _integral += IntegralPerTick * (error + ((voltage - wanted) / Proportional));
        return new Abc(0.5f, 0.5f, 0.5f) + (ToPhases(voltage, rotor) / BusVolts);
    }

    [Transform]
    private static partial Dq Measure(SensorsQ15 adc, SinCosF rotor);

    [Transform]
    private static partial Abc ToPhases(Dq voltage, SinCosF rotor);
}

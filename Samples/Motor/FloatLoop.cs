using Transforms;
using static Samples.Motor.Drive;

namespace Samples.Motor;

/// <summary>A field-oriented current loop in amperes and volts.</summary>
/// <param name="offsetA">What the ADC reads on phase A with no current.</param>
/// <param name="offsetB">The same on phase B.</param>
internal sealed class FloatLoop(int offsetA, int offsetB)
{
    private Controller _d = new(Bandwidth * InductanceD, Period * Resistance / InductanceD);
    private Controller _q = new(Bandwidth * InductanceQ, Period * Resistance / InductanceQ);

    /// <summary>Runs once a PWM period, and returns the next period's duty cycles, from 0 to 1.</summary>
    /// <param name="target">The current to reach.</param>
    /// <param name="adcA">The ADC's count on phase A.</param>
    /// <param name="adcB">The ADC's count on phase B.</param>
    /// <param name="encoder">The encoder's count.</param>
    /// <param name="speed">The electrical speed, in radians a second.</param>
    /// <param name="bus">The bus voltage.</param>
    public Abc Tick(Dq target, int adcA, int adcB, int encoder, float speed, float bus)
    {
        var sensors = new Sensors(AmpsPerCount * (adcA - offsetA), AmpsPerCount * (adcB - offsetB));
        float angle = (float)Angles.FromEncoder(encoder, CountsPerTurn, PolePairs);
        Dq current = Routes.Measure(sensors, SinCosF.FromRadians(angle));

        var flux = new Dq((InductanceD * current.D) + MagnetFlux, InductanceQ * current.Q);
        Dq decoupling = Dq.SpeedVoltage(flux, speed);

        // d goes first, except in braking: there it would leave q no voltage to hold the current back.
        Axis first = decoupling.D > 0 ? Axis.Y : Axis.X;

        Dq error = target - current;
        Dq wanted = new Dq(_d.Output(error.D), _q.Output(error.Q)) + decoupling;
        Dq voltage = wanted.LimitLength(Dq.MaximumLength(bus), first);
        Dq granted = voltage - decoupling;
        _d.Follow(granted.D);
        _q.Follow(granted.Q);

        float ahead = angle + (Delay * speed);
        return voltage.ToAbc(SinCosF.FromRadians(ahead)).SpaceVectorDuty(bus);
    }

    /// <summary>A PI controller whose integral follows the output that the limit granted, so it cannot wind up.</summary>
    /// <param name="gain">The proportional gain.</param>
    /// <param name="rate">The period over the integral time. Period · R/L cancels the winding's pole.</param>
    private struct Controller(float gain, float rate)
    {
        private float _integral;

        public readonly float Output(float error) => (gain * error) + _integral;

        public void Follow(float granted) => _integral += rate * (granted - _integral);
    }
}

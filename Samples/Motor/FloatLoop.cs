using Transforms;
using static Samples.Motor.Drive;

namespace Samples.Motor;

/// <summary>A field-oriented current loop in amperes and volts.</summary>
/// <param name="offsets">What the ADC reads with no current.</param>
internal sealed class FloatLoop(AdcCounts offsets)
{
    // A binary angle has 2³² steps to the turn, and wraps as an int does.
    private const float StepsPerRadian = (1L << 31) / MathF.PI;

    private Controller _d = new(Bandwidth * InductanceD, Period * Resistance / InductanceD);
    private Controller _q = new(Bandwidth * InductanceQ, Period * Resistance / InductanceQ);
    private PwmCounts _counts;

    /// <summary>Runs once a PWM period, and returns the timer's counts for the next.</summary>
    /// <param name="target">The current to reach.</param>
    /// <param name="adc">The ADC's counts.</param>
    /// <param name="encoder">The encoder's count.</param>
    /// <param name="speed">The electrical speed, in radians a second.</param>
    /// <param name="bus">The bus voltage.</param>
    public PwmCounts Tick(Dq target, AdcCounts adc, int encoder, float speed, float bus)
    {
        Abc shunts = AmpsPerCount * new Abc(adc.A - offsets.A, adc.B - offsets.B, adc.C - offsets.C);
        int angle = Angles.BinaryFromEncoder(encoder, CountsPerTurn, PolePairs);

        // The last tick's counts say which shunt had the least time to settle.
        Dq current = Dq.FromAbc(shunts.WithBestTwo(_counts), SinCosF.FromBinaryAngle(angle));

        var flux = new Dq((InductanceD * current.D) + MagnetFlux, InductanceQ * current.Q);
        Dq decoupling = Dq.SpeedVoltage(flux, speed);

        // d goes first, except in braking: there it would leave q no voltage to hold the current back.
        Axis first = decoupling.D > 0 ? Axis.Y : Axis.X;

        Dq error = target - current;
        Dq wanted = new Dq(_d.Output(error.D), _q.Output(error.Q)) + decoupling;
        Dq voltage = wanted.LimitLength(Dq.MaximumLength(bus, Pwm), first);
        Dq granted = voltage - decoupling;
        _d.Follow(granted.D);
        _q.Follow(granted.Q);

        int ahead = unchecked(angle + (int)(Delay * StepsPerRadian * speed));
        _counts = voltage.ToAbc(SinCosF.FromBinaryAngle(ahead)).SpaceVectorCounts(bus, Pwm);
        return _counts;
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

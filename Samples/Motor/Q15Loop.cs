using Transforms;
using static Samples.Motor.Drive;

namespace Samples.Motor;

/// <summary>The same loop in integers alone. Each quantity is a Q15 fraction of its full scale.</summary>
/// <param name="offsets">What the ADC reads with no current.</param>
internal sealed class Q15Loop(AdcCounts offsets)
{
    // Full scale is 4,096 counts, so that a reading less any offset fits.
    public const float FullAmps = 32_768 / StepsPerCount * AmpsPerCount;
    public const float FullVolts = 48;
    public const float FullSpeed = 2000; // rad/s
    private const float FullFlux = FullVolts / FullSpeed;
    private const int StepsPerCount = 8;

    // A gain has 12 fractional bits, and a rate 16. The compiler folds them, and refuses one that does not fit.
    private const ushort FluxGainD = (ushort)(4096 * InductanceD * FullAmps / FullFlux);
    private const ushort FluxGainQ = (ushort)(4096 * InductanceQ * FullAmps / FullFlux);
    private const ushort GainD = (ushort)(4096 * Bandwidth * InductanceD * FullAmps / FullVolts);
    private const ushort GainQ = (ushort)(4096 * Bandwidth * InductanceQ * FullAmps / FullVolts);
    private const ushort DelayGain = (ushort)(4096 * Delay * FullSpeed / MathF.PI);
    private const short RateD = (short)(65_536 * Period * Resistance / InductanceD);
    private const short RateQ = (short)(65_536 * Period * Resistance / InductanceQ);
    private const short Magnet = (short)(32_768 * MagnetFlux / FullFlux);

    private Controller _d = new(GainD, RateD);
    private Controller _q = new(GainQ, RateQ);
    private PwmCounts _counts;

    /// <summary>Runs once a PWM period, and returns the timer's counts for the next.</summary>
    /// <param name="target">The current to reach.</param>
    /// <param name="adc">The ADC's counts.</param>
    /// <param name="encoder">The encoder's count.</param>
    /// <param name="speed">The electrical speed.</param>
    /// <param name="bus">The bus voltage, which may be up to twice full scale.</param>
    public PwmCounts Tick(DqQ15 target, AdcCounts adc, int encoder, short speed, int bus)
    {
        var shunts = new AbcQ15(Amps(adc.A - offsets.A), Amps(adc.B - offsets.B), Amps(adc.C - offsets.C));
        short angle = (short)(Angles.BinaryFromEncoder(encoder, CountsPerTurn, PolePairs) >> 16);
        DqQ15 current = DqQ15.FromAbcQ15(shunts.WithBestTwo(_counts), NarrowSinCosQ15.FromBinaryAngle(angle));

        var flux = new DqQ15(Clamp(Times(FluxGainD, current.D) + Magnet), Clamp(Times(FluxGainQ, current.Q)));
        DqQ15 decoupling = SpeedVoltage(flux.D, flux.Q, speed);

        Axis first = decoupling.D > 0 ? Axis.Y : Axis.X;

        DqQ15 error = target - current;
        DqQ15 wanted = new DqQ15(_d.Output(error.D), _q.Output(error.Q)) + decoupling;
        DqQ15 voltage = wanted.LimitLength(DqQ15.MaximumLength(bus, Pwm), first);
        DqQ15 granted = voltage - decoupling;
        _d.Follow(granted.D);
        _q.Follow(granted.Q);

        short ahead = unchecked((short)(angle + Times(DelayGain, speed)));
        _counts = voltage.ToAbcQ15(NarrowSinCosQ15.FromBinaryAngle(ahead)).SpaceVectorCounts(bus, Pwm);
        return _counts;
    }

    // Fixed-point frames have no such member. These are the signs of a frame whose q leads d.
    private static DqQ15 SpeedVoltage(short fluxD, short fluxQ, short speed) => new DqQ15(Clamp(-fluxQ), fluxD) * speed;

    private static short Amps(int counts) => Clamp(StepsPerCount * counts);

    private static int Times(int gain, short value) => ((gain * value) + 2048) >> 12;

    private static short Clamp(int value) => (short)Math.Clamp(value, short.MinValue, short.MaxValue);

    /// <summary>The float loop's controller. Its integral keeps 16 more bits, so that small errors add up.</summary>
    private struct Controller(int gain, int rate)
    {
        private int _integral;

        public readonly short Output(short error) => Clamp(Times(gain, error) + (_integral >> 16));

        public void Follow(short granted) => _integral += rate * (granted - (_integral >> 16));
    }
}

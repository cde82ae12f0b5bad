using static Samples.Motor.Drive;

namespace Samples.Motor;

/// <summary>
/// A salient permanent-magnet motor that a load holds at a steady speed, with its inverter, ADC and encoder.
/// It uses no generated kernel, so that it checks the loops.
/// </summary>
/// <param name="speed">The electrical speed, in radians a second.</param>
/// <param name="bus">The bus voltage.</param>
internal sealed class SimulatedMotor(double speed, double bus)
{
    public const int OffsetA = 2031;
    public const int OffsetB = 2072;
    private const int Substeps = 50;

    private double _angle;
    private double[]? _duties;

    /// <summary>The true current along the magnet.</summary>
    public double CurrentD { get; private set; }

    /// <summary>The true current 90° ahead of the magnet.</summary>
    public double CurrentQ { get; private set; }

    public int AdcA => Adc(phase: 0, OffsetA);

    public int AdcB => Adc(phase: 1, OffsetB);

    public int Encoder => (int)Math.Round(_angle / PolePairs / Math.Tau * CountsPerTurn) & (CountsPerTurn - 1);

    /// <summary>Runs one period. As in a PWM timer, new duty cycles wait for the next one.</summary>
    public void Run(params double[] nextDuties)
    {
        const double Step = Period / Substeps;
        for (int substep = 0; substep < Substeps; substep++)
        {
            _angle += speed * Step / 2;

            // Until the first duties the bridge is off, and no current flows.
            if (_duties is not null)
            {
                Conduct(_duties, Step);
            }

            _angle += speed * Step / 2;
        }

        _duties = nextDuties;
    }

    private void Conduct(double[] duties, double time)
    {
        double voltageD = 0;
        double voltageQ = 0;
        for (int phase = 0; phase < 3; phase++)
        {
            voltageD += 2.0 / 3 * bus * duties[phase] * Math.Cos(MagnetFrom(phase));
            voltageQ -= 2.0 / 3 * bus * duties[phase] * Math.Sin(MagnetFrom(phase));
        }

        double fluxD = (InductanceD * CurrentD) + MagnetFlux;
        double fluxQ = InductanceQ * CurrentQ;
        CurrentD += time * (voltageD - (Resistance * CurrentD) + (speed * fluxQ)) / InductanceD;
        CurrentQ += time * (voltageQ - (Resistance * CurrentQ) - (speed * fluxD)) / InductanceQ;
    }

    private int Adc(int phase, int offset)
    {
        double amps = (CurrentD * Math.Cos(MagnetFrom(phase))) - (CurrentQ * Math.Sin(MagnetFrom(phase)));
        return Math.Clamp(offset + (int)Math.Round(amps / AmpsPerCount), 0, 4095);
    }

    private double MagnetFrom(int phase) => _angle - (phase * Math.Tau / 3);
}

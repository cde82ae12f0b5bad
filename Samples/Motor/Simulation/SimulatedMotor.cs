using Transforms;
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
    public static readonly AdcCounts Offsets = new(2031, 2072, 2055);

    /// <summary>A shunt carries current only while its phase is low, and its amplifier needs this long.</summary>
    private const double SettlingTime = 3e-6; // s

    private const int Substeps = 50;

    private double _angle;
    private double[]? _duties;

    /// <summary>The true current along the magnet.</summary>
    public double CurrentD { get; private set; }

    /// <summary>The true current 90° ahead of the magnet.</summary>
    public double CurrentQ { get; private set; }

    public AdcCounts Adc => new(Read(phase: 0, Offsets.A), Read(phase: 1, Offsets.B), Read(phase: 2, Offsets.C));

    public int Encoder => (int)Math.Round(_angle / PolePairs / Math.Tau * CountsPerTurn) & (CountsPerTurn - 1);

    /// <summary>Runs one period. As in a PWM timer, new counts wait for the next one.</summary>
    public void Run(PwmCounts next)
    {
        const double Step = Period / Substeps;
        for (int substep = 0; substep < Substeps; substep++)
        {
            _angle += speed * Step / 2;

            // Until the first counts the bridge is off, and no current flows.
            if (_duties is not null)
            {
                Conduct(_duties, Step);
            }

            _angle += speed * Step / 2;
        }

        _duties = [(double)next.A / Pwm.Period, (double)next.B / Pwm.Period, (double)next.C / Pwm.Period];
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

    private int Read(int phase, int offset)
    {
        double amps = (CurrentD * Math.Cos(MagnetFrom(phase))) - (CurrentQ * Math.Sin(MagnetFrom(phase)));
        double lowTime = (1 - (_duties?[phase] ?? 0)) * Period;
        double settled = Math.Min(1, lowTime / SettlingTime);
        return Math.Clamp(offset + (int)Math.Round(settled * amps / AmpsPerCount), 0, 4095);
    }

    private double MagnetFrom(int phase) => _angle - (phase * Math.Tau / 3);
}

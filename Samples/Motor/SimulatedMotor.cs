using static Samples.Motor.Drive;

namespace Samples.Motor;

/// <summary>
/// A surface permanent-magnet motor that a load holds at a steady speed, with its inverter and a 12-bit ADC.
/// It is modelled phase by phase with no generated kernel, so that it checks the loops.
/// </summary>
internal sealed class SimulatedMotor
{
    /// <summary>The binary angle's advance in one period: 91.6 electrical turns a second.</summary>
    public const short BinarySpeed = 300;

    public const float Speed = BinarySpeed * 2 * MathF.PI / 65536 / Period;
    private const int Substeps = 10;

    private readonly double[] _currents = new double[3];
    private long _ticks;

    public short BinaryAngle => (short)(_ticks * BinarySpeed);

    public float Angle => BinaryAngle * MathF.PI / 32768;

    public SensorsQ15 Adc => new(Sample(_currents[0]), Sample(_currents[1]));

    /// <summary>The true current along the magnet, and 90° ahead of it.</summary>
    public (double D, double Q) Current => (Project(0), Project(Math.PI / 2));

    /// <summary>Holds three duty cycles for one period.</summary>
    public void Apply(params ReadOnlySpan<double> duties)
    {
        double star = (duties[0] + duties[1] + duties[2]) / 3, step = Period / Substeps;
        for (int substep = 0; substep < Substeps; substep++)
        {
            for (int phase = 0; phase < 3; phase++)
            {
                double backEmf = -Speed * Flux * Math.Sin(Winding(phase) + (Speed * step * (substep + 0.5)));
                _currents[phase] += step * ((BusVolts * (duties[phase] - star)) - (Resistance * _currents[phase]) - backEmf) / Inductance;
            }
        }

        _ticks++;
    }

    private static short Sample(double amps) => (short)(Math.Clamp(Math.Round(amps / FullScaleAmps * 2048), -2048, 2047) * 16);

    private double Winding(int phase) => Angle - (phase * 2 * Math.PI / 3);

    private double Project(double ahead) => 2.0 / 3 * Enumerable.Range(0, 3).Sum(phase => _currents[phase] * Math.Cos(Winding(phase) + ahead));
}

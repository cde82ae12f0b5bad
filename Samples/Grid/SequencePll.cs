using Transforms;

namespace Samples.Grid;

[Phases]
internal readonly partial record struct Abc(double A, double B, double C)
{
    public bool IsMissing => double.IsNaN(A) || double.IsNaN(B) || double.IsNaN(C);
}

[Park(typeof(Abc), Scaling.PowerVariant, Angle = "grid")]
internal readonly partial record struct Positive(double D, double Q);

[Park(typeof(Abc), Scaling.PowerVariant, Angle = "grid", Harmonic = -1)]
internal readonly partial record struct Negative(double D, double Q);

/// <summary>
/// A phase-locked loop with one frame for each sequence. In either frame the other sequence is a ripple at twice the
/// grid's frequency, so each subtracts the other's estimate, and the loop locks on a clean positive sequence.
/// </summary>
/// <param name="nominalHertz">The frequency to start from.</param>
internal sealed partial class SequencePll(double nominalHertz)
{
    // A second-order loop at 10 Hz with a damping of 0.7.
    private const double Bandwidth = 2 * Math.PI * 10;
    private const double Proportional = 1.4 * Bandwidth;
    private const double Integral = Bandwidth * Bandwidth;

    // A voltage this many times the estimate has just been switched on.
    private const double SwitchingOn = 50;

    // The estimates' filter is at the grid's frequency over √2.
    private readonly double _corner = 2 * Math.PI * nominalHertz / Math.Sqrt(2);
    private double _speed = 2 * Math.PI * nominalHertz;

    [AngleOf(typeof(Positive))]
    private double _angle;
    private double _error;
    private double? _time;
    private double? _timeOfVoltage;
    private long _zerosInARow;

    public Positive PositiveSequence { get; private set; }

    public Negative NegativeSequence { get; private set; }

    public double Hertz => _speed / (2 * Math.PI);

    /// <param name="time">In seconds.</param>
    /// <param name="voltage">The phase voltages. Through NaN the loop coasts at its last frequency.</param>
    public void Update(double time, Abc voltage)
    {
        // Of rows with one rounded time the later ones lead, and the loop would slow down to make up for them.
        if (time == _time)
        {
            return;
        }

        double step = time - (_time ?? time);
        _time = time;

        // One sample must not weigh as much as a whole pause in the recording.
        double weight = step * nominalHertz > 0.5 ? 0 : step;
        _angle = Math.IEEERemainder(_angle + (_speed * step) + (Proportional * _error * weight), 2 * Math.PI);
        _error = 0;
        if (voltage.IsMissing)
        {
            return;
        }

        // A vector that stays at 0 has no angle to steer by. In a fault between two phases it only passes through.
        _zerosInARow = voltage.A == voltage.B && voltage.B == voltage.C ? _zerosInARow + 1 : 0;
        if (_zerosInARow > 1)
        {
            Estimate(voltage, weight);
            return;
        }

        // The noise of a dead line can lead the loop further off than it pulls in from.
        bool isLost = Math.Abs(Hertz - nominalHertz) > nominalHertz / 2;
        if (isLost && Positive.FromAbc(voltage, _angle).Length() > SwitchingOn * PositiveSequence.Length())
        {
            _speed = 2 * Math.PI * nominalHertz;
        }

        if (_timeOfVoltage is null)
        {
            FindAngle(voltage);
            PositiveSequence = Positive.FromAbc(voltage, _angle);
        }
        else if ((time - _timeOfVoltage) * nominalHertz >= 1)
        {
            FindAngle(voltage);
        }

        _timeOfVoltage = time;
        _error = Estimate(voltage, weight).Angle();
        _speed += Integral * _error * weight;
    }

    // Returns this sample's own positive sequence.
    private Positive Estimate(Abc voltage, double step)
    {
        SinCos grid = SinCos.FromRadians(_angle);
        Positive positive = Positive.FromAbc(voltage, grid) - ToPositive(NegativeSequence, grid);
        Negative negative = Negative.FromAbc(voltage, grid) - ToNegative(PositiveSequence, grid);
        double smoothing = 1 - Math.Exp(-_corner * step);
        PositiveSequence += smoothing * (positive - PositiveSequence);
        NegativeSequence += smoothing * (negative - NegativeSequence);
        return positive;
    }

    // At the start or after a long gap the grid may be anywhere. Each pass leaves the unbalance's share of the error.
    private void FindAngle(Abc voltage)
    {
        for (int pass = 0; pass < 20; pass++)
        {
            SinCos grid = SinCos.FromRadians(_angle);
            _angle += (Positive.FromAbc(voltage, grid) - ToPositive(NegativeSequence, grid)).Angle();
        }
    }

    [Transform]
    private static partial Positive ToPositive(Negative value, SinCos grid);

    [Transform]
    private static partial Negative ToNegative(Positive value, SinCos grid);
}

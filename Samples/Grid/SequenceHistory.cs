using Samples.Common;

namespace Samples.Grid;

/// <summary>The three sequences and the unbalance of each cycle, at the time of its last sample.</summary>
/// <param name="unit">The unit of the voltages.</param>
/// <param name="at">The start of a cycle to print, in seconds.</param>
internal sealed class SequenceHistory(string unit, double? at)
{
    // On a line that is switched off, the unbalance is noise over noise.
    private const double DeadLine = 0.02;
    private const double RoundingSeconds = 1e-9;

    private readonly Envelope _positive = new("positive");
    private readonly Envelope _negative = new("negative");
    private readonly Envelope _zero = new("zero");
    private readonly Envelope _unbalance = new("unbalance");
    private double _highestLevel;
    private Cycle? _worst;
    private Cycle? _asked;

    public Panel[] Panels =>
        [
            new("The three sequences over the last cycle", $"Voltage ({unit} rms)", _positive, _negative, _zero)
            {
                Dashed = _zero,
            },
            new("The unbalance: negative over positive sequence", "Unbalance (%)", _unbalance),
        ];

    public void Add(double time, Cycle? cycle)
    {
        Sequence? sequence = cycle?.Sequence;
        double positive = sequence?.Positive.Magnitude ?? double.NaN;
        double negative = sequence?.Negative.Magnitude ?? double.NaN;
        _positive.Add(time, positive);
        _negative.Add(time, negative);
        _zero.Add(time, sequence?.Zero.Magnitude ?? double.NaN);

        _highestLevel = double.MaxNumber(_highestLevel, positive + negative);
        double? unbalance =
            positive > 0 && positive + negative > DeadLine * _highestLevel ? sequence?.Unbalance() : null;
        _unbalance.Add(time, 100 * unbalance ?? double.NaN);

        _worst = unbalance is not null && !(negative <= _worst?.Sequence.Negative.Magnitude) ? cycle : _worst;
        _asked ??= cycle?.From >= at - RoundingSeconds ? cycle : null;
    }

    public void PrintSummary()
    {
        Console.WriteLine(
            _worst is { } worst
                ? $"The cycle with the most negative sequence, {Describe(worst)}"
                : "No whole cycle has a voltage, so there are no phasors."
        );
        if (at is not null)
        {
            Cycle asked = _asked ?? throw new InputException($"No whole cycle starts at or after --at {at}.");
            Console.WriteLine($"The cycle {Describe(asked)}");
        }
    }

    private string Describe(Cycle cycle)
    {
        Sequence sequence = cycle.Sequence;
        return $"from {cycle.From:F4} s: positive {sequence.Positive.Magnitude:G6}, "
            + $"negative {sequence.Negative.Magnitude:G6} and zero {sequence.Zero.Magnitude:G6} {unit} rms, "
            + $"unbalance {100 * sequence.Unbalance():F1}%";
    }
}

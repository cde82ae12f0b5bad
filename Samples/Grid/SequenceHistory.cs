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
            new("The unbalance: negative over positive sequence", "Unbalance (%)", _unbalance)
            {
                // Only the voltage that comes later shows that the start was noise.
                Start = _positive
                    .Numbers.FirstOrDefault(sample => IsLive(sample.Value), new(0, double.PositiveInfinity, 0))
                    .Time,
                LeastTop = 1,
            },
        ];

    /// <summary>Whether the phases turn backwards. In a fault the negative sequence only nears the positive.</summary>
    public bool IsReversed => _negative.Mean > 2 * _positive.Mean && IsLive(_negative.Maximum);

    public void Add(double time, Cycle? cycle)
    {
        Sequence? sequence = cycle?.Sequence;
        double positive = sequence?.Positive.Magnitude ?? double.NaN;
        double negative = sequence?.Negative.Magnitude ?? double.NaN;
        double zero = sequence?.Zero.Magnitude ?? double.NaN;
        _positive.Add(time, positive);
        _negative.Add(time, negative);
        _zero.Add(time, zero);

        _highestLevel = double.MaxNumber(_highestLevel, Math.Max(positive, Math.Max(negative, zero)));
        _unbalance.Add(time, 100 * (IsLive(positive) ? sequence?.Unbalance() : null) ?? double.NaN);

        _worst = cycle is not null && !(negative <= _worst?.Sequence.Negative.Magnitude) ? cycle : _worst;
        _asked ??= cycle?.From >= at - RoundingSeconds ? cycle : null;
    }

    public void PrintSummary()
    {
        Console.WriteLine(
            _worst is { } worst
                ? $"The cycle with the most negative sequence, {Describe(worst)}"
                : "There are no phasors: the recording has no whole cycle without a gap or a step of half a cycle."
        );
        if (at is not null)
        {
            Cycle asked = _asked ?? throw new InputException($"No whole cycle starts at or after --at {at}.");
            Console.WriteLine($"The cycle {Describe(asked)}");
        }
    }

    private bool IsLive(double voltage) => voltage > DeadLine * _highestLevel;

    private string Describe(Cycle cycle)
    {
        Sequence sequence = cycle.Sequence;
        string unbalance = IsLive(sequence.Positive.Magnitude)
            ? $"unbalance {100 * sequence.Unbalance():F1}%"
            : "too little positive sequence for an unbalance";
        return $"from {cycle.From:F4} s: positive {sequence.Positive.Magnitude:G6}, "
            + $"negative {sequence.Negative.Magnitude:G6} and zero {sequence.Zero.Magnitude:G6} {unit} rms, "
            + unbalance;
    }
}

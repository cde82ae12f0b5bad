namespace Samples.Common;

/// <summary>
/// A signal of any length in fixed memory. It keeps the lowest and highest sample of each stretch, so a plot of it
/// loses no peak.
/// </summary>
public sealed class Envelope(string name)
{
    private const int Capacity = 4096;

    private readonly List<(Sample Low, Sample High)> _stretches = new(Capacity);
    private long _stretchLength = 1;
    private double _sum;

    public string Name => name;

    public long Count { get; private set; }

    public double Mean => _sum / Count;

    public double Minimum => _stretches.Min(stretch => stretch.Low.Value);

    public double Maximum => _stretches.Max(stretch => stretch.High.Value);

    /// <summary>The samples that were kept, in order.</summary>
    public IEnumerable<Sample> Samples =>
        _stretches.SelectMany(stretch => new[] { stretch.Low, stretch.High }.OrderBy(sample => sample.Index));

    public void Add(double time, double value)
    {
        var sample = new Sample(Count, time, value);
        if (Count == Capacity * _stretchLength)
        {
            MergeNeighbours();
        }

        if (Count % _stretchLength == 0)
        {
            _stretches.Add((sample, sample));
        }
        else
        {
            _stretches[^1] = Merge(_stretches[^1], (sample, sample));
        }

        Count++;
        _sum += value;
    }

    private void MergeNeighbours()
    {
        for (int index = 0; index < Capacity / 2; index++)
        {
            _stretches[index] = Merge(_stretches[2 * index], _stretches[(2 * index) + 1]);
        }

        _stretches.RemoveRange(Capacity / 2, Capacity / 2);
        _stretchLength *= 2;
    }

    private static (Sample Low, Sample High) Merge((Sample Low, Sample High) first, (Sample Low, Sample High) second) =>
        (
            second.Low.Value < first.Low.Value ? second.Low : first.Low,
            second.High.Value > first.High.Value ? second.High : first.High
        );
}

public readonly record struct Sample(long Index, double Time, double Value);

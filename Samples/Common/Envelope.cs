namespace Samples.Common;

/// <summary>
/// A signal of any length in fixed memory. It keeps the lowest and highest sample of each stretch, so a plot of it
/// loses no peak. The plotted line breaks at a value of NaN, and at a pause in the times.
/// </summary>
public sealed class Envelope(string name)
{
    private const int Capacity = 4096;
    private const int StepsInAPause = 100;

    private readonly List<Stretch> _stretches = new(Capacity);
    private long _stretchLength = 1;
    private double _sum;
    private long _gaps;
    private double _time = double.NaN;
    private double _usualStep;

    public string Name => name;

    public long Count { get; private set; }

    public bool HasGaps => _gaps > 0;

    public double Mean => _sum / (Count - _gaps);

    public double Minimum => Numbers.Min(sample => sample.Value);

    public double Maximum => Numbers.Max(sample => sample.Value);

    /// <summary>The samples that were kept, in order.</summary>
    public IEnumerable<Sample> Samples =>
        _stretches.SelectMany(stretch =>
            new[] { stretch.Gap, stretch.Low, stretch.High }.OfType<Sample>().OrderBy(sample => sample.Index)
        );

    /// <summary>The samples that were kept and are no gaps.</summary>
    public IEnumerable<Sample> Numbers => Samples.Where(sample => !double.IsNaN(sample.Value));

    public void Add(double time, double value)
    {
        var sample = new Sample(Count, time, value);
        bool isGap = double.IsNaN(value);
        Sample? pause = FollowsPause(time) ? sample with { Value = double.NaN } : null;
        Stretch stretch = isGap ? new(null, null, sample) : new(sample, sample, pause);
        if (Count == Capacity * _stretchLength)
        {
            MergeNeighbours();
        }

        if (Count % _stretchLength == 0)
        {
            _stretches.Add(stretch);
        }
        else
        {
            _stretches[^1] = Merge(_stretches[^1], stretch);
        }

        Count++;
        _gaps += isGap ? 1 : 0;
        _sum += isGap ? 0 : value;
    }

    private bool FollowsPause(double time)
    {
        double step = time > _time ? time - _time : 0;
        bool isPause = _usualStep > 0 && step > StepsInAPause * _usualStep;
        _usualStep += (step - _usualStep) / (_usualStep > 0 ? 16 : 1);
        _time = time;
        return isPause;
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

    private static Stretch Merge(Stretch first, Stretch second) =>
        new(
            second.Low?.Value < first.Low?.Value ? second.Low : first.Low ?? second.Low,
            second.High?.Value > first.High?.Value ? second.High : first.High ?? second.High,
            first.Gap ?? second.Gap
        );

    private readonly record struct Stretch(Sample? Low, Sample? High, Sample? Gap);
}

public readonly record struct Sample(long Index, double Time, double Value);

namespace Samples.Common;

/// <summary>
/// A signal of any length in fixed memory. It keeps the lowest and highest sample of each stretch, so a plot of it
/// loses no peak. A stretch is short in time as well as in samples, since steps may be very uneven. The plotted line
/// breaks at a value of NaN, and at a pause in the times.
/// </summary>
public sealed class Envelope(string name)
{
    private const int Capacity = 4096;
    private const int StepsInAPause = 100;

    private readonly List<Stretch> _stretches = new(Capacity);
    private double _mostSamples = 1;
    private double _longestTime;
    private double _sum;
    private long _gaps;
    private double _time = double.NaN;
    private double _usualStep;
    private (Sample Gap, double Step)? _longStep;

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
        Advance(sample);
        while (_stretches.Count == Capacity && !HasRoom(_stretches[^1], 1, _time))
        {
            MergeNeighbours();
        }

        Sample? number = isGap ? null : sample;
        var stretch = new Stretch(number, number, isGap ? sample : null, Length: 1, _time, _time);
        if (Count > 0 && HasRoom(_stretches[^1], 1, _time))
        {
            _stretches[^1] = Merge(_stretches[^1], stretch);
        }
        else
        {
            _stretches.Add(stretch);
        }

        Count++;
        _gaps += isGap ? 1 : 0;
        _sum += isGap ? 0 : value;
    }

    // A pause is far longer than the steps on both sides of it. A change of step is not.
    private void Advance(Sample sample)
    {
        double step = sample.Time > _time ? sample.Time - _time : 0;
        if (_longStep is { } before && before.Step > StepsInAPause * step)
        {
            _stretches[^1] = _stretches[^1] with { Gap = _stretches[^1].Gap ?? before.Gap };
        }

        bool isLong = _usualStep > 0 && step > StepsInAPause * _usualStep;
        _longStep = isLong ? (sample with { Value = double.NaN }, step) : null;
        _usualStep += (step - _usualStep) / (_usualStep > 0 ? 16 : 1);
        _time = double.MaxNumber(_time, sample.Time);
    }

    // Samples that have no times fit by their count alone.
    private bool HasRoom(in Stretch stretch, long moreSamples, double to) =>
        stretch.Length + moreSamples <= _mostSamples && !(to - stretch.From > _longestTime);

    private void MergeNeighbours()
    {
        _mostSamples *= 2;
        _longestTime = 4 * (_time - _stretches[0].From) / Capacity;
        int last = 0;
        for (int index = 1; index < Capacity; index++)
        {
            Stretch next = _stretches[index];
            if (HasRoom(_stretches[last], next.Length, next.To))
            {
                _stretches[last] = Merge(_stretches[last], next);
            }
            else
            {
                _stretches[++last] = next;
            }
        }

        _stretches.RemoveRange(last + 1, Capacity - last - 1);
    }

    private static Stretch Merge(Stretch first, Stretch second) =>
        new(
            second.Low?.Value < first.Low?.Value ? second.Low : first.Low ?? second.Low,
            second.High?.Value > first.High?.Value ? second.High : first.High ?? second.High,
            first.Gap ?? second.Gap,
            first.Length + second.Length,
            first.From,
            second.To
        );

    private readonly record struct Stretch(Sample? Low, Sample? High, Sample? Gap, long Length, double From, double To);
}

public readonly record struct Sample(long Index, double Time, double Value);

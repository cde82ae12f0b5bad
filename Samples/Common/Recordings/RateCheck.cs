namespace Samples.Common;

/// <summary>Tells whether a file's own times contradict <c>--rate</c>.</summary>
internal sealed class RateCheck(double rate, TimeHeading heading, RepeatedTimes repeats)
{
    // Rounded times and a logger's jitter stay within this part of a step.
    private const double StepsAllowed = 0.45;

    // Times with no unit are right if any unit makes them so.
    private readonly double[] _units = heading.UnitsPerSecond is { } known ? [known] : [1, 1e3, 1e6, 1e9];
    private readonly double[] _worstSeconds = new double[4];
    private long _steps = -1;
    private double _first;
    private double _last;

    public void Add(double time)
    {
        if (++_steps == 0)
        {
            _first = _last = time;
            return;
        }

        _last = time;
        for (int unit = 0; unit < _units.Length; unit++)
        {
            double apart = Math.Abs(((time - _first) / _units[unit]) - (_steps / rate));
            _worstSeconds[unit] = Math.Max(_worstSeconds[unit], apart);
        }
    }

    /// <summary>The contradiction, or null. Times with a NaN among them contradict nothing.</summary>
    public string? Warning()
    {
        if (!(_last > _first) || Enumerable.Range(0, _units.Length).Any(Fits))
        {
            return null;
        }

        int unit = Enumerable.Range(0, _units.Length).MinBy(each => Math.Abs(Math.Log(MeanRate(each) / rate)));
        string reading = _units[unit] switch
        {
            1 => "seconds",
            1e3 => "milliseconds",
            1e6 => "microseconds",
            _ => "nanoseconds",
        };
        return $"{heading.Name} contradicts --rate {rate}. In {reading}, it has {MeanRate(unit):G6} rows a second "
            + $"on average, and the two differ by up to {_worstSeconds[unit]:G3} s.";
    }

    private double MeanRate(int unit) => _steps * _units[unit] / (_last - _first);

    private bool Fits(int unit)
    {
        // A clock that ticks more slowly than the rows come is up to one tick behind.
        double tick = repeats.Tick / _units[unit];
        return !(_worstSeconds[unit] > tick + (StepsAllowed / rate));
    }
}

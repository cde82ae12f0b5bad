namespace Samples.Common;

/// <summary>Tells whether times repeat because their clock ticks more slowly than the rows come.</summary>
internal sealed class RepeatedTimes
{
    private double _last = double.NaN;
    private double _shortestStep = double.PositiveInfinity;

    public long Count { get; private set; }

    /// <summary>How far a time may be behind: the shortest step if times repeat, and else 0.</summary>
    public double Tick => Count > 0 ? _shortestStep : 0;

    public void Add(double time)
    {
        Count += time == _last ? 1 : 0;
        _shortestStep = time > _last ? Math.Min(_shortestStep, time - _last) : _shortestStep;
        _last = time;
    }
}

namespace Samples.Common;

/// <summary>Streams some columns of a recording row by row, each row with its time.</summary>
public sealed class Recording : IDisposable
{
    private readonly IRowReader _reader;
    private readonly Timing _timing;
    private RateCheck? _rateCheck;
    private double _unitsPerSecond = 1;
    private double _start;
    private long _rows;

    /// <param name="path">The file.</param>
    /// <param name="columns">The columns to read, each by its name or by its number from 1. The phases are first.</param>
    /// <param name="decimalMark">The decimal mark, or null to detect it.</param>
    /// <param name="timing">What the user says of the times.</param>
    public Recording(string path, IReadOnlyList<string> columns, char? decimalMark = null, Timing timing = default)
    {
        _timing = timing;
        _reader = new CsvReader(path, columns, timing.Column, decimalMark);
    }

    /// <summary>Whether <see cref="Time"/> is in seconds.</summary>
    public bool HasSeconds => HasOwnSeconds || _timing.Rate is not null;

    /// <summary>Whether the times are the file's own, whose steps may be uneven.</summary>
    public bool HasOwnSeconds => _timing.Column is not null;

    /// <summary>The name of a column that is headed as the time, if it has only risen so far.</summary>
    public string? TimeName => (_reader as CsvReader)?.RisingTimeName;

    /// <summary>The last row's time: in seconds if it has them, or else as that column has it.</summary>
    public double Time { get; private set; }

    /// <summary>The time from the first row to the last.</summary>
    public double Elapsed => Time - _start;

    /// <summary>How much of the file has been read, from 0 to 1.</summary>
    public double Progress => _reader.Progress;

    /// <summary>A wanted column's name and what else the file says of it. Whole once a row has been read.</summary>
    public IEnumerable<string> Heading(int wanted) => _reader.Heading(wanted);

    /// <summary>Reads the next row's wanted cells, or returns false at the end.</summary>
    public bool Read(Span<double> values)
    {
        if (!_reader.Read(values))
        {
            return false;
        }

        if (_rows == 0)
        {
            StartClock();
        }

        Time = NextTime();
        _start = _rows == 0 ? Time : _start;
        _rateCheck?.Add(_reader.Time);
        _rows++;
        return true;
    }

    /// <summary>What casts doubt on the result, once all rows have been read.</summary>
    /// <param name="hertz">The frequency that the rows are taken to have, if any.</param>
    public IEnumerable<string> Warnings(double? hertz)
    {
        if (_rateCheck?.Warning() is { } contradiction)
        {
            string wayOut = HasOwnSeconds
                ? "The column is used."
                : "The rate is used. To follow the column, use --time.";
            yield return $"{contradiction} {wayOut}";
        }

        if (HasOwnSeconds && hertz is { } frequency && 2 * Math.Abs(frequency) * Elapsed > _rows - 1)
        {
            yield return $"{_reader.TimeHeading.Name} leaves fewer than two rows for a cycle of {frequency} Hz. "
                + "Is it in seconds?";
        }
    }

    public void Dispose() => _reader.Dispose();

    private void StartClock()
    {
        TimeHeading heading = _reader.TimeHeading;
        if (HasOwnSeconds)
        {
            _unitsPerSecond = heading.UnitsPerSecond ?? 1;
            heading = heading with { UnitsPerSecond = _unitsPerSecond };
        }

        if (_unitsPerSecond != 1)
        {
            Console.WriteLine($"By its heading, {heading.Name} counts {_unitsPerSecond:N0} to the second.");
        }

        _rateCheck = _timing.Rate is { } rate ? new RateCheck(rate, heading) : null;
    }

    private double NextTime()
    {
        if (!HasOwnSeconds)
        {
            return _rows / _timing.Rate ?? _reader.Time;
        }

        // A time may repeat: a simulator writes one row before a switch moves and one after.
        double time = _reader.Time / _unitsPerSecond;
        return _rows > 0 && time < Time
            ? throw new InputException($"{_reader.Place}: the time goes back from {Time} s to {time} s.")
            : time;
    }
}

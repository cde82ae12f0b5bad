namespace Samples.Common;

/// <summary>Streams some columns of a recording row by row, each row with its time.</summary>
public sealed class Recording : IDisposable
{
    private readonly IRowReader _reader;
    private readonly Timing _timing;
    private readonly GapLog _gaps;
    private readonly RepeatedTimes _repeats = new();
    private RateCheck? _rateCheck;
    private double _unitsPerSecond = 1;
    private double _start;
    private long _rows;

    /// <param name="path">The file.</param>
    /// <param name="columns">The columns to read, by name or by number from 1, with the phases first.</param>
    /// <param name="decimalMark">The decimal mark, or null to detect it.</param>
    /// <param name="timing">What the user says of the times.</param>
    public Recording(string path, IReadOnlyList<string> columns, char? decimalMark = null, Timing timing = default)
    {
        _timing = timing;
        _reader = ComtradeFiles.Of(path) switch
        {
            null => OpenTable(path, columns, timing.Column, decimalMark),
            { } files when timing.Column is null => new ComtradeReader(path, files, columns),
            _ => throw new InputException($"{path} is COMTRADE, which gives its own times. Leave out --time."),
        };
        _gaps = new GapLog(columns);
    }

    /// <summary>The grid's nominal frequency, if the file gives it.</summary>
    public double? Frequency => (_reader as ComtradeReader)?.Frequency;

    /// <summary>The unit of the phases, if the file gives it.</summary>
    public string? Unit => _reader is ComtradeReader { Unit: [_, ..] unit } ? unit : null;

    /// <summary>Whether <see cref="Time"/> is in seconds.</summary>
    public bool HasSeconds => HasOwnSeconds || _timing.Rate is not null;

    /// <summary>Whether the times are the file's own, whose steps may be uneven.</summary>
    public bool HasOwnSeconds => _timing.Column is not null || (_reader is ComtradeReader && _timing.Rate is null);

    /// <summary>The name of a column that is headed as the time, if it has only risen so far.</summary>
    public string? TimeName => (_reader as CsvReader)?.RisingTimeName;

    /// <summary>The last row's time: in seconds if it has them, or else as that column has it.</summary>
    public double Time { get; private set; }

    /// <summary>The time from the first row to the last.</summary>
    public double Elapsed => Time - _start;

    /// <summary>How much of the file has been read, from 0 to 1.</summary>
    public double Progress => _reader.Progress;

    /// <summary>Whether a file is part of a COMTRADE recording, which needs no rate.</summary>
    public static bool IsComtrade(string path) => ComtradeFiles.Of(path) is not null;

    /// <summary>The one CSV file in a folder, or else its one COMTRADE recording.</summary>
    public static string OnlyIn(string folder) =>
        (
            Directory.GetFiles(folder, "*.csv"),
            Directory.GetFiles(folder).Where(ComtradeFiles.IsConfiguration).ToArray()
        ) switch
        {
            ([var table], _) => table,
            ([], [var comtrade]) => comtrade,
            _ => throw new InputException(
                $"The folder {folder} does not hold exactly one CSV file or COMTRADE recording. Name the file."
            ),
        };

    /// <summary>A wanted column's name and what else the file says of it. Whole once a row has been read.</summary>
    public IEnumerable<string> Heading(int wanted) => _reader.Heading(wanted);

    /// <summary>Reads the next row's wanted cells, or returns false at the end. A missing sample is NaN.</summary>
    public bool Read(Span<double> values)
    {
        if (!_reader.Read(values))
        {
            return _gaps.IsAllMissing ? throw new InputException($"No row is whole: {_gaps.Summary()}") : false;
        }

        if (_rows == 0)
        {
            StartClock();
        }

        // A sample with no time is of no more use than a missing one.
        double time = NextTime();
        if (double.IsNaN(time) && HasOwnSeconds)
        {
            time =
                _rows > 0
                    ? Time
                    : throw new InputException($"{_reader.Place} has neither a rate nor a time stamp. Give --rate.");
            values.Fill(double.NaN);
        }

        Time = time;
        _gaps.Add(values);
        _start = _rows == 0 ? Time : _start;
        _repeats.Add(_reader.Time);
        _rateCheck?.Add(_reader.Time);
        _rows++;
        return true;
    }

    /// <summary>What casts doubt on the result, once all rows have been read.</summary>
    /// <param name="hertz">The frequency that the rows are taken to have, if any.</param>
    public IEnumerable<string> Warnings(double? hertz)
    {
        if (_gaps.Summary() is { } gaps)
        {
            yield return $"{gaps} They are gaps in the results.";
        }

        foreach (string warning in _reader.Warnings())
        {
            yield return warning;
        }

        if (_rateCheck?.Warning() is { } contradiction)
        {
            string wayOut =
                HasOwnSeconds ? "The column is used."
                : _reader is ComtradeReader ? "The rate is used. To follow the file, leave it out."
                : "The rate is used. To follow the column, use --time.";
            yield return $"{contradiction} {wayOut}";
        }

        // A simulator repeats a time now and then, which leaves its shortest step near the mean or below.
        if (HasOwnSeconds && hertz is not null && _repeats.Tick / _unitsPerSecond > 1.1 * Elapsed / (_rows - 1))
        {
            yield return $"{_reader.TimeHeading.Name} stands still in {_repeats.Count:N0} of {_rows:N0} rows, "
                + "so it is too coarse for true angles. If the rows are evenly spaced, give --rate in its place.";
        }

        if (_timing.Column is not null && hertz is { } frequency && 2 * Math.Abs(frequency) * Elapsed > _rows - 1)
        {
            yield return $"{_reader.TimeHeading.Name} leaves fewer than two rows for a cycle of {frequency} Hz. "
                + "Is it in seconds?";
        }
    }

    public void Dispose() => _reader.Dispose();

    private static CsvReader OpenTable(string path, IReadOnlyList<string> columns, string? time, char? decimalMark)
    {
        try
        {
            return new CsvReader(path, columns, time, decimalMark);
        }
        catch (InputException problem) when (ComtradeFiles.IsData(path) && File.Exists(path))
        {
            throw new InputException(
                $"{problem.Message} If it is COMTRADE, put its .cfg beside it, under the same name."
            );
        }
    }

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

        _rateCheck =
            _timing.Rate is { } rate && (HasOwnSeconds || !heading.IsInDoubt)
                ? new RateCheck(rate, heading, _repeats)
                : null;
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

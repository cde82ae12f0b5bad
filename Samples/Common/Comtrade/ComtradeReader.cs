namespace Samples.Common;

/// <summary>Streams analog channels of a COMTRADE recording in their units. A missing sample is NaN.</summary>
internal sealed class ComtradeReader : IRowReader
{
    private readonly string _path;
    private readonly Configuration _configuration;
    private readonly ChosenChannels _channels;
    private readonly FileStream _data;
    private readonly IRecords _records;
    private readonly SampleClock _clock;
    private readonly Occurrences _copies = new();
    private long? _lastNumber;
    private bool _numbersRise;
    private long _rowsToRecord;

    /// <param name="path">The file that the user names.</param>
    /// <param name="files">Its recording.</param>
    /// <param name="columns">The channels, each by its name or by its number from 1.</param>
    public ComtradeReader(string path, ComtradeFiles files, IReadOnlyList<string> columns)
    {
        WantedColumn[] wanted = [.. columns.Select(name => new WantedColumn(name))];
        _path = files.DataPath;
        _configuration = Configuration.Read(files.ConfigurationPath, wanted);
        _channels = new ChosenChannels(_configuration, wanted, path);
        _clock = new SampleClock(_configuration);
        _data = files.OpenData();
        _records =
            _configuration.Format == DataFormat.Ascii
                ? new TextRecords(_data, _configuration)
                : new BinaryRecords(_data, _configuration);
        Console.WriteLine($"{path}: {_channels.Note}");
    }

    public double? Frequency => _configuration.Frequency;

    public string Unit => _channels[0].Unit;

    public double Progress => (double)_data.Position / _data.Length;

    public string Place => $"{_path}, row {_clock.Row}";

    public double Time => _clock.Time;

    public TimeHeading TimeHeading => new("the file's own time", UnitsPerSecond: 1);

    public IEnumerable<string> Heading(int wanted) => [_channels[wanted].Name, _channels[wanted].Unit];

    public bool Read(Span<double> values)
    {
        if (_rowsToRecord == 0 && !NextRecord())
        {
            return _clock.Row == 0
                ? throw new InputException(
                    $"{_path} holds no whole sample of the {_configuration.Samples} that were announced."
                )
                : false;
        }

        bool isLost = --_rowsToRecord > 0;
        _clock.Advance(isLost ? double.NaN : _records.Stamp);
        for (int wanted = 0; wanted < values.Length; wanted++)
        {
            values[wanted] = isLost ? double.NaN : _channels.Value(wanted, _records);
        }

        return true;
    }

    public IEnumerable<string> Warnings()
    {
        long announced = _configuration.Samples;
        string length = _clock.Row < announced ? "is cut short" : "is too long";
        string[] count =
            announced > 0 && _clock.Row != announced
                ? [$"{_path} {length}: it has {_clock.Row} samples, but {announced} were announced."]
                : [];
        string[] copies = _copies.Count > 0 ? [$"{_path} repeats {_copies}. Only the first of each is read."] : [];
        return [.. count, .. copies, .. _channels.Warnings(), .. _clock.Warnings()];
    }

    public void Dispose() => _data.Dispose();

    // Sample numbers that are skipped stand for rows that were lost. Some recorders leave the numbers at 0.
    private bool NextRecord()
    {
        if (!MovePastCopies())
        {
            return false;
        }

        long step = _records.Number - (_lastNumber ?? _records.Number - 1);
        long rowsLeft = _configuration.Samples - _clock.Row;
        bool isPadding = rowsLeft <= 0 && _configuration.Samples > 0 && step != 1;
        if (isPadding)
        {
            return false;
        }

        _rowsToRecord = step > 1 && !_clock.IsNext(_records.Stamp) ? step : 1;
        if (_rowsToRecord > Math.Max(1, rowsLeft))
        {
            throw new InputException(
                $"In {_path}, sample {_records.Number} follows sample {_lastNumber}, of {_configuration.Samples}. "
                    + "The file is damaged, or has other channels or another format than its configuration says."
            );
        }

        _numbersRise = _records.Number > _lastNumber;
        _lastNumber = _records.Number;
        return true;
    }

    // A record that is written twice would make all later ones a step late.
    private bool MovePastCopies()
    {
        while (_records.MoveNext())
        {
            if (!(_numbersRise && _records.Number == _lastNumber && _clock.IsLast(_records.Stamp)))
            {
                return true;
            }

            _copies.Add($"sample {_lastNumber}");
        }

        return false;
    }
}

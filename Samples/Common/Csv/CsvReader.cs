using nietras.SeparatedValues;

namespace Samples.Common;

/// <summary>Streams a table of text, as spreadsheets, oscilloscopes and simulators save it.</summary>
internal sealed class CsvReader : IRowReader
{
    private const int MaximumUnitRows = 4;
    private const int CharactersShown = 40;

    private readonly string _path;
    private readonly FileStream _file;
    private readonly CsvLayout _layout;
    private readonly SepReader _reader;
    private readonly NumberReader _numbers;
    private readonly StrayMarks _marks;
    private readonly CutCheck? _cut;
    private readonly List<string[]> _unitRows = [];
    private readonly int? _timeColumn;
    private TimeColumn? _likelyTime;
    private long _rows;
    private long _line;
    private long _nextLine;

    /// <param name="path">The file.</param>
    /// <param name="columns">The columns to read, each by its name or by its number from 1.</param>
    /// <param name="time">The column of the time, if the user names it.</param>
    /// <param name="decimalMark">The decimal mark, or null to detect it.</param>
    public CsvReader(string path, IReadOnlyList<string> columns, string? time, char? decimalMark)
    {
        _path = path;
        WantedColumn[] wanted = [.. columns.Append(time).OfType<string>().Select(name => new WantedColumn(name))];
        _layout = new LayoutFinder(new Preview(InputFile.Start(path)), wanted, path).Find();
        _file = InputFile.Open(path);

        var text = new StreamReader(_file, _layout.Encoding, detectEncodingFromByteOrderMarks: true, 1 << 16);
        for (int line = 0; line < _layout.LinesAbove; line++)
        {
            text.ReadLine();
        }

        _nextLine = _layout.LinesAbove + 1;
        _reader = Cells.Options(_layout.Separator).From(_layout.Aligned?.WithTabs(text) ?? text);
        _numbers = new NumberReader(decimalMark);
        _marks = new StrayMarks(path, _layout);
        _cut = _layout.Wanted.Contains(_layout.Names.Length - 1) ? new CutCheck(_file) : null;
        _timeColumn = time is null ? null : _layout.Wanted[^1];
        _likelyTime = time is null ? TimeColumn.Find(_layout, decimalMark) : null;
        if (_layout.Note is { } note)
        {
            Console.WriteLine($"{path}: {note}");
        }
    }

    /// <summary>The name of a column that is headed as the time, if it has only risen so far.</summary>
    public string? RisingTimeName => _likelyTime is { IsNamedAndRising: true } time ? time.Name : null;

    public double Progress => (double)_file.Position / _file.Length;

    public string Place => $"{_path}, line {_line}";

    public double Time { get; private set; }

    public TimeHeading TimeHeading
    {
        get
        {
            int column = _timeColumn ?? _likelyTime?.Index ?? 0;
            return TimeHeading.Of(_likelyTime?.Name ?? _layout.Names[column], CellsAbove(column));
        }
    }

    public IEnumerable<string> Heading(int wanted) => CellsAbove(_layout.Wanted[wanted]);

    public bool Read(Span<double> values)
    {
        while (MoveNext())
        {
            SepReader.Row row = _reader.Current;
            CountLines(row.Span);
            if (Cells.AreEmptyFrom(row, 0) || (_rows == 0 && TakeUnits(Cells.All(row))))
            {
                continue;
            }

            CheckWidth(row);
            CheckQuotes(row);
            _marks.See(row.Span);
            for (int index = 0; index < values.Length; index++)
            {
                int column = _layout.Wanted[index];
                values[index] = _marks.IsEmptyGap(Cells.At(row, column), column)
                    ? double.NaN
                    : _marks.Checked(Number(row, column), column, _line);
            }

            _cut?.Add(Cells.At(row, _layout.Names.Length - 1));
            Time = ReadTime(row);
            _rows++;
            return true;
        }

        CheckWholeFile();
        return false;
    }

    public IEnumerable<string> Warnings() =>
        _cut is { SeemsCut: true }
            ?
            [
                .. _marks.Warnings(),
                $"{Place} may be cut short: it has no line break, and its last number is shorter than all above it.",
            ]
            : _marks.Warnings();

    public void Dispose()
    {
        _reader.Dispose();
        _file.Dispose();
    }

    private IEnumerable<string> CellsAbove(int column) =>
        _layout.Headings.Concat(_unitRows).Select(cells => cells.ElementAtOrDefault(column) ?? "");

    private double ReadTime(SepReader.Row row)
    {
        if (_timeColumn is { } column)
        {
            return Number(row, column);
        }

        _likelyTime = _likelyTime?.Advance(row) == true ? _likelyTime : null;
        return _likelyTime?.Last ?? double.NaN;
    }

    private bool MoveNext()
    {
        try
        {
            return _reader.MoveNext();
        }
        catch (NotSupportedException)
        {
            throw new InputException(
                $"{_path} has a row with no end after {_rows} rows of numbers. Look for a quote that is never closed."
            );
        }
    }

    // The reader's own line numbers are one too high in its first row.
    private void CountLines(ReadOnlySpan<char> row)
    {
        int breaksInCells = row.Contains('\n') ? row.Count('\n') : row.Count('\r');
        _line = _nextLine;
        _nextLine += 1 + breaksInCells;
    }

    private bool TakeUnits(string[] cells)
    {
        bool hasWantedData = _layout.Wanted.Any(column => column < cells.Length && Cells.IsData(cells[column]));
        bool startsWithData = Cells.IsData(cells[0]) && !cells[0].StartsWith('#');
        if (hasWantedData || startsWithData || _unitRows.Count == MaximumUnitRows)
        {
            return false;
        }

        Console.WriteLine($"{Place} has no numbers, and is read as part of the header.");
        _unitRows.Add(cells);
        return true;
    }

    private double Number(SepReader.Row row, int column)
    {
        ReadOnlySpan<char> cell = Cells.At(row, column);
        if (_numbers.Read(cell, out double value) is not { } problem)
        {
            return value;
        }

        ReadOnlySpan<char> shown = cell[..Math.Min(cell.Length, CharactersShown)];
        string cause = cell.IsEmpty ? "the cell is empty" : $"'{shown}' {problem}";
        throw new InputException($"{Place}, column '{_layout.Names[column]}': {cause}.");
    }

    private void CheckWidth(SepReader.Row row)
    {
        int width = _layout.Names.Length;

        // Between spaces an empty cell leaves no trace, and the cells after it would move to the left.
        if (!Cells.AreEmptyFrom(row, width) || (_layout.Aligned is not null && row.ColCount < width))
        {
            string hint = _layout.Separator == ',' ? " Decimal commas need quotes, or semicolons between cells." : "";
            throw new InputException($"{Place} has {row.ColCount} cells, but the file starts with {width}.{hint}");
        }
    }

    // A stray quote would swallow the rows after it.
    private void CheckQuotes(SepReader.Row row)
    {
        bool spansLines = _nextLine - _line > 1;
        for (int column = 0; spansLines && column < row.ColCount; column++)
        {
            ReadOnlySpan<char> cell = row[column].Span;
            if (cell.ContainsAny('\r', '\n') && cell.Trim() is not ['"', .., '"'])
            {
                throw new InputException($"{Place} has a quote that is not closed.");
            }
        }
    }

    private void CheckWholeFile()
    {
        if (_rows == 0)
        {
            throw new InputException($"{_path} has a header but no rows of numbers.");
        }

        if (_numbers.Ambiguous(_layout.Separator) is { } example)
        {
            throw new InputException(
                $"In {_path}, '{example}' may have three decimals or be in the thousands, and no other cell tells. "
                    + $"Name the decimal mark with {NumberReader.MarkOptions}."
            );
        }
    }
}

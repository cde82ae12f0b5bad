using System.Text.RegularExpressions;
using nietras.SeparatedValues;

namespace Samples.Common;

/// <summary>Streams some columns of a recording, as spreadsheets and oscilloscopes save them, one row at a time.</summary>
public sealed partial class Recording : IDisposable
{
    private const int MaximumUnitRows = 4;

    private readonly string _path;
    private readonly FileStream _file;
    private readonly CsvLayout _layout;
    private readonly SepReader _reader;
    private readonly NumberReader _numbers, _times;
    private readonly List<string[]> _unitRows = [];
    private int _timeColumn;
    private long _rows, _line, _nextLine;

    /// <param name="path">The file.</param>
    /// <param name="columns">The names of the columns to read.</param>
    /// <param name="decimalMark">The decimal mark, or null to detect it.</param>
    public Recording(string path, IReadOnlyList<string> columns, char? decimalMark = null)
    {
        _path = path;
        _file = File.Exists(path) ? new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite)
            : throw new InputException(Directory.Exists(path) ? $"{path} is a folder. Name a file in it." : $"The file {path} does not exist.");
        try
        {
            _layout = _file.CanSeek ? CsvLayout.Detect(_file, columns, path) : throw new InputException($"{path} is a pipe. Save it to a file first.");
        }
        catch
        {
            _file.Dispose();
            throw;
        }

        var text = new StreamReader(_file, _layout.Encoding, detectEncodingFromByteOrderMarks: true, bufferSize: 1 << 16);
        for (int line = 0; line < _layout.HeaderLine; line++)
        {
            text.ReadLine();
        }

        _nextLine = _layout.HeaderLine + 1;
        _reader = CsvLayout.Options(_layout.Separator).From(text);
        (_numbers, _times) = (new NumberReader(decimalMark), new NumberReader(decimalMark));
        _timeColumn = Array.FindIndex(_layout.Names, TimeWord().IsMatch);
    }

    /// <summary>The name of the file's time column, if it has one that has only risen so far.</summary>
    public string? TimeName => _timeColumn < 0 ? null : _layout.Names[_timeColumn];

    /// <summary>The last row's value in that column.</summary>
    public double Time { get; private set; } = double.NegativeInfinity;

    /// <summary>How much of the file has been read, from 0 to 1.</summary>
    public double Progress => (double)_file.Position / _file.Length;

    private string Place => $"{_path}, line {_line}";

    /// <summary>A wanted column's name and what the unit rows say of it. Whole once a row has been read.</summary>
    public IEnumerable<string> Heading(int column) => _unitRows.Select(units => units[column]).Prepend(_layout.Names[_layout.Wanted[column]]);

    /// <summary>Reads the next row's wanted cells, or returns false at the end.</summary>
    public bool Read(Span<double> values)
    {
        while (MoveNext())
        {
            // The reader's own line numbers are one too high in its first row.
            SepReader.Row row = _reader.Current;
            _line = _nextLine;
            _nextLine += 1 + (row.Span.Contains('\n') ? row.Span.Count('\n') : row.Span.Count('\r'));
            if (IsEmpty(row, 0) || (_rows == 0 && TakeUnits(row)))
            {
                continue;
            }

            CheckShape(row);
            for (int index = 0; index < values.Length; index++)
            {
                int column = _layout.Wanted[index];
                ReadOnlySpan<char> cell = Cell(row, column);
                if (_numbers.Read(cell, out values[index]) is { } problem)
                {
                    throw new InputException($"{Place}, column '{_layout.Names[column]}': {(cell.IsEmpty ? "the cell is empty" : $"'{cell[..Math.Min(cell.Length, 40)]}' {problem}")}.");
                }
            }

            // Time only labels the plot, so a column that is no use for that is dropped and no error.
            double earlier = Time, time = 0;
            _timeColumn = _timeColumn >= 0 && _times.Read(Cell(row, _timeColumn), out time) is null && time > earlier ? _timeColumn : -1;
            Time = time;
            _rows++;
            return true;
        }

        return _rows == 0 ? throw new InputException($"{_path} has a header but no rows of numbers.")
            : _numbers.Ambiguous(_layout.Separator) is { } example
            ? throw new InputException($"In {_path}, '{example}' may have three decimals or be in the thousands, and no other cell tells. Name the decimal mark with --decimal point or --decimal comma.")
            : false;
    }

    public void Dispose()
    {
        _reader.Dispose();
        _file.Dispose();
    }

    private static ReadOnlySpan<char> Cell(SepReader.Row row, int column) => column < row.ColCount ? CsvLayout.Bare(row[column].Span) : [];

    private static bool IsEmpty(SepReader.Row row, int firstColumn)
    {
        for (int column = firstColumn; column < row.ColCount; column++)
        {
            // DOS programs end a file with Ctrl-Z.
            if (Cell(row, column) is not ([] or ['\u001A']))
            {
                return false;
            }
        }

        return true;
    }

    [GeneratedRegex(@"(^|[^a-z])time($|[^a-z])|^t($|[_ (\[])", RegexOptions.IgnoreCase)]
    private static partial Regex TimeWord();

    // What starts like a number or stands for a missing one is bad data, and no unit.
    [GeneratedRegex(@"^[-+−.,]*\d|^[-+]?(nan|inf|infinity|∞|n/?a|null|error)$|^#", RegexOptions.IgnoreCase)]
    private static partial Regex LikeData();

    private bool MoveNext()
    {
        try
        {
            return _reader.MoveNext();
        }
        catch (NotSupportedException)
        {
            throw new InputException($"{_path} has a row with no end after {_rows} rows of numbers. Look for a quote that is never closed.");
        }
    }

    private bool TakeUnits(SepReader.Row row)
    {
        string[] cells = new string[_layout.Wanted.Length];
        for (int index = 0; index < cells.Length; index++)
        {
            cells[index] = Cell(row, _layout.Wanted[index]).ToString();
        }

        if (_unitRows.Count == MaximumUnitRows || cells.Any(LikeData().IsMatch) || (LikeData().IsMatch(Cell(row, 0)) && Cell(row, 0) is not ['#', ..]))
        {
            return false;
        }

        Console.WriteLine($"{Place} has no numbers, and is read as part of the header.");
        _unitRows.Add(cells);
        return true;
    }

    private void CheckShape(SepReader.Row row)
    {
        if (!IsEmpty(row, _layout.Names.Length))
        {
            throw new InputException(
                $"{Place} has {row.ColCount} cells, but the header has {_layout.Names.Length}.{(_layout.Separator == ',' ? " Decimal commas need quotes, or semicolons between the cells." : "")}");
        }

        // A stray quote would swallow the rows after it.
        for (int column = 0; _nextLine - _line > 1 && column < row.ColCount; column++)
        {
            if (row[column].Span.ContainsAny('\r', '\n') && row[column].Span.Trim() is not ['"', .., '"'])
            {
                throw new InputException($"{Place} has a quote that is not closed.");
            }
        }
    }
}

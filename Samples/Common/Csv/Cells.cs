using System.Text.RegularExpressions;
using nietras.SeparatedValues;

namespace Samples.Common;

/// <summary>Takes lines and rows apart.</summary>
internal static partial class Cells
{
    // DOS programs end a file with Ctrl-Z.
    private const char EndOfFile = '\u001A';

    public static SepReaderOptions Options(char separator) =>
        new(Sep.New(separator)) { HasHeader = false, DisableColCountCheck = true };

    public static string[] Split(string line, char separator)
    {
        bool hasOpenQuote = line.AsSpan().Count('"') % 2 == 1;
        SepReaderOptions options = Options(separator) with { DisableQuotesParsing = hasOpenQuote };
        using SepReader reader = options.FromText(line);
        return reader.MoveNext() ? All(reader.Current) : [];
    }

    public static string[] All(SepReader.Row row)
    {
        string[] cells = new string[row.ColCount];
        for (int column = 0; column < cells.Length; column++)
        {
            cells[column] = At(row, column).ToString().Replace("\"\"", "\"", StringComparison.Ordinal);
        }

        return cells;
    }

    /// <summary>A cell without the spaces and quotes around it. Past the row's end it is empty.</summary>
    public static ReadOnlySpan<char> At(SepReader.Row row, int column)
    {
        ReadOnlySpan<char> cell = column < row.ColCount ? row[column].Span.Trim() : [];
        return cell is ['"', .. var inner, '"'] ? inner.Trim() : cell;
    }

    public static bool AreEmptyFrom(SepReader.Row row, int firstColumn)
    {
        for (int column = firstColumn; column < row.ColCount; column++)
        {
            if (At(row, column) is not ([] or [EndOfFile]))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Whether a cell is a number in any notation, even one that is not read, such as (1.5).</summary>
    public static bool IsNumber(string cell) => Number().IsMatch(cell);

    public static bool IsNumberOrMissing(string cell) => IsNumber(cell) || MissingNumber().IsMatch(cell);

    /// <summary>Whether a cell starts like a number or stands for a missing one. That is data, good or bad.</summary>
    public static bool IsData(string cell) => StartOfNumber().IsMatch(cell) || IsNumberOrMissing(cell);

    [GeneratedRegex(@"^[-+−(]?[.,]?\d[\d.,]*(e[-+]?\d+)?[-)%]?$", RegexOptions.IgnoreCase)]
    private static partial Regex Number();

    [GeneratedRegex(@"^[-+−.,]*\d")]
    private static partial Regex StartOfNumber();

    [GeneratedRegex(@"^[-+]?(nan|inf|infinity|∞|n/?a|null|error)$|^#", RegexOptions.IgnoreCase)]
    private static partial Regex MissingNumber();
}

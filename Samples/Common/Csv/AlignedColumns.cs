using System.Text.RegularExpressions;

namespace Samples.Common;

/// <summary>Columns with spaces between them, as PSCAD and other Fortran programs write them.</summary>
/// <param name="Count">How many there are. Only that tells a space in a name from a space between two.</param>
/// <param name="FirstCellEnd">Where the first one ends in a line.</param>
internal sealed partial record AlignedColumns(int Count, int FirstCellEnd)
{
    /// <summary>The columns that most of the rows of numbers have, or null if there are no such rows.</summary>
    public static AlignedColumns? Of(IEnumerable<string> lines) =>
        lines
            .Where(line => Words(line).Count(Cells.IsNumber) >= 2)
            .GroupBy(line => Words(line).Length)
            .OrderBy(rows => rows.Count())
            .Select(rows => new AlignedColumns(rows.Key, FirstWord().Match(rows.First()).Length))
            .LastOrDefault();

    public string[] Split(string line)
    {
        string[] words = Words(line);
        if (words is [] || Cells.IsNumber(words[0]))
        {
            return words;
        }

        string names = line.TrimStart().TrimStart('#', '%', '!');
        string[][] readings = [Matches(NameAndUnit(), names), Matches(SpacedName(), names)];

        // pandas leaves the space above its index empty.
        bool startsUnnamed = line.Length - line.TrimStart().Length >= FirstCellEnd;
        return startsUnnamed && readings.FirstOrDefault(cells => cells.Length == Count - 1) is { } others
            ? ["", .. others]
            : readings.FirstOrDefault(cells => cells.Length == Count) ?? readings[0];
    }

    /// <summary>The same text with one tab between its cells.</summary>
    public TextReader WithTabs(TextReader text) => new TabbedText(text, this);

    private static string[] Words(string line) =>
        FortranExponent().Replace(line, "E").Split([' ', '\t', '\u00A0'], StringSplitOptions.RemoveEmptyEntries);

    private static string[] Matches(Regex cell, string line) =>
        [.. cell.Matches(line).Select(match => match.Value.Trim('"'))];

    // Fortran writes 0.1D-02, and drops the letter from an exponent of three digits: 0.1-100.
    [GeneratedRegex(@"[dD](?<=\.\d+.)(?=[-+]\d)|(?=[-+]\d{3}(\s|$))(?<=\.\d+)")]
    private static partial Regex FortranExponent();

    [GeneratedRegex(@"""[^""]*""|[^\s(\[]\S*( [(\[][^)\]]*[)\]])?|\S+")]
    private static partial Regex NameAndUnit();

    [GeneratedRegex(@"\S+( \S+)*")]
    private static partial Regex SpacedName();

    [GeneratedRegex(@"^\s*\S+")]
    private static partial Regex FirstWord();

    private sealed class TabbedText(TextReader text, AlignedColumns columns) : TextReader
    {
        private ReadOnlyMemory<char> _rest;

        public override int Read(Span<char> buffer)
        {
            if (_rest.IsEmpty && text.ReadLine() is { } line)
            {
                _rest = (string.Join('\t', columns.Split(line)) + '\n').AsMemory();
            }

            int length = Math.Min(buffer.Length, _rest.Length);
            _rest.Span[..length].CopyTo(buffer);
            _rest = _rest[length..];
            return length;
        }

        public override int Read(char[] buffer, int index, int count) => Read(buffer.AsSpan(index, count));
    }
}

using System.Text;

namespace Samples.Common;

/// <summary>One way to read a line near the start of a file.</summary>
internal sealed record PreviewLine(Encoding Encoding, char Separator, int Number, string[] Cells)
{
    /// <summary>Whether it holds numbers and nothing else.</summary>
    public bool IsNumbers =>
        Cells.Any(Common.Cells.IsNumber) && Cells.All(cell => cell.Length == 0 || Common.Cells.IsNumber(cell));
}

/// <summary>The start of a file, whose encoding and separator are not known yet.</summary>
/// <param name="bytes">The start.</param>
/// <param name="aligned">Its columns, to split it at spaces and not at separators.</param>
internal sealed class Preview(byte[] bytes, AlignedColumns? aligned = null)
{
    private const int MaximumLines = 1000;

    // The comma is last, since beside another separator it is a decimal mark.
    private static readonly char[] Separators = [';', '\t', '|', ','];

    public bool IsEmpty => bytes.Length == 0;

    public AlignedColumns? Aligned => aligned;

    /// <summary>Each line in each encoding that the file may have.</summary>
    public IEnumerable<PreviewLine> Lines() => Encodings.Of(bytes).SelectMany(Lines);

    /// <summary>Each line, split at each separator that it has.</summary>
    public IEnumerable<PreviewLine> Lines(Encoding encoding) =>
        Text(encoding).SelectMany((line, index) => Readings(line, encoding, index + 1));

    /// <summary>The same text split at spaces, if that gives rows of numbers.</summary>
    public Preview? SplitAtSpaces() =>
        AlignedColumns.Of(Encodings.Of(bytes).SelectMany(Text)) is { } columns ? new Preview(bytes, columns) : null;

    private IEnumerable<string> Text(Encoding encoding) => Encodings.Lines(bytes, encoding).Take(MaximumLines);

    private IEnumerable<PreviewLine> Readings(string line, Encoding encoding, int number)
    {
        if (aligned is null)
        {
            return Separators
                .Where(line.Contains)
                .Select(separator => new PreviewLine(encoding, separator, number, Cells.Split(line, separator)));
        }

        // Words that do not match the columns one for one would give their names to the wrong ones.
        var reading = new PreviewLine(encoding, '\t', number, aligned.Split(line));
        return reading.Cells.Length == aligned.Count || (reading.IsNumbers && reading.Cells.Length > 1)
            ? [reading]
            : [];
    }
}

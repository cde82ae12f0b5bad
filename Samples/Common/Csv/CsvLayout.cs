using System.Text;

namespace Samples.Common;

/// <summary>How a file is written, as far as its start tells.</summary>
/// <param name="Encoding">The encoding.</param>
/// <param name="Separator">The separator.</param>
/// <param name="LinesAbove">How many lines stand above the rows: a header and any titles.</param>
/// <param name="Names">The name of each column: the header's, or else its number.</param>
/// <param name="Wanted">The index of each wanted column.</param>
internal sealed record CsvLayout(Encoding Encoding, char Separator, int LinesAbove, string[] Names, int[] Wanted)
{
    /// <summary>The cells of the lines that may say what a column holds.</summary>
    public required string[][] Headings { get; init; }

    /// <summary>The columns, if spaces stand between them. The separator then takes their place.</summary>
    public AlignedColumns? Aligned { get; init; }

    /// <summary>What the user should know of a choice that the file left open.</summary>
    public string? Note { get; init; }
}

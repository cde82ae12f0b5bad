using System.Text;
using nietras.SeparatedValues;

namespace Samples.Common;

/// <summary>How a file is written, as far as its start tells: the encoding, the separator and the header, which is the first line that names the wanted columns.</summary>
/// <param name="Encoding">The encoding.</param>
/// <param name="Separator">The separator.</param>
/// <param name="HeaderLine">The number of the header's line, from 1.</param>
/// <param name="Names">The names in the header.</param>
/// <param name="Wanted">The index of each wanted column.</param>
internal sealed record CsvLayout(Encoding Encoding, char Separator, int HeaderLine, string[] Names, int[] Wanted)
{
    private const int PreviewBytes = 1 << 20, PreviewLines = 1000;
    private static readonly char[] Separators = [',', ';', '\t', '|'];
    private static readonly int[] CodePages = [1252, 1250, 1251, 1253, 1254, 1257, 932, 936, 949, 950, 850, 10000];

    public static CsvLayout Detect(Stream file, IReadOnlyList<string> wanted, string path)
    {
        byte[] preview = new byte[PreviewBytes];
        int length = file.ReadAtLeast(preview, preview.Length, throwOnEndOfStream: false);
        file.Position = 0;

        // A code page is not marked in the file, but it only affects names: the right one is one in which the wanted names are found.
        (int Found, string[] Names) nearest = (-1, []);
        foreach (Encoding encoding in Encodings(preview.AsSpan(0, length)))
        {
            using var text = new StreamReader(new MemoryStream(preview, 0, length), encoding, detectEncodingFromByteOrderMarks: true);
            for (int number = 1; number <= PreviewLines && text.ReadLine() is { } line; number++)
            {
                foreach (char separator in Separators.Where(separator => line.Contains(separator)))
                {
                    string[] names = Split(line, separator);
                    int found = wanted.Count(name => Matches(names, name).Length > 0);
                    if (found == wanted.Count)
                    {
                        return new CsvLayout(encoding, separator, number, names, [.. wanted.Select(name => Only(names, name, path))]);
                    }

                    nearest = found > nearest.Found ? (found, names) : nearest;
                }
            }
        }

        IEnumerable<string> missing = wanted.Where(name => Matches(nearest.Names, name).Length == 0).Select(name => $"'{name}'");
        throw new InputException(
            length == 0 ? $"{path} is empty."
            : nearest.Found < 0 || nearest.Names.Any(name => name.Any(char.IsControl))
            ? $"{path} has no column {string.Join(", ", missing)}: it is no text with cells separated by commas, semicolons or tabs. Save it as CSV."
            : $"{path} has no column {string.Join(", ", missing)}. The line most like a header has: {string.Join(", ", nearest.Names.Take(30))}.");
    }

    public static SepReaderOptions Options(char separator) => new(Sep.New(separator)) { HasHeader = false, DisableColCountCheck = true };

    /// <summary>A cell without the spaces and quotes around it.</summary>
    public static ReadOnlySpan<char> Bare(ReadOnlySpan<char> cell) => cell.Trim() is ['"', .. var inner, '"'] ? inner.Trim() : cell.Trim();

    private static IEnumerable<Encoding> Encodings(ReadOnlySpan<byte> start)
    {
        // UTF-16 without a byte-order mark shows in the zero half of its ASCII characters.
        int zero = start.IndexOf((byte)0);
        return zero >= 0 ? (zero % 2 == 1 ? [Encoding.Unicode, Encoding.BigEndianUnicode, Encoding.UTF8] : [Encoding.BigEndianUnicode, Encoding.Unicode, Encoding.UTF8])
            : Ascii.IsValid(start) ? [Encoding.UTF8]
            : CodePages.Select(page => CodePagesEncodingProvider.Instance.GetEncoding(page)!).Prepend(Encoding.UTF8);
    }

    private static string[] Split(string line, char separator)
    {
        using SepReader reader = (Options(separator) with { DisableQuotesParsing = line.AsSpan().Count('"') % 2 == 1 }).FromText(line);
        reader.MoveNext();
        string[] names = new string[reader.Current.ColCount];
        for (int column = 0; column < names.Length; column++)
        {
            names[column] = Bare(reader.Current[column].Span).ToString().Replace("\"\"", "\"", StringComparison.Ordinal);
        }

        return names;
    }

    // Letter case and spaces count only where they tell two columns apart.
    private static int[] Matches(string[] names, string wanted)
    {
        int[] exact = Indices(name => name == wanted);
        return exact.Length > 0 ? exact : Indices(name => string.Equals(Loose(name), Loose(wanted), StringComparison.OrdinalIgnoreCase));

        int[] Indices(Func<string, bool> matches) => [.. Enumerable.Range(0, names.Length).Where(index => matches(names[index]))];

        static string Loose(string name) => string.Concat(name.Where(letter => !char.IsWhiteSpace(letter) && letter is not ('\uFEFF' or '\u200B' or '#')));
    }

    private static int Only(string[] names, string wanted, string path) => Matches(names, wanted) is [int only]
        ? only
        : throw new InputException($"{path} has more than one column '{wanted}': columns {string.Join(" and ", Matches(names, wanted).Select(index => index + 1))}. Rename one.");
}

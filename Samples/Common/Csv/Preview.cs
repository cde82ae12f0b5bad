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
internal sealed class Preview
{
    private const int MaximumBytes = 1 << 20;
    private const int MaximumLines = 1000;

    // The comma is last, since beside another separator it is a decimal mark.
    private static readonly char[] Separators = [';', '\t', '|', ','];
    private static readonly int[] CodePages = [1252, 1250, 1251, 1253, 1254, 1257, 932, 936, 949, 950, 850, 10000];

    private readonly byte[] _bytes;

    public Preview(Stream file)
    {
        _bytes = new byte[MaximumBytes];
        Array.Resize(ref _bytes, file.ReadAtLeast(_bytes, MaximumBytes, throwOnEndOfStream: false));
        file.Position = 0;
    }

    public bool IsEmpty => _bytes.Length == 0;

    /// <summary>The encodings that it may be in, the likeliest first. A code page is not marked in a file.</summary>
    public IEnumerable<Encoding> Encodings()
    {
        // UTF-16 without a byte-order mark shows in the zero half of its ASCII characters.
        int zero = Array.IndexOf(_bytes, (byte)0);
        if (zero >= 0)
        {
            return zero % 2 == 1
                ? [Encoding.Unicode, Encoding.BigEndianUnicode, Encoding.UTF8]
                : [Encoding.BigEndianUnicode, Encoding.Unicode, Encoding.UTF8];
        }

        IEnumerable<Encoding> codePages = CodePages
            .Select(CodePagesEncodingProvider.Instance.GetEncoding)
            .OfType<Encoding>();
        return Ascii.IsValid(_bytes) ? [Encoding.UTF8] : codePages.Prepend(Encoding.UTF8);
    }

    /// <summary>Each line, split at each separator that it has.</summary>
    public IEnumerable<PreviewLine> Lines(Encoding encoding)
    {
        using var text = new StreamReader(new MemoryStream(_bytes), encoding, detectEncodingFromByteOrderMarks: true);
        for (int number = 1; number <= MaximumLines && text.ReadLine() is { } line; number++)
        {
            foreach (char separator in Separators.Where(line.Contains))
            {
                yield return new PreviewLine(encoding, separator, number, Cells.Split(line, separator));
            }
        }
    }
}

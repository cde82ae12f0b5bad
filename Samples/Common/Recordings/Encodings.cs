using System.Text;

namespace Samples.Common;

/// <summary>A code page is not marked in a file, so the names that the user asks for must choose it.</summary>
internal static class Encodings
{
    private static readonly int[] CodePages = [1252, 1250, 1251, 1253, 1254, 1257, 932, 936, 949, 950, 850, 10000];

    /// <summary>The encodings that a text may be in, the likeliest first.</summary>
    public static IEnumerable<Encoding> Of(byte[] bytes)
    {
        // UTF-16 without a byte-order mark shows in the zero half of its ASCII characters.
        int zero = Array.IndexOf(bytes, (byte)0);
        if (zero >= 0)
        {
            return zero % 2 == 1
                ? [Encoding.Unicode, Encoding.BigEndianUnicode, Encoding.UTF8]
                : [Encoding.BigEndianUnicode, Encoding.Unicode, Encoding.UTF8];
        }

        IEnumerable<Encoding> codePages = CodePages
            .Select(CodePagesEncodingProvider.Instance.GetEncoding)
            .OfType<Encoding>();
        return Ascii.IsValid(bytes) ? [Encoding.UTF8] : codePages.Prepend(Encoding.UTF8);
    }

    public static IEnumerable<string> Lines(byte[] bytes, Encoding encoding)
    {
        using var text = new StreamReader(new MemoryStream(bytes), encoding, detectEncodingFromByteOrderMarks: true);
        while (text.ReadLine() is { } line)
        {
            yield return line;
        }
    }
}

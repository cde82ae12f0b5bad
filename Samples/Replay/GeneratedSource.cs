using System.IO.Compression;
using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using System.Text.RegularExpressions;

namespace Samples.Replay;

/// <summary>Reads a generated kernel back from this program's own debug symbols, so that what is shown is what ran.</summary>
internal static partial class GeneratedSource
{
    private static readonly Guid EmbeddedSource = new("0E8A571B-6926-466E-B4AD-8AB04611F5FE");

    /// <summary>A frame's single-value kernel from Abc, without the namespaces and attributes.</summary>
    public static string KernelOf(Type frame)
    {
        using var image = new PEReader(File.OpenRead(frame.Assembly.Location));
        using MetadataReaderProvider provider = image.ReadEmbeddedPortablePdbDebugDirectoryData(
            image.ReadDebugDirectory().Single(entry => entry.Type == DebugDirectoryEntryType.EmbeddedPortablePdb));
        MetadataReader symbols = provider.GetMetadataReader();
        DocumentHandle file = symbols.Documents.Single(handle => Path.GetFileName(symbols.GetString(symbols.GetDocument(handle).Name)).StartsWith(frame.Name + ".", StringComparison.Ordinal));
        byte[] blob = symbols.GetBlobBytes(symbols.GetCustomDebugInformation(file).Select(symbols.GetCustomDebugInformation).Single(info => symbols.GetGuid(info.Kind) == EmbeddedSource).Value);

        // The first four bytes are 0 unless the rest is compressed.
        var content = new MemoryStream(blob, 4, blob.Length - 4);
        using var text = new StreamReader(BitConverter.ToInt32(blob) == 0 ? content : new DeflateStream(content, CompressionMode.Decompress));
        return Clutter().Replace(Kernel().Match(text.ReadToEnd()).Value, "");
    }

    [GeneratedRegex(@"^ +public static \S+ FromAbc\(.*?^ +}", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Kernel();

    [GeneratedRegex(@"\[global::.*?\] |global::(\w+\.)+|^ {4}", RegexOptions.Multiline)]
    private static partial Regex Clutter();
}

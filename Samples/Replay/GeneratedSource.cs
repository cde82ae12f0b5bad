using System.IO.Compression;
using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using System.Text.RegularExpressions;

namespace Samples.Replay;

/// <summary>Reads a generated kernel back from this program's own symbols, so that what is shown is what ran.</summary>
internal static partial class GeneratedSource
{
    private static readonly Guid EmbeddedSource = new("0E8A571B-6926-466E-B4AD-8AB04611F5FE");

    /// <summary>A frame's single-value kernel from Abc, without the namespaces and attributes.</summary>
    public static string KernelOf(Type frame)
    {
        using var image = new PEReader(File.OpenRead(frame.Assembly.Location));
        DebugDirectoryEntry embedded = image
            .ReadDebugDirectory()
            .Single(entry => entry.Type == DebugDirectoryEntryType.EmbeddedPortablePdb);
        using MetadataReaderProvider provider = image.ReadEmbeddedPortablePdbDebugDirectoryData(embedded);
        MetadataReader symbols = provider.GetMetadataReader();

        IEnumerable<DocumentHandle> files = symbols.Documents.Where(file => IsOf(frame, symbols, file));
        string source = string.Concat(files.Select(file => TextOf(symbols, file)));
        return Clutter().Replace(Kernel().Match(source).Value, "");
    }

    private static bool IsOf(Type frame, MetadataReader symbols, DocumentHandle file)
    {
        string path = symbols.GetString(symbols.GetDocument(file).Name);
        return Path.GetFileName(path).StartsWith(frame.Name + ".", StringComparison.Ordinal);
    }

    private static string TextOf(MetadataReader symbols, DocumentHandle file)
    {
        CustomDebugInformation source = symbols
            .GetCustomDebugInformation(file)
            .Select(symbols.GetCustomDebugInformation)
            .Single(information => symbols.GetGuid(information.Kind) == EmbeddedSource);
        byte[] blob = symbols.GetBlobBytes(source.Value);

        bool isCompressed = BitConverter.ToInt32(blob) != 0;
        var content = new MemoryStream(blob[sizeof(int)..]);
        using var text = new StreamReader(
            isCompressed ? new DeflateStream(content, CompressionMode.Decompress) : content
        );
        return text.ReadToEnd();
    }

    [GeneratedRegex(@"^ +public static \S+ FromAbc\(.*?^ +}", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Kernel();

    [GeneratedRegex(@"\[global::.*?\] |global::(\w+\.)+|^ {4}", RegexOptions.Multiline)]
    private static partial Regex Clutter();
}

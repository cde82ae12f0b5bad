using System.IO.Compression;

namespace Transforms.Tests.Packaging;

internal static class PackageFiles
{
    /// <summary>The bytes of each file in a package, by its path there.</summary>
    public static SortedDictionary<string, byte[]> Read(string package)
    {
        var files = new SortedDictionary<string, byte[]>(StringComparer.Ordinal);
        using ZipArchive archive = ZipFile.OpenRead(package);
        foreach (ZipArchiveEntry entry in archive.Entries)
        {
            using Stream content = entry.Open();
            files[entry.FullName] = new byte[entry.Length];
            content.ReadExactly(files[entry.FullName]);
        }

        return files;
    }
}

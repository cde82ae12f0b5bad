using System.Text;
using System.Text.RegularExpressions;

namespace Samples.Common;

/// <summary>Where a COMTRADE recording keeps its two parts: in a .cfg and a .dat, or both in a .cff.</summary>
internal sealed partial record ComtradeFiles(string ConfigurationPath, string DataPath)
{
    public static bool IsData(string path) => Has(path, ".dat");

    public static bool IsConfiguration(string path) => Has(path, ".cfg") || Has(path, ".cff");

    /// <summary>The recording that a file is part of, or null if it is part of none.</summary>
    public static ComtradeFiles? Of(string path)
    {
        if (!File.Exists(path))
        {
            return null;
        }

        if (IsData(path))
        {
            // Other programs call their files .dat and .cfg too.
            return Beside(path, ".cfg") is { } beside && Configuration.Readings(beside).Any()
                ? new(beside, path)
                : null;
        }

        if (Has(path, ".cfg"))
        {
            string data = Path.ChangeExtension(path, ".dat");
            return new(
                path,
                Beside(path, ".dat")
                    ?? throw new InputException($"{path} needs its samples in {data}, which does not exist.")
            );
        }

        return Has(path, ".cff") ? new(path, path) : null;
    }

    public static bool StartsSection(string line) => Section().IsMatch(line);

    /// <summary>The data, from the first sample on.</summary>
    public FileStream OpenData()
    {
        FileStream file = InputFile.Open(DataPath);
        if (DataPath == ConfigurationPath && !SkipToData(file))
        {
            file.Dispose();
            throw new InputException($"{DataPath} has no samples: the line '--- file type: DAT ... ---' is missing.");
        }

        return file;
    }

    // A text reader would read ahead into data that may be binary.
    private static bool SkipToData(Stream file)
    {
        const int LongestTitle = 100;
        var line = new StringBuilder();
        for (int next; (next = file.ReadByte()) >= 0; )
        {
            if (next != '\n')
            {
                line.Append((char)next, line.Length < LongestTitle ? 1 : 0);
            }
            else if (Section().Match(line.ToString()).Groups["data"].Success)
            {
                return true;
            }
            else
            {
                line.Clear();
            }
        }

        return false;
    }

    private static bool Has(string path, string extension) =>
        path.EndsWith(extension, StringComparison.OrdinalIgnoreCase);

    // Relays and Windows pay no heed to letter case.
    private static string? Beside(string path, string extension)
    {
        string wanted = Path.ChangeExtension(path, extension);
        var anyCase = new EnumerationOptions { MatchCasing = MatchCasing.CaseInsensitive };
        return File.Exists(wanted)
            ? wanted
            : Directory
                .EnumerateFiles(new FileInfo(path).DirectoryName!, Path.GetFileName(wanted), anyCase)
                .FirstOrDefault();
    }

    [GeneratedRegex(@"^\s*--+\s*file type\W*(?<data>DAT)?", RegexOptions.IgnoreCase)]
    private static partial Regex Section();
}

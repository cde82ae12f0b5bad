namespace Samples.Common;

/// <summary>Writes results under temporary names, and gives them their own only when all are whole.</summary>
public sealed class OutputFolder : IDisposable
{
    private readonly Dictionary<string, string> _temporaryByFinal = [];
    private readonly string _folder;
    private readonly string? _input;
    private readonly bool _isNew;

    /// <param name="folder">The folder, which need not exist.</param>
    /// <param name="input">A file that must not be overwritten.</param>
    public OutputFolder(string folder, string? input = null)
    {
        _folder = string.IsNullOrWhiteSpace(folder) ? throw new InputException("--out needs a folder.") : folder;
        _input = input;
        _isNew = !Directory.Exists(folder);
        Directory.CreateDirectory(folder);
    }

    /// <summary>The path to write a result to.</summary>
    public string Reserve(string name)
    {
        string final = Path.Combine(_folder, name);
        if (_input is not null && IsSameFile(final, _input))
        {
            throw new InputException(
                $"The result {final} would overwrite the input. Choose another folder with --out."
            );
        }

        if (Directory.Exists(final))
        {
            throw new InputException($"The result {final} cannot be written, since a folder has that name.");
        }

        string temporary = Path.Combine(_folder, $".{name}.{Path.GetRandomFileName()}");
        _temporaryByFinal[final] = temporary;
        return temporary;
    }

    public void Commit()
    {
        foreach ((string final, string temporary) in _temporaryByFinal)
        {
            File.Move(temporary, final, overwrite: true);
            Console.WriteLine("Wrote " + final);
        }
    }

    public void Dispose()
    {
        foreach (string temporary in _temporaryByFinal.Values)
        {
            File.Delete(temporary);
        }

        if (_isNew && !Directory.EnumerateFileSystemEntries(_folder).Any())
        {
            Directory.Delete(_folder);
        }
    }

    private static bool IsSameFile(string first, string second)
    {
        StringComparer paths = OperatingSystem.IsLinux() ? StringComparer.Ordinal : StringComparer.OrdinalIgnoreCase;
        return paths.Equals(RealPath(first), RealPath(second));
    }

    private static string RealPath(string path)
    {
        var entry = new FileInfo(path);
        if (entry.DirectoryName is not { } parent)
        {
            return entry.FullName;
        }

        entry = new FileInfo(Path.Combine(RealPath(parent), entry.Name));
        return entry.LinkTarget is null
            ? entry.FullName
            : RealPath(entry.ResolveLinkTarget(returnFinalTarget: true)!.FullName);
    }
}

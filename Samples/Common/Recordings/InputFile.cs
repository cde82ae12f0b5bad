namespace Samples.Common;

internal static class InputFile
{
    /// <summary>Opens a file whose start can be read twice, even while its recorder has it open.</summary>
    public static FileStream Open(string path)
    {
        if (Directory.Exists(path))
        {
            throw new InputException($"{path} is a folder. Name a file in it.");
        }

        FileStream file = File.Exists(path)
            ? new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite)
            : throw new InputException($"The file {path} does not exist.");
        if (!file.CanSeek)
        {
            file.Dispose();
            throw new InputException($"{path} is a pipe. Save it to a file first.");
        }

        return file;
    }

    /// <summary>The first megabyte, which holds any header.</summary>
    public static byte[] Start(string path)
    {
        using FileStream file = Open(path);
        byte[] bytes = new byte[1 << 20];
        return bytes[..file.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false)];
    }
}

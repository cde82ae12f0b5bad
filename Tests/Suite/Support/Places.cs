namespace Transforms.Tests.Support;

/// <summary>Where the tests find the checkout and the outside data.</summary>
internal static class Places
{
    public static string Checkout { get; } = FindCheckout(AppContext.BaseDirectory);

    public static string InCheckout(string path) => Path.Combine(Checkout, path);

    public static string Read(string path) => File.ReadAllText(InCheckout(path));

    /// <summary>A file of the recordings and cases that are not part of the project. Without them, the test is skipped.</summary>
    public static string Outside(string path) => Path.Combine(Required("TRANSFORMS_TEST_DATA"), path);

    public static string Required(string variable)
    {
        string value = Environment.GetEnvironmentVariable(variable);
        Skip.If(string.IsNullOrEmpty(value), variable + " is not set.");
        return value;
    }

    private static string FindCheckout(string folder) => File.Exists(Path.Combine(folder, "Transforms.sln")) ? folder : FindCheckout(Path.GetDirectoryName(folder));
}

/// <summary>A folder outside the checkout that is removed afterwards.</summary>
public sealed class Scratch : IDisposable
{
    public string Folder { get; } = Directory.CreateTempSubdirectory("transforms").FullName;

    public string this[string path] => Path.Combine(Folder, path);

    public string Write(string path, string text)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(this[path]));
        File.WriteAllText(this[path], text);
        return this[path];
    }

    public void Dispose() => Directory.Delete(Folder, recursive: true);
}

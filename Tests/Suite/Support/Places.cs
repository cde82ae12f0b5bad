namespace Transforms.Tests.Support;

/// <summary>Where the tests find the checkout and the outside data.</summary>
internal static class Places
{
    public static string Checkout { get; } = FindCheckout(AppContext.BaseDirectory);

    /// <summary>Whether this is the run of .ci/run, in which a test fails for the lack of what it needs.</summary>
    public static bool IsFullSuite =>
        Environment.GetEnvironmentVariable("TRANSFORMS_TEST_PLATFORMS") is { Length: > 0 };

    public static string InCheckout(string path) => Path.Combine(Checkout, path);

    public static string Read(string path) => File.ReadAllText(InCheckout(path));

    /// <summary>A recording or case that is not part of the project. Without them, the test is skipped.</summary>
    public static string Outside(string path) => Path.Combine(Required("TRANSFORMS_TEST_DATA"), path);

    public static string Required(string variable)
    {
        string value = Environment.GetEnvironmentVariable(variable);
        Skip.If(string.IsNullOrEmpty(value), variable + " is not set.");
        return value;
    }

    private static string FindCheckout(string folder) =>
        File.Exists(Path.Combine(folder, "Transforms.sln")) ? folder : FindCheckout(Path.GetDirectoryName(folder));
}

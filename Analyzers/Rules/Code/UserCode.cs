namespace Transforms.Analyzers.Code;

/// <summary>Tells the code that people write from what tools generate.</summary>
internal static class UserCode
{
    /// <summary>Whether our own generator wrote a file.</summary>
    public static bool IsKernel(SyntaxTree tree) => tree.FilePath.Contains(typeof(Generator.KernelGenerator).FullName);

    /// <summary>Whether Razor made a file from a page that somebody wrote.</summary>
    public static bool IsFromRazor(SyntaxTree tree) =>
        tree.FilePath.EndsWith(".g.cs", StringComparison.OrdinalIgnoreCase)
        && !IsKernel(tree)
        && tree.GetLineMappings().Any(mapping => IsPage(mapping.MappedSpan.Path));

    private static bool IsPage(string? path) => Path.GetExtension(path) is ".razor" or ".cshtml";
}

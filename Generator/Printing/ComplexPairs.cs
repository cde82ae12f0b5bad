namespace Transforms.Generator.Printing;

internal static class ComplexPairs
{
    /// <summary>Lists each real part with the imaginary one that follows it.</summary>
    public static IEnumerable<string> Of(IReadOnlyList<string> parts) =>
        Enumerable.Range(0, parts.Count / 2).Select(index => $"{parts[2 * index]}, {parts[(2 * index) + 1]}");
}

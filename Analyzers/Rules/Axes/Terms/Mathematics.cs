namespace Transforms.Analyzers.Axes;

/// <summary>Recognises the platform's own functions of numbers.</summary>
internal static class Mathematics
{
    public static bool IsLibrary(IMethodSymbol method) =>
        method is { IsStatic: true, ContainingType: { } type }
        && (type.SpecialType != SpecialType.None || type.Name is "Math" or "MathF" or "Mathf");

    /// <summary>Whether a factor is a sine or a cosine, which turns what it multiplies.</summary>
    public static bool IsTrigonometric(Term factor) =>
        factor.Symbol is { } named && NameHints.Of(named.Name) is Trigonometric;
}

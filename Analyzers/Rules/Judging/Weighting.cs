namespace Transforms.Analyzers.Judging;

/// <summary>
/// An inductance, on the left, and the signal that it multiplies, where the other axis has such a product too.
/// </summary>
internal sealed class Weighting(Fact inductance, Fact signal, SyntaxNode code) : Meeting(inductance, signal, code)
{
    /// <summary>The inductance of the other axis's product.</summary>
    public SyntaxNode Twin { get; init; } = code;

    /// <summary>The identifier that a fix would replace.</summary>
    public SyntaxNode? Name { get; init; }

    /// <summary>Whether the twin has the wrong inductance too.</summary>
    public bool IsExchange { get; init; }

    /// <summary>Whether both products are subtracted, or have a value of their own axis subtracted from them.</summary>
    public bool IsTakenAway { get; init; }

    /// <summary>Whether it has a factor that is no speed.</summary>
    public bool HasGain { get; init; }

    public bool IsBesideMagnet { get; init; }

    /// <summary>Whether the member also has Ld − Lq, Ld · Lq, or the other inductance on the other axis.</summary>
    public bool IsAmongMixedTerms { get; init; }
}

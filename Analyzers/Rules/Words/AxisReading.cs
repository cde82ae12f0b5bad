namespace Transforms.Analyzers.Words;

/// <summary>One way in which a name may state an axis of a plane.</summary>
/// <param name="Stem">The rest of the name, with a star for the axis. Twins have the same.</param>
/// <param name="Rest">The other words of the name.</param>
internal sealed record AxisReading(FrameKind Family, int Axis, string Stem, IReadOnlyList<string> Rest)
{
    /// <summary>Whether the axis is all that the name says. Alone, d is as likely a duty, and alpha a gain.</summary>
    public bool IsBare => Stem is "*" or "m*";

    public bool IsSetting { get; } = Lexicon.Setting.IsIn(Rest) || Lexicon.Tolerance.IsIn(Rest);

    /// <summary>Whether the name says that the value has been turned away from the axis.</summary>
    public bool IsShifted { get; } = Lexicon.Quadrature.IsIn(Rest);

    public bool IsInductance { get; } = Family == FrameKind.Rotating && Lexicon.Inductance.IsIn(Rest);

    public bool IsElectrical { get; } = Rest.Any(Lexicon.Signal.MayContain);

    /// <summary>Whether the axis follows the symbol of a current or a voltage, as in <c>wAvVq</c>.</summary>
    public bool FollowsSymbol { get; init; }

    /// <summary>
    /// Whether any name on the other axis bears it out. A d or a q that stands by itself has too many meanings.
    /// </summary>
    public bool MayHaveDistantTwin =>
        FollowsSymbol || (Family == FrameKind.Stationary && StandsOut && !IsBare && !IsSetting);

    /// <summary>Whether the axis is no accident of another word, as the d of <c>speed</c> is.</summary>
    public bool StandsOut { get; init; }
}

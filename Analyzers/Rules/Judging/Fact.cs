using Microsoft.CodeAnalysis.CSharp;

namespace Transforms.Analyzers.Judging;

/// <summary>How the axis of a value is known, from the strongest evidence to the weakest.</summary>
internal enum Evidence
{
    /// <summary>From a component or a label in the same body.</summary>
    Declaration,

    /// <summary>From a component or a label, through a field or a helper.</summary>
    Trace,
    Name,
}

/// <summary>How surely a value is on its axis, from the least sure to the surest.</summary>
internal enum Certainty
{
    /// <summary>It has a factor, which may have moved it to the other axis, as ωL does.</summary>
    Scaled,

    /// <summary>Its name says so, but might say where it came from and not where it belongs.</summary>
    Doubtful,

    /// <summary>Its leading term is on the axis. It has others too, or has been through a controller.</summary>
    Leading,

    /// <summary>It is a value of that axis, perhaps limited or smoothed, or a sum of such.</summary>
    Plain,
}

/// <summary>How surely an angle within ±π gets to the end of that range.</summary>
internal enum Wrapping
{
    None,

    /// <summary>It is wrapped, but may be that of a joint which never turns so far.</summary>
    Wrapped,

    /// <summary>It is an electrical angle, and goes round.</summary>
    Turning,
}

/// <summary>What is known of a value, or of the place that it goes to, whichever engine found that out.</summary>
/// <param name="Label">Its label, if it has one. A name gives only a <see cref="Tag"/>.</param>
internal sealed record Fact(Label? Label, SyntaxNode Code)
{
    public FrameValue? Value => Label as FrameValue;

    /// <summary>Its axis, if that is known.</summary>
    public AxisTag? Tag
    {
        get => field ?? (Value?.Axis is { } row ? AxisTag.Of(row) : null);
        init;
    }

    /// <summary>Its quantity or its unit, if that is known.</summary>
    public Measure? Measure { get; init; }

    public Wrapping Wrapping { get; init; }

    /// <summary>The call, the name or the use that shows its measure.</summary>
    public SyntaxNode? Witness { get; init; }

    public Evidence Evidence { get; init; }

    public Certainty Certainty { get; init; } =
        Label is FrameValue { IsScaled: true } ? Certainty.Scaled : Certainty.Plain;

    public bool IsNegated { get; init; } = Label is FrameValue { IsNegated: true };

    /// <summary>Whether it is a variable as it stands, or clamped.</summary>
    public bool IsCopy { get; init; }

    /// <summary>The name of the vector that it is an axis of: v for <c>v.D</c>, and v* for <c>vd</c>.</summary>
    public string? Vector { get; init; } = (Label as FrameValue)?.Source?.Name;

    /// <summary>The code that its leading component was read from, such as <c>rows[0]</c>.</summary>
    public SyntaxNode? Holder { get; init; } = (Label as FrameValue)?.Holder;

    /// <summary>The variable that a trace starts from.</summary>
    public Term? Origin { get; init; }

    public bool MayBeNegated =>
        IsNegated || (Certainty == Certainty.Scaled || Tag is null) && Intent.MayHideNegation(Code);

    /// <summary>A value of a measure, which that very code shows.</summary>
    public static Fact Of(Measure measure, SyntaxNode code) => new(null, code) { Measure = measure, Witness = code };

    /// <summary>Whether both were read from the very same vector, and not just from one array or one field of two objects.</summary>
    public bool IsFromVectorOf(Fact other) =>
        Holder is null
            ? other.Holder is null && Vector is not null && Vector == other.Vector
            : other.Holder is not null && SyntaxFactory.AreEquivalent(Holder, other.Holder);
}

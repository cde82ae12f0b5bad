namespace Transforms.Analyzers.Tracing;

/// <summary>The axis that a value is on. Null is unknown.</summary>
/// <param name="Tag">The tag that it has from its source. A neutral value has none.</param>
internal sealed record Trace(AxisTag? Tag, Certainty Certainty, Term? Source)
{
    /// <summary>Agrees with any axis: a constant, or a variable's own earlier value.</summary>
    public static readonly Trace Neutral = new(Tag: null, Certainty.Plain, Source: null);

    public Evidence Evidence { get; init; }

    public bool IsNegated { get; init; }

    public bool IsNeutral => Tag is null;

    public Trace Negated => IsNeutral ? this : this with { IsNegated = !IsNegated };

    /// <summary>The same, after it has left the method that it came from.</summary>
    public Trace Carried => Evidence == Evidence.Declaration ? this with { Evidence = Evidence.Trace } : this;

    /// <summary>What two values that may stand in one place have in common.</summary>
    public static Trace? Join(Trace? left, Trace? right)
    {
        if (left is null || right is null)
        {
            return null;
        }

        if (left.Evidence == Evidence.Trace || right.Evidence == Evidence.Trace)
        {
            (left, right) = (left.Carried, right.Carried);
        }

        if (left.IsNeutral || right.IsNeutral)
        {
            return left.IsNeutral ? right.AtMost(left.Certainty) : left.AtMost(right.Certainty);
        }

        return left.Agrees(right) && left.IsNegated == right.IsNegated ? left.AtMost(right.Certainty) : null;
    }

    public Trace AtMost(Certainty certainty) => certainty < Certainty ? this with { Certainty = certainty } : this;

    public bool Agrees(Trace other) => Tag!.Agrees(other.Tag!);
}

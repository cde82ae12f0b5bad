namespace Transforms.Analyzers.Tracing;

/// <summary>How firmly a value is on its axis, from the weakest to the firmest.</summary>
internal enum Certainty
{
    /// <summary>It has a factor, which may have moved it to the other axis, as ωL does.</summary>
    Scaled,

    /// <summary>Its name says so, but might say where it came from and not where it belongs.</summary>
    Doubtful,

    /// <summary>It has other terms too, or has been through a controller.</summary>
    Leading,

    /// <summary>It is a value of that axis, perhaps limited or smoothed, or a sum of such.</summary>
    Plain,
}

/// <summary>How the axis of a value is known.</summary>
internal enum Evidence
{
    /// <summary>From a component or a label in the same method.</summary>
    Declaration,

    /// <summary>From a component or a label, through a field or a helper.</summary>
    Trace,
    Name,
}

/// <summary>The axis that a value is on. Null is unknown.</summary>
/// <param name="Tag">The tag that it has from its source. A neutral value has none.</param>
/// <param name="Certainty">How firmly.</param>
/// <param name="Source">The reference that it comes from.</param>
internal sealed record Trace(AxisTag? Tag, Certainty Certainty, Term? Source)
{
    /// <summary>Agrees with any axis: a constant, or a variable's own earlier value.</summary>
    public static readonly Trace Neutral = new(Tag: null, Certainty.Plain, Source: null);

    public Evidence Evidence { get; init; }

    public bool IsNegated { get; init; }

    public bool IsNeutral => Tag is null;

    public string AxisName => AxisTag.NameOf(Tag!.Family, Tag.Axis);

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

    /// <summary>Whether both are on one axis of one frame, as far as is known.</summary>
    public bool Agrees(Trace other) =>
        (Tag!.Family, Tag.Axis) == (other.Tag!.Family, other.Tag.Axis)
        && (Tag.Row is null || other.Tag.Row is null || RowComparer.Exact(Tag.Row, other.Tag.Row) is null);

    public bool Crosses(Trace other) => Crosses(other.Tag);

    /// <summary>Whether the two are the two axes of one plane.</summary>
    public bool Crosses(AxisTag? other)
    {
        if (Tag is null || other is null || Tag.Family != other.Family || Tag.Axis == other.Axis)
        {
            return false;
        }

        // The x of one space may be the y of another.
        if (Tag.Frame is { } own && other.Frame is { } theirs)
        {
            return RowComparer.Exact(own.Axes[Tag.Axis], theirs.Axes[other.Axis]) is { Kind: MismatchKind.TwoAxes };
        }

        return Tag.Family != FrameKind.Cartesian;
    }

    /// <summary>Says where a value is and how that is known.</summary>
    public string Describe(Term value)
    {
        string place = Tag!.Row is { } row ? row.Name : AxisName;
        string twin = Tag.Twin is null ? "" : $" beside '{Tag.Twin}'";
        if (Source == value)
        {
            return Evidence == Evidence.Name
                ? $"{value.Quoted} is on {place}, by its name{twin}"
                : $"{value.Quoted} is on {place}";
        }

        return $"{value.Quoted} is on {place}, from {Source!.Quoted} on line {Source.Line}";
    }
}

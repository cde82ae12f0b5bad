namespace Transforms.Analyzers.Tracing;

/// <summary>How firmly a value is on its axis, from the weakest hold to the firmest.</summary>
internal enum Hold
{
    /// <summary>It has a factor, which may have moved it to the other axis, as ωL does.</summary>
    Scaled,

    /// <summary>Its name says so, but might say where it came from and not where it belongs.</summary>
    Named,

    /// <summary>It has other terms too, or has been through a controller.</summary>
    Led,

    /// <summary>It is a value of that axis, perhaps limited or smoothed, or a sum of such.</summary>
    Plain,
}

/// <summary>How the axis of a value is known.</summary>
internal enum Clue
{
    /// <summary>From a component or a label in the same method.</summary>
    Label,

    /// <summary>From a component or a label, through a field or a helper.</summary>
    Flow,
    Name,
}

/// <summary>The axis that a value is on. Null is unknown.</summary>
/// <param name="Mark">The mark that it has from its source. A neutral value has none.</param>
/// <param name="Hold">How firmly.</param>
/// <param name="Source">The reference that it comes from.</param>
internal sealed record Bearing(Mark? Mark, Hold Hold, Term? Source)
{
    /// <summary>Agrees with any axis: a constant, or a variable's own earlier value.</summary>
    public static readonly Bearing Neutral = new(Mark: null, Hold.Plain, Source: null);

    public Clue Clue { get; init; }

    public bool IsNegated { get; init; }

    public bool IsNeutral => Mark is null;

    public string AxisName => Mark.NameOf(Mark!.Family, Mark.Axis);

    public Bearing Negated => IsNeutral ? this : this with { IsNegated = !IsNegated };

    /// <summary>The same, after it has left the method that it came from.</summary>
    public Bearing Carried => Clue == Clue.Label ? this with { Clue = Clue.Flow } : this;

    /// <summary>What two values that may stand in one place have in common.</summary>
    public static Bearing? Join(Bearing? left, Bearing? right)
    {
        if (left is null || right is null)
        {
            return null;
        }

        if (left.Clue == Clue.Flow || right.Clue == Clue.Flow)
        {
            (left, right) = (left.Carried, right.Carried);
        }

        if (left.IsNeutral || right.IsNeutral)
        {
            return left.IsNeutral ? right.AtMost(left.Hold) : left.AtMost(right.Hold);
        }

        return left.Agrees(right) && left.IsNegated == right.IsNegated ? left.AtMost(right.Hold) : null;
    }

    public Bearing AtMost(Hold hold) => hold < Hold ? this with { Hold = hold } : this;

    /// <summary>Whether both are on one axis of one frame, as far as is known.</summary>
    public bool Agrees(Bearing other) =>
        (Mark!.Family, Mark.Axis) == (other.Mark!.Family, other.Mark.Axis)
        && (Mark.Row is null || other.Mark.Row is null || RowComparer.Exact(Mark.Row, other.Mark.Row) is null);

    public bool Crosses(Bearing other) => Crosses(other.Mark);

    /// <summary>Whether the two are the two axes of one plane.</summary>
    public bool Crosses(Mark? other)
    {
        if (Mark is null || other is null || Mark.Family != other.Family || Mark.Axis == other.Axis)
        {
            return false;
        }

        // The x of one space may be the y of another.
        if (Mark.Frame is { } own && other.Frame is { } theirs)
        {
            return RowComparer.Exact(own.Axes[Mark.Axis], theirs.Axes[other.Axis]) is { Kind: MismatchKind.TwoAxes };
        }

        return Mark.Family != FrameKind.Cartesian;
    }

    /// <summary>Says where a value is and how that is known.</summary>
    public string Describe(Term value)
    {
        string place = Mark!.Row is { } row ? row.Name : AxisName;
        string twin = Mark.Twin is null ? "" : $" beside '{Mark.Twin}'";
        if (Source == value)
        {
            return Clue == Clue.Name
                ? $"{value.Quoted} is on {place}, by its name{twin}"
                : $"{value.Quoted} is on {place}";
        }

        return $"{value.Quoted} is on {place}, from {Source!.Quoted} on line {Source.Line}";
    }
}

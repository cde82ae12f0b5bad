namespace Transforms.Analyzers.Frames;

/// <summary>Decides whether two axes mean the same, and if not, what the first difference is.</summary>
public static class RowComparer
{
    /// <summary>Compares two components as they are, with no factor on either.</summary>
    public static Mismatch? Exact(AxisRow left, AxisRow right)
    {
        if (ReferenceEquals(left, right) || left.Frame.IsSeparateCircuitFrom(right.Frame))
        {
            return null;
        }

        if (!left.Frame.IsRelatedTo(right.Frame))
        {
            return MayBeDeclaredTwice(left.Frame, right.Frame) || MayBeOneSpace(left.Owner, right.Owner)
                ? null
                : new(MismatchKind.Unrelated, left, right);
        }

        if (left.Frame.Kind.IsPhaseFrame && left.Frame.Kind == right.Frame.Kind)
        {
            return OfPhases(left, right);
        }

        if (left.Frame.Kind.IsPhaseFrame || right.Frame.Kind.IsPhaseFrame)
        {
            if (left.IsZeroSequence || right.IsZeroSequence)
            {
                return Scaled(left, right, ZeroSequence(left).Over(ZeroSequence(right)));
            }

            // In a balanced set, phase a is the power-variant α.
            if (!left.Turns && !right.Turns && BalancedRatio(left, right) is > 0 and double balanced)
            {
                return Scaled(left, right, balanced);
            }
        }

        return Ratio(left, right) is { } ratio ? Scaled(left, right, ratio) : new(Difference(left, right), left, right);
    }

    /// <summary>
    /// Compares two components of which one has a factor. That may have changed all but whether it turns, and with
    /// which named angle.
    /// </summary>
    public static Mismatch? Motion(AxisRow left, AxisRow right)
    {
        if (left.Owner == right.Owner || left.Frame.IsSeparateCircuitFrom(right.Frame))
        {
            return null;
        }

        // A factor is how a vector is drawn in a space that has nothing to do with it.
        if (AreInTwoSpaces(left.Frame, right.Frame))
        {
            return null;
        }

        bool areNamed = left.Angles.Concat(right.Angles).All(angle => angle.Name is not null);
        bool turnAlike = left.Turns == right.Turns && (!areNamed || HaveSameAngles(left, right));
        if (turnAlike || ShareFrame(left, right))
        {
            return null;
        }

        return new(left.Turns == right.Turns ? MismatchKind.TwoAngles : MismatchKind.StillAndTurning, left, right);
    }

    /// <summary>Compares two whole frames, on the axes that both store.</summary>
    public static Mismatch? Whole(FrameRows left, FrameRows right)
    {
        if (left == right)
        {
            return null;
        }

        IEnumerable<AxisRow> common = left.Axes.Where(axis =>
            left.Frame.Stores(axis.Axis) && right.Frame.Stores(axis.Axis)
        );
        return common.Select(axis => Exact(axis, right.Axes[axis.Axis])).FirstOrDefault(found => found is not null);
    }

    /// <summary>Whether one of the two frames has both axes.</summary>
    public static bool ShareFrame(AxisRow left, AxisRow right) =>
        left.Owner == right.Owner
        || left.Owner.Axes.Any(axis => IsParallel(axis, right))
        || right.Owner.Axes.Any(axis => IsParallel(axis, left));

    public static bool IsParallel(AxisRow left, AxisRow right) =>
        ReferenceEquals(left, right) || (left.Frame.IsRelatedTo(right.Frame) && Ratio(left, right) is not null);

    /// <summary>Two unrelated roots of different number types may be one space.</summary>
    private static bool MayBeDeclaredTwice(Frame left, Frame right) => left.Number != right.Number;

    /// <summary>A 2-vector and a 3-vector may be of one space. So may a point and a vector, unless their names say otherwise.</summary>
    private static bool MayBeOneSpace(FrameRows left, FrameRows right)
    {
        (string? first, string? second) = (
            Spelling.Of(left.Frame.Root.Name).Space,
            Spelling.Of(right.Frame.Root.Name).Space
        );
        bool areNamedAlike = first is "" || second is "" || (first is not null && first == second);
        return left.IsGeometric && right.IsGeometric && (areNamedAlike || left.Stored.Count() != right.Stored.Count());
    }

    private static bool AreInTwoSpaces(Frame left, Frame right) =>
        left.Root.Kind.IsPhaseFrame != right.Root.Kind.IsPhaseFrame
        || (!left.IsRelatedTo(right) && !MayBeDeclaredTwice(left, right));

    /// <summary>The phases of one frame mix freely, so only the frames' gains count, and the sign of one same line.</summary>
    private static Mismatch? OfPhases(AxisRow left, AxisRow right)
    {
        if (left.Owner == right.Owner)
        {
            return null;
        }

        AxisRow twin = right.Owner.Axes.FirstOrDefault(axis => IsParallel(left, axis)) ?? right;
        double? ratio = left.Row.Over(twin.Row);
        return Scaled(left, right, twin == right ? ratio : ratio * left.Sign * twin.Sign);
    }

    /// <summary>What sets two axes apart that are not parallel.</summary>
    private static MismatchKind Difference(AxisRow left, AxisRow right)
    {
        if (left.Axis != right.Axis && IsParallel(left.Owner.Counterpart(right), right))
        {
            return MismatchKind.TwoAxes;
        }

        if (left.SpaceHarmonic is { } first && right.SpaceHarmonic is { } second && first != second)
        {
            return MismatchKind.TwoPlanes;
        }

        if (left.Turns != right.Turns)
        {
            return MismatchKind.StillAndTurning;
        }

        if (!HaveSameAngles(left, right))
        {
            return MismatchKind.TwoAngles;
        }

        return Multiples(left).SequenceEqual(Multiples(right)) ? MismatchKind.TwoAlignments : MismatchKind.TwoSequences;
    }

    private static double? Ratio(AxisRow left, AxisRow right) => left.Against(right).Over(right.Against(left));

    private static double? BalancedRatio(AxisRow left, AxisRow right) =>
        left.Frame.Winding is { } winding ? left.Row.OnBalanced(winding).Over(right.Row.OnBalanced(winding)) : null;

    private static Mismatch? Scaled(AxisRow left, AxisRow right, double? ratio) =>
        ratio switch
        {
            null => null,
            { } same when Row.IsOne(same) => null,
            { } opposite when Row.IsOne(-opposite) => new(MismatchKind.OppositeSigns, left, right),
            { } factor => new(MismatchKind.TwoScalings, left, right, factor),
        };

    private static Row ZeroSequence(AxisRow axis) =>
        axis.IsZeroSequence ? axis.Row : Row.Mean([.. axis.Owner.Axes.Select(phase => phase.Row.Times(phase.Sign))]);

    private static bool HaveSameAngles(AxisRow left, AxisRow right)
    {
        bool sharesUnnamed = left.Frame.Number != right.Frame.Number;
        return new HashSet<string>(left.Angles.Select(KeyOf)).SetEquals(right.Angles.Select(KeyOf));

        string KeyOf(RunTimeAngle angle) => sharesUnnamed ? angle.Name ?? "#" : angle.Key;
    }

    private static IEnumerable<int> Multiples(AxisRow axis) =>
        axis
            .Angles.OrderBy(angle => angle.Name, StringComparer.Ordinal)
            .Select(angle => axis.Owner.MultipleOf(angle, axis.Axis));
}

namespace Transforms.Analyzers.Rows;

/// <summary>Decides whether two axes mean the same, and if not, what the first difference is.</summary>
public static class RowComparer
{
    /// <summary>Compares two components as they are, with no factor on either.</summary>
    public static Mismatch? Exact(AxisRow left, AxisRow right)
    {
        if (ReferenceEquals(left, right))
        {
            return null;
        }

        if (!left.Frame.IsRelatedTo(right.Frame))
        {
            // Two Cartesian roots of different number types may be one space, declared twice.
            return left.Frame.Number == right.Frame.Number ? new(MismatchKind.Unrelated, left, right) : null;
        }

        if (left.Frame.Kind.IsPhaseFrame || right.Frame.Kind.IsPhaseFrame)
        {
            if (left.Frame.Kind == right.Frame.Kind)
            {
                // The phases of one frame mix freely, so only the frames' gains count.
                return left.Owner == right.Owner ? null : Scaled(left, right, left.Row.Over(right.Owner.Axes[left.Axis].Row));
            }

            if (left.IsZeroSequence || right.IsZeroSequence)
            {
                return Scaled(left, right, ZeroSequence(left).Over(ZeroSequence(right)));
            }

            // Without a zero sequence, phase a is the power-variant α.
            if (left.Angles.Count + right.Angles.Count == 0 && left.Row.Balanced.Over(right.Row.Balanced) is > 0 and double balanced)
            {
                return Scaled(left, right, balanced);
            }
        }

        double? factor = left.Against(right).Over(right.Against(left));
        return factor is { } parallel ? Scaled(left, right, parallel)
            : left.Axis != right.Axis && IsParallel(left.Owner.Axes[right.Axis], right) ? new(MismatchKind.TwoAxes, left, right)
            : (left.Angles.Count == 0) != (right.Angles.Count == 0) ? new(MismatchKind.StillAndTurning, left, right)
            : !Keys(left, right).SetEquals(Keys(right, left)) ? new(MismatchKind.TwoAngles, left, right)
            : !Multiples(left).SequenceEqual(Multiples(right)) ? new(MismatchKind.TwoSequences, left, right)
            : new(MismatchKind.TwoAlignments, left, right);
    }

    /// <summary>Compares two components of which one has a factor. That may have changed all but whether it turns, and with which named angle.</summary>
    public static Mismatch? Motion(AxisRow left, AxisRow right)
    {
        MismatchKind? kind = left.Owner == right.Owner ? null
            : (left.Angles.Count == 0) != (right.Angles.Count == 0) ? MismatchKind.StillAndTurning
            : left.Angles.Concat(right.Angles).All(angle => angle.Name is not null) && !Keys(left, right).SetEquals(Keys(right, left)) ? MismatchKind.TwoAngles
            : null;
        return kind is null || ShareFrame(left, right) ? null : new(kind.Value, left, right);
    }

    /// <summary>Compares two whole frames, on the axes that both store.</summary>
    public static Mismatch? Whole(FrameRows left, FrameRows right) => left == right ? null : left.Stored.OrderBy(axis => axis.Axis)
        .Where(axis => right.Frame.ComponentOn(axis.Axis) is not null).Select(axis => Exact(axis, right.Axes[axis.Axis])).FirstOrDefault(found => found is not null);

    /// <summary>Whether one of the two frames has both axes.</summary>
    public static bool ShareFrame(AxisRow left, AxisRow right) =>
        left.Owner == right.Owner || left.Owner.Axes.Any(axis => IsParallel(axis, right)) || right.Owner.Axes.Any(axis => IsParallel(axis, left));

    public static bool IsParallel(AxisRow left, AxisRow right) =>
        ReferenceEquals(left, right) || (left.Frame.IsRelatedTo(right.Frame) && left.Against(right).Over(right.Against(left)) is not null);

    private static Mismatch? Scaled(AxisRow left, AxisRow right, double? factor) => factor is not { } known || Row.IsOne(known) ? null
        : Row.IsOne(-known) ? new(MismatchKind.OppositeSigns, left, right)
        : new(MismatchKind.TwoScalings, left, right, known);

    private static Row ZeroSequence(AxisRow axis) => axis.IsZeroSequence ? axis.Row : Row.Mean([.. axis.Owner.Axes.Select(phase => phase.Row)]);

    private static HashSet<string> Keys(AxisRow axis, AxisRow other) => [.. axis.Angles.Select(angle => axis.Frame.Number == other.Frame.Number ? angle.Key : angle.Name ?? "#")];

    private static IEnumerable<int> Multiples(AxisRow axis) => axis.Angles.OrderBy(angle => angle.Name, StringComparer.Ordinal).Select(axis.Owner.MultipleOf);
}

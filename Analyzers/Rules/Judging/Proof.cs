namespace Transforms.Analyzers.Judging;

/// <summary>Says whether there is evidence enough that a conflict is real.</summary>
internal static class Proof
{
    public static bool Suffices(Conflict conflict) =>
        conflict.Kind == MismatchKind.TwoMeasures
            ? AreSureMeasures(conflict)
            : (!conflict.Meeting.IsTraced || SufficesAsTraced(conflict)) && !Geometry.MayMean(conflict);

    // v and i may be any vector and an integral, but not both in each other's place.
    private static bool AreSureMeasures(Conflict conflict) =>
        conflict.Meeting is Demand { IsExchanged: true } || Least(conflict.Left, conflict.Right) == Certainty.Plain;

    // Where both sides are declared, the order of the body knows better. A third axis is traced only for its sign.
    private static bool SufficesAsTraced(Conflict conflict) =>
        conflict is { Evidence: not Evidence.Declaration, Left.Tag.Axis: < 2, Right.Tag.Axis: < 2 }
        && (conflict.Meeting is Store store ? IsSure(store, conflict) : IsSure(conflict));

    private static bool IsSure(Conflict sum)
    {
        Certainty least = Least(sum.Left, sum.Right);
        return sum.Kind switch
        {
            MismatchKind.StillAndTurning => least >= Certainty.Leading,
            MismatchKind.TwoAxes or MismatchKind.TwoScalings => least == Certainty.Plain,

            // A d value may be an amplitude, which means the same in every frame that is locked to its vector.
            MismatchKind.TwoAngles or MismatchKind.TwoSequences => least == Certainty.Plain
                && sum is { Left.Tag.Axis: 1, Right.Tag.Axis: 1 },
            _ => false,
        };
    }

    private static bool IsSure(Store store, Conflict conflict) =>
        (conflict.IsCrossed, conflict.Built!.Partner) switch
        {
            (true, { IsCrossed: true } partner) => AreSwapped(store, partner),
            (true, _) => IsMisplaced(store) && !conflict.Around.NegationsOf(store).Any(other => other.IsCrossed),
            (false, var partner) => partner is not null && SkipsTransform(store) && SkipsTransform(partner),
        };

    // An outer loop may map each axis to the other, so what has been computed must come from one vector.
    private static bool AreSwapped(Store first, Store second)
    {
        (Fact one, Fact other) =
            first.Code.SpanStart <= second.Code.SpanStart ? (first.Right, second.Right) : (second.Right, first.Right);
        Certainty least = Least(one, other);
        bool areCopies = one.IsCopy && other.IsCopy;
        return (areCopies && least >= Certainty.Doubtful && one.Origin?.Syntax == one.Code)
            || (
                (areCopies || first.Left.Value is not null || first.IsInList || first.Left.Certainty < Certainty.Plain)
                && least >= Certainty.Leading
                && one.IsFromVectorOf(other)
            );
    }

    // A variable that is named for the axis that it drives may hold the other's error: errD = vqRef − vq.
    private static bool IsMisplaced(Store store) =>
        Least(store.Left, store.Right) == Certainty.Plain
        && (store.Left.Value is not null || (store.Right.IsCopy && !store.Left.Tag!.IsBare));

    private static bool SkipsTransform(Store store) =>
        store.Right is { Evidence: Evidence.Trace, Certainty: >= Certainty.Leading }
        && store.Difference == MismatchKind.StillAndTurning;

    private static Certainty Least(Fact one, Fact other) =>
        one.Certainty < other.Certainty ? one.Certainty : other.Certainty;
}

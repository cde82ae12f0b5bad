namespace Transforms.Analyzers.Judging;

/// <summary>Says whether there is evidence enough that a conflict is real.</summary>
internal static class Proof
{
    public static bool Suffices(Conflict conflict) =>
        (!conflict.Meeting.IsTraced || SufficesAsTraced(conflict))
        && (!IsInGeometry(conflict) || SufficesInGeometry(conflict));

    // Where both sides are declared, the order of the body knows better. A third axis is traced only for its sign.
    private static bool SufficesAsTraced(Conflict conflict) =>
        conflict is { Evidence: not Evidence.Declaration, Left.Tag.Axis: < 2, Right.Tag.Axis: < 2 }
        && (conflict.Meeting is Store store ? IsSure(store, conflict) : IsSure(conflict));

    private static bool IsSure(Conflict sum)
    {
        Certainty least = sum.Left.Certainty < sum.Right.Certainty ? sum.Left.Certainty : sum.Right.Certainty;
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
            (true, { IsCrossed: true } partner) when partner.Code.SpanStart < store.Code.SpanStart => AreSwapped(
                partner,
                store
            ),
            (true, { IsCrossed: true } partner) => AreSwapped(store, partner),
            (true, _) => IsMisplaced(store) && !conflict.Around.IsTurnedAnywhere(store),
            (false, var partner) => partner is not null && SkipsTransform(store) && SkipsTransform(partner),
        };

    // An outer loop may map each axis to the other, so what has been computed must come from one vector.
    private static bool AreSwapped(Store first, Store second)
    {
        (Fact one, Fact other) = (first.Right, second.Right);
        Certainty least = one.Certainty < other.Certainty ? one.Certainty : other.Certainty;
        bool areCopies = one.IsCopy && other.IsCopy;
        return (areCopies && least >= Certainty.Doubtful && one.Origin?.Syntax == one.Code)
            || ((areCopies || first.Left.Value is not null) && least >= Certainty.Leading && one.IsFromVectorOf(other));
    }

    // A variable that is named for the axis that it drives may hold the other's error: errD = vqRef − vq.
    private static bool IsMisplaced(Store store) =>
        store.Right.Certainty == Certainty.Plain
        && (store.Left.Value is not null || (store.Right.IsCopy && !store.Left.Tag!.IsBare));

    private static bool SkipsTransform(Store store) =>
        store
            is {
                Right: { Evidence: Evidence.Trace, Certainty: >= Certainty.Leading },
                Difference: MismatchKind.StillAndTurning
            };

    // x and y are interchangeable in ways that d and q are not. A label that asks for one of them is taken at its word.
    private static bool IsInGeometry(Conflict conflict) =>
        conflict is { IsCrossed: true, Left.Tag.IsGeometric: true, Meeting: not Store { IsToLabel: true } };

    private static bool SufficesInGeometry(Conflict conflict) =>
        conflict.Around.HasBrokenTwin(conflict.Code)
        || (IsPlainExchange(conflict) && !Intent.IsInBranch(conflict.Code) && !Intent.IsSwizzle(conflict.Code));

    /// <summary>Whether two axes have changed places and nothing else has changed: (v.Y, v.X), or (a.X − b.Y, a.Y − b.X).</summary>
    private static bool IsPlainExchange(Conflict conflict) =>
        conflict.Meeting switch
        {
            Store store => conflict.Built is { Determinant: -1, Partner.Right: { Certainty: > Certainty.Scaled } other }
                && store.Right.IsFromVectorOf(other)
                && !Intent.IsStoredBack(store.Code, store.Right.Holder),
            Sum { IsTraced: false } sum => conflict.Around.Sums.OnOtherAxes(sum).Any(other => IsTwinOf(sum, other)),
            _ => false,
        };

    private static bool IsTwinOf(Sum sum, Sum other) =>
        !sum.Left.IsFromVectorOf(sum.Right)
        && sum.Left.IsFromVectorOf(other.Left)
        && sum.Right.IsFromVectorOf(other.Right)
        && Intent.AreNeighbours(sum.Whole, other.Whole);
}

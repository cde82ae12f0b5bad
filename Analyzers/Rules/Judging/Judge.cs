namespace Transforms.Analyzers.Judging;

/// <summary>Decides which of the meetings in one type are mistakes, and gives one finding for each.</summary>
internal static class Judge
{
    /// <param name="inOrder">What the order of each body has shown. Where two warnings touch, these go first.</param>
    /// <param name="ofType">What the twins and the stores of the whole type have shown.</param>
    public static IEnumerable<Finding> Decide(Observations inOrder, Observations ofType)
    {
        var all = new Observations();
        all.Add(inOrder);
        all.Add(ofType);
        var around = new Circumstances(all);
        List<Conflict> mistakes = [];
        foreach (Meeting meeting in all.Meetings)
        {
            if (
                meeting.Difference is { } kind
                && new Conflict(meeting, kind, around) is var conflict
                && IsMistake(conflict)
            )
            {
                mistakes.Add(conflict);
            }
        }

        IEnumerable<Finding> sure = OfBodies(mistakes.FindAll(each => !each.Meeting.IsTraced))
            .Concat(inOrder.Findings.GroupBy(each => (each.Rule, each.Place), (_, same) => same.First()));
        IEnumerable<Conflict> traced = mistakes
            .Where(each => each.Meeting.IsTraced)
            .OrderBy(each => each.Meeting is Sum);
        return Distinct([.. sure], ofType.Findings.Concat(traced.Select(Messages.OfTraced)));
    }

    private static bool IsMistake(Conflict conflict) => Proof.Suffices(conflict) && !Exemptions.Cover(conflict);

    private static IEnumerable<Finding> OfBodies(List<Conflict> mistakes)
    {
        ILookup<SyntaxNode, Store> swaps = mistakes
            .Where(each => each.IsCrossed)
            .Select(each => each.Meeting)
            .OfType<Store>()
            .Where(store => !Store.IsBlock(store.Group))
            .ToLookup(store => store.Group);
        foreach (Conflict mistake in mistakes.GroupBy(IdentityOf, (_, same) => same.First()))
        {
            Finding finding = Messages.OfDeclared(mistake);
            yield return mistake is { IsCrossed: true, Meeting: Store store } && swaps.Contains(store.Group)
                ? finding.With(MismatchRules.MovesProperty, MismatchRules.WriteMoves(swaps[store.Group].Select(MoveOf)))
                : finding;
        }
    }

    private static (int Position, int Place, int Value) MoveOf(Store swap) =>
        (swap.Code.SpanStart, swap.Mismatch!.Left.Axis, swap.Mismatch.Right.Axis);

    /// <summary>A sum is marked once, and a frame that is built from the wrong one once a line.</summary>
    private static (SyntaxNode Code, bool IsCrossed, int Line) IdentityOf(Conflict mistake) =>
        mistake.Meeting switch
        {
            Sum sum => (sum.Whole, false, 0),
            Store { IsInList: true, IsToLabel: false } store => (store.Group, mistake.IsCrossed, store.Code.Line()),
            _ => (mistake.Code, mistake.Meeting is Store { IsToLabel: false } && mistake.IsCrossed, 0),
        };

    private static List<Finding> Distinct(List<Finding> kept, IEnumerable<Finding> weaker)
    {
        ILookup<SyntaxNode, Finding> sure = kept.ToLookup(finding => finding.Member);
        foreach (IGrouping<SyntaxNode, Finding> member in weaker.GroupBy(finding => finding.Member))
        {
            List<Finding> earlier = [.. sure[member.Key]];
            foreach (
                Finding finding in member.Where(finding =>
                    !earlier.Exists(other => finding.Touches(other.Place) || other.Touches(finding.Place))
                )
            )
            {
                earlier.Add(finding);
                kept.Add(finding);
            }
        }

        return kept;
    }
}

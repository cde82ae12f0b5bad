namespace Transforms.Analyzers.Judging;

/// <summary>Decides which of the meetings in one type are mistakes, and gives one finding for each.</summary>
internal static class Judge
{
    /// <param name="inOrder">What the order of each body has shown. Where two warnings touch, these go first.</param>
    /// <param name="ofType">What the twins and the stores of the whole type have shown.</param>
    /// <param name="failures">Takes the members on which the judge itself fails.</param>
    public static List<Finding> Decide(Observations inOrder, Observations ofType, Failures failures)
    {
        var all = new Observations();
        all.Add(inOrder);
        all.Add(ofType);
        var around = new Circumstances(all);
        List<Mistake> mistakes = [];
        foreach (Meeting meeting in all.Meetings)
        {
            try
            {
                if (
                    meeting.Difference is { } kind
                    && new Conflict(meeting, kind, around) is var conflict
                    && Proof.Suffices(conflict)
                    && !Exemptions.Cover(conflict)
                )
                {
                    mistakes.Add(
                        new(conflict, meeting.IsTraced ? Messages.OfTraced(conflict) : Messages.OfDeclared(conflict))
                    );
                }
            }
            catch (Exception failure) when (failures.Note(failure, meeting.Code)) { }
        }

        // A place that is both read and written, as in x[k] += y, has been evaluated twice.
        IEnumerable<Finding> own = inOrder.Findings.GroupBy(each => (each.Rule, each.Place), (_, same) => same.First());
        IEnumerable<Mistake> traced = mistakes
            .Where(each => each.Conflict.Meeting.IsTraced)
            .OrderBy(each => each.Conflict.Meeting is Sum);
        return Distinct(
            [.. OfBodies(mistakes.FindAll(each => !each.Conflict.Meeting.IsTraced)), .. own],
            ofType.Findings.Concat(traced.Select(each => each.Finding))
        );
    }

    private static IEnumerable<Finding> OfBodies(List<Mistake> mistakes)
    {
        ILookup<SyntaxNode, Store> swaps = mistakes
            .Select(each => each.Swap)
            .OfType<Store>()
            .ToLookup(store => store.Group);
        foreach (Mistake mistake in mistakes.GroupBy(each => IdentityOf(each.Conflict), (_, same) => same.First()))
        {
            yield return mistake.Swap is { } swap
                ? mistake.Finding.With(
                    MismatchRules.MovesProperty,
                    MismatchRules.WriteMoves(swaps[swap.Group].Select(MoveOf))
                )
                : mistake.Finding;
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

    private sealed record Mistake(Conflict Conflict, Finding Finding)
    {
        /// <summary>Its store, if that is a misplaced argument which a fix could move.</summary>
        public Store? Swap =>
            Conflict is { IsCrossed: true, Meeting: Store store } && !Store.IsBlock(store.Group) ? store : null;
    }
}

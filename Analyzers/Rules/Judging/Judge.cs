namespace Transforms.Analyzers.Judging;

/// <summary>Decides which of the meetings in one type are mistakes, and gives one finding for each.</summary>
internal static class Judge
{
    /// <summary>Where two warnings touch, that from the order of a body goes before that from the whole type.</summary>
    public static List<Finding> Decide(Observations inOrder, Observations ofType, Failures failures)
    {
        var around = new Circumstances([inOrder, ofType]);
        List<Mistake> declared = MistakesIn(inOrder, around, failures);
        ILookup<SyntaxNode, Store> swaps = declared
            .Select(each => each.Swap)
            .OfType<Store>()
            .ToLookup(swap => swap.Group);
        IEnumerable<Finding> sure = declared.GroupBy(
            each => IdentityOf(each.Conflict),
            (_, same) => WithMoves(same.First(), swaps)
        );

        // A place that is both read and written, as in x[k] += y, has been evaluated twice.
        IEnumerable<Finding> own = inOrder.Findings.GroupBy(each => (each.Rule, each.Place), (_, same) => same.First());
        IEnumerable<Mistake> traced = MistakesIn(ofType, around, failures)
            .OrderBy(each => each.Conflict.Meeting is Sum);
        return Distinct([.. sure, .. own], ofType.Findings.Concat(traced.Select(each => each.Finding)));
    }

    private static List<Mistake> MistakesIn(Observations observed, Circumstances around, Failures failures)
    {
        List<Mistake> mistakes = [];
        foreach (Meeting meeting in observed.Meetings)
        {
            try
            {
                Conflict? conflict = meeting.Difference is { } kind ? new(meeting, kind, around) : null;
                if (conflict is not null && Proof.Suffices(conflict) && !Exemptions.Cover(conflict))
                {
                    mistakes.Add(new(conflict, Messages.Of(conflict)));
                }
            }
            catch (Exception failure) when (failures.Note(failure, meeting.Code)) { }
        }

        return mistakes;
    }

    private static Finding WithMoves(Mistake mistake, ILookup<SyntaxNode, Store> swaps) =>
        mistake.Swap is { Group: var list }
            ? mistake.Finding.With(MismatchRules.MovesProperty, MismatchRules.WriteMoves(swaps[list].Select(MoveOf)))
            : mistake.Finding;

    private static (int Position, int Place, int Value) MoveOf(Store swap) =>
        (swap.Code.SpanStart, swap.Mismatch!.Left.Axis, swap.Mismatch.Right.Axis);

    /// <summary>A sum is marked once, a matrix once a member, and a frame that is built from the wrong one once a line.</summary>
    private static (SyntaxNode Code, bool IsCrossed, int Line) IdentityOf(Conflict mistake) =>
        mistake.Meeting switch
        {
            Sum sum => (sum.Whole, false, 0),
            MatrixProduct => (mistake.Code.MemberAround(), false, 0),
            Store { IsInList: true, IsToLabel: false } store => (store.Group, mistake.IsCrossed, store.Code.Line()),
            _ => (mistake.Code, mistake.Meeting is Store { IsToLabel: false } && mistake.IsCrossed, 0),
        };

    private static List<Finding> Distinct(List<Finding> kept, IEnumerable<Finding> weaker)
    {
        ILookup<SyntaxNode, Finding> sure = kept.ToLookup(finding => finding.Member);
        foreach (IGrouping<SyntaxNode, Finding> member in weaker.GroupBy(finding => finding.Member))
        {
            List<Finding> earlier = [.. sure[member.Key]];
            foreach (Finding finding in member.Where(each => !earlier.Exists(each.Repeats)))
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

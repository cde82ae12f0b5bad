namespace Transforms.Analyzers.Mirrors;

/// <summary>Finds the statements, arguments and products that may be twins, and reports those that one operand spoils.</summary>
internal sealed class MirrorCheck(Outlines outlines, Helpers helpers, List<Finding> found)
{
    // Twins stand near each other and are short. These two limits keep the cost linear.
    private const int FarthestTwin = 8;
    private const int LargestHalf = 160;

    private readonly UseFinder _uses = new(outlines, helpers);

    /// <summary>Checks the statements of a block, or the arguments of a call as stores to their parameters.</summary>
    public void CheckNeighbours(IReadOnlyList<Term> statements)
    {
        List<Half> halves = statements.Count < 2 ? [] : [.. statements.Where(MayBeHalf).Select(HalfOf)];
        if (halves.Count < 2)
        {
            return;
        }

        // Whole mirrors go first, so that a statement is not held against its twin's neighbour.
        var isTaken = new bool[halves.Count];
        List<(int First, int Second, Mirror Mirror)> spoilt = [];
        foreach ((int first, int second) in NearestFirst(halves.Count))
        {
            if (!isTaken[first] && !isTaken[second] && Correspondence.HasPair(halves[first].Uses, halves[second].Uses))
            {
                var mirror = new Mirror(halves[first], halves[second], outlines)
                {
                    IsImplied = HintAtTwins(halves[first], halves[second]),
                };
                isTaken[first] = isTaken[second] = mirror.IsWhole;
                spoilt.Add((first, second, mirror));
            }
        }

        foreach ((int first, int second, Mirror mirror) in spoilt)
        {
            if (!isTaken[first] && !isTaken[second] && mirror.Flaw() is { } flaw && !IsMadeUpFor(mirror, halves, first))
            {
                isTaken[first] = isTaken[second] = true;
                found.Add(flaw);
            }
        }
    }

    /// <summary>Checks the two arguments of a norm or an arctangent, which are two axes whatever their names.</summary>
    public void CheckNorm(Term call)
    {
        bool takesVector = call.Method!.Name == "Atan2" || helpers.IsNorm(call);
        if (takesVector && call.Parts is [var first, var second] && MayBeHalf(first) && MayBeHalf(second))
        {
            Add(new Mirror(HalfOf(first), HalfOf(second), outlines) { IsImplied = true }.Flaw());
        }
    }

    /// <summary>Checks a sum such as <c>vd * id + vq * iq</c>, in which both factors change their axes.</summary>
    public void CheckProducts(Term sum)
    {
        if (sum.Parts.Count(term => term.Unsigned.Kind == TermKind.Product) < 2)
        {
            return;
        }

        foreach (IGrouping<long, Term> alike in sum.Parts.Where(IsProductOfTwoSignals).GroupBy(SkeletonOf))
        {
            if (alike.ToList() is [var first, var second])
            {
                Add(new Mirror(FactorsOf(first), FactorsOf(second), outlines).FlawOfProducts());
            }
        }
    }

    private static IEnumerable<(int, int)> NearestFirst(int count)
    {
        for (int distance = 1; distance <= FarthestTwin; distance++)
        {
            for (int first = 0; first + distance < count; first++)
            {
                yield return (first, first + distance);
            }
        }
    }

    // Targets whose names are no tidy twins, as mod_d and mq, or l_ia and l_ib.
    private bool HintAtTwins(Half first, Half second) =>
        first.Uses.Find(use => use.Outline.IsSignal) is { Tag.Family: var family }
        && HintOf(first.Code, family) + HintOf(second.Code, family) == 1
        && outlines[first.Code.Target].Shape != outlines[second.Code.Target].Shape
        && outlines[first.Result].Shape == outlines[second.Result].Shape
        && (outlines[first.Code.Target].Tag?.Twin is null || outlines[second.Code.Target].Tag?.Twin is null);

    private static int? HintOf(Term store, FrameKind family) =>
        store is { Kind: TermKind.Store, Target.Symbol.Name: var name } ? AxisHints.Of(name, family) : null;

    // Two stores to one axis are no slip if the other axis gets as many.
    private static bool IsMadeUpFor(Mirror mirror, List<Half> halves, int near)
    {
        if (mirror.RepeatedTarget is not { First: var target })
        {
            return false;
        }

        int start = Math.Max(0, near - FarthestTwin);
        IEnumerable<Half> neighbours = halves.GetRange(start, Math.Min(3 * FarthestTwin, halves.Count - start));
        IEnumerable<Use> stores = neighbours.SelectMany(half => half.Uses).Where(IsStoreToEitherTwin);
        return stores.Sum(store => store.Tag.Axis == target.Tag.Axis ? 1 : -1) < 2;

        bool IsStoreToEitherTwin(Use use) => use.Context.IsTarget && use.Outline.Shape == target.Outline.Shape;
    }

    private bool MayBeHalf(Term code) =>
        code.Size <= LargestHalf && code.Kind is not (TermKind.Block or TermKind.Function) && outlines[code].HasSignal;

    private Half HalfOf(Term code) => new(code, _uses.Find(code));

    private bool IsProductOfTwoSignals(Term term) =>
        term.Unsigned is { Kind: TermKind.Product, Parts: var factors }
        && outlines[term].HasSignal
        && factors.Count(factor => factor.Outline!.HasSignal) == 2
        && factors.Count(factor => factor.Outline!.IsSignal) == 2;

    private long SkeletonOf(Term product) => outlines[product.Unsigned].Skeleton;

    private Half FactorsOf(Term product)
    {
        var context = new UseContext { IsNegated = product.IsNegation };
        IEnumerable<Term> signals = product.Unsigned.Parts.Where(factor => outlines[factor].IsSignal);
        return new Half(product, [.. signals.Select(factor => new Use(factor, outlines[factor], context))]);
    }

    private void Add(Finding? flaw)
    {
        if (flaw is not null)
        {
            found.Add(flaw);
        }
    }
}

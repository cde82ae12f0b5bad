using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Transforms.Analyzers.Tracing;

/// <summary>A store to a place that is on an axis.</summary>
/// <param name="Store">The store.</param>
/// <param name="Place">The tag of its target.</param>
/// <param name="Stem">What the target has in common with its twin.</param>
internal sealed record Placing(Term Store, AxisTag Place, long Stem)
{
    public Term Value => Store.Value;

    public bool IsTwinOf(Placing other) => Stem == other.Stem && Place.Axis != other.Place.Axis;
}

/// <summary>Reports a value that is put in the other axis's place, where a name or its flow shows that.</summary>
internal sealed class PlacingCheck(Outlines outlines, Tracer tracer)
{
    private readonly List<(long Stem, Finding Finding)> _lone = [];
    private readonly List<Finding> _pairs = [];
    private readonly HashSet<long> _turned = [];

    /// <summary>Checks a store, given the one to its twin if that stands near.</summary>
    public void Check(Placing placing, Placing? twin)
    {
        if (tracer.Of(placing.Value) is not { IsNeutral: false } given)
        {
            return;
        }

        Trace? other = twin is null ? null : tracer.Of(twin.Value);
        bool isFirstOfPair = twin is not null && placing.Value.Syntax.SpanStart <= twin.Value.Syntax.SpanStart;
        if (!given.Crosses(placing.Place))
        {
            if (isFirstOfPair && SkipsTransform(placing, given) && other is not null && SkipsTransform(twin!, other))
            {
                _pairs.Add(Report(placing, given, "no transform has been applied. Convert it first."));
            }
        }
        else if (given.IsNegated)
        {
            _turned.Add(placing.Stem);
        }
        else if (IsNews(placing, given) && other is not null && other.Crosses(twin!.Place))
        {
            if (
                isFirstOfPair
                && !other.IsNegated
                && AreSwapped(placing, given, twin, other)
                && !Intent.IsMeantSwap(placing.Value.Syntax)
            )
            {
                _pairs.Add(ReportSwap(placing, given, twin));
            }
        }
        else if (IsNews(placing, given) && IsMisplaced(placing, given) && !MayBeDeliberate(twin, other))
        {
            Finding suspicion = Report(placing, given, "the axes are mixed up. Use the same axis on both sides.");
            _lone.Add((placing.Stem, suspicion));
        }
    }

    /// <summary>The mistakes among all that has been checked. With a negation on its twin, a store is part of (−q, d).</summary>
    public IEnumerable<Finding> Suspicions() =>
        _pairs.Concat(_lone.Where(lone => !_turned.Contains(lone.Stem)).Select(lone => lone.Finding));

    private static bool SkipsTransform(Placing placing, Trace given) =>
        given is { Evidence: Evidence.Trace, Certainty: >= Certainty.Leading, Tag.Row: { } row }
        && placing.Place.Row is { } place
        && RowComparer.Exact(place, row) is { Kind: MismatchKind.StillAndTurning } mismatch
        && !Intent.IsExpectation(mismatch, placing.Value.Syntax);

    // (iq, 0) aligns a rotor with the running current, and (Saturate(-q), d) is a quarter turn.
    private static bool MayBeDeliberate(Placing? twin, Trace? given) =>
        given is { IsNeutral: true }
        || (twin is not null && given is null && Intent.MayHideNegation(twin.Value.Syntax));

    private static bool IsCopy(Term value) =>
        value.Kind == TermKind.Variable
        || (value is { Kind: TermKind.Call, Method.Name: "Clamp" } && IsCopy(value.Parts[0]));

    // A variable that is named for the axis that it drives may hold the other's error: errD = vqRef − vq.
    private static bool IsMisplaced(Placing placing, Trace given) =>
        given.Certainty == Certainty.Plain
        && !MayBeSinglePhase(placing.Place)
        && (placing.Place.Row is not null || (IsCopy(placing.Value) && !placing.Place.IsBare));

    // With one phase, β is made by delaying α.
    private static bool MayBeSinglePhase(AxisTag place) => place is { Family: FrameKind.Stationary, Axis: 1 };

    private static Finding Report(Placing placing, Trace given, string consequence)
    {
        AxisTag place = placing.Place;
        string name = placing.Store.Target.Symbol!.Name;
        string wanted = place.Row is { } row
            ? $"goes to {row.Name}"
            : $"goes to '{name}', which is named for {AxisTag.NameOf(place.Family, place.Axis)}";
        bool isByName = given.Evidence == Evidence.Name || place.Row is null;
        SyntaxNode evidence =
            given.Source == placing.Value
                ? DeclarationOf(given.Evidence == Evidence.Name ? placing.Value : placing.Store.Target)
                : given.Source!.Syntax;
        return new Finding(
            isByName ? AxisRules.AgainstName : AxisRules.AgainstFlow,
            placing.Value.Syntax.GetLocation(),
            $"{given.Describe(placing.Value)}, but {wanted}: {consequence}"
        )
        {
            Evidence = [evidence],
            Extent = [placing.Store.Syntax],
        };
    }

    private static SyntaxNode DeclarationOf(Term variable) =>
        variable
            .Symbol!.DeclaringSyntaxReferences.FirstOrDefault(each => each.SyntaxTree == variable.Syntax.SyntaxTree)
            ?.GetSyntax()
        ?? variable.Syntax;

    private static Finding ReportSwap(Placing first, Trace given, Placing second)
    {
        Finding suspicion = Report(first, given, "the vector is mirrored. Swap the two.") with
        {
            Evidence = [second.Value.Syntax],
            Extent = [first.Store.Syntax, second.Store.Syntax],
        };
        (SyntaxNode left, SyntaxNode right) = (first.Value.Syntax, second.Value.Syntax);
        if (left.Parent is not ArgumentSyntax { Parent: var list } || right.Parent?.Parent != list || left == right)
        {
            return suspicion;
        }

        var swap = new Swap(left, right);
        return suspicion.Replacing(swap.Place, swap.Replacement);
    }

    // Labels on both sides have rules of their own, and a variable that takes its own twin's value is meant to.
    private bool IsNews(Placing placing, Trace given)
    {
        bool isLabelledPlace = placing.Place.Row is not null && placing.Place == outlines[placing.Store.Target].Tag;
        return !(isLabelledPlace && given.Evidence == Evidence.Declaration)
            && (IsParameter(placing) || StemOf(given) != placing.Stem);
    }

    private static bool IsParameter(Placing placing) => placing.Store.Target.Syntax == placing.Value.Syntax;

    // An outer loop may map each axis to the other, but then with a change of sign.
    private bool AreSwapped(Placing first, Trace given, Placing second, Trace other)
    {
        bool areCopies = IsCopy(first.Value) && IsCopy(second.Value);
        if (
            areCopies
            && given.Certainty >= Certainty.Doubtful
            && other.Certainty >= Certainty.Doubtful
            && given.Source == first.Value
        )
        {
            return true;
        }

        return (areCopies || first.Place.Row is not null)
            && given.Certainty >= Certainty.Leading
            && other.Certainty >= Certainty.Leading
            && StemOf(given) == StemOf(other);
    }

    private long StemOf(Trace trace) => outlines[trace.Source!].Shape;
}

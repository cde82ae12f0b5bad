namespace Transforms.Analyzers.Tracing;

/// <summary>Reports two values that are added or subtracted, where a name or their flow shows that they do not match.</summary>
internal sealed class MixingCheck(Outlines outlines, Helpers helpers, Tracer tracer)
{
    // Only so many terms of a sum are compared with each other, which keeps a very long one linear.
    private const int MostTerms = 12;

    private readonly List<Crossing> _crossings = [];
    private readonly List<Finding> _foreign = [];
    private readonly HashSet<Term> _halved = [];

    /// <summary>Notes a product, which is seen before the sums in it.</summary>
    public void NoteProduct(Term product)
    {
        if (product.Parts is [var first, var second] && (IsHalf(first) || IsHalf(second)))
        {
            _halved.UnionWith(product.Parts);
        }
    }

    public void CheckSum(Term sum)
    {
        List<Term> terms = [.. sum.Parts.Where(term => IsFirm(term.Unsigned)).Take(MostTerms)];
        if (terms.Count < 2 || Questions.IsSanityTest(sum.Syntax))
        {
            return;
        }

        for (int second = 1; second < terms.Count; second++)
        {
            for (int first = 0; first < second; first++)
            {
                bool isDifference = terms[first].IsNegation != terms[second].IsNegation;
                Check(terms[first].Unsigned, terms[second].Unsigned, isDifference, sum);
            }
        }
    }

    /// <summary>Checks the arguments that a helper adds or subtracts, as a controller does its set-point and feedback.</summary>
    public void CheckCall(Term call)
    {
        if (call.Parts.Count(IsFirm) >= 2 && helpers.Of(call.Method!) is { } helper)
        {
            foreach (ParameterMeeting meeting in helper.Meetings)
            {
                Check(call.Parts[meeting.First], call.Parts[meeting.Second], meeting.IsDifference, call);
            }
        }
    }

    /// <summary>The mistakes among all that has been checked.</summary>
    public IEnumerable<Finding> Suspicions()
    {
        HashSet<(long, long, bool)> all = SignedCrossings();
        IEnumerable<Crossing> lone = _crossings.Where(each => !IsPaired(each) && !IsContrast(each));
        return lone.Select(crossing => crossing.Finding).OfType<Finding>().Concat(_foreign);

        bool IsPaired(Crossing sum) =>
            all.Contains((sum.Higher, sum.Lower, true)) || all.Contains((sum.Higher, sum.Lower, false));

        // (d − q) / (d + q) measures a machine's saliency.
        bool IsContrast(Crossing sum) => all.Contains((sum.Lower, sum.Higher, !sum.IsDifference));
    }

    /// <summary>The sums across two axes that are parts of x + j·y, as α − qβ is if β + qα stands anywhere in the type.</summary>
    public IEnumerable<SyntaxNode> ComplexSums()
    {
        HashSet<(long, long, bool)> all = SignedCrossings();
        return _crossings.Where(each => each.IsSequence || HasCounterpart(each)).Select(each => each.Place);

        bool HasCounterpart(Crossing sum) => all.Contains((sum.Higher, sum.Lower, !sum.IsDifference));
    }

    private static bool IsHalf(Term factor) =>
        factor is { Detail: 0.5f or 0.5 } or { Kind: TermKind.Reciprocal, Value.Detail: 1 or 2 or 2f or 2.0 };

    private static DiagnosticDescriptor RuleFor(Trace left, Trace right) =>
        left.Evidence == Evidence.Name || right.Evidence == Evidence.Name
            ? AxisRules.AgainstName
            : AxisRules.AgainstFlow;

    // A d value may be an amplitude, which means the same in every frame that is locked to its vector.
    private static bool IsCertain(Mismatch mismatch, Certainty certainty) =>
        mismatch.Kind switch
        {
            MismatchKind.StillAndTurning => true,
            MismatchKind.TwoScalings => certainty == Certainty.Plain,
            MismatchKind.TwoAngles or MismatchKind.TwoSequences => certainty == Certainty.Plain
                && mismatch is { Left.Axis: 1, Right.Axis: 1 },
            _ => false,
        };

    private HashSet<(long, long, bool)> SignedCrossings() =>
        [.. _crossings.Select(each => (each.Lower, each.Higher, each.IsDifference))];

    private bool IsFirm(Term term) => tracer.Of(term) is { IsNeutral: false, Certainty: >= Certainty.Doubtful };

    private void Check(Term first, Term second, bool isDifference, Term whole)
    {
        if (tracer.Of(first) is not { IsNeutral: false } left || tracer.Of(second) is not { IsNeutral: false } right)
        {
            return;
        }

        // Labels that meet within a method have rules of their own.
        bool isNews =
            left.Evidence != Evidence.Declaration
            || right.Evidence != Evidence.Declaration
            || whole.Kind == TermKind.Call;
        Certainty certainty = left.AtMost(right.Certainty).Certainty;
        if (left.Crosses(right))
        {
            bool isOpposed = isDifference != (left.IsNegated != right.IsNegated);
            (long lower, long higher) =
                left.Tag!.Axis == 0 ? (StemOf(left), StemOf(right)) : (StemOf(right), StemOf(left));
            Finding? suspicion =
                isNews && certainty == Certainty.Plain && !IsDeliberate(left, right, isOpposed, whole) && !IsDigest()
                    ? Report("the result couples two axes. Use the same axis on both sides.")
                    : null;
            _crossings.Add(
                new Crossing(lower, higher, isOpposed, whole.Syntax, suspicion) { IsSequence = IsSequence(left, whole) }
            );
        }
        else if (
            isNews
            && certainty >= Certainty.Leading
            && left.Tag!.Row is { } one
            && right.Tag!.Row is { } other
            && RowComparer.Exact(one, other) is { } mismatch
            && IsCertain(mismatch, certainty)
            && !IsDigest()
            && !Intent.IsExpectation(mismatch, whole.Syntax)
        )
        {
            _foreign.Add(Report($"the two frames do not match. Convert {other.Frame.Name} to {one.Frame.Name} first."));
        }

        bool IsDigest() => !isDifference && Intent.IsDigest(whole.Syntax);

        Finding Report(string consequence)
        {
            Term evidence = (left.Evidence == Evidence.Declaration ? right : left).Source!;
            string message = $"{left.Describe(first)}, but {right.Describe(second)}: {consequence}";
            return new Finding(RuleFor(left, right), whole.Syntax, message) { Evidence = [evidence.Syntax] };
        }
    }

    private bool IsDeliberate(Trace left, Trace right, bool isDifference, Term whole)
    {
        // The two axes of one vector are mixed for sectors, wheels and turns of 45°.
        bool isOneVector = StemOf(left) == StemOf(right);

        // A name may say where a feed-forward term came from. Errors are differences.
        bool isFeedForward = !isDifference && (left.Evidence == Evidence.Name || right.Evidence == Evidence.Name);
        return isOneVector || isFeedForward || IsSequence(left, whole);
    }

    /// <summary>Half of α − β, with β a quarter period late, is the positive sequence.</summary>
    private bool IsSequence(Trace term, Term sum) => term.Tag!.Family == FrameKind.Stationary && _halved.Contains(sum);

    private long StemOf(Trace trace) => outlines[trace.Source!].Shape;

    /// <summary>A sum across two axes, with the stems of what is on the lower and on the higher one.</summary>
    private sealed record Crossing(long Lower, long Higher, bool IsDifference, SyntaxNode Place, Finding? Finding)
    {
        public bool IsSequence { get; init; }
    }
}

namespace Transforms.Analyzers.Flow;

/// <summary>A term of a sum that is in a frame.</summary>
/// <param name="Value">Its label.</param>
/// <param name="Syntax">The term.</param>
/// <param name="IsSubtracted">Whether it is subtracted.</param>
/// <param name="Joined">The operation that joins it to the terms before it.</param>
/// <param name="Position">Its place in the sum.</param>
internal sealed record SumTerm(FrameValue Value, SyntaxNode Syntax, bool IsSubtracted, SyntaxNode Joined, int Position)
{
    public Operand Operand => new(Value, Syntax);

    public bool IsNegative => IsSubtracted != Value.IsNegated;
}

/// <summary>Checks the terms of a sum against each other, and labels the sum.</summary>
internal static class SumCheck
{
    // Each term is compared with this many different ones before it, which keeps a very long sum linear.
    private const int MaximumDistinctTerms = 12;

    /// <summary>Checks the terms that are in frames, and returns the sum's label.</summary>
    public static Label? Check(List<SumTerm> terms, Findings findings)
    {
        FrameValue first = terms[0].Value;
        if (terms.TrueForAll(term => term.Value.Frame == first.Frame && term.Value.Axis == first.Axis))
        {
            return LabelOf(terms);
        }

        List<SumTerm> distinct = Distinct(terms);
        List<SumTerm> rest = terms.FindAll(term => !distinct.Exists(other => AreTransform(term.Value, other.Value)));
        distinct.RemoveAll(term => !rest.Exists(kept => ReferenceEquals(kept, term)));
        foreach (SumTerm term in rest)
        {
            foreach (SumTerm earlier in distinct.Where(earlier => earlier.Position < term.Position))
            {
                if (
                    FrameValues.Compare(earlier.Value, term.Value) is { } mismatch
                    && !IsDeliberate(mismatch, earlier, term)
                )
                {
                    Report(mismatch, earlier, term, findings);
                    return null;
                }
            }
        }

        return rest.Count < terms.Count ? new MixedAxes() : LabelOf(terms);
    }

    private static List<SumTerm> Distinct(List<SumTerm> terms)
    {
        List<SumTerm> distinct = [];
        foreach (SumTerm term in terms)
        {
            if (distinct.Count < MaximumDistinctTerms && !distinct.Exists(earlier => earlier.Value == term.Value))
            {
                distinct.Add(term);
            }
        }

        return distinct;
    }

    /// <summary>Scaled terms from two axes of one frame are a transform written by hand, and may be in any frame.</summary>
    private static bool AreTransform(FrameValue first, FrameValue second) =>
        first.IsScaled
        && second.IsScaled
        && FrameValues.AreOnTwoAxes(first, second)
        && RowComparer.ShareFrame(first.AnyAxis, second.AnyAxis);

    private static void Report(Mismatch mismatch, SumTerm earlier, SumTerm term, Findings findings)
    {
        ComplexPart? part = mismatch.Kind switch
        {
            MismatchKind.TwoAxes => Couple(earlier, term),
            MismatchKind.TwoSequences => Conjugate(earlier, term),
            _ => null,
        };
        if (part is not null)
        {
            findings.Add(part);
        }

        string message = mismatch.Explain(earlier.Operand.Quoted, term.Operand.Quoted);
        findings.Add(
            MismatchRules.For(mismatch.Kind),
            term.Joined,
            message,
            unless: [part?.Counterpart, (part as Coupling)?.Opposite, FixedAngle.Excusing(mismatch, term.Joined)]
        );
    }

    private static Coupling Couple(SumTerm first, SumTerm second) =>
        first.Value.AnyAxis.Axis > second.Value.AnyAxis.Axis
            ? Couple(second, first)
            : new(first.Value.Source, second.Value.Source, IsSum: first.IsNegative == second.IsNegative);

    private static Conjugation Conjugate(SumTerm first, SumTerm second) =>
        new(
            first.Value.Source,
            second.Value.Source,
            first.Value.AnyAxis.Axis,
            IsSum: first.IsNegative == second.IsNegative
        );

    private static bool IsDeliberate(Mismatch mismatch, SumTerm first, SumTerm second)
    {
        bool areAdded = first.IsSubtracted == second.IsSubtracted;
        return FrameValues.IsHarmless(mismatch, first.Value, second.Value)
            || (areAdded && (UndoesConvention(mismatch) || RebuildsPhaseA(mismatch)))
            || Questions.IsSanityTest(second.Joined)
            || (areAdded && Intent.IsDigest(second.Joined))
            || (mismatch.Kind == MismatchKind.TwoAngles && Questions.IsTestOfAgreement(second.Joined));
    }

    /// <summary>One convention's q plus another's d, which is its opposite, is their difference.</summary>
    private static bool UndoesConvention(Mismatch mismatch) =>
        mismatch.Kind == MismatchKind.OppositeSigns && mismatch.Left.Axis != mismatch.Right.Axis;

    /// <summary>α plus the zero sequence is phase a.</summary>
    private static bool RebuildsPhaseA(Mismatch mismatch) =>
        mismatch
            is { Kind: MismatchKind.TwoAxes, Left.Frame.Kind: FrameKind.Stationary }
                and ({ Left.Axis: 0, Right.IsZeroSequence: true } or { Left.IsZeroSequence: true, Right.Axis: 0 });

    private static Label LabelOf(List<SumTerm> terms)
    {
        // A size added to a component leaves it on its axis.
        List<SumTerm> directed = terms.FindAll(term => !term.Value.IsSize);
        if (directed.Count == 0)
        {
            return terms[0].Value with { IsScaled = terms.Exists(term => term.Value.IsScaled) };
        }

        SumTerm lead = directed.Find(term => !term.Value.IsScaled) ?? directed[0];
        FrameValue result = lead.IsSubtracted ? lead.Value.Negated : lead.Value;
        foreach (SumTerm term in directed)
        {
            if (IsAcross(lead.Value, term.Value))
            {
                if (!IsCrossCoupling(lead.Value, term.Value))
                {
                    return new MixedAxes();
                }

                result = result.Scaled;
            }
            else if (!result.IsScaled && !ReferenceEquals(term, lead))
            {
                result = Plus(result, term);
            }
        }

        return result;
    }

    private static bool IsAcross(FrameValue lead, FrameValue other) =>
        FrameValues.AreOnTwoAxes(lead, other)
        || (other.Axis is null) != (lead.Axis is null)
        || (!other.IsScaled && !RowComparer.IsParallel(lead.AnyAxis, other.AnyAxis));

    /// <summary>A term such as ωL·iq leaves vd turning with its frame. Any other mix of axes is a new axis.</summary>
    private static bool IsCrossCoupling(FrameValue lead, FrameValue other) =>
        !lead.IsScaled && other.IsScaled && lead.AnyAxis.Angles.Count > 0;

    private static FrameValue Plus(FrameValue sum, SumTerm term) =>
        sum with
        {
            IsSignUnknown = sum.IsSignUnknown || term.IsSubtracted || term.Value.IsSignUnknown,
            Source = term.Value.IsScaled || FrameValues.HaveOneSource(sum, term.Value) ? sum.Source : null,
        };
}

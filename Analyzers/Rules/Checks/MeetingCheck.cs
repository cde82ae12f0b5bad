namespace Transforms.Analyzers.Checks;

/// <summary>Checks values that meet: in a sum, a comparison, a minimum or an arctangent.</summary>
internal static class MeetingCheck
{
    // Each term is compared with this many different ones before it, which keeps a very long sum linear.
    private const int MaximumDistinctTerms = 12;

    /// <summary>How two values differ, with no regard to what is done with them.</summary>
    public static Mismatch? Compare(Quantity left, Quantity right)
    {
        Func<AxisRow, AxisRow, Mismatch?> compare = left.IsScaled || right.IsScaled ? RowComparer.Motion : RowComparer.Exact;
        return (left.Axis, right.Axis) switch
        {
            ({ } first, { } second) => compare(first, second),
            (null, null) => left.IsScaled || right.IsScaled ? compare(left.AnyAxis, right.AnyAxis) : RowComparer.Whole(left.Frame, right.Frame),
            (null, { } second) => Fits(left.Frame, second, compare) ? null : compare(left.Frame.Axes[second.Axis], second),
            ({ } first, null) => Fits(right.Frame, first, compare) ? null : compare(first, right.Frame.Axes[first.Axis]),
        };

        static bool Fits(FrameRows frame, AxisRow axis, Func<AxisRow, AxisRow, Mismatch?> compare) => frame.Stored.Any(each => compare(each, axis) is null);
    }

    /// <summary>Checks the terms of a sum that are in frames, and returns the sum's label.</summary>
    public static Label? Sum(List<SumTerm> terms, Findings findings)
    {
        foreach (SumTerm term in terms)
        {
            if (term.Value.Frame != terms[0].Value.Frame || term.Value.Axis != terms[0].Value.Axis)
            {
                return MixedSum(terms, findings);
            }
        }

        return LabelOf(terms);
    }

    private static Label? MixedSum(List<SumTerm> terms, Findings findings)
    {
        List<SumTerm> distinct = [];
        foreach (SumTerm term in terms)
        {
            if (distinct.Count < MaximumDistinctTerms && !distinct.Exists(earlier => earlier.Value == term.Value))
            {
                distinct.Add(term);
            }
        }

        // Scaled terms from two axes of one frame are a transform written by hand, and may be in any frame.
        int before = terms.Count;
        terms.RemoveAll(term => term.Value.IsScaled && distinct.Exists(other => other.Value.IsScaled && OnTwoAxes(term.Value, other.Value) && RowComparer.ShareFrame(term.Value.AnyAxis, other.Value.AnyAxis)));
        distinct.RemoveAll(term => !terms.Exists(kept => ReferenceEquals(kept, term)));
        foreach (SumTerm term in terms)
        {
            foreach (SumTerm earlier in distinct.Where(earlier => earlier.Position < term.Position))
            {
                if (Compare(earlier.Value, term.Value) is { } mismatch && !IsDeliberate(mismatch, earlier, term))
                {
                    Coupling? coupling = mismatch.Kind == MismatchKind.TwoAxes ? Couple(earlier, term) : null;
                    if (coupling is not null)
                    {
                        findings.Add(coupling);
                    }

                    findings.Add(mismatch.Rule, term.Joined, mismatch.Explain(earlier.Operand.Quoted, term.Operand.Quoted), unless: coupling?.Counterpart);
                    return null;
                }
            }
        }

        return terms.Count < before ? new MixedAxes() : LabelOf(terms);
    }

    public static void Comparison(Operand left, Operand right, SyntaxNode place, Findings findings)
    {
        // Which axis of one vector is the larger is how sectors are found.
        if (left.Label is Quantity first && right.Label is Quantity second && Compare(first, second) is { } mismatch && !IsExcused(mismatch, first, second)
            && !(mismatch.Kind == MismatchKind.TwoAxes && HaveOneSource(first, second)))
        {
            findings.Add(mismatch.Rule, place, mismatch.Explain(left.Quoted, right.Quoted));
        }
    }

    /// <summary>Checks a value against a bound of <c>Min</c>, <c>Max</c> or <c>Clamp</c>. One axis may well bound another.</summary>
    public static void Bound(Operand value, Operand bound, SyntaxNode place, Findings findings)
    {
        if (value.Label is Quantity { IsMagnitude: false } first && bound.Label is Quantity { IsMagnitude: false } second
            && Compare(first, second) is { Kind: not MismatchKind.TwoAxes } mismatch && !IsExcused(mismatch, first, second))
        {
            findings.Add(mismatch.Rule, place, mismatch.Explain(value.Quoted, bound.Quoted));
        }
    }

    /// <summary>The two arguments of an arctangent are two axes of one frame, in either order.</summary>
    public static void Arctangent(Operand y, Operand x, SyntaxNode place, Findings findings)
    {
        if (y.Label is Quantity first && x.Label is Quantity second && Compare(first with { Axis = null }, second) is { } mismatch
            && Compare(first, second with { Axis = null }) is not null && Compare(first, second) is not null && !IsExcused(mismatch, first, second))
        {
            findings.Add(mismatch.Rule, place, mismatch.Explain(y.Quoted, x.Quoted));
        }
    }

    private static Coupling Couple(SumTerm first, SumTerm second) => first.Value.AnyAxis.Axis > second.Value.AnyAxis.Axis ? Couple(second, first)
        : new(first.Value.Source, second.Value.Source, (first.IsSubtracted != first.Value.IsNegated) == (second.IsSubtracted != second.Value.IsNegated));

    private static bool OnTwoAxes(Quantity left, Quantity right) => left.AnyAxis.Axis != right.AnyAxis.Axis && !RowComparer.IsParallel(left.AnyAxis, right.AnyAxis);

    private static bool HaveOneSource(Quantity left, Quantity right) => left.Source is not null && left.Source.Is(right.Source);

    private static bool IsExcused(Mismatch mismatch, Quantity left, Quantity right) => mismatch.Kind switch
    {
        MismatchKind.OppositeSigns => !left.HasPlainSign || !right.HasPlainSign,

        // |d| + |q| is a norm.
        MismatchKind.TwoAxes => left.IsMagnitude && right.IsMagnitude && (left.Source is null || right.Source is null || HaveOneSource(left, right)),

        // A phase plus a line voltage is another phase.
        MismatchKind.TwoAlignments => left.Frame.Frame.Kind.IsPhaseFrame && right.Frame.Frame.Kind.IsPhaseFrame,
        _ => false,
    };

    private static bool IsDeliberate(Mismatch mismatch, SumTerm first, SumTerm second)
    {
        (AxisRow left, AxisRow right) = (mismatch.Left, mismatch.Right);
        bool added = first.IsSubtracted == second.IsSubtracted;
        return IsExcused(mismatch, first.Value, second.Value)

            // One convention's q plus another's d, which is its opposite, is their difference.
            || (mismatch.Kind == MismatchKind.OppositeSigns && added && left.Axis != right.Axis)

            // α plus the zero sequence is phase a.
            || (mismatch.Kind == MismatchKind.TwoAxes && added && left.Frame.Kind == FrameKind.Stationary && (left.IsZeroSequence ? right.Axis == 0 : right.IsZeroSequence && left.Axis == 0));
    }

    private static Label LabelOf(List<SumTerm> terms)
    {
        SumTerm lead = terms.Find(term => !term.Value.IsScaled) ?? terms[0];
        Quantity result = lead.IsSubtracted ? lead.Value.Negated : lead.Value;
        foreach (SumTerm term in terms)
        {
            Quantity other = term.Value;
            if (OnTwoAxes(lead.Value, other) || (other.Axis is null) != (lead.Value.Axis is null) || (!other.IsScaled && !RowComparer.IsParallel(lead.Value.AnyAxis, other.AnyAxis)))
            {
                // A cross-coupling term, as in vd − ωL·iq, leaves the sum turning with its frame. Any other mix of axes is a new axis.
                if (lead.Value.IsScaled || !other.IsScaled || lead.Value.AnyAxis.Angles.Count == 0)
                {
                    return new MixedAxes();
                }

                result = result.Scaled;
            }
            else if (!result.IsScaled && !ReferenceEquals(term, lead))
            {
                result = result with
                {
                    IsSignUnknown = result.IsSignUnknown || term.IsSubtracted || other.IsSignUnknown,
                    Source = other.IsScaled || HaveOneSource(result, other) ? result.Source : null,
                };
            }
        }

        // What a limit leaves over, as in maximum − |d|, is for the other axis.
        return lead.IsSubtracted && lead.Value.IsMagnitude ? result.Scaled : result;
    }
}

/// <summary>A term of a sum that is in a frame.</summary>
/// <param name="Value">Its label.</param>
/// <param name="Syntax">The term.</param>
/// <param name="IsSubtracted">Whether it is subtracted.</param>
/// <param name="Joined">The operation that joins it to the terms before it.</param>
/// <param name="Position">Its place in the sum.</param>
internal sealed record SumTerm(Quantity Value, SyntaxNode Syntax, bool IsSubtracted, SyntaxNode Joined, int Position)
{
    public Operand Operand => new(Value, Syntax);
}

namespace Transforms.Analyzers.Flow;

/// <summary>A term of a sum that is in a frame.</summary>
/// <param name="Joined">The operation that joins it to the terms before it.</param>
internal sealed record Addend(FrameValue Value, SyntaxNode Syntax, bool IsSubtracted, SyntaxNode Joined);

/// <summary>Records the terms of a sum that do not match, and labels the sum.</summary>
internal static class Sums
{
    // Each term is compared with only the first so many, which keeps a very long sum linear.
    private const int MostTerms = 12;

    /// <summary>Takes the terms that are in frames, and returns the sum's label.</summary>
    public static Label? Record(List<Addend> terms, SyntaxNode whole, Observations observed)
    {
        if (terms.Count == 1 || AreOnOneAxis(terms))
        {
            return LabelOf(terms);
        }

        List<Addend> rest = terms.Count(term => MayBeInTransform(term.Value)) < 2 ? terms : WithoutTransforms(terms);
        int before = observed.Meetings.Count;
        for (int later = 1; later < rest.Count; later++)
        {
            for (int index = 0; index < Math.Min(later, MostTerms); index++)
            {
                (Addend earlier, Addend term) = (rest[index], rest[later]);
                if (FrameValues.Compare(earlier.Value, term.Value) is not null)
                {
                    (Fact left, Fact right) = (new(earlier.Value, earlier.Syntax), new(term.Value, term.Syntax));
                    bool subtracts = earlier.IsSubtracted != term.IsSubtracted;
                    observed.Add(new Sum(left, right, term.Joined) { Whole = whole, IsSubtraction = subtracts });
                }
            }
        }

        // One mistake must not bring a second warning where its result is used.
        Label label = rest.Count < terms.Count ? new MixedAxes() : LabelOf(terms);
        return label is MixedAxes || observed.Meetings.Count == before ? label : null;
    }

    private static bool AreOnOneAxis(List<Addend> terms) =>
        terms[0].Value is var first
        && terms.TrueForAll(term => term.Value.Frame == first.Frame && term.Value.Axis == first.Axis);

    private static List<Addend> WithoutTransforms(List<Addend> terms)
    {
        List<FrameValue> scaled =
        [
            .. terms.Select(term => term.Value).Where(MayBeInTransform).Distinct().Take(MostTerms),
        ];
        return terms.FindAll(term => !scaled.Exists(other => AreTransform(term.Value, other)));
    }

    private static bool MayBeInTransform(FrameValue value) => value.IsScaled || value.AnyAxis.IsSequence;

    /// <summary>
    /// Scaled terms from two axes of one frame are a transform written by hand, and may be in any frame. So are two
    /// sequences of one value, which add up to phase a with no factor.
    /// </summary>
    private static bool AreTransform(FrameValue first, FrameValue second) =>
        ((first.IsScaled && second.IsScaled) || (first.AnyAxis.IsSequence && FrameValues.HaveOneSource(first, second)))
        && FrameValues.AreOnTwoAxes(first, second)
        && RowComparer.ShareFrame(first.AnyAxis, second.AnyAxis);

    private static Label LabelOf(List<Addend> terms)
    {
        // A size added to a component leaves it on its axis.
        List<Addend> directed = terms.Exists(term => term.Value.IsSize)
            ? terms.FindAll(term => !term.Value.IsSize)
            : terms;
        if (directed.Count == 0)
        {
            return terms[0].Value with { IsScaled = terms.Exists(term => term.Value.IsScaled) };
        }

        Addend lead = directed.Find(term => !term.Value.IsScaled) ?? directed[0];
        FrameValue result = lead.IsSubtracted ? lead.Value.Negated : lead.Value;
        foreach (Addend term in directed)
        {
            if (IsOnAnotherAxis(lead.Value, term.Value))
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

    private static bool IsOnAnotherAxis(FrameValue lead, FrameValue other) =>
        FrameValues.AreOnTwoAxes(lead, other)
        || (other.Axis is null) != (lead.Axis is null)
        || (!other.IsScaled && !RowComparer.IsParallel(lead.AnyAxis, other.AnyAxis));

    /// <summary>A term such as ωL·iq leaves vd turning with its frame. Any other mix of axes is a new axis.</summary>
    private static bool IsCrossCoupling(FrameValue lead, FrameValue other) =>
        !lead.IsScaled && other.IsScaled && lead.AnyAxis.Angles.Count > 0;

    private static FrameValue Plus(FrameValue sum, Addend term) =>
        sum with
        {
            IsSignUnknown = sum.IsSignUnknown || term.IsSubtracted || term.Value.IsSignUnknown,
            Source = term.Value.IsScaled || FrameValues.HaveOneSource(sum, term.Value) ? sum.Source : null,
        };
}

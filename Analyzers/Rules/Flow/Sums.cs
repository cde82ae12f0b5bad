namespace Transforms.Analyzers.Flow;

/// <summary>A term of a sum that is in a frame.</summary>
/// <param name="Value">Its label.</param>
/// <param name="Syntax">The term.</param>
/// <param name="IsSubtracted">Whether it is subtracted.</param>
/// <param name="Joined">The operation that joins it to the terms before it.</param>
internal sealed record Addend(FrameValue Value, SyntaxNode Syntax, bool IsSubtracted, SyntaxNode Joined);

/// <summary>Records the terms of a sum that do not match, and labels the sum.</summary>
internal static class Sums
{
    // Each term is compared with this many different ones before it, which keeps a very long sum linear.
    private const int MostDistinctTerms = 12;

    /// <summary>Takes the terms that are in frames, and returns the sum's label.</summary>
    public static Label? Record(List<Addend> terms, SyntaxNode whole, Observations observed)
    {
        FrameValue first = terms[0].Value;
        if (terms.TrueForAll(term => term.Value.Frame == first.Frame && term.Value.Axis == first.Axis))
        {
            return LabelOf(terms);
        }

        List<Addend> distinct = [];
        terms.ForEach(term => AddIfNew(distinct, term));
        List<Addend> rest = terms.FindAll(term => !distinct.Exists(other => AreTransform(term.Value, other.Value)));
        int before = observed.Meetings.Count;
        distinct.Clear();
        foreach (Addend term in rest)
        {
            foreach (Addend earlier in distinct)
            {
                if (FrameValues.Compare(earlier.Value, term.Value) is not null)
                {
                    observed.Add(
                        new Sum(new(earlier.Value, earlier.Syntax), new(term.Value, term.Syntax), term.Joined)
                        {
                            Whole = whole,
                            IsSubtraction = earlier.IsSubtracted != term.IsSubtracted,
                        }
                    );
                }
            }

            AddIfNew(distinct, term);
        }

        // One mistake must not bring a second warning where its result is used.
        Label label = rest.Count < terms.Count ? new MixedAxes() : LabelOf(terms);
        return label is MixedAxes || observed.Meetings.Count == before ? label : null;
    }

    private static void AddIfNew(List<Addend> distinct, Addend term)
    {
        if (
            distinct.Count < MostDistinctTerms
            && !distinct.Exists(earlier => earlier.Value == term.Value with { Holder = earlier.Value.Holder })
        )
        {
            distinct.Add(term);
        }
    }

    /// <summary>Scaled terms from two axes of one frame are a transform written by hand, and may be in any frame.</summary>
    private static bool AreTransform(FrameValue first, FrameValue second) =>
        first.IsScaled
        && second.IsScaled
        && FrameValues.AreOnTwoAxes(first, second)
        && RowComparer.ShareFrame(first.AnyAxis, second.AnyAxis);

    private static Label LabelOf(List<Addend> terms)
    {
        // A size added to a component leaves it on its axis.
        List<Addend> directed = terms.FindAll(term => !term.Value.IsSize);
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

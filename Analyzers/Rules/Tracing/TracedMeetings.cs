namespace Transforms.Analyzers.Tracing;

/// <summary>Records the sums and the stores whose values disagree, by their names or by where they came from.</summary>
internal sealed class TracedMeetings(Helpers helpers, Tracer tracer, Observations observed)
{
    // Only so many terms of a sum are compared with each other, which keeps a very long one linear.
    private const int MostTerms = 12;

    public void AddSum(Term sum)
    {
        List<Term> terms = [.. sum.Parts.Where(term => IsFirm(term.Unsigned)).Take(MostTerms)];
        for (int second = 1; second < terms.Count; second++)
        {
            for (int first = 0; first < second; first++)
            {
                Add(
                    terms[first].Unsigned,
                    terms[second].Unsigned,
                    terms[first].IsNegation != terms[second].IsNegation,
                    sum
                );
            }
        }
    }

    /// <summary>Takes the arguments that a helper adds or subtracts, as a controller does its set-point and feedback.</summary>
    public void AddCall(Term call)
    {
        if (call.Parts.Count(IsFirm) >= 2 && helpers.Of(call.Method!) is { } helper)
        {
            foreach (ParameterMeeting meeting in helper.Meetings)
            {
                Add(call.Parts[meeting.First], call.Parts[meeting.Second], meeting.IsDifference, call);
            }
        }
    }

    /// <summary>Takes neighbouring stores. If one disagrees with its place, the judge needs them all.</summary>
    public void AddStores(List<AxisStore> stores)
    {
        stores = stores.FindAll(store => !store.Store.IsCompound);
        if (stores.Exists(store => tracer.Of(store.Store.Value)?.Tag?.Agrees(store.Place) == false))
        {
            stores.ForEach(Add);
        }
    }

    private static bool IsCopy(Term value) =>
        value.Kind == TermKind.Variable
        || (value is { Kind: TermKind.Call, Method.Name: "Clamp", Parts: [var first, ..] } && IsCopy(first));

    private static Fact FactOf(Term value, Trace? trace) =>
        trace is { Tag: { } tag, Source: { } source }
            ? new(
                tag.Row is { } row ? new FrameValue(row.Owner, row) { IsNegated = trace.IsNegated } : null,
                value.Syntax
            )
            {
                Tag = tag,
                Evidence = trace.Evidence,
                Certainty = trace.Certainty,
                IsNegated = trace.IsNegated,
                IsCopy = IsCopy(value),
                Vector = tag.Stem == "*" ? NameOf(source.Receiver) ?? tag.Stem : NameOf(source.Receiver) + tag.Stem,
                Holder = source.Receiver?.Syntax,
                Origin = source,
            }
            : new(trace is null ? null : Constant.Any, value.Syntax);

    private static string? NameOf(Term? vector) =>
        vector is null ? null : vector.Symbol?.Name ?? NameOf(vector.Receiver);

    private bool IsFirm(Term term) => tracer.Of(term) is { IsNeutral: false, Certainty: >= Certainty.Doubtful };

    private void Add(Term first, Term second, bool isSubtraction, Term whole)
    {
        if (
            tracer.Of(first) is { IsNeutral: false } left
            && tracer.Of(second) is { IsNeutral: false } right
            && !left.Agrees(right)
        )
        {
            (left, right) = whole.Kind == TermKind.Call ? (left.Carried, right.Carried) : (left, right);
            observed.Add(
                new Sum(FactOf(first, left), FactOf(second, right), whole.Syntax)
                {
                    IsTraced = true,
                    IsSubtraction = isSubtraction,
                }
            );
        }
    }

    private void Add(AxisStore store)
    {
        (Term target, Term value) = (store.Store.Target, store.Store.Value);
        Evidence declared = store.IsByUse ? Evidence.Trace : Evidence.Declaration;
        Fact place = FactOf(
            target,
            new Trace(store.Place, Certainty.Plain, target)
            {
                Evidence = store.Place.Row is null ? Evidence.Name : declared,
            }
        );

        // A parameter is no part of the vector that its argument comes from, though it may have the same name.
        observed.Add(
            new Store(
                target.Syntax == value.Syntax ? place with { Vector = null } : place,
                FactOf(value, tracer.Of(value)),
                target.Symbol!
            )
            {
                IsTraced = true,
                Statement = store.Store.Syntax,
                Stem = store.Place.Row?.Owner ?? (object)store.Stem,
            }
        );
    }
}

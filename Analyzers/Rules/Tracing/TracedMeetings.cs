namespace Transforms.Analyzers.Tracing;

/// <summary>Records the sums and the stores whose values disagree, by their names or by where they came from.</summary>
internal sealed class TracedMeetings(Helpers helpers, Tracer tracer, Observations observed)
{
    // Only so many terms of a sum are compared with each other, which keeps a very long one linear.
    private const int MostTerms = 12;

    private readonly List<(Term Term, Trace Trace)> _firm = [];

    public void AddSum(Term sum)
    {
        _firm.Clear();
        foreach (Term term in sum.Parts)
        {
            if (
                _firm.Count < MostTerms
                && term.Unsigned.Kind != TermKind.Product
                && tracer.Of(term.Unsigned) is { IsNeutral: false, Certainty: >= Certainty.Doubtful } trace
            )
            {
                foreach ((Term earlier, Trace its) in _firm)
                {
                    Add((earlier.Unsigned, its), (term.Unsigned, trace), earlier.IsNegation != term.IsNegation, sum);
                }

                _firm.Add((term, trace));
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
                (Term first, Term second) = (call.Parts[meeting.First], call.Parts[meeting.Second]);
                if (tracer.Of(first) is { IsNeutral: false } left && tracer.Of(second) is { IsNeutral: false } right)
                {
                    Add((first, left.Carried), (second, right.Carried), meeting.IsDifference, call);
                }
            }
        }
    }

    /// <summary>Takes neighbouring stores. If one disagrees with its place, the judge needs them all.</summary>
    public void AddStores(List<AxisStore> stores)
    {
        if (stores.Exists(store => !store.Store.IsCompound && ValueOf(store)?.Tag?.Agrees(store.Place) == false))
        {
            stores.FindAll(store => !store.Store.IsCompound).ForEach(Add);
        }
    }

    private static bool IsCopy(Term value) =>
        value.IsReference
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

    // Where the value is not known for sure, an untidy name may still hint at its axis.
    private Trace? ValueOf(AxisStore store)
    {
        (Term value, FrameKind family) = (store.Store.Value, store.Place.Family);
        Trace? trace = tracer.Of(value);
        return
            trace is null or { Certainty: Certainty.Scaled or Certainty.Leading, IsNegated: false }
            && value is { Kind: TermKind.Variable, Symbol: { ValueType.Number: not null } variable }
            && variable.OurAttribute("InFrameAttribute") is null
            && value.Outline?.Tag is null
            && AxisHints.Of(variable.Name, family) is { } axis
            && (trace?.Tag is not { } known || (known.Family, known.Axis) == (family, axis))
            ? new Trace(new AxisTag(family, axis, variable.Name, Twin: null), Certainty.Doubtful, value)
            {
                Evidence = Evidence.Name,
            }
            : trace;
    }

    private bool IsFirm(Term term) => tracer.Of(term) is { IsNeutral: false, Certainty: >= Certainty.Doubtful };

    private void Add((Term Term, Trace Trace) left, (Term Term, Trace Trace) right, bool isSubtraction, Term whole)
    {
        if (!left.Trace.Agrees(right.Trace))
        {
            (Fact first, Fact second) = (FactOf(left.Term, left.Trace), FactOf(right.Term, right.Trace));
            observed.Add(new Sum(first, second, whole.Syntax) { IsTraced = true, IsSubtraction = isSubtraction });
        }
    }

    private void Add(AxisStore store)
    {
        (Term target, Term value) = (store.Store.Target, store.Store.Value);
        Evidence evidence = store.Place.Row is null ? Evidence.Name : Evidence.Declaration;
        Fact place = FactOf(
            target,
            new Trace(store.Place, store.NeedsTwin ? Certainty.Doubtful : Certainty.Plain, target)
            {
                Evidence = evidence,
            }
        );

        // A parameter is no part of the vector that its argument comes from, though it may have the same name.
        observed.Add(
            new Store(
                target.Syntax == value.Syntax ? place with { Vector = null } : place,
                FactOf(value, ValueOf(store)),
                (target.Symbol ?? target.Receiver!.Symbol)!
            )
            {
                IsTraced = true,
                Statement = store.Store.Syntax,
                Group = store.Group!,
                Stem = store.Place.Row?.Owner ?? (object)store.Stem,
            }
        );
    }
}

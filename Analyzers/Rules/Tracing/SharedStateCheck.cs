namespace Transforms.Analyzers.Tracing;

/// <summary>Reports one filter or controller that is fed both axes: <c>new Dq(pi.Step(e.D), pi.Step(e.Q))</c>.</summary>
internal sealed class SharedStateCheck(Outlines outlines, Helpers helpers, Tracer tracer, List<Finding> found)
{
    private const int FarthestTwin = 8;

    /// <summary>Checks each store against the next one to its twin.</summary>
    /// <param name="stores">The stores among some statements or arguments.</param>
    public void Check(List<AxisStore> stores, Term[] all)
    {
        for (int index = 0; index < stores.Count; index++)
        {
            AxisStore store = stores[index];
            if (
                store.Store.Value.HasCallOnObject
                && stores.Skip(index + 1).Take(FarthestTwin).FirstOrDefault(store.IsTwinOf) is { } twin
            )
            {
                (int start, int end) = (store.Store.Syntax.Span.End, twin.Store.Syntax.SpanStart);
                Check(
                    store.Store,
                    twin.Store,
                    all.Where(code => code.Syntax.SpanStart >= start && code.Syntax.Span.End <= end)
                );
            }
        }
    }

    private void Check(Term first, Term second, IEnumerable<Term> between)
    {
        if (
            OnlyCallWithMemory(first) is not { Receiver: { } shared } earlier
            || OnlyCallWithMemory(second) is not { Receiver: { } again } later
            || !earlier.Symbol!.Is(later.Symbol)
            || shared.Syntax.ToString() != again.Syntax.ToString()
        )
        {
            return;
        }

        // Something between the two may have saved and reset its state.
        long shape = outlines[shared].Shape;
        if (between.SelectMany(code => code.Descendants()).Any(term => outlines[term].Shape == shape))
        {
            return;
        }

        if (InputOf(earlier)?.Tag is { } one && InputOf(later)?.Tag is { } other && one.Crosses(other))
        {
            string message =
                $"{again.Quoted} remembers its input, and is fed {other.AxisName} here but {one.AxisName} on line "
                + $"{earlier.Syntax.Line()}: each axis disturbs the other. Give each axis an object of its own.";
            found.Add(
                new Finding(AxisRules.SharedState, again.Syntax, message)
                {
                    Evidence = [earlier.Syntax],
                    Extent = [first.Syntax, second.Syntax],
                }
            );
        }
    }

    // Any other argument may bring a state of its own.
    private Trace? InputOf(Term call) =>
        call.Method!.Parameters.All(parameter => parameter is { RefKind: RefKind.None, Type.Number: not null })
            ? call
                .Parts.Where((_, index) => helpers.Of(call.Method)!.Keeps(index))
                .Select(tracer.Of)
                .FirstOrDefault(trace => trace is { IsNeutral: false })
            : null;

    private Term? OnlyCallWithMemory(Term store)
    {
        List<Term> calls = store.Value.Descendants().FindAll(IsCallWithMemory);
        return calls is [var only] ? only : null;
    }

    private bool IsCallWithMemory(Term term) =>
        term is { Kind: TermKind.Call, Receiver.Kind: TermKind.Variable }
        && helpers.Of(term.Method!) is { HasMemory: true };
}

namespace Transforms.Analyzers.Tracing;

/// <summary>Reports one filter or controller that is fed both axes: <c>new Dq(pi.Step(e.D), pi.Step(e.Q))</c>.</summary>
internal sealed class SharedStateCheck(Outlines outlines, Helpers helpers, Tracer tracer, List<Finding> found)
{
    /// <summary>Checks two stores to twin places.</summary>
    public void Check(Term first, Term second, IEnumerable<Term> between)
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

        if (InputOf(earlier) is { } one && InputOf(later) is { } other && one.Crosses(other))
        {
            string message =
                $"{again.Quoted} remembers its input, and is fed {other.AxisName} here but {one.AxisName} on line "
                + $"{earlier.Line}: each axis disturbs the other. Give each axis an object of its own.";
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

namespace Transforms.Analyzers.Tracing;

/// <summary>A way out of a method: its result, an item of the tuple that it returns, or a parameter that it writes.</summary>
internal sealed record Output(int? Item = null, int? Parameter = null)
{
    public static readonly Output Result = new();

    /// <summary>The output that a member of a call stands for, if any.</summary>
    public static Output? Of(ISymbol member, IMethodSymbol method) =>
        member switch
        {
            IParameterSymbol parameter when parameter.ContainingSymbol.Is(method) => new(Parameter: parameter.Ordinal),
            IFieldSymbol { CorrespondingTupleField: not null } item => new(Item: Framework.PositionInTuple(item)),
            _ => null,
        };
}

/// <summary>Follows each input of a helper to each of its outputs, once.</summary>
internal sealed class HelperOutputs(Outlines outlines, Helpers helpers)
{
    private readonly Dictionary<(Helper, int? Input, Output), Trace?> _known = [];

    public Helpers Helpers => helpers;

    /// <summary>The axis of an output that comes from no parameter.</summary>
    public Trace? Own(Helper helper, Output output) => Of(helper, input: null, output);

    /// <summary>What becomes of one argument on its way to an output.</summary>
    public Trace? Pass(Helper helper, int input, Trace argument, Output output) =>
        input < helper.Method.Parameters.Length && Of(helper, input, output) is { } probe
            ? (probe.IsNegated ? argument.Negated : argument).AtMost(probe.Certainty)
            : null;

    private Trace? Of(Helper helper, int? input, Output output)
    {
        if (!_known.TryGetValue((helper, input, output), out Trace? known))
        {
            // A call of itself finds this null, which ends the recursion.
            _known[(helper, input, output)] = null;
            _known[(helper, input, output)] = known = Follow(helper, input, output);
        }

        return known is { IsNeutral: false } ? known : null;
    }

    private Trace? Follow(Helper helper, int? input, Output output)
    {
        IParameterSymbol? probe = input is { } index ? helper.Method.Parameters[index] : null;
        var tracer = new Tracer(outlines, this, new TraceScope(helper.Stores, Type: null) { Probe = probe });
        if (output.Parameter is { } written)
        {
            return tracer.Stored(helper.Method.Parameters[written]);
        }

        List<Term> results = helper.Routine.Results();
        return results.Count == 0 ? null : results.Select(OfResult).Aggregate(Trace.Join);

        Trace? OfResult(Term result)
        {
            if (output.Item is { } item)
            {
                return result.Kind == TermKind.Tuple && item < result.Parts.Length
                    ? tracer.Of(result.Parts[item])
                    : null;
            }

            if (result is { Kind: TermKind.Choice, Parts: [_, var first, var second] })
            {
                return Trace.Join(OfResult(first), OfResult(second));
            }

            // In Limit(value, max), the later parameters may stand in for the first.
            return input == 0 && helper.InputIn(result.Unsigned) > 0 ? Trace.Neutral : tracer.Of(result);
        }
    }
}

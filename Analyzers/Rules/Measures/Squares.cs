namespace Transforms.Analyzers.Measures;

/// <summary>Records a vector whose two axes are each limited to <c>MaximumLength</c>.</summary>
internal sealed class Squares(VariableIndex variables, DeclaredLabels labels, Observations observed)
{
    public void Add(BodyIndex body)
    {
        // A length that is looked at as well may be limited there, and then the clamps only come first.
        if (body.Calls.Exists(call => call.TargetMethod.Name is "LimitLength" or "Length" or "Sqrt" or "Hypot"))
        {
            return;
        }

        foreach (ComponentValues built in ComponentValues.In(body, labels, frame => !frame.Frame.Kind.IsPhaseFrame))
        {
            if (
                built.Stores.Where(store => store.Axis.Axis < 2).Select(store => LimitOf(store.Value)).ToList() is [{ } first, { } second]
                && RadiusOf(first) is { } one
                && RadiusOf(second) is not null
            )
            {
                Fact wanted = new(null, built.Code.Syntax) { Measure = Measure.HalfSide };
                Fact given = new(null, second.Syntax) { Measure = Measure.Radius, Witness = one.Syntax };
                observed.Add(new Demand(wanted, given, "it bounds each of the two axes"));
            }
        }
    }

    /// <summary>The upper limit that a value has just been given. An integrator's is no limit of the output.</summary>
    private IOperation? LimitOf(IOperation value)
    {
        if (variables.Behind(value) is not IInvocationOperation call || IsIntegrator(call))
        {
            return null;
        }

        bool isOfMath = call.TargetMethod.IsMathematics();
        return call.TargetMethod.Name switch
        {
            "Min" when isOfMath => call.Arguments.Select(each => each.Value).FirstOrDefault(each => RadiusOf(each) is not null),
            "Max" when isOfMath => call.Arguments.Select(each => LimitOf(each.Value)).FirstOrDefault(limit => limit is not null),
            _ => call.Arguments.LastOrDefault(each => Lexicon.Limit.IsIn(each.Parameter?.Name ?? ""))?.Value,
        };
    }

    private static bool IsIntegrator(IInvocationOperation call) =>
        call.Ancestors().OfType<ISimpleAssignmentOperation>().FirstOrDefault() is { } store
        && Place.Of(store.Target) is { IsLocal: false } state
        && call.Argument(0) is { } input
        && input.WithoutConversions().Operands() is not null
        && input.Mentions(state.Root);

    private IInvocationOperation? RadiusOf(IOperation limit)
    {
        IOperation source = variables.Behind(limit);
        source = source.IsVariable() && source.SymbolOf() is not IParameterSymbol && variables.WritesTo(source.SymbolOf()!).ToList() is [{ Value: { } only }] ? only : source;
        return source is IInvocationOperation { TargetMethod.Name: "MaximumLength" } call && labels.GeneratedIn(call.TargetMethod) is not null ? call : null;
    }
}

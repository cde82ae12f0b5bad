namespace Transforms.Analyzers.Measures;

/// <summary>Records a vector whose two axes are each limited to <c>MaximumLength</c>.</summary>
internal sealed class Squares(VariableIndex variables, DeclaredLabels labels, Observations observed)
{
    public void Add(BodyIndex body)
    {
        foreach (ComponentValues built in ComponentValues.In(body, labels, frame => !frame.Frame.Kind.IsPhaseFrame))
        {
            if (
                built.Stores.Where(store => store.Axis.Axis < 2).Select(store => LimitOf(store.Value)).ToList()
                    is [{ } first, { } second]
                && RadiusOf(first) is { } radius
                && RadiusOf(second) is not null
                && !IsIntegrator(built)
                && !body.Calls.Exists(call =>
                    MayLimit(call, after: second)
                    && SymbolEqualityComparer.Default.Equals(call.EnclosingFunction(), second.EnclosingFunction())
                )
            )
            {
                Fact given = new(null, second.Syntax) { Measure = Measure.Radius, Witness = radius.Syntax };
                observed.Add(new Demand(Measure.HalfSide, given, "it bounds each of the two axes"));
            }
        }
    }

    // The clamps may only come first, if the length is looked at afterwards or the vector goes to a helper that gives one back.
    private bool MayLimit(IInvocationOperation call, IOperation after) =>
        call.TargetMethod is var method
        && (
            method.Name == "LimitLength"
            || (
                call.Syntax.SpanStart > after.Syntax.SpanStart
                    ? method.Name == "Sqrt" || Lexicon.Norm.IsIn(method.Name) || MayShorten(method)
                    : call.Syntax.Span.Contains(after.Syntax.Span) && MayShorten(method)
            )
        );

    private bool MayShorten(IMethodSymbol method) =>
        labels.GeneratedIn(method) is null
        && method.Parameters.Any(each =>
            labels.FrameOf(each.Type) is not null && (each.RefKind == RefKind.Ref || each.Type.Is(method.ReturnType))
        );

    // A state that sums itself up is clamped against windup, and the output is limited elsewhere.
    private bool IsIntegrator(ComponentValues built) =>
        built
            .Stores.Select(store => variables.Behind(store.Value))
            .SelectMany(value => value.Descendants())
            .Any(part =>
                part.SymbolOf() is IFieldSymbol or IPropertySymbol or IParameterSymbol { RefKind: RefKind.Ref }
                && Place.Of(part) is { } state
                && labels.ComponentOf(state.Symbol) is null
                && (
                    Lexicon.Integral.IsIn(state.Symbol.Name)
                    || variables
                        .WritesTo(state.Symbol)
                        .Any(write => write.Operation.DescendantsAndSelf().Any(sum => IsSumWith(sum, state.Symbol)))
                )
            );

    private static bool IsSumWith(IOperation sum, ISymbol state) =>
        sum.Operands() is (BinaryOperatorKind.Add, var left, _) && !left.IsProduct() && left.Mentions(state);

    /// <summary>The upper limit that a value has just been given.</summary>
    private IOperation? LimitOf(IOperation value) =>
        variables.Behind(value) switch
        {
            IInvocationOperation { TargetMethod.Name: "Min" } call => call
                .Arguments.Select(each => each.Value)
                .FirstOrDefault(each => RadiusOf(each) is not null),
            IInvocationOperation { TargetMethod.Name: "Max" } call => call
                .Arguments.Select(each => LimitOf(each.Value))
                .FirstOrDefault(limit => limit is not null),
            IInvocationOperation call => call
                .Arguments.LastOrDefault(each => Lexicon.Limit.IsIn(each.Parameter?.Name ?? ""))
                ?.Value,
            _ => null,
        };

    /// <summary>The call that a limit comes from, unless a factor makes the square fit the circle.</summary>
    private IInvocationOperation? RadiusOf(IOperation limit)
    {
        IOperation source = variables.Behind(limit);
        source = source.SymbolOf() is IFieldSymbol or IPropertySymbol
            ? variables.OnlyValueOf(source.SymbolOf()!) ?? source
            : source;
        List<Multiplier> factors = Products.FactorsOf(source);
        return
            factors.FindAll(factor => factor.Constant is null) is [{ IsDivisor: false, Value: var only }]
            && Products.ConstantOf(factors) is > 0.8 and <= 1
            && variables.Behind(only) is IInvocationOperation { TargetMethod.Name: "MaximumLength" } call
            && labels.GeneratedIn(call.TargetMethod) is not null
            && !variables.Behind(call.Argument(0)!).IsProduct()
            ? call
            : null;
    }
}

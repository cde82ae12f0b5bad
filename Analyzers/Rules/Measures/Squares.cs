namespace Transforms.Analyzers.Measures;

/// <summary>Records a vector whose two axes are each limited to <c>MaximumLength</c>, and whose length is not.</summary>
internal sealed class Squares(
    VariableIndex variables,
    DeclaredLabels labels,
    Func<IMethodSymbol, VariableIndex?> helperOf,
    Observations observed
)
{
    /// <summary>The methods whose results may be limited by their callers.</summary>
    private HashSet<ISymbol> LimitedLater =>
        field ??= new(
            variables
                .Bodies.Where(body => body.Calls.Exists(call => call.TargetMethod.Name == "LimitLength"))
                .SelectMany(body => body.Calls)
                .Select(call => call.TargetMethod),
            SymbolEqualityComparer.Default
        );

    public void Add(BodyIndex body)
    {
        foreach (ComponentValues built in ComponentValues.In(body, labels, frame => !frame.Frame.Kind.IsPhaseFrame))
        {
            List<IOperation> clamps =
            [
                .. built.Stores.Where(store => store.Axis.Axis < 2).Select(store => variables.Behind(store.Value)),
            ];
            if (
                clamps.ConvertAll(LimitOf) is [{ } first, { } second]
                && !IsState(built, clamps, body)
                && !MayBeShortened(built, second, body)
            )
            {
                Fact given = Fact.Of(Measure.Radius, second.Syntax) with { Witness = RadiusOf(first)!.Syntax };
                observed.Add(new Demand(Measure.HalfSide, given, "it bounds each of the two axes"));
            }
        }
    }

    private static bool IsKept(Place? place) => place is { IsLocal: false } or { Root.IsWritten: true };

    // What is kept for the next step, such as an integrator, is clamped against windup. That is no limit of the output.
    private static bool IsState(ComponentValues built, List<IOperation> clamps, BodyIndex body) =>
        clamps
            .Select(clamp =>
                built.Variable
                ?? (clamp.Parent?.Parent is IObjectOrCollectionInitializerOperation ? null : Write.Of(clamp)?.Place)
            )
            .Any(IsKept)
        && !body.Calls.Exists(call =>
            call.TargetMethod.Name.StartsWith("To", StringComparison.Ordinal)
            && built.Variable is not null
            && Place.Of(call.Instance) == built.Variable
        );

    // The clamps may only come first.
    private bool MayBeShortened(ComponentValues built, IOperation last, BodyIndex body) =>
        variables.IsScaled(built.Code)
        || LimitedLater.Contains(body.Owner)
        || body.Calls.Exists(call =>
            SymbolEqualityComparer.Default.Equals(call.EnclosingFunction(), last.EnclosingFunction())
            && (
                call.TargetMethod.Name == "LimitLength"
                || (call.Syntax.Span.End > last.Parent!.Parent!.Syntax.Span.End && MayLimit(call.TargetMethod))
            )
        );

    private bool MayLimit(IMethodSymbol method) =>
        method.Name == "Sqrt"
        || Lexicon.Norm.IsIn(method.Name)
        || (
            labels.GeneratedIn(method) is null
            && method.Parameters.Any(each =>
                labels.FrameOf(each.Type) is not null && (each.IsWritten || each.Type.Is(method.ReturnType))
            )
        );

    /// <summary>The argument of a call that is the radius, and is the upper limit of its result.</summary>
    private IOperation? LimitOf(IOperation value) =>
        value switch
        {
            IInvocationOperation { TargetMethod.Name: "Max" } call => call
                .Arguments.Select(each => LimitOf(variables.Behind(each.Value)))
                .FirstOrDefault(limit => limit is not null),
            IInvocationOperation call => call
                .Arguments.LastOrDefault(each =>
                    RadiusOf(each.Value) is not null && Bounds(each.Parameter!, call.TargetMethod)
                )
                ?.Value,
            _ => null,
        };

    // A controller may take a limit for its integrator alone, so its code must show that the result has it.
    private bool Bounds(IParameterSymbol parameter, IMethodSymbol method) =>
        helperOf(method) is { } helper
            ? helper
                .Bodies[0]
                .Returns.Exists(result =>
                    result.ReturnedValue is { } value
                    && helper.Behind(value is ISimpleAssignmentOperation kept ? kept.Value : value)
                        is (IConditionalOperation or IInvocationOperation or IParameterReferenceOperation)
                            and var limited
                    && limited.Mentions(parameter.OriginalDefinition)
                )
            : method.Name == "Min" || Lexicon.Limit.IsIn(parameter.Name);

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

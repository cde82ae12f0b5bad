namespace Transforms.Analyzers.Measures;

/// <summary>Some bodies, and where each variable is written and read in them.</summary>
internal sealed class VariableIndex(IReadOnlyList<BodyIndex> bodies)
{
    // A variable that is used more often is a scratch one. To leave it alone keeps the work linear.
    private const int MostUses = 64;

    private readonly Dictionary<IOperation, BodyIndex> _byRoot = bodies.ToDictionary(body =>
        RootOf(body.Operations[0])
    );

    private readonly Dictionary<ISymbol, SteadyVariable?> _steady = new(SymbolEqualityComparer.Default);
    private readonly Dictionary<ISymbol, List<IOperation>> _feedback = new(SymbolEqualityComparer.Default);

    public IReadOnlyList<BodyIndex> Bodies => bodies;

    private ILookup<ISymbol, Write> Writes =>
        field ??= bodies
            .SelectMany(body => body.Writers)
            .SelectMany(Write.In)
            .SelectMany(WithHolder)
            .ToLookup<Write, ISymbol>(write => write.Place.Symbol, SymbolEqualityComparer.Default);

    private ILookup<ISymbol, IOperation> Reads =>
        field ??= bodies
            .SelectMany(body => body.Operations)
            .Where(each => each.IsVariable() && (each.Parent as ISimpleAssignmentOperation)?.Target != each)
            .ToLookup<IOperation, ISymbol>(read => read.SymbolOf()!, SymbolEqualityComparer.Default);

    private ILookup<ISymbol, BodyIndex> ByOwner =>
        field ??= bodies.ToLookup<BodyIndex, ISymbol>(body => body.Owner, SymbolEqualityComparer.Default);

    public BodyIndex BodyOf(IOperation operation) => _byRoot[RootOf(operation)];

    /// <summary>The writes of anything but a constant, which is a start value for any quantity.</summary>
    public IEnumerable<Write> WritesTo(ISymbol variable) =>
        (Steady(variable)?.Writes ?? Writes[variable]).Where(write =>
            write.Value is null or { Kind: not OperationKind.DefaultValue, ConstantValue.HasValue: false }
        );

    /// <summary>Whether a variable is worked out from itself, as an integrator is.</summary>
    public bool IsFedBack(ISymbol variable) => FeedbackOf(variable).Count > 0;

    /// <summary>Whether it is worked out from itself by something that may change its unit.</summary>
    public bool IsConverted(ISymbol variable) =>
        FeedbackOf(variable)
            .Exists(value =>
                value.Operands() is not (BinaryOperatorKind.Add or BinaryOperatorKind.Subtract, _, _)
                && value is not IInvocationOperation { TargetMethod.Name: "LimitLength" or "Clamp" or "Wrap" }
            );

    public IEnumerable<IOperation> ReadsOf(ISymbol variable) =>
        Steady(variable)?.Reads ?? (Reads[variable].Count() <= MostUses ? Reads[variable] : []);

    /// <summary>The write that gave a read its value, if that is certain.</summary>
    public Write? DefinitionOf(IOperation read) =>
        read.SymbolOf() is { } variable && Steady(variable) is { } steady
            ? steady.Writes.FirstOrDefault(write => write.End <= read.Syntax.SpanStart)
            : BodyOf(read).Definitions.Of(read);

    /// <summary>What a value was computed as, through the variables that only hold it.</summary>
    public IOperation Behind(IOperation value)
    {
        value = value.WithoutConversions();
        while (value.IsVariable() && DefinitionOf(value) is { Part: null, Value: { } earlier })
        {
            value = earlier.WithoutConversions();
        }

        return value;
    }

    /// <summary>The one value that a member is given, or that its getter returns.</summary>
    public IOperation? OnlyValueOf(ISymbol member) =>
        member is IPropertySymbol { GetMethod: { } getter }
        && ByOwner[getter].FirstOrDefault() is { Returns: [var result] }
            ? result.ReturnedValue
        : WritesTo(member).Take(2).ToList() is [var only] ? only.Value
        : null;

    /// <summary>Whether a value gets a factor, at once or by way of a local.</summary>
    public bool IsScaled(IOperation value)
    {
        IEnumerable<IOperation> later = Write.Of(Products.Around(value)) is { Place.Symbol: ILocalSymbol holder }
            ? ReadsOf(holder)
            : [];
        return later.Prepend(value).Any(use => Products.FactorsOf(Products.Around(use)).Count > 1);
    }

    private static IOperation RootOf(IOperation operation) => operation.Ancestors().LastOrDefault() ?? operation;

    private SteadyVariable? Steady(ISymbol variable)
    {
        if (variable.Kind is not (SymbolKind.Local or SymbolKind.Parameter))
        {
            return null;
        }

        if (!_steady.TryGetValue(variable, out SteadyVariable? steady))
        {
            BodyIndex? body = ByOwner[variable.ContainingSymbol].FirstOrDefault();
            _steady[variable] = steady = body is null ? null : SteadyVariable.In(body, variable);
        }

        return steady;
    }

    private List<IOperation> FeedbackOf(ISymbol variable)
    {
        if (!_feedback.TryGetValue(variable, out List<IOperation>? values))
        {
            IEnumerable<IOperation?> all = WritesTo(variable)
                .Select(write =>
                    write.Operation as IArgumentOperation is { Parameter.RefKind: RefKind.Ref } passed
                        ? passed
                        : write.Value
                );
            _feedback[variable] = values = [
                .. all.OfType<IOperation>()
                    .Where(value => value.Mentions(variable))
                    .Select(value => value.WithoutConversions()),
            ];
        }

        return values;
    }

    private static Write[] WithHolder(Write write) =>
        write.Place is { Holder: { } whole, Index: null }
            ? [write, write with { Place = whole, Value = null }]
            : [write];
}

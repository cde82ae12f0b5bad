namespace Transforms.Analyzers.Measures;

/// <summary>Some bodies, and where each variable is written and read in them.</summary>
internal sealed class VariableIndex(IReadOnlyList<BodyIndex> bodies)
{
    private readonly Dictionary<IOperation, BodyIndex> _byRoot = bodies.ToDictionary(body =>
        RootOf(body.Operations[0])
    );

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

    private ILookup<ISymbol, BodyIndex> Getters =>
        field ??= bodies.ToLookup<BodyIndex, ISymbol>(body => body.Owner, SymbolEqualityComparer.Default);

    public BodyIndex BodyOf(IOperation operation) => _byRoot[RootOf(operation)];

    /// <summary>The writes of anything but a constant, which is a start value for any quantity.</summary>
    public IEnumerable<Write> WritesTo(ISymbol variable) =>
        Writes[variable]
            .Where(write =>
                write.Value is null or { Kind: not OperationKind.DefaultValue, ConstantValue.HasValue: false }
            );

    public IEnumerable<IOperation> ReadsOf(ISymbol variable) => Reads[variable];

    /// <summary>The write that gave a read its value, if that is certain.</summary>
    public Write? DefinitionOf(IOperation read) => BodyOf(read).Definitions.Of(read);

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
        && Getters[getter].FirstOrDefault() is { Returns: [var result] }
            ? result.ReturnedValue
        : WritesTo(member).Take(2).ToList() is [var only] ? only.Value
        : null;

    /// <summary>A value, and the reads of the local that it is put in.</summary>
    public IEnumerable<IOperation> UsesOf(IOperation value) =>
        Write.Of(Products.Around(value)) is { Place.Symbol: ILocalSymbol holder }
            ? ReadsOf(holder).Prepend(value)
            : [value];

    private static IOperation RootOf(IOperation operation) => operation.Ancestors().LastOrDefault() ?? operation;

    private static Write[] WithHolder(Write write) =>
        write.Place is { Holder: { } whole, Index: null }
            ? [write, write with { Place = whole, Value = null }]
            : [write];
}

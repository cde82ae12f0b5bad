namespace Transforms.Analyzers.Tracing;

/// <summary>The code that a trace goes through.</summary>
/// <param name="Type">The type whose private fields have no other stores than these.</param>
internal sealed record TraceScope(StoredValues Stores, INamedTypeSymbol? Type)
{
    /// <summary>When one input of a helper is followed to its output, that input.</summary>
    public IParameterSymbol? Probe { get; init; }

    /// <summary>Whether the variable's values all come from this code.</summary>
    public bool SeesAllStoresTo(Term variable) =>
        variable.Symbol switch
        {
            ILocalSymbol local => !local.IsRef,
            IFieldSymbol or IPropertySymbol when Probe is not null => true,
            IFieldSymbol or IPropertySymbol when variable.Receiver is not null => false,
            IFieldSymbol field => IsOwn(field) && (field.IsReadOnly || IsPrivate(field)),
            IPropertySymbol property => IsOwn(property) && IsClosed(property),
            _ => false,
        };

    private static bool IsPrivate(ISymbol member) => member.DeclaredAccessibility == Accessibility.Private;

    private static bool IsClosed(IPropertySymbol property) =>
        property is { IsVirtual: false, IsAbstract: false, IsOverride: false }
        && (property.SetMethod is null || IsPrivate(property.SetMethod));

    private bool IsOwn(ISymbol member) => member.ContainingType.Is(Type);
}

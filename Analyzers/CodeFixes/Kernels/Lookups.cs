namespace Transforms.CodeFixes.Kernels;

/// <summary>Small searches that several fixes share.</summary>
internal static class Lookups
{
    /// <summary>A frame, and then its ancestors up to the root.</summary>
    public static IEnumerable<INamedTypeSymbol> Lineage(INamedTypeSymbol frame) =>
        FrameCatalog.ParentOf(frame) is { } parent ? Lineage(parent).Prepend(frame) : [frame];

    /// <summary>What an expression would mean if it stood at a place.</summary>
    public static ISymbol? BindAt(this SemanticModel model, SyntaxNode place, ExpressionSyntax expression) =>
        model.GetSpeculativeSymbolInfo(place.SpanStart, expression, SpeculativeBindingOption.BindAsExpression).Symbol;

    /// <summary>The type that an expression would have if it stood at a place.</summary>
    public static ITypeSymbol? TypeAt(this SemanticModel model, SyntaxNode place, ExpressionSyntax expression) =>
        model.GetSpeculativeTypeInfo(place.SpanStart, expression, SpeculativeBindingOption.BindAsExpression).Type;

    /// <summary>All types of some assemblies, the nested ones too.</summary>
    public static IEnumerable<INamedTypeSymbol> TypesIn(params IAssemblySymbol[] assemblies) =>
        assemblies
            .Distinct<IAssemblySymbol>(SymbolEqualityComparer.Default)
            .SelectMany(assembly => TypesUnder(assembly.GlobalNamespace));

    private static IEnumerable<INamedTypeSymbol> TypesUnder(INamespaceOrTypeSymbol container)
    {
        IEnumerable<INamespaceOrTypeSymbol> members = container.GetMembers().OfType<INamespaceOrTypeSymbol>();
        return members.OfType<INamedTypeSymbol>().Concat(members.SelectMany(TypesUnder));
    }
}

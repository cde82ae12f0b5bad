namespace Transforms.Mistakes;

/// <summary>Small questions about a program's symbols.</summary>
internal static class Symbols
{
    private static readonly string[] PhaseAttributes = ["PhasesAttribute", "LineToLineAttribute"];
    private static readonly string[] VectorAttributes =
    [
        "ClarkeAttribute",
        "ParkAttribute",
        "CartesianAttribute",
        "RotationAttribute",
        "ScaledAttribute",
    ];

    public static bool IsFrame(ITypeSymbol? type) => IsVectorFrame(type) || HasAny(type, PhaseAttributes);

    public static bool IsVectorFrame(ITypeSymbol? type) => HasAny(type, VectorAttributes);

    public static bool AreSame(ISymbol? first, ISymbol? second) => SymbolEqualityComparer.Default.Equals(first, second);

    public static bool IsReal(ISymbol? variable) =>
        TypeOf(variable)?.SpecialType is SpecialType.System_Single or SpecialType.System_Double;

    public static bool IsAngle(ISymbol? variable) =>
        TypeOf(variable)?.Name is "SinCosF" or "SinCos" || (IsReal(variable) && AxisName.IsAngle(variable!.Name));

    public static ISymbol? Component(ITypeSymbol frame, int axis) =>
        frame
            .GetMembers()
            .Where(member => member is IPropertySymbol or IFieldSymbol && !member.IsImplicitlyDeclared)
            .FirstOrDefault(member => AxisName.Of(member.Name)?.Axis == axis);

    /// <summary>The type of a variable. Constants, such as Ld and Lq, are no variables.</summary>
    public static ITypeSymbol? TypeOf(ISymbol? symbol) =>
        symbol switch
        {
            ILocalSymbol { IsConst: false } local => local.Type,
            IFieldSymbol { IsConst: false } field => field.Type,
            IParameterSymbol parameter => parameter.Type,
            IPropertySymbol property => property.Type,
            _ => null,
        };

    /// <summary>The variables that could stand in a name's place, with the most recently declared last.</summary>
    public static IEnumerable<ISymbol> VisibleAt(SemanticModel model, ExpressionSyntax place)
    {
        IEnumerable<ISymbol> symbols =
            place.Parent is MemberAccessExpressionSyntax access && access.Name == place
                ? model.GetTypeInfo(access.Expression).Type!.GetMembers()
                : InScope(model, place.SpanStart);
        return symbols
            .Where(symbol => TypeOf(symbol) is not null && symbol.CanBeReferencedByName)
            .Where(symbol => symbol.Locations.Any(location => location.IsInSource))
            .OrderBy(symbol => symbol is ILocalSymbol or IParameterSymbol)
            .ThenBy(symbol => symbol.Locations[0].SourceSpan.Start);
    }

    private static IEnumerable<ISymbol> InScope(SemanticModel model, int position)
    {
        bool isInStatic = model.GetEnclosingSymbol(position)?.IsStatic ?? false;
        return model.LookupSymbols(position).Where(IsUsable);

        bool IsUsable(ISymbol symbol) =>
            symbol switch
            {
                ILocalSymbol => symbol.DeclaringSyntaxReferences[0].Span.End <= position,
                IParameterSymbol => true,
                _ => symbol.IsStatic || !isInStatic,
            };
    }

    private static bool HasAny(ITypeSymbol? type, string[] attributes) =>
        type is not null && type.GetAttributes().Any(attribute => attributes.Contains(attribute.AttributeClass?.Name));
}

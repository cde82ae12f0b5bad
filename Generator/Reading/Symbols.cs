using System.Collections.Immutable;
using Microsoft.CodeAnalysis;

namespace Transforms.Generator.Reading;

/// <summary>Small questions about symbols and attributes.</summary>
public static class Symbols
{
    public const string CovarianceAttribute = "CovarianceOfAttribute";
    public const string AttitudeAttribute = "AttitudeAttribute";

    public static readonly IReadOnlyList<string> FrameAttributes =
    [
        "PhasesAttribute",
        "LineToLineAttribute",
        "CartesianAttribute",
        "ClarkeAttribute",
        "ParkAttribute",
        "RotationAttribute",
        "ScaledAttribute",
        "LinearAttribute",
        "SequencesAttribute",
        AttitudeAttribute,
    ];

    public static readonly IReadOnlyList<string> MatrixAttributes = ["MatrixOnAttribute", CovarianceAttribute];

    extension(ISymbol symbol)
    {
        public Location Place => symbol.Locations.FirstOrDefault() ?? Location.None;

        /// <summary>
        /// Its name from <c>global::</c>. Generated code needs <see cref="AliasedNames.QualifiedIn"/>.
        /// </summary>
        public string Qualified => symbol.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat);

        /// <summary>Whether it is declared directly in the namespace Transforms.</summary>
        public bool IsOurs => IsIn(symbol, "Transforms");

        /// <summary>Whether naming it is an error, which no pragma can silence.</summary>
        public bool IsForbidden => symbol.GetAttributes().Any(IsObsoleteAsError);

        /// <summary>The type of a field, property, parameter or local, or what a method returns.</summary>
        public ITypeSymbol? ValueType =>
            symbol switch
            {
                IFieldSymbol value => value.Type,
                IPropertySymbol value => value.Type,
                IParameterSymbol value => value.Type,
                ILocalSymbol value => value.Type,
                IMethodSymbol method => method.ReturnType,
                _ => null,
            };

        public bool IsWritten => symbol is IParameterSymbol { RefKind: RefKind.Ref or RefKind.Out };

        /// <summary>The <c>[Transform]</c> on a method, if it has one.</summary>
        public AttributeData? Transform => symbol.OurAttribute("TransformAttribute");

        public AttributeData? OurAttribute(string name) => symbol.GetAttributes().Ours(name);

        public bool Is(ISymbol? other) => SymbolEqualityComparer.Default.Equals(symbol, other);
    }

    extension(ITypeSymbol type)
    {
        public NumberType? Number =>
            type.SpecialType switch
            {
                SpecialType.System_Single => NumberType.Float32,
                SpecialType.System_Double => NumberType.Float64,
                SpecialType.System_Int16 => NumberType.Q15,
                SpecialType.System_Int32 => NumberType.Q31,
                _ => null,
            };

        /// <summary>The same, or Complex, which only a component may be.</summary>
        public NumberType? ComponentNumber => type.IsOfNumerics("Complex") ? NumberType.Complex : type.Number;

        /// <summary>Whether it is the type of that name in System.Numerics.</summary>
        public bool IsOfNumerics(string name) =>
            type.Name == name
            && type.ContainingSymbol is INamespaceSymbol { Name: "Numerics" } space
            && IsIn(space, "System");

        /// <summary>
        /// The number type whose sine and cosine this type holds, in the wide or the narrow arithmetic.
        /// </summary>
        public NumberType? SinCosNumber =>
            type.Name switch
            {
                "SinCosF" when type.IsOurs => NumberType.Float32,
                "SinCos" when type.IsOurs => NumberType.Float64,
                "SinCosQ15" or "NarrowSinCosQ15" when type.IsOurs => NumberType.Q15,
                "SinCosQ31" or "NarrowSinCosQ31" when type.IsOurs => NumberType.Q31,
                _ => null,
            };

        public bool IsNarrowSinCos => type.Name is "NarrowSinCosQ15" or "NarrowSinCosQ31" && type.IsOurs;

        /// <summary>The element of a <c>System.Span</c> or <c>System.ReadOnlySpan</c>, whichever is named.</summary>
        public ITypeSymbol? ElementOf(string span) =>
            type is INamedTypeSymbol { TypeArguments: [var element] } && type.Name == span && IsIn(type, "System")
                ? element
                : null;
    }

    extension(AttributeData transform)
    {
        /// <summary>Whether a <c>[Transform]</c> is for angular velocities and torques.</summary>
        public bool IsAxial =>
            transform.NamedArguments.Any(option =>
                option is { Key: "Axial", Value: { Kind: TypedConstantKind.Primitive, Value: true } }
            );
    }

    public static AttributeData? Ours(this ImmutableArray<AttributeData> attributes, string name)
    {
        foreach (AttributeData attribute in attributes)
        {
            if (attribute.AttributeClass is { } type && type.Name == name && type.IsOurs)
            {
                return attribute;
            }
        }

        return null;
    }

    public static IEnumerable<AttributeData> FrameAttributesOf(ISymbol symbol) =>
        StructAttributesOf(symbol).Where(attribute => !IsOfMatrix(attribute));

    /// <summary>The attributes that make a type a frame or a matrix.</summary>
    public static IEnumerable<AttributeData> StructAttributesOf(ISymbol symbol) =>
        symbol
            .GetAttributes()
            .Where(attribute =>
                attribute.AttributeClass is { IsOurs: true } type
                && (FrameAttributes.Contains(type.Name) || IsOfMatrix(attribute))
            );

    public static bool IsOfMatrix(AttributeData ours) => MatrixAttributes.Contains(ours.AttributeClass!.Name);

    public static Location PlaceOf(AttributeData attribute) =>
        attribute.ApplicationSyntaxReference is { } reference
            ? Location.Create(reference.SyntaxTree, reference.Span)
            : Location.None;

    /// <summary>Where this compilation declares the symbol that has a documentation id.</summary>
    public static Location? PlaceOf(string declarationId, Compilation compilation) =>
        DocumentationCommentId
            .GetSymbolsForDeclarationId(declarationId, compilation)
            .FirstOrDefault(symbol => symbol.ContainingAssembly.Is(compilation.Assembly))
            ?.Place;

    /// <summary>The type and those that contain it, innermost first.</summary>
    public static IEnumerable<INamedTypeSymbol> SelfAndContainers(this INamedTypeSymbol? type)
    {
        for (; type is not null; type = type.ContainingType)
        {
            yield return type;
        }
    }

    private static bool IsIn(ISymbol symbol, string outermostNamespace) =>
        symbol.ContainingSymbol is INamespaceSymbol { ContainingNamespace.IsGlobalNamespace: true } space
        && space.Name == outermostNamespace;

    private static bool IsObsoleteAsError(AttributeData attribute) =>
        attribute is { AttributeClass.Name: nameof(ObsoleteAttribute), ConstructorArguments: [_, { Value: true }] };
}

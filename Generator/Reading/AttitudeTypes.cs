using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Transforms.Generator.Reading;

/// <summary>
/// Recognises the type <c>Attitude</c> of a frame. The generator reads a compilation that lacks its own output, so
/// there the compiler has bound that name to nothing, or to another type of the user's.
/// </summary>
public static class AttitudeTypes
{
    extension(ITypeSymbol type)
    {
        /// <summary>The frame whose attitude this type is.</summary>
        public INamedTypeSymbol? AttitudeOwner =>
            type is INamedTypeSymbol { Name: Attitude.OwnName, Arity: 0, ContainingType: { } frame }
            && HasAttitude(frame)
                ? frame
                : null;

        /// <summary>Whether it holds a turn, as a sine and a cosine or as an attitude. Its default holds none.</summary>
        public bool HoldsTurn => type.SinCosNumber is not null || type.AttitudeOwner is not null;
    }

    /// <summary>The frame whose attitude a parameter will be. Inside that frame, the bare name means it.</summary>
    public static INamedTypeSymbol? OwnerOf(IParameterSymbol parameter) =>
        parameter.Type.Name == Attitude.OwnName
        && IsBareName(parameter)
        && Nearest(parameter) is { } nearest
        && HasAttitude(nearest)
            ? nearest
            : parameter.Type.AttitudeOwner;

    /// <summary>A parameter's type, as generated code must name it.</summary>
    public static string TypeOf(IParameterSymbol parameter, Compilation compilation) =>
        OwnerOf(parameter) is { } owner
            ? $"{owner.QualifiedIn(compilation)}.{Attitude.OwnName}"
            : parameter.Type.QualifiedIn(compilation);

    private static bool HasAttitude(INamedTypeSymbol type) => type.OurAttribute(Symbols.AttitudeAttribute) is not null;

    private static bool IsBareName(IParameterSymbol parameter) =>
        parameter.DeclaringSyntaxReferences.Any(place =>
            place.GetSyntax()
                is ParameterSyntax { Type: IdentifierNameSyntax { Identifier.ValueText: Attitude.OwnName } }
        );

    private static INamedTypeSymbol? Nearest(IParameterSymbol parameter) =>
        parameter
            .ContainingType.SelfAndContainers()
            .FirstOrDefault(type => HasAttitude(type) || type.GetTypeMembers(Attitude.OwnName).Any());
}

using Microsoft.CodeAnalysis;

namespace Transforms.Generator.Reading.Steps;

/// <summary>Reads <c>[Attitude]</c>.</summary>
internal static class AttitudeReader
{
    public static AttitudeStep Read(StepArguments arguments, Frame parent)
    {
        if (parent.Winding is not null)
        {
            throw arguments.Error(
                DeclarationRules.WrongParentKind,
                $"An attitude turns directions in space, but '{parent.Name}' follows from phases. Name a frame of a "
                    + "[Cartesian] tree, or turn this one with [Park] or [Rotation]."
            );
        }

        return parent.Number is { IsFixed: false, IsComplex: false }
            ? new AttitudeStep(arguments.Angle(written: null) with { IsAttitude = true })
            : throw arguments.Error(
                DeclarationRules.NumberTypes,
                $"An attitude is float or double, but '{parent.Name}' is {parent.Number.Name}. "
                    + "Give the whole tree one of those two types."
            );
    }

    /// <summary>Refuses a frame that cannot get its nested type, before other frames' kernels come to name that.</summary>
    public static void Check(INamedTypeSymbol type, Frame frame, Compilation compilation, Location place)
    {
        if (!type.ContainingAssembly.Is(compilation.Assembly))
        {
            return;
        }

        INamedTypeSymbol declared = type.OriginalDefinition;
        IEnumerable<ISymbol> named = [declared, .. declared.TypeParameters, .. declared.GetMembers(Attitude.OwnName)];
        if (named.FirstOrDefault(each => each.Name == Attitude.OwnName && !IsGenerated(each, frame)) is { } taken)
        {
            string message =
                $"'{frame.Name}' gets a nested type {Attitude.OwnName}, so neither it nor a member may have that name. Rename this.";
            throw new DeclarationException(StepRules.AttitudeNameTaken, taken.Place, message);
        }

        HostReader.Read(declared, compilation, withMembers: false);
        new AncestorReader(declared, compilation, place).Read(frame, warnings: []);
    }

    // The analyzers read the frame again, with what was generated for it.
    private static bool IsGenerated(ISymbol member, Frame frame) =>
        member is INamedTypeSymbol type && frame.Attitude!.Components.All(part => type.MemberNames.Contains(part.Name));
}

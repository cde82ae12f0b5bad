using Microsoft.CodeAnalysis;
using Transforms.Generator.Reading.Steps;

namespace Transforms.Generator.Reading;

/// <summary>Binds a <c>[Transform]</c> method that gives an attitude as the quaternion of another convention.</summary>
internal sealed class QuaternionBinder(IMethodSymbol method, FrameCatalog catalog)
{
    public bool IsMeant => ReturnsQuaternion || (Option("From") ?? Option("To")) is not null;

    private bool ReturnsQuaternion => method.ReturnType.IsOfNumerics("Quaternion") && method.RefKind == RefKind.None;

    public TransformBinding Bind()
    {
        if (
            Option("From") is not { } from
            || Option("To") is not { } to
            || !ReturnsQuaternion
            || method.Transform!.IsAxial
        )
        {
            throw Error(
                DeclarationRules.BadSignature,
                "From and To go together, with no Axial, on a method that returns a System.Numerics.Quaternion. Write "
                    + $"'[Transform(From = typeof(Flu), To = typeof(Enu))] static partial Quaternion {method.Name}"
                    + "(Frd.Attitude attitude)', or leave both out and take a frame to a frame."
            );
        }

        Route route = RouteReader.Read(FrameOf(from), FrameOf(to), method.Place);
        string subject = $"The route from '{route.Source.Name}' to '{route.Target.Name}'";
        if (AttitudeConvention.Problem(route) is { } problem)
        {
            throw Error(StepRules.NoQuaternion, $"{subject} {problem}.");
        }

        if (
            method.Parameters is not [{ IsWritten: false } only]
            || new AngleMatcher(route, [only], catalog).Problem is not null
        )
        {
            throw Error(
                DeclarationRules.WrongAngles,
                $"{subject} takes its attitude and nothing else. "
                    + $"This would work: Quaternion {method.Name}({route.Attitudes[0].Name} attitude)"
            );
        }

        var attitude = new AngleArgument(only.Name, IsSinCos: false, IsAttitude: true);
        return new TransformBinding(route.Source, route.Target, KernelForm.Quaternion, SourceIsThis: false, [attitude]);
    }

    private ITypeSymbol? Option(string name) =>
        method.Transform!.NamedArguments.FirstOrDefault(option => option.Key == name).Value
            is { Kind: TypedConstantKind.Type } given
            ? given.Value as ITypeSymbol
            : null;

    private Frame FrameOf(ITypeSymbol type) =>
        type is INamedTypeSymbol { IsUnboundGenericType: false } named && FrameCatalog.IsDeclaredFrame(named)
            ? (Frame)catalog.Require(named, method.Place)
            : throw Error(DeclarationRules.BadSignature, $"'{type}' is no frame. Name one for From and one for To.");

    private DeclarationException Error(DiagnosticDescriptor rule, string message) => new(rule, method.Place, message);
}

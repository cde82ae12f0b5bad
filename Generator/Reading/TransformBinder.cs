using Microsoft.CodeAnalysis;
using Transforms.Generator.Printing;

namespace Transforms.Generator.Reading;

/// <summary>Matches a <c>[Transform]</c> method's parameters with its route: the frames, the form and the angles.</summary>
internal sealed class TransformBinder(IMethodSymbol method, FrameCatalog catalog)
{
    public TransformBinding Bind()
    {
        List<IParameterSymbol> angles = [.. method.Parameters];
        bool overSpans = method.ReturnsVoid;
        bool sourceIsThis = !overSpans && !method.IsStatic && FrameCatalog.IsDeclaredFrame(method.ContainingType) && !(angles.Count > 0 && FrameCatalog.IsDeclaredFrame(angles[0].Type));
        Frame source = FrameOf(sourceIsThis ? method.ContainingType : overSpans ? angles.FirstOrDefault()?.Type.ElementOf("ReadOnlySpan") : angles.FirstOrDefault()?.Type);
        Frame target = FrameOf(overSpans ? angles[angles.Count - 1].Type.ElementOf("Span") : method.ReturnType);
        if (method.RefKind != RefKind.None || angles.Any(parameter => parameter.RefKind is RefKind.Ref or RefKind.Out))
        {
            throw Error(DeclarationRules.BadSignature, $"The transform '{method.Name}' takes and returns its values by value or by 'in'. Remove 'ref' and 'out'.");
        }

        if (!source.IsRelatedTo(target))
        {
            throw Error(
                DeclarationRules.NoRoute,
                $"There is no route from '{source.Name}' to '{target.Name}': their roots '{source.Root.Name}' and '{target.Root.Name}' are unrelated, as each [Cartesian] root stands alone. "
                + $"Let one follow from the other, as in [Rotation(typeof({source.Root.Name}), Axis.Z, Degrees = 0)] on '{target.Root.Name}'.");
        }

        Route route = Route.Between(source, target);
        if (route.Angles.Count > Frame.MaximumAngles)
        {
            throw Error(DeclarationRules.PastLimit, FormattableString.Invariant(
                $"The route from '{source.Name}' to '{target.Name}' has {route.Angles.Count} run-time angles, past the limit of {Frame.MaximumAngles}. Go by way of their common ancestor."));
        }

        angles = [.. angles.Take(angles.Count - (overSpans ? 1 : 0)).Skip(sourceIsThis ? 0 : 1)];
        NumberType number = NumberType.OfAngles(source.Number, target.Number);
        bool hasBlockForms = overSpans && route.Angles.Count == 1 && !number.IsFixed;
        if (hasBlockForms && angles.Count == 2 && angles.All(parameter => parameter.Type.Number == NumberType.Float64))
        {
            return new TransformBinding(source, target, KernelForm.Steady, sourceIsThis, [new(angles[0].Name, IsSinCos: false)]);
        }

        KernelForm form = !overSpans ? KernelForm.SingleValue : hasBlockForms && angles is [{ Type.SinCosNumber: not null }] ? KernelForm.Block : KernelForm.Structs;
        string? problem = Match(route, angles, out List<IParameterSymbol> matched)
            ?? angles.Where(parameter => (form == KernelForm.Structs ? parameter.Type.ElementOf("ReadOnlySpan")?.Number : parameter.Type.Number ?? parameter.Type.SinCosNumber) != number)
                .Select(parameter => $"The angle '{parameter.Name}' has the wrong type").FirstOrDefault();
        return problem is null
            ? new TransformBinding(source, target, form, sourceIsThis, [.. matched.Select(parameter => new AngleArgument(parameter.Name, parameter.Type.SinCosNumber is not null))])
            : throw Error(DeclarationRules.WrongAngles, $"{problem} for the route from '{source.Name}' to '{target.Name}'. This would work: {Suggestion(route, number, sourceIsThis)}");
    }

    // Named angles take the parameter of their name, and the others take the rest in order.
    private static string? Match(Route route, List<IParameterSymbol> parameters, out List<IParameterSymbol> matched)
    {
        HashSet<string?> names = [.. route.Up.Concat(route.Down).Select(frame => frame.Step.Angle?.Name)];
        var unnamed = new Queue<IParameterSymbol>(parameters.Where(parameter => !names.Contains(parameter.Name)));
        matched = [];
        foreach (RunTimeAngle angle in route.Angles)
        {
            if ((angle.Name is not null ? parameters.FirstOrDefault(parameter => parameter.Name == angle.Name) : unnamed.Count > 0 ? unnamed.Dequeue() : null) is not { } found)
            {
                return angle.Name is null ? $"The angle of '{angle.Owner.Simple}' is missing" : $"An angle named '{angle.Name}' is missing";
            }

            matched.Add(found);
        }

        return parameters.Except(matched).FirstOrDefault() is not { } extra ? null
            : names.Contains(extra.Name) ? $"The angle '{extra.Name}' cancels, so it is one too many"
            : $"The parameter '{extra.Name}' is one too many";
    }

    private string Suggestion(Route route, NumberType number, bool sourceIsThis)
    {
        bool overSpans = method.ReturnsVoid;
        IEnumerable<string> angles = Names.OfAngles(route.Angles).Select(name => overSpans ? $"ReadOnlySpan<{number.Keyword}> {name}" : $"{number.Keyword} {name}");
        IEnumerable<string> parameters = [.. method.Parameters.Take(sourceIsThis ? 0 : 1).Select(Written), .. angles, .. overSpans ? [Written(method.Parameters.Last())] : Array.Empty<string>()];
        return $"{Short(method.ReturnType)} {method.Name}({(method.IsExtensionMethod ? "this " : "")}{string.Join(", ", parameters)})";

        static string Short(ITypeSymbol type) => type.ToDisplayString(SymbolDisplayFormat.MinimallyQualifiedFormat);

        static string Written(IParameterSymbol parameter) => $"{Short(parameter.Type)} {Names.Escape(parameter.Name)}";
    }

    private Frame FrameOf(ITypeSymbol? type) => type is INamedTypeSymbol named && FrameCatalog.IsDeclaredFrame(named)
        ? catalog.Require(named, method.Place)
        : throw Error(
            DeclarationRules.BadSignature,
            $"{(type is null ? $"The transform '{method.Name}' has no source or no target" : $"'{type}' is no frame")}. Write 'Target {method.Name}(Source value, float theta)' "
            + $"or 'void {method.Name}(ReadOnlySpan<Source> source, ReadOnlySpan<float> theta, Span<Target> destination)', with frames for Source and Target and the route's angles.");

    private DeclarationException Error(DiagnosticDescriptor rule, string message) => new(rule, method.Place, message);
}

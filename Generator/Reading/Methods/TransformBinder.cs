using Microsoft.CodeAnalysis;

namespace Transforms.Generator.Reading;

/// <summary>
/// Matches a <c>[Transform]</c> method's parameters with its route: the frames, the form and the angles.
/// </summary>
internal sealed class TransformBinder(IMethodSymbol method, FrameCatalog catalog, List<Diagnostic> warnings)
{
    private bool IsOverSpans => method.ReturnsVoid;

    private ITypeSymbol? FirstType => method.Parameters.FirstOrDefault()?.Type;

    private bool SourceIsThis =>
        !IsOverSpans
        && !method.IsStatic
        && FrameCatalog.IsDeclared(method.ContainingType)
        && (FirstType is null || !FrameCatalog.IsDeclared(FirstType));

    private IEnumerable<IParameterSymbol> SourceParameter => method.Parameters.Take(SourceIsThis ? 0 : 1);

    private IEnumerable<IParameterSymbol> DestinationParameter => IsOverSpans ? [method.Parameters.Last()] : [];

    private bool IsAxial => method.Transform!.IsAxial;

    public TransformBinding Bind()
    {
        (UserStruct source, UserStruct target) = ReadEnds();
        Route route = RouteReader.Read(source, target, method.Place);
        if (IsAxial && route.Source.Winding is not null)
        {
            throw Error(
                DeclarationRules.ConflictingOptions,
                $"Axial is for directions in space, but '{source.Name}' follows from phases. Remove it."
            );
        }

        NumberType number = NumberType.OfAngles(route.Source.Number, route.Target.Number);
        List<IParameterSymbol> parameters =
        [
            .. method.Parameters.Where(each => !SourceParameter.Concat(DestinationParameter).Any(each.Is)),
        ];

        KernelForm form = FormOf(parameters, route, number);
        List<IParameterSymbol> angles =
            form == KernelForm.Steady
                ? SteadyParameters.StartAndStep(parameters, warnings)
                : MatchAngles(parameters, route, number, form);

        // A SinCos has no unit.
        IEnumerable<IParameterSymbol> numbers = angles.Where(angle => ArgumentOf(angle).IsNumber);
        warnings.AddRange(
            numbers.Select(angle => AngleUnits.Doubt(angle.Name, number, angle.Place)).OfType<Diagnostic>()
        );

        return new TransformBinding(source, target, form, SourceIsThis, [.. angles.Select(ArgumentOf)])
        {
            IsAxial = IsAxial,
        };
    }

    private static AngleArgument ArgumentOf(IParameterSymbol angle) =>
        new(
            angle.Name,
            IsSinCos: angle.Type.SinCosNumber is not null,
            IsAttitude: AttitudeTypes.OwnerOf(angle) is not null
        );

    private static bool HasType(IParameterSymbol angle, NumberType number, KernelForm form, Route route)
    {
        if (form == KernelForm.Structs)
        {
            return angle.Type.ElementOf("ReadOnlySpan")?.Number == number;
        }

        return ArgumentOf(angle).IsAttitude
            || (angle.Type.Number == number && form != KernelForm.Block)
            || (angle.Type.SinCosNumber == number && angle.Type.IsNarrowSinCos == route.IsNarrow);
    }

    private static string Short(ITypeSymbol type) => type.ToDisplayString(SymbolDisplayFormat.MinimallyQualifiedFormat);

    private static string Written(IParameterSymbol parameter) =>
        $"{Short(parameter.Type)} {Names.Escape(parameter.Name)}";

    private (UserStruct Source, UserStruct Target) ReadEnds()
    {
        ITypeSymbol? taken = IsOverSpans ? FirstType?.ElementOf("ReadOnlySpan") : FirstType;
        UserStruct source = FrameOf(SourceIsThis ? method.ContainingType : taken);
        UserStruct target = FrameOf(IsOverSpans ? method.Parameters.Last().Type.ElementOf("Span") : method.ReturnType);
        if (method.RefKind != RefKind.None || method.Parameters.Any(each => each.IsWritten))
        {
            throw Error(
                DeclarationRules.BadSignature,
                $"The transform '{method.Name}' takes and returns its values by value or by 'in'. "
                    + "Remove 'ref' and 'out'."
            );
        }

        if (KindOf(source) != KindOf(target))
        {
            throw Error(
                DeclarationRules.BadSignature,
                $"'{source.Name}' is a {KindOf(source)} and '{target.Name}' is a {KindOf(target)}, which change in "
                    + $"different ways along a route. Declare a {KindOf(source)} for each end."
            );
        }

        return source is FrameMatrix && IsOverSpans
            ? throw Error(
                DeclarationRules.BadSignature,
                $"Matrices have no span form. Write '{target.Name} {method.Name}({source.Name} value)' with the "
                    + "route's angles, and call it in a loop."
            )
            : (source, target);

        static string KindOf(UserStruct end) =>
            end is FrameMatrix matrix ? (matrix.IsCovariance ? "[CovarianceOf] struct" : "[MatrixOn] struct") : "frame";
    }

    private KernelForm FormOf(List<IParameterSymbol> parameters, Route route, NumberType number)
    {
        if (!IsOverSpans)
        {
            return KernelForm.SingleValue;
        }

        if (route.Attitudes.Count > 0)
        {
            return KernelForm.Block;
        }

        if (number.IsFixed || parameters.Count == 0)
        {
            return KernelForm.Structs;
        }

        bool areTwoDoubles = parameters.Count == 2 && parameters.All(each => each.Type.Number == NumberType.Float64);
        if (areTwoDoubles && route.Angles.Count == 1)
        {
            return KernelForm.Steady;
        }

        return parameters.All(each => each.Type.SinCosNumber is not null) ? KernelForm.Block : KernelForm.Structs;
    }

    private List<IParameterSymbol> MatchAngles(
        List<IParameterSymbol> parameters,
        Route route,
        NumberType number,
        KernelForm form
    )
    {
        var matcher = new AngleMatcher(route, parameters, catalog);
        string? problem = matcher.Problem;
        if (problem is null && parameters.FirstOrDefault(angle => !HasType(angle, number, form, route)) is { } mistyped)
        {
            problem = $"The angle '{mistyped.Name}' has the wrong type";
        }

        if (problem is not null)
        {
            bool isBlockOnly = IsOverSpans && route.Attitudes.Count > 0;
            throw Error(
                DeclarationRules.WrongAngles,
                $"{problem} for the route from '{route.Source.Name}' to '{route.Target.Name}'. "
                    + (isBlockOnly ? "Over spans, it takes one attitude for all elements. " : "")
                    + $"This would work: {Suggestion(route, number, form)}"
            );
        }

        warnings.AddRange(matcher.Doubts());
        return matcher.Matched;
    }

    private string Suggestion(Route route, NumberType number, KernelForm form)
    {
        string type = form switch
        {
            KernelForm.Structs => $"ReadOnlySpan<{number.Keyword}>",
            KernelForm.Block => number.SinCosName,
            _ => number.Keyword,
        };
        IEnumerable<string> parameters =
        [
            .. SourceParameter.Select(Written),
            .. Names
                .OfAngles(route.Angles)
                .Zip(route.Angles, (name, angle) => $"{route.AttitudeFor(angle)?.Name ?? type} {name}"),
            .. DestinationParameter.Select(Written),
        ];
        string receiver = method.IsExtensionMethod ? "this " : "";
        return $"{Short(method.ReturnType)} {method.Name}({receiver}{string.Join(", ", parameters)})";
    }

    private UserStruct FrameOf(ITypeSymbol? type)
    {
        if (type is INamedTypeSymbol named && FrameCatalog.IsDeclared(named))
        {
            return catalog.Require(named, method.Place);
        }

        string name = method.Name;
        string cause = type is null ? $"The transform '{name}' has no source or no target" : $"'{type}' is no frame";
        throw Error(
            DeclarationRules.BadSignature,
            $"{cause}. Write 'Target {name}(Source value, float theta)' or "
                + $"'void {name}(ReadOnlySpan<Source> source, ReadOnlySpan<float> theta, Span<Target> destination)', "
                + "with frames for Source and Target and the route's angles."
        );
    }

    private DeclarationException Error(DiagnosticDescriptor rule, string message) => new(rule, method.Place, message);
}

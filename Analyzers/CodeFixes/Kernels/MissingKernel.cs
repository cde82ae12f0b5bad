namespace Transforms.CodeFixes.Kernels;

/// <summary>A call of a kernel that is not generated, since neither frame follows from the other in that way.</summary>
/// <param name="Call">The member that is called, such as <c>voltage.ToAbc</c>.</param>
/// <param name="Host">The frame that it is called on.</param>
/// <param name="Source">The frame that it takes.</param>
/// <param name="Target">The frame that it gives.</param>
/// <param name="Form">How it is called.</param>
/// <param name="Angles">The angles of its route, with the types and in the order that the call has for them.</param>
internal sealed record MissingKernel(
    MemberAccessExpressionSyntax Call,
    INamedTypeSymbol Host,
    INamedTypeSymbol Source,
    INamedTypeSymbol Target,
    CallForm Form,
    IReadOnlyList<AngleParameter> Angles
)
{
    public string Name => Call.Name.Identifier.ValueText;

    public static MissingKernel? At(SyntaxNode marked, SemanticModel model)
    {
        if (
            marked.Parent is not MemberAccessExpressionSyntax { Parent: InvocationExpressionSyntax invocation } call
            || model.GetTypeInfo(call.Expression).Type is not INamedTypeSymbol host
        )
        {
            return null;
        }

        var catalog = FrameCatalog.Of(model.Compilation);
        string called = call.Name.Identifier.ValueText;
        bool isTo = called.StartsWith("To", StringComparison.Ordinal);
        bool isStatic = model.GetSymbolInfo(call.Expression).Symbol is ITypeSymbol;
        bool isFrom = isStatic && called.StartsWith("From", StringComparison.Ordinal);
        if (catalog.Find(host) is not { } hostFrame || !(isTo || isFrom))
        {
            return null;
        }

        List<ExpressionSyntax> arguments =
        [
            .. invocation.ArgumentList.Arguments.Select(argument => argument.Expression),
        ];
        List<ITypeSymbol?> types = [.. arguments.Select(argument => model.GetTypeInfo(argument).Type)];
        string otherName = called.Substring(isTo ? "To".Length : "From".Length);
        if (
            FrameNamed(otherName, types, host, call, model) is not { } other
            || !catalog.Find(other)!.IsRelatedTo(hostFrame)
        )
        {
            return null;
        }

        (INamedTypeSymbol source, INamedTypeSymbol target) = isTo ? (host, other) : (other, host);
        Route route = Route.Between(catalog.Find(source)!, catalog.Find(target)!);
        CallForm form = FormOf(isStatic, types);
        IEnumerable<ExpressionSyntax> angles = arguments
            .Take(arguments.Count - (form == CallForm.Spans ? 1 : 0))
            .Skip(isStatic ? 1 : 0);
        return route.Angles.Count > Frame.MaximumAngles
            ? null
            : new(call, host, source, target, form, AnglesOf(route, [source, target], [.. angles], model));
    }

    private static CallForm FormOf(bool isStatic, List<ITypeSymbol?> arguments)
    {
        if (!isStatic)
        {
            return CallForm.Instance;
        }

        return ElementOf(arguments.FirstOrDefault()) is null ? CallForm.Static : CallForm.Spans;
    }

    private static ITypeSymbol? ElementOf(ITypeSymbol? type) =>
        (type as IArrayTypeSymbol)?.ElementType ?? type?.ElementOf("Span") ?? type?.ElementOf("ReadOnlySpan");

    /// <summary>The frame of a name: that of an argument, or the one in scope, or the only one anywhere.</summary>
    private static INamedTypeSymbol? FrameNamed(
        string name,
        List<ITypeSymbol?> arguments,
        INamedTypeSymbol host,
        SyntaxNode place,
        SemanticModel model
    )
    {
        IEnumerable<ISymbol?>[] ranks =
        [
            arguments.Select(type => ElementOf(type) ?? type),
            model.LookupNamespacesAndTypes(place.SpanStart, name: name),
            Lookups.TypesIn(model.Compilation.Assembly, host.ContainingAssembly),
        ];
        IEnumerable<List<INamedTypeSymbol>> found = ranks.Select(rank =>
            rank.OfType<INamedTypeSymbol>().Where(Fits).ToList()
        );
        return found.FirstOrDefault(rank => rank.Count > 0) is [var only] ? only : null;

        bool Fits(INamedTypeSymbol type) =>
            type.Name == name
            && !type.Is(host)
            && model.IsAccessible(place.SpanStart, type)
            && FrameCatalog.Of(model.Compilation).Find(type) is not null;
    }

    private static List<AngleParameter> AnglesOf(
        Route route,
        INamedTypeSymbol[] ends,
        List<ExpressionSyntax> arguments,
        SemanticModel model
    )
    {
        NumberType number = NumberType.OfAngles(route.Source.Number, route.Target.Number);
        IReadOnlyList<string> names = Names.OfAngles(route.Angles);
        return
        [
            .. OrderOf(route.Angles, arguments)
                .Select(
                    (angle, place) =>
                        new AngleParameter(names[angle], number, AttitudeOf(route.Angles[angle]) ?? SinCosAt(place))
                ),
        ];

        ITypeSymbol? AttitudeOf(RunTimeAngle angle) =>
            ends.SelectMany(Lookups.Lineage)
                .Where(frame => angle.IsAttitude && FrameCatalog.Of(model.Compilation).Find(frame)?.Type == angle.Owner)
                .SelectMany(frame => frame.GetTypeMembers(Attitude.OwnName))
                .FirstOrDefault();

        ITypeSymbol? SinCosAt(int place) =>
            place < arguments.Count && model.GetTypeInfo(arguments[place]).Type is { } type && IsItsSinCos(type)
                ? type
                : null;

        bool IsItsSinCos(ITypeSymbol type) => type.SinCosNumber == number && type.IsNarrowSinCos == route.IsNarrow;
    }

    /// <summary>Each place's angle: the one that its argument is called after, or else the next in the route.</summary>
    private static IEnumerable<int> OrderOf(IReadOnlyList<RunTimeAngle> angles, List<ExpressionSyntax> arguments)
    {
        List<int> open = [.. Enumerable.Range(0, angles.Count)];
        List<int?> named = [];
        for (int place = 0; place < angles.Count; place++)
        {
            string variable = arguments.ElementAtOrDefault(place)?.GetLastToken().ValueText ?? "";
            int? angle = open.Where(index => AngleNames.IsCalledAfter(variable, angles[index]))
                .Cast<int?>()
                .FirstOrDefault();
            open.RemoveAll(index => index == angle);
            named.Add(angle);
        }

        var rest = new Queue<int>(open);
        return [.. named.Select(angle => angle ?? rest.Dequeue())];
    }
}

internal enum CallForm
{
    Instance,
    Static,
    Spans,
}

/// <summary>An angle of a transform. It is a number, unless <paramref name="Type"/> is a SinCos or an attitude.</summary>
internal sealed record AngleParameter(string Name, NumberType Number, ITypeSymbol? Type);

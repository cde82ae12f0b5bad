namespace Transforms.CodeFixes.Kernels;

/// <summary>Finds the kernel between two frames whose angles are all in scope at a place.</summary>
internal sealed class KernelFinder(SemanticModel model, ExpressionSyntax place, DeclaredLabels labels)
{
    private readonly AnglesInScope _angles = new(model, place, labels);

    /// <summary>A generated kernel or a <c>[Transform]</c>, or else two kernels by way of the common ancestor.</summary>
    public KernelCall? Find(ITypeSymbol? from, ITypeSymbol? to)
    {
        if (AsFrame(from) is not { } source || AsFrame(to) is not { } target || source.Is(target))
        {
            return null;
        }

        if ((WithAnglesInScope(Generated(source, target)) ?? WithAnglesInScope(Declared(source, target))) is { } direct)
        {
            return direct;
        }

        INamedTypeSymbol? common = Ancestors(source).FirstOrDefault(ancestor => Ancestors(target).Any(ancestor.Is));
        if (common is null || WithAnglesInScope(Generated(source, common)) is not { } up)
        {
            return null;
        }

        return WithAnglesInScope(Generated(common, target)) is { } down ? up.Then(down).IfConsistent : null;
    }

    /// <summary>A kernel that takes just the given code as its one angle, or that has no angle if that is null.</summary>
    public KernelCall? FindWith(ITypeSymbol? from, ITypeSymbol? to, string? angle)
    {
        if (AsFrame(from) is not { } source || AsFrame(to) is not { } target)
        {
            return null;
        }

        ITypeSymbol? angleType = angle is null ? null : model.TypeAt(place, SyntaxFactory.ParseExpression(angle));
        IMethodSymbol? kernel = Generated(source, target).Concat(Declared(source, target)).FirstOrDefault(TakesIt);
        return kernel is null ? null : KernelCall.To(kernel, angle is null ? [] : [(angle, angle)]);

        bool TakesIt(IMethodSymbol method) =>
            angle is null ? AnglesOf(method) is [] : AnglesOf(method) is [var only] && only.Type.Is(angleType);
    }

    private static IEnumerable<INamedTypeSymbol> Ancestors(INamedTypeSymbol frame) => Lookups.Lineage(frame).Skip(1);

    private static List<IParameterSymbol> AnglesOf(IMethodSymbol kernel) =>
        [.. kernel.Parameters.Skip(kernel.IsStatic ? 1 : 0)];

    private static bool TakesSinCos(IMethodSymbol kernel) =>
        AnglesOf(kernel).Any(angle => angle.Type.SinCosNumber is not null);

    private static bool AreOverloads(IMethodSymbol first, IMethodSymbol second) =>
        !first.Is(second)
        && first.Name == second.Name
        && first.ContainingType.Is(second.ContainingType)
        && first.Parameters.Length == second.Parameters.Length;

    private INamedTypeSymbol? AsFrame(ITypeSymbol? type) =>
        labels.FrameOf(type) is null ? null : type as INamedTypeSymbol;

    private List<IMethodSymbol> Generated(INamedTypeSymbol source, INamedTypeSymbol target) =>
        Callable(target.GetMembers("From" + source.Name).Concat(source.GetMembers("To" + target.Name)), source, target);

    private List<IMethodSymbol> Declared(INamedTypeSymbol source, INamedTypeSymbol target)
    {
        IEnumerable<INamedTypeSymbol> hosts = Lookups.TypesIn(
            model.Compilation.Assembly,
            source.ContainingAssembly,
            target.ContainingAssembly
        );
        IEnumerable<ISymbol> members = hosts.Where(host => !host.IsGenericType).SelectMany(host => host.GetMembers());
        return Callable(members, source, target).FindAll(method => method.Transform is { IsAxial: false });
    }

    private List<IMethodSymbol> Callable(IEnumerable<ISymbol> members, INamedTypeSymbol source, INamedTypeSymbol target)
    {
        ISymbol? caller = model.GetEnclosingSymbol(place.SpanStart);
        return [.. members.OfType<IMethodSymbol>().Where(method => Converts(method) && IsInReach(method))];

        bool Converts(IMethodSymbol method) =>
            method.ReturnType.Is(target)
            && source.Is(method.IsStatic ? method.Parameters.FirstOrDefault()?.Type : method.ContainingType);

        bool IsInReach(IMethodSymbol method) => model.IsAccessible(place.SpanStart, method) && !method.Is(caller);
    }

    private KernelCall? WithAnglesInScope(List<IMethodSymbol> kernels)
    {
        foreach (IMethodSymbol kernel in kernels)
        {
            // Overloads are searched as one, so that a number and a SinCos in scope count as two candidates.
            IMethodSymbol? overload = kernels.Find(other =>
                AreOverloads(kernel, other) && TakesSinCos(other) != TakesSinCos(kernel)
            );
            List<IParameterSymbol> parameters = AnglesOf(kernel);
            List<IParameterSymbol>? alternatives = overload is null ? null : AnglesOf(overload);
            List<ISymbol?> found =
            [
                .. parameters.Select((parameter, index) => _angles.For(parameter, alternatives?[index].Type)),
            ];
            if (
                parameters.Zip(found, (parameter, variable) => parameter.Type.Is(variable?.ValueType)).All(fits => fits)
            )
            {
                return KernelCall.To(kernel, [.. parameters.Zip(found, Pass)]).IfConsistent;
            }
        }

        return null;
    }

    private (string Code, string Key) Pass(IParameterSymbol parameter, ISymbol? variable) =>
        (Names.Escape(variable!.Name), ((Angle)labels.Of(parameter)!).Frame!.AngleFor(parameter.Name).Key);
}

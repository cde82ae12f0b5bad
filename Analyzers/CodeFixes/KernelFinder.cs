using Microsoft.CodeAnalysis.Simplification;
using Transforms.Analyzers.Labels;
using Transforms.Generator.Printing;

namespace Transforms.CodeFixes;

/// <summary>A call, or two, that takes a value from one frame to another.</summary>
/// <param name="Title">What is called.</param>
/// <param name="Apply">Wraps a value in the call.</param>
/// <param name="Angles">Each variable that is passed as an angle, with the key of the angle it stands for.</param>
internal sealed record KernelCall(string Title, Func<ExpressionSyntax, ExpressionSyntax> Apply, IReadOnlyList<(string Variable, string Key)> Angles)
{
    /// <summary>The call, unless one variable would have to be two angles.</summary>
    public KernelCall? IfConsistent => Angles.Distinct().Count() == Angles.Select(angle => angle.Variable).Distinct().Count() ? this : null;
}

/// <summary>Finds the kernel between two frames whose angles are all in scope at a place.</summary>
internal sealed class KernelFinder(SemanticModel model, ExpressionSyntax place, DeclaredLabels labels)
{
    private readonly AnglesInScope _angles = new(model, place, labels);

    /// <summary>A generated kernel or a <c>[Transform]</c> method, or else two kernels by way of the common ancestor.</summary>
    public KernelCall? Find(ITypeSymbol? from, ITypeSymbol? to)
    {
        if (from is not INamedTypeSymbol source || to is not INamedTypeSymbol target || labels.FrameOf(source) is null || labels.FrameOf(target) is null || source.Is(target))
        {
            return null;
        }

        if ((Generated(source, target) ?? Declared(source, target)) is { } direct)
        {
            return direct;
        }

        INamedTypeSymbol? common = Ancestors(source).FirstOrDefault(ancestor => Ancestors(target).Any(ancestor.Is));
        return common is not null && Generated(source, common) is { } up && Generated(common, target) is { } down
            ? new KernelCall($"{up.Title}, then {down.Title}", value => down.Apply(up.Apply(value)), [.. up.Angles, .. down.Angles]).IfConsistent
            : null;
    }

    private static IEnumerable<INamedTypeSymbol> Ancestors(INamedTypeSymbol frame) => FrameCatalog.ParentOf(frame) is { } parent ? Ancestors(parent).Prepend(parent) : [];

    private static IEnumerable<INamedTypeSymbol> TypesIn(INamespaceOrTypeSymbol container) => container.GetMembers().OfType<INamespaceOrTypeSymbol>()
        .SelectMany(member => member is INamedTypeSymbol type ? TypesIn(type).Prepend(type) : TypesIn(member));

    private KernelCall? Generated(INamedTypeSymbol source, INamedTypeSymbol target) =>
        First(target.GetMembers("From" + source.Name).Concat(source.GetMembers("To" + target.Name)), source, target, allowsSinCos: true);

    private KernelCall? Declared(INamedTypeSymbol source, INamedTypeSymbol target) => First(
        new[] { model.Compilation.Assembly, source.ContainingAssembly, target.ContainingAssembly }.Distinct<IAssemblySymbol>(SymbolEqualityComparer.Default)
            .SelectMany(assembly => TypesIn(assembly.GlobalNamespace)).Where(type => !type.IsGenericType)
            .SelectMany(type => type.GetMembers()).Where(member => member is IMethodSymbol method && method.ReturnType.Is(target) && member.OurAttribute("TransformAttribute") is not null),
        source,
        target,
        allowsSinCos: false);

    private KernelCall? First(IEnumerable<ISymbol> candidates, INamedTypeSymbol source, INamedTypeSymbol target, bool allowsSinCos)
    {
        foreach (IMethodSymbol method in candidates.OfType<IMethodSymbol>().Where(method => method.ReturnType.Is(target) && model.IsAccessible(place.SpanStart, method)
            && source.Is(method.IsStatic ? method.Parameters.FirstOrDefault()?.Type : method.ContainingType) && !method.Is(model.GetEnclosingSymbol(place.SpanStart))))
        {
            // The overload for numbers speaks for both, so that a number and a SinCos in scope count as two candidates.
            List<IParameterSymbol> parameters = [.. method.Parameters.Skip(method.IsStatic ? 1 : 0)];
            List<string?> angles = [.. parameters.Select(parameter => allowsSinCos && parameter.Type.Number is null ? null : _angles.For(parameter, allowsSinCos && parameters.Count == 1))];
            if (!angles.Contains(null))
            {
                IEnumerable<string> keys = parameters.Select(parameter => ((Angle)labels.Of(parameter)!).Frame!.Frame.NearestAngle!.Key);
                return new KernelCall($"{method.ContainingType.Name}.{method.Name}", value => Call(method, value, angles!), [.. angles.Zip(keys, (angle, key) => (angle!, key))]).IfConsistent;
            }
        }

        return null;
    }

    private static InvocationExpressionSyntax Call(IMethodSymbol method, ExpressionSyntax value, IEnumerable<string> angles)
    {
        IEnumerable<ExpressionSyntax> arguments = angles.Select(angle => SyntaxFactory.ParseExpression(angle));
        ExpressionSyntax receiver = method.IsStatic ? SyntaxFactory.ParseExpression(method.ContainingType.Qualified) : SyntaxFactory.ParenthesizedExpression(value.WithoutTrivia());
        List<ArgumentSyntax> all = [.. (method.IsStatic ? arguments.Prepend(value.WithoutTrivia()) : arguments).Select(SyntaxFactory.Argument)];
        return SyntaxFactory.InvocationExpression(
            SyntaxFactory.MemberAccessExpression(
                SyntaxKind.SimpleMemberAccessExpression, receiver.WithAdditionalAnnotations(Simplifier.Annotation), (SimpleNameSyntax)SyntaxFactory.ParseName(Names.Escape(method.Name))),
            SyntaxFactory.ArgumentList(SyntaxFactory.SeparatedList(all, all.Skip(1).Select(_ => SyntaxFactory.Token(SyntaxKind.CommaToken).WithTrailingTrivia(SyntaxFactory.Space)))));
    }
}

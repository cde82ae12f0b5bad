using Microsoft.CodeAnalysis.Operations;
using static Transforms.Mistakes.Symbols;

namespace Transforms.Mistakes;

/// <summary>Lists every one-step mistake of axis, frame or angle in a program, in source order.</summary>
internal sealed class Planter(SemanticModel model)
{
    public static IEnumerable<Mistake> MistakesIn(SemanticModel model) =>
        model
            .SyntaxTree.GetRoot()
            .DescendantNodes(node => node is not (AttributeListSyntax or UsingDirectiveSyntax))
            .SelectMany(new Planter(model).At);

    private static bool HoldTwins(SyntaxNode first, SyntaxNode second) =>
        first
            .DescendantTokens()
            .Any(one => second.DescendantTokens().Any(other => AxisName.AreTwins(one.Text, other.Text)));

    private static ExpressionSyntax WithReceiver(IdentifierNameSyntax name) =>
        name.Parent is MemberAccessExpressionSyntax access && access.Name == name ? access : name;

    private static bool IsWritten(SyntaxNode code) =>
        code.Parent switch
        {
            AssignmentExpressionSyntax assignment => assignment.Left == code,
            ArgumentSyntax { Parent: TupleExpressionSyntax tuple } => IsWritten(tuple),
            ArgumentSyntax argument => argument.RefKindKeyword.Kind() is SyntaxKind.RefKeyword or SyntaxKind.OutKeyword,
            _ => false,
        };

    private static IEnumerable<Mistake> SwapsOf(IArgumentOperation[] arguments) =>
        arguments
            .Zip(arguments.Skip(1))
            .Where(pair => AreForTwoAxes(pair.First, pair.Second))
            .Select(pair => Mistake.Swap("swap: call", pair.First.Syntax, pair.Second.Syntax));

    private static bool AreForTwoAxes(IArgumentOperation first, IArgumentOperation second) =>
        AxisName.Of(first.Parameter!.Name) is null
            ? HoldTwins(first.Syntax, second.Syntax)
            : AxisName.AreTwins(first.Parameter.Name, second.Parameter!.Name);

    private static bool MayBeAngle(IMethodSymbol method, IParameterSymbol parameter)
    {
        bool isOurs = IsFrame(method.ContainingType) || method.ContainingType.Name is "SinCosF" or "SinCos";
        bool converts = method.Name is ['F', 'r', 'o', 'm', ..] or ['T', 'o', ..];
        return (isOurs && converts) || (method.Locations[0].IsInSource && AxisName.IsAngle(parameter.Name));
    }

    private IEnumerable<Mistake> At(SyntaxNode node) =>
        node switch
        {
            IdentifierNameSyntax { Parent: not NameColonSyntax } name => AtName(name),
            InvocationExpressionSyntax or BaseObjectCreationExpressionSyntax => model.GetOperation(node) switch
            {
                IInvocationOperation call => AtCall(call.TargetMethod, call.Arguments),
                IObjectCreationOperation { Constructor: { } constructor } creation => AtCall(
                    constructor,
                    creation.Arguments
                ),
                _ => [],
            },
            TupleExpressionSyntax { Arguments: [var first, var second] } when HoldTwins(first, second) =>
            [
                Mistake.Swap("swap: tuple", first, second),
            ],
            ParenthesizedVariableDesignationSyntax { Variables: [var first, var second] }
                when HoldTwins(first, second) => [Mistake.Swap("swap: tuple", first, second)],
            _ => [],
        };

    private IEnumerable<Mistake> AtName(IdentifierNameSyntax name)
    {
        if (
            AxisName.Of(name.Identifier.Text) is not { Axis: var axis }
            || model.GetSymbolInfo(name).Symbol is not { } symbol
            || TypeOf(symbol) is not { } type
            || IsFrame(type)
        )
        {
            return [];
        }

        bool isComponent = symbol is IPropertySymbol or IFieldSymbol && IsVectorFrame(symbol.ContainingType);
        return isComponent ? AtComponent(name, symbol.ContainingType, axis) : AtVariable(name, symbol);
    }

    private IEnumerable<Mistake> AtComponent(IdentifierNameSyntax name, ITypeSymbol frame, int axis)
    {
        if (Component(frame, 1 - axis) is { } sibling)
        {
            yield return Mistake.Replace("axis: component", name, sibling.Name);
        }

        ExpressionSyntax whole = WithReceiver(name);
        if (IsWritten(whole))
        {
            yield break;
        }

        // One value for each other frame: the last one declared.
        IEnumerable<ISymbol> others = VisibleAt(model, whole)
            .Where(other => IsVectorFrame(TypeOf(other)) && !AreSame(TypeOf(other), frame));
        foreach (ISymbol other in others.GroupBy(other => TypeOf(other)!.Name, (_, alike) => alike.Last()))
        {
            if (Component(TypeOf(other)!, axis) is { } same)
            {
                yield return Mistake.Replace("frame: component", whole, $"{other.Name}.{same.Name}");
            }
        }
    }

    private IEnumerable<Mistake> AtVariable(IdentifierNameSyntax name, ISymbol variable)
    {
        foreach (ISymbol other in VisibleAt(model, name).Where(other => AreSame(TypeOf(other), TypeOf(variable))))
        {
            if (AxisName.AreTwins(variable.Name, other.Name))
            {
                yield return Mistake.Replace(
                    IsReal(variable) ? "axis: float" : "axis: object or array",
                    name,
                    other.Name
                );
            }
            else if (
                IsReal(variable)
                && !IsWritten(WithReceiver(name))
                && AxisName.AreCousins(variable.Name, other.Name)
            )
            {
                yield return Mistake.Replace("frame: float", name, other.Name);
            }
        }
    }

    private IEnumerable<Mistake> AtCall(IMethodSymbol method, IEnumerable<IArgumentOperation> all)
    {
        IArgumentOperation[] arguments = [.. all.Where(argument => argument.Syntax is ArgumentSyntax)];
        if (method.MethodKind == MethodKind.Constructor && IsFrame(method.ContainingType))
        {
            return IsVectorFrame(method.ContainingType) && arguments is [var first, var second, ..]
                ? [Mistake.Swap("swap: frame constructor", first.Syntax, second.Syntax)]
                : [];
        }

        IEnumerable<IArgumentOperation> angles = arguments.Where(argument => MayBeAngle(method, argument.Parameter!));
        return SwapsOf(arguments).Concat(angles.SelectMany(AtAngle));
    }

    private IEnumerable<Mistake> AtAngle(IArgumentOperation argument)
    {
        IEnumerable<IdentifierNameSyntax> names = argument.Syntax.DescendantNodes().OfType<IdentifierNameSyntax>();
        if (names.FirstOrDefault(name => IsAngle(model.GetSymbolInfo(name).Symbol)) is not { } used)
        {
            yield break;
        }

        ISymbol[] visible = [.. VisibleAt(model, used)];
        foreach (ISymbol other in visible.Where(other => IsAngle(other) && other.Name != used.Identifier.Text))
        {
            yield return Mistake.Replace("angle: another angle", used, other.Name);
        }

        if (visible.LastOrDefault(other => IsReal(other) && AxisName.IsSpeed(other.Name)) is { } speed)
        {
            yield return Mistake.Replace("angle: a speed", used, speed.Name);
        }
    }
}

using Microsoft.CodeAnalysis.Simplification;
using static Microsoft.CodeAnalysis.CSharp.SyntaxFactory;

namespace Transforms.CodeFixes.Kernels;

/// <summary>A call, or two, that takes a value from one frame to another.</summary>
/// <param name="Title">What is called.</param>
/// <param name="Apply">Wraps a value in the call.</param>
/// <param name="Angles">The code that is passed for each angle, with the key of the angle it stands for.</param>
internal sealed record KernelCall(
    string Title,
    Func<ExpressionSyntax, ExpressionSyntax> Apply,
    IReadOnlyList<(string Code, string Key)> Angles
)
{
    /// <summary>The call, unless one variable would have to be two angles.</summary>
    public KernelCall? IfConsistent =>
        Angles.Distinct().Count() == Angles.Select(angle => angle.Code).Distinct().Count() ? this : null;

    public static KernelCall To(IMethodSymbol method, IReadOnlyList<(string Code, string Key)> angles) =>
        new($"{method.ContainingType.Name}.{method.Name}", value => Invoke(method, value, angles), angles);

    public KernelCall Then(KernelCall next) =>
        new($"{Title}, then {next.Title}", value => next.Apply(Apply(value)), [.. Angles, .. next.Angles]);

    /// <summary>The rewrite that puts this call on a value in place of a node.</summary>
    public Rewrite InPlaceOf(SyntaxNode node, Func<SyntaxNode, ExpressionSyntax> valueOf) =>
        new("Call " + Title, node, current => Apply(valueOf(current)));

    private static InvocationExpressionSyntax Invoke(
        IMethodSymbol method,
        ExpressionSyntax value,
        IEnumerable<(string Code, string Key)> angles
    )
    {
        List<ExpressionSyntax> arguments = [.. angles.Select(angle => Parsed(angle.Code))];
        ExpressionSyntax receiver = ParenthesizedExpression(value.WithoutTrivia());
        if (method.IsStatic)
        {
            arguments.Insert(0, value.WithoutTrivia());
            receiver = ParseExpression(method.ContainingType.Qualified);
        }

        var name = (SimpleNameSyntax)ParseName(Names.Escape(method.Name));
        IEnumerable<SyntaxToken> commas = arguments
            .Skip(1)
            .Select(_ => Token(SyntaxKind.CommaToken).WithTrailingTrivia(Space));
        return InvocationExpression(
            MemberAccessExpression(SyntaxKind.SimpleMemberAccessExpression, Simplified(receiver), name),
            ArgumentList(SeparatedList(arguments.Select(Argument), commas))
        );
    }

    private static ExpressionSyntax Parsed(string code)
    {
        ExpressionSyntax angle = ParseExpression(code);
        return angle is ObjectCreationExpressionSyntax pair ? pair.WithType((TypeSyntax)Simplified(pair.Type)) : angle;
    }

    private static ExpressionSyntax Simplified(ExpressionSyntax code) =>
        code.WithAdditionalAnnotations(Simplifier.Annotation);
}

using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Transforms.Analyzers.Code;

/// <summary>Reads what is done with a sum.</summary>
internal static class SumUses
{
    /// <summary>
    /// Whether a sum is only asked if it is a number, as in <c>float.IsNaN(v.D + i.Q)</c>, or is zero but for
    /// rounding, as a unit test asks of d − α at the angle 0.
    /// </summary>
    public static bool IsSanityTest(SyntaxNode sum) =>
        CallAround(sum) is { } call
        && (NameOf(call) is "IsNaN" or "IsFinite" or "IsInfinity" || IsRounding(BoundOnSize(call)));

    /// <summary>Whether its size is held against a bound, as in asking if an estimated frame has found the true one.</summary>
    public static bool IsTestOfAgreement(SyntaxNode sum) =>
        CallAround(sum) is { } call && BoundOnSize(call) is not null;

    /// <summary>Whether a value has a difference in it, other than with a term such as ωL·iq.</summary>
    public static bool Subtracts(SyntaxNode value) =>
        value
            .DescendantNodesAndSelf()
            .Any(node => node is BinaryExpressionSyntax { OperatorToken.Text: "-", Right: not BinaryExpressionSyntax });

    public static bool HasManyTerms(SyntaxNode sum) =>
        sum.ChildNodes().Any(side => side.Kind() is SyntaxKind.AddExpression or SyntaxKind.SubtractExpression);

    /// <summary>Whether a sum is an argument, and one of its terms is another argument by itself.</summary>
    public static bool RepeatsNeighbour(SyntaxNode sum) =>
        sum.Parent?.Parent is ArgumentListSyntax list
        && list.Arguments.Any(other =>
            sum.ChildNodes().Any(term => SyntaxFactory.AreEquivalent(term, other.Expression))
        );

    public static bool IsDistance(SyntaxNode sum) =>
        sum is InvocationExpressionSyntax call && NameOf(call) == "Distance";

    public static bool IsHalved(SyntaxNode sum) =>
        sum.Ancestors().FirstOrDefault(node => !KeepsSize(node)) is BinaryExpressionSyntax product
        && (product.Left.Span.Contains(sum.Span) ? product.Right : product.Left) is var factor
        && (product.Kind(), factor.GetLastToken().Value)
            is
                (SyntaxKind.MultiplyExpression, 0.5f or 0.5)
                or
                (SyntaxKind.DivideExpression, 2 or 2f or 2.0)
                or
                (SyntaxKind.RightShiftExpression, 1);

    private static bool KeepsSize(SyntaxNode node) =>
        node.Kind()
            is SyntaxKind.ParenthesizedExpression
                or SyntaxKind.AddExpression
                or SyntaxKind.SubtractExpression
                or SyntaxKind.CastExpression
                or SyntaxKind.UnaryMinusExpression;

    // A distance is its own call.
    private static InvocationExpressionSyntax? CallAround(SyntaxNode sum) =>
        IsDistance(sum) ? (InvocationExpressionSyntax)sum
        : sum.Ancestors().FirstOrDefault(node => node is not (BinaryExpressionSyntax or ParenthesizedExpressionSyntax))
            is ArgumentSyntax { Parent.Parent: InvocationExpressionSyntax call }
            ? call
        : null;

    private static string NameOf(InvocationExpressionSyntax call) => call.Expression.GetLastToken().ValueText;

    private static ExpressionSyntax? BoundOnSize(InvocationExpressionSyntax call) =>
        NameOf(call) is "Abs" or "Distance" && call.Parent is BinaryExpressionSyntax test && IsComparison(test)
            ? OtherSide(test, call)
            : null;

    private static ExpressionSyntax OtherSide(BinaryExpressionSyntax test, SyntaxNode side) =>
        test.Left == side ? test.Right : test.Left;

    private static bool IsComparison(BinaryExpressionSyntax test) =>
        test.Kind()
            is SyntaxKind.LessThanExpression
                or SyntaxKind.LessThanOrEqualExpression
                or SyntaxKind.GreaterThanExpression
                or SyntaxKind.GreaterThanOrEqualExpression;

    private static bool IsRounding(ExpressionSyntax? bound) =>
        bound switch
        {
            LiteralExpressionSyntax number => number.Token.Value is (> 0f and <= 1e-3f) or (> 0.0 and <= 1e-3),
            IdentifierNameSyntax or MemberAccessExpressionSyntax => Lexicon.Tolerance.IsIn(
                bound.GetLastToken().ValueText
            ),
            _ => false,
        };
}

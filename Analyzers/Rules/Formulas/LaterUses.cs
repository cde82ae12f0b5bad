using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Transforms.Analyzers.Formulas;

/// <summary>Looks for the uses of a value that make its own scale no mistake. Asked only before a warning.</summary>
internal static class LaterUses
{
    /// <summary>Whether a variable or member is anywhere multiplied or divided, or is read for its sign.</summary>
    public static bool MayRescale(ISymbol symbol)
    {
        ISymbol scope = symbol is ILocalSymbol or IParameterSymbol ? symbol.ContainingSymbol : symbol.ContainingType;
        return scope
            .DeclaringSyntaxReferences.SelectMany(declaration => declaration.GetSyntax().DescendantNodes())
            .OfType<IdentifierNameSyntax>()
            .Any(name => name.Identifier.ValueText == symbol.Name && MayRescale(name));
    }

    /// <summary>Whether the expression around a value multiplies or divides it, or takes its sign.</summary>
    public static bool MayRescale(SyntaxNode value)
    {
        for (
            SyntaxNode inner = value;
            inner.Parent is ExpressionSyntax or ArgumentSyntax or ArgumentListSyntax;
            inner = inner.Parent
        )
        {
            if (Rescales(inner.Parent, inner))
            {
                return true;
            }
        }

        return false;
    }

    private static bool Rescales(SyntaxNode outer, SyntaxNode inner) =>
        outer switch
        {
            BinaryExpressionSyntax binary => Rescales(binary.Kind(), binary.Left == inner ? binary.Right : binary.Left),
            AssignmentExpressionSyntax => outer.Kind()
                is SyntaxKind.MultiplyAssignmentExpression
                    or SyntaxKind.DivideAssignmentExpression,
            InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax call } => call.Name
                .Identifier
                .ValueText
                is "Sign"
                    or "CopySign"
                    or "Atan2"
                    or "Angle"
                    or "Direction",
            _ => false,
        };

    private static bool Rescales(SyntaxKind kind, ExpressionSyntax other) =>
        kind switch
        {
            // A power times a time step is an energy, which is as wrong as the power.
            SyntaxKind.MultiplyExpression => other is not IdentifierNameSyntax name
                || !Lexicon.Time.IsIn(name.Identifier.ValueText),
            SyntaxKind.DivideExpression => true,
            SyntaxKind.LessThanExpression
            or SyntaxKind.LessThanOrEqualExpression
            or SyntaxKind.GreaterThanExpression
            or SyntaxKind.GreaterThanOrEqualExpression => other
                is LiteralExpressionSyntax { Token.Value: 0 or 0f or 0d },
            _ => false,
        };
}

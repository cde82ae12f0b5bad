using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Transforms.Generator.Reading;

/// <summary>Reads from a constructor's syntax which parameter it copies into which member.</summary>
internal static class ConstructorBody
{
    /// <summary>The parameter that each assigned member gets, or "" if it gets anything else. Null if the constructor does more than assign members.</summary>
    public static Dictionary<string, string>? Copies(IMethodSymbol constructor, StructMembers members, IEnumerable<ISymbol> components)
    {
        if (StructMembers.IsPrimary(constructor))
        {
            return components.ToDictionary(member => member.Name, member => member.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax() switch
            {
                ParameterSyntax => member.Name,
                PropertyDeclarationSyntax property => ParameterName(property.Initializer?.Value),
                VariableDeclaratorSyntax field => ParameterName(field.Initializer?.Value),
                _ => "",
            });
        }

        if (constructor.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax() is not ConstructorDeclarationSyntax syntax || syntax.Initializer?.ArgumentList.Arguments.Count > 0)
        {
            return null;
        }

        Dictionary<string, string> copies = [];
        IEnumerable<ExpressionSyntax?> expressions = syntax.Body?.Statements.Select(statement => (statement as ExpressionStatementSyntax)?.Expression) ?? [syntax.ExpressionBody?.Expression];
        return expressions.All(expression => expression is AssignmentExpressionSyntax assignment && assignment.IsKind(SyntaxKind.SimpleAssignmentExpression)
            && Record(assignment.Left, assignment.Right)) ? copies : null;

        bool Record(ExpressionSyntax target, ExpressionSyntax value)
        {
            if (target is TupleExpressionSyntax targets)
            {
                return value is TupleExpressionSyntax values && targets.Arguments.Count == values.Arguments.Count
                    && targets.Arguments.Zip(values.Arguments, (left, right) => Record(left.Expression, right.Expression)).All(recorded => recorded);
            }

            string? name = target is MemberAccessExpressionSyntax { Expression: ThisExpressionSyntax } access ? access.Name.Identifier.ValueText
                : target is IdentifierNameSyntax identifier && ParameterName(identifier).Length == 0 ? identifier.Identifier.ValueText
                : null;
            if (members.Named(name) is not { } member || !members.IsPlain(member))
            {
                return false;
            }

            copies[member.Name] = ParameterName(value);
            return true;
        }

        string ParameterName(ExpressionSyntax? value) =>
            value is IdentifierNameSyntax { Identifier.ValueText: var name } && constructor.Parameters.Any(parameter => parameter.Name == name) ? name : "";
    }
}

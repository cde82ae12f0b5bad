using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Transforms.Generator.Reading;

/// <summary>What a constructor that only assigns members gives to each, read from its syntax as 1.1.0 read it.</summary>
internal sealed class ConstructorBody
{
    private static readonly string[] LimitWords = ["clamp", "clip", "limit", "saturate", "sat", "min", "max"];

    private readonly IMethodSymbol _constructor;
    private readonly StructMembers _members;
    private readonly Dictionary<string, SyntaxNode?> _values = [];

    private ConstructorBody(IMethodSymbol constructor, StructMembers members)
    {
        _constructor = constructor;
        _members = members;
    }

    /// <summary>The body, or null if the constructor does more than assign members or has no source.</summary>
    public static ConstructorBody? Read(IMethodSymbol constructor, StructMembers members)
    {
        var body = new ConstructorBody(constructor, members);
        if (StructMembers.IsPrimary(constructor))
        {
            members.Values.ToList().ForEach(member => body._values[member.Name] = InitializerOf(member));
            return body;
        }

        SyntaxNode? syntax = constructor.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax();
        return syntax is ConstructorDeclarationSyntax declared && body.RecordStatements(declared) ? body : null;
    }

    /// <summary>What a primary constructor gives to a member: an expression, or a record's parameter.</summary>
    public static SyntaxNode? InitializerOf(ISymbol member) =>
        member.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax() switch
        {
            ParameterSyntax positional => positional,
            PropertyDeclarationSyntax property => property.Initializer?.Value,
            VariableDeclaratorSyntax field => field.Initializer?.Value,
            _ => null,
        };

    /// <summary>Whether a method's name says that it limits and no more, as Clamp01 does.</summary>
    public static bool NamesLimitAlone(string method) =>
        RoleReader.Words(method).All(word => LimitWords.Contains(word) || char.IsDigit(word[0]));

    /// <summary>The parameter that a member gets unchanged.</summary>
    public IParameterSymbol? Copied(ISymbol member) => ParameterOf(ValueOf(member));

    /// <summary>The one parameter that a member's value is made from, if there is just one.</summary>
    public IParameterSymbol? Source(ISymbol member) => Mentioned(member) is [var only] ? only : null;

    /// <summary>The parameters that a member's value is made from.</summary>
    public List<IParameterSymbol> Mentioned(ISymbol member)
    {
        IEnumerable<SyntaxNode> nodes = ValueOf(member)?.DescendantNodesAndSelf() ?? [];
        return [.. _constructor.Parameters.Where(parameter => nodes.Any(node => parameter.Is(ParameterOf(node))))];
    }

    /// <summary>Whether a member's value is held within bounds, as by <c>Math.Clamp(a, -1, 1)</c>.</summary>
    public bool Limits(ISymbol member) => ValueOf(member)?.DescendantNodesAndSelf().Any(IsLimit) == true;

    private static bool IsLimit(SyntaxNode node) =>
        node is ConditionalExpressionSyntax
        || (
            node is InvocationExpressionSyntax call
            && RoleReader.Words(call.Expression.GetLastToken().ValueText).Any(LimitWords.Contains)
        );

    private SyntaxNode? ValueOf(ISymbol member) =>
        _values.TryGetValue(member.Name, out SyntaxNode? value) ? value : null;

    private IParameterSymbol? ParameterOf(SyntaxNode? node)
    {
        string? name = node switch
        {
            IdentifierNameSyntax identifier => identifier.Identifier.ValueText,
            ParameterSyntax positional => positional.Identifier.ValueText,
            _ => null,
        };
        return _constructor.Parameters.FirstOrDefault(parameter => parameter.Name == name);
    }

    private bool RecordStatements(ConstructorDeclarationSyntax syntax)
    {
        if (syntax.Initializer?.ArgumentList.Arguments.Count > 0)
        {
            return false;
        }

        return syntax.Body is { } block
            ? block.Statements.All(statement => RecordAssignment((statement as ExpressionStatementSyntax)?.Expression))
            : RecordAssignment(syntax.ExpressionBody?.Expression);
    }

    private bool RecordAssignment(ExpressionSyntax? expression) =>
        expression is AssignmentExpressionSyntax assignment
        && assignment.IsKind(SyntaxKind.SimpleAssignmentExpression)
        && Record(assignment.Left, assignment.Right);

    private bool Record(ExpressionSyntax target, ExpressionSyntax value)
    {
        if (target is TupleExpressionSyntax targets)
        {
            return value is TupleExpressionSyntax values
                && targets.Arguments.Count == values.Arguments.Count
                && targets
                    .Arguments.Zip(values.Arguments, (left, right) => Record(left.Expression, right.Expression))
                    .All(recorded => recorded);
        }

        string? name = target switch
        {
            MemberAccessExpressionSyntax { Expression: ThisExpressionSyntax } access => access
                .Name
                .Identifier
                .ValueText,
            IdentifierNameSyntax identifier when ParameterOf(identifier) is null => identifier.Identifier.ValueText,
            _ => null,
        };
        if (_members.Named(name) is not { } member || !_members.IsPlain(member))
        {
            return false;
        }

        _values[member.Name] = value;
        return true;
    }
}

using System.Collections.Immutable;
using System.Composition;
using Microsoft.CodeAnalysis.Operations;
using Transforms.Analyzers;
using Transforms.Analyzers.Labels;

namespace Transforms.CodeFixes;

/// <summary>Converts an angle in degrees to radians.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class DegreesFix : RewriteFix
{
    private const string Title = "Convert degrees to radians";

    public override ImmutableArray<string> FixableDiagnosticIds { get; } = ImmutableArray.Create(MismatchRules.Degrees.Id);

    protected override Rewrite? Find(Diagnostic diagnostic, SyntaxNode node, SemanticModel model)
    {
        if (node is not ExpressionSyntax angle || model.GetTypeInfo(angle).ConvertedType?.Number is not { IsFixed: false } number || PartInDegrees(angle, model) is not { } part)
        {
            return null;
        }

        if (part == angle && angle.Parent?.Parent?.Parent is InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax { Name: { Identifier.Text: "FromRadians" } name } } call
            && model.GetSymbolInfo(call).Symbol?.ContainingType.SinCosNumber is not null)
        {
            return new Rewrite(Title, name, _ => SyntaxFactory.IdentifierName("FromDegrees"));
        }

        ExpressionSyntax factor = SyntaxFactory.ParseExpression(
            number == NumberType.Float64 ? $"({Named("Math")}.PI / 180)" : Named("MathF") is { } mathF ? $"({mathF}.PI / 180f)" : $"(float)({Named("Math")}.PI / 180)");
        SyntaxToken times = SyntaxFactory.Token(SyntaxKind.AsteriskToken).WithLeadingTrivia(SyntaxFactory.Space).WithTrailingTrivia(SyntaxFactory.Space);
        return new Rewrite(Title, part, current => SyntaxFactory.BinaryExpression(SyntaxKind.MultiplyExpression, Grouped((ExpressionSyntax)current), times, factor));

        string? Named(string type) =>
            model.Compilation.GetTypeByMetadataName("System." + type) is { DeclaredAccessibility: Accessibility.Public } found ? found.ToMinimalDisplayString(model, node.SpanStart) : null;
    }

    // In a sum, a term that is not known to be in degrees is in radians if a constant or a name marks the other, as in theta + 90.
    private static ExpressionSyntax? PartInDegrees(ExpressionSyntax angle, SemanticModel model)
    {
        if (angle is not BinaryExpressionSyntax { RawKind: (int)SyntaxKind.AddExpression or (int)SyntaxKind.SubtractExpression } sum || model.GetConstantValue(angle).HasValue)
        {
            return model.GetSymbolInfo(angle).Symbol is ILocalSymbol { IsConst: false } local && !IsMarked(angle, model) && IsSum(local) ? null : angle;
        }

        return (IsMarked(sum.Left, model), IsMarked(sum.Right, model)) switch
        {
            (true, true) => angle,
            (true, false) => model.GetConstantValue(sum.Right).HasValue ? angle : IsRadians(sum.Right, model) ? sum.Left : null,
            (false, true) => IsRadians(sum.Left, model) ? sum.Right : null,
            _ => null,
        };
    }

    private static bool IsSum(ILocalSymbol local) => local.DeclaringSyntaxReferences.Any(reference => reference.GetSyntax().DescendantNodes().Any(
        part => part.IsKind(SyntaxKind.AddExpression) || part.IsKind(SyntaxKind.SubtractExpression)));

    private static bool IsMarked(ExpressionSyntax term, SemanticModel model) => NameHints.Of(model.GetSymbolInfo(term).Symbol?.Name ?? "") is Angle { InDegrees: true }
        || (model.GetConstantValue(term).Value is (int or float or double) and var value && new Constant(Convert.ToDouble(value, null)).IsRoundDegrees);

    private static bool IsRadians(ExpressionSyntax term, SemanticModel model) => model.GetOperation(term) is ILocalReferenceOperation or IParameterReferenceOperation or IMemberReferenceOperation;
}

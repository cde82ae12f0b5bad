using System.Collections.Immutable;
using System.Composition;
using Microsoft.CodeAnalysis.Operations;

namespace Transforms.CodeFixes;

/// <summary>Converts an angle in degrees to radians.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class DegreesFix : RewriteFix
{
    private const string Title = "Convert degrees to radians";

    public override ImmutableArray<string> FixableDiagnosticIds { get; } =
        ImmutableArray.Create(MismatchRules.Degrees.Id);

    protected override Rewrite? Find(Diagnostic diagnostic, SyntaxNode node, SemanticModel model)
    {
        if (
            node is not ExpressionSyntax angle
            || model.GetTypeInfo(angle).ConvertedType?.Number is not { IsFixed: false } number
            || PartInDegrees(angle, model) is not { } part
        )
        {
            return null;
        }

        if (part == angle && FromRadiansAround(angle, model) is { } name)
        {
            return new Rewrite(Title, name, _ => SyntaxFactory.IdentifierName("FromDegrees"));
        }

        ExpressionSyntax factor = SyntaxFactory.ParseExpression(RadiansPerDegree(number, model, node.SpanStart));
        SyntaxToken times = SyntaxFactory.ParseToken(" * ");
        return new Rewrite(Title, part, current =>
            SyntaxFactory.BinaryExpression(
                SyntaxKind.MultiplyExpression,
                Grouped((ExpressionSyntax)current),
                times,
                factor
            )
        );
    }

    /// <summary>The method's name, where the angle is the argument of a SinCos type's <c>FromRadians</c>.</summary>
    private static SimpleNameSyntax? FromRadiansAround(ExpressionSyntax angle, SemanticModel model) =>
        angle.Parent?.Parent?.Parent is InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax method }
        && model.GetSymbolInfo(method).Symbol is { Name: "FromRadians", ContainingType.SinCosNumber: not null }
            ? method.Name
            : null;

    private static string RadiansPerDegree(NumberType number, SemanticModel model, int position)
    {
        string inDouble = $"({Named("Math")}.PI / 180)";
        if (number == NumberType.Float64)
        {
            return inDouble;
        }

        return Named("MathF") is { } mathF ? $"({mathF}.PI / 180f)" : "(float)" + inDouble;

        string? Named(string type) =>
            model.Compilation.GetTypeByMetadataName("System." + type)
                is { DeclaredAccessibility: Accessibility.Public } found
                ? found.ToMinimalDisplayString(model, position)
                : null;
    }

    /// <summary>What must be converted: all of the angle, or one term of a sum, as the 90 of <c>theta + 90</c>.</summary>
    private static ExpressionSyntax? PartInDegrees(ExpressionSyntax angle, SemanticModel model)
    {
        if (angle is not BinaryExpressionSyntax sum || !IsSum(sum) || model.GetConstantValue(angle).HasValue)
        {
            // A local that holds a sum may be in degrees only in part.
            bool mayBeMixed =
                model.GetSymbolInfo(angle).Symbol is ILocalSymbol { IsConst: false } local && HoldsSum(local);
            return mayBeMixed && !IsMarked(angle, model) ? null : angle;
        }

        return (IsMarked(sum.Left, model), IsMarked(sum.Right, model)) switch
        {
            (true, true) => angle,
            (true, false) when model.GetConstantValue(sum.Right).HasValue => angle,
            (true, false) when IsRadians(sum.Right, model) => sum.Left,
            (false, true) when IsRadians(sum.Left, model) => sum.Right,
            _ => null,
        };
    }

    private static bool IsSum(SyntaxNode node) =>
        node.Kind() is SyntaxKind.AddExpression or SyntaxKind.SubtractExpression;

    private static bool HoldsSum(ILocalSymbol local) =>
        local.DeclaringSyntaxReferences.Any(reference => reference.GetSyntax().DescendantNodes().Any(IsSum));

    /// <summary>Whether its name or its value says that a term is in degrees.</summary>
    private static bool IsMarked(ExpressionSyntax term, SemanticModel model)
    {
        object? value = model.GetConstantValue(term).Value;
        bool isRound = value is int or float or double && new Constant(Convert.ToDouble(value, null)).IsRoundDegrees;
        return isRound || NameHints.Of(model.GetSymbolInfo(term).Symbol?.Name) is Angle { InDegrees: true };
    }

    private static bool IsRadians(ExpressionSyntax term, SemanticModel model) =>
        model.GetOperation(term)
            is ILocalReferenceOperation
                or IParameterReferenceOperation
                or IMemberReferenceOperation;
}

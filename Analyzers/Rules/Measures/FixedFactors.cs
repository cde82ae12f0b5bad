using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Transforms.Analyzers.Measures;

/// <summary>Records a small whole number that multiplies a fixed-point frame, whose factors are fractions.</summary>
internal static class FixedFactors
{
    public static void Add(BodyIndex body, VariableIndex variables, DeclaredLabels labels, Observations observed)
    {
        foreach (IOperation product in body.Operators)
        {
            if (labels.FrameOf(product.Type) is { Frame.Number.IsFixed: true } && product.IsProduct())
            {
                Add(product, variables, labels, observed);
            }
        }
    }

    private static void Add(IOperation product, VariableIndex variables, DeclaredLabels labels, Observations observed)
    {
        (_, IOperation vector, IOperation factor) = product.Operands()!.Value;
        (vector, factor) = factor.Type?.Number is null ? (factor, vector) : (vector, factor);
        IMethodSymbol? method = (product as IBinaryOperation)?.OperatorMethod
            ?? (product as ICompoundAssignmentOperation)?.OperatorMethod;
        if (
            method is null
            || labels.GeneratedIn(method) is not { Frame.Number: var number }
            || (factor.Number() ?? variables.Behind(factor).Number()) is not { } value
            || !IsWhole(
                [.. factor.DescendantsAndSelf(), .. variables.Behind(factor).DescendantsAndSelf()],
                value,
                number
            )
        )
        {
            return;
        }

        string need = FormattableString.Invariant(
            $"a factor of this frame is a fraction, and {number.FullScale:F0} stands for 1"
        );
        string? cure = CureOf(product.Syntax, vector.Syntax, factor.Name().Length == 0 ? value : 0);
        Fact given = new(null, factor.Syntax) { Measure = Measure.WholeNumber };
        observed.Add(
            new Demand(Measure.Fraction, given, need)
            {
                Cure = finding => cure is null ? finding : finding.Replacing(product.Syntax.GetLocation(), cure),
            }
        );
    }

    private static string? CureOf(SyntaxNode product, SyntaxNode vector, double literal)
    {
        string? sum = (product, vector, literal) switch
        {
            (
                BinaryExpressionSyntax,
                IdentifierNameSyntax
                    or MemberAccessExpressionSyntax
                    or ParenthesizedExpressionSyntax,
                -1
            ) => $"-{vector}",
            (BinaryExpressionSyntax, IdentifierNameSyntax or MemberAccessExpressionSyntax, 2) => $"{vector} + {vector}",
            _ => null,
        };
        return sum is not null && product.Parent is BinaryExpressionSyntax ? $"({sum})" : sum;
    }

    // A gain that somebody has named or worked out may be a tiny fraction, unless it leaves next to nothing.
    private static bool IsWhole(List<IOperation> parts, double value, NumberType number)
    {
        List<string> names = [.. parts.Select(part => part.SymbolOf()?.Name).OfType<string>()];
        double largest =
            (names.Exists(name => Spelling.Of(name).IsSetting) ? 4 : 10) * (number == NumberType.Q15 ? 1 : 10);
        return value != 0
            && Math.Abs(value) <= largest
            && !parts.Exists(part => part is IBinaryOperation || part.Type?.Number is { IsFixed: false })
            && !names.Exists(name => Lexicon.BinaryAngle.IsIn(name) || Lexicon.Time.IsIn(name));
    }
}

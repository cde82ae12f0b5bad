namespace Transforms.Analyzers.Code;

/// <summary>Reads operators as flat sums and products, with a product's sign in front of it.</summary>
internal static class ArithmeticReader
{
    public static Term Read(IUnaryOperation unary) =>
        unary.OperatorKind switch
        {
            UnaryOperatorKind.Minus => Negate(TermReader.Read(unary.Operand), unary.Syntax),
            UnaryOperatorKind.Plus => TermReader.Read(unary.Operand),
            _ => TermReader.Other(unary, unary.OperatorKind),
        };

    public static Term Read(IBinaryOperation binary)
    {
        if (!IsSum(binary))
        {
            Term left = TermReader.Read(binary.LeftOperand);
            return Combine(binary, binary.OperatorKind, left, TermReader.Read(binary.RightOperand));
        }

        // A long sum is deep on its left, so that side is walked in a loop.
        List<Term> terms = [];
        IOperation rest = binary;
        while (rest.Kind == OperationKind.Binary && rest is IBinaryOperation sum && IsSum(sum))
        {
            terms.Add(Signed(sum.OperatorKind, TermReader.Read(sum.RightOperand)));
            rest = sum.LeftOperand;
        }

        terms.Add(TermReader.Read(rest));
        terms.Reverse();
        return new Term(TermKind.Sum, binary.Syntax, [.. terms]);
    }

    public static Term Combine(IOperation whole, BinaryOperatorKind kind, Term left, Term right) =>
        kind switch
        {
            BinaryOperatorKind.Add or BinaryOperatorKind.Subtract when !IsText(whole) => new(
                TermKind.Sum,
                whole.Syntax,
                [left, Signed(kind, right)]
            ),
            BinaryOperatorKind.Multiply or BinaryOperatorKind.LeftShift => Multiply(left, right, whole.Syntax),
            BinaryOperatorKind.Divide or BinaryOperatorKind.RightShift => Multiply(left, Inverse(right), whole.Syntax),
            _ => new Term(TermKind.Other, whole.Syntax, [left, right]) { Detail = kind },
        };

    private static bool IsSum(IBinaryOperation binary) =>
        binary.OperatorKind is BinaryOperatorKind.Add or BinaryOperatorKind.Subtract && !IsText(binary);

    private static bool IsText(IOperation operation) => operation.Type?.SpecialType == SpecialType.System_String;

    private static Term Signed(BinaryOperatorKind kind, Term term) =>
        kind == BinaryOperatorKind.Subtract ? Negate(term, term.Syntax) : term;

    private static Term Inverse(Term divisor) => new(TermKind.Reciprocal, divisor.Syntax, [divisor]);

    private static Term Negate(Term term, SyntaxNode syntax) =>
        term.IsNegation ? term.Value : new Term(TermKind.Negation, syntax, [term]);

    private static Term Multiply(Term left, Term right, SyntaxNode syntax)
    {
        var product = new Term(TermKind.Product, syntax, [.. Factors(left.Unsigned), .. Factors(right.Unsigned)]);
        return left.IsNegation == right.IsNegation ? product : Negate(product, syntax);
    }

    private static Term[] Factors(Term term) => term.Kind == TermKind.Product ? term.Parts : [term];
}

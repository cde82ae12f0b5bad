namespace Transforms.Analyzers.Flow;

// Sums, products and comparisons.
internal sealed partial class Evaluator
{
    // The terms still to be read, of all the sums that are being evaluated.
    private readonly Stack<(IOperation Term, bool IsSubtracted, SyntaxNode Joined)> _open = new();

    private static bool IsArithmetic(IMethodSymbol? userOperator) =>
        userOperator is null || Framework.IsVector(userOperator.ContainingType);

    // Complex numbers add as vectors do, but their products turn.
    private static bool IsAddition(BinaryOperatorKind kind, IMethodSymbol? userOperator) =>
        kind is BinaryOperatorKind.Add or BinaryOperatorKind.Subtract
        && (IsArithmetic(userOperator) || Framework.IsComplex(userOperator!.ContainingType));

    private static bool IsComparison(BinaryOperatorKind kind) =>
        kind is >= BinaryOperatorKind.Equals and <= BinaryOperatorKind.GreaterThan;

    private static IBinaryOperation? AsSum(IOperation term) =>
        term.Kind == OperationKind.Binary
        && term is IBinaryOperation { ConstantValue.HasValue: false } binary
        && IsAddition(binary.OperatorKind, binary.OperatorMethod)
            ? binary
            : null;

    private Label? Unary(IUnaryOperation unary) =>
        (unary.OperatorKind, Evaluate(unary.Operand)) switch
        {
            (UnaryOperatorKind.Minus, var operand) => Arithmetic.Negate(operand),
            (UnaryOperatorKind.Plus, var operand) => operand,
            _ => null,
        };

    private Label? Binary(IBinaryOperation binary) =>
        Binary(binary.OperatorKind, binary.LeftOperand, binary.RightOperand, binary, binary.OperatorMethod);

    private Label? Binary(
        BinaryOperatorKind kind,
        IOperation leftOperand,
        IOperation rightOperand,
        IOperation whole,
        IMethodSymbol? userOperator
    )
    {
        if (IsAddition(kind, userOperator) && whole.Type?.SpecialType != SpecialType.System_String)
        {
            return Sum(leftOperand, rightOperand, kind == BinaryOperatorKind.Subtract, whole);
        }

        Operand left = Operand(leftOperand);
        Operand right = Operand(rightOperand);
        if (kind == BinaryOperatorKind.Multiply)
        {
            Apply(leftOperand, right, whole);
            Apply(rightOperand, left, whole);
        }

        if (!IsArithmetic(userOperator))
        {
            if (whole.Type?.SinCosNumber is not null && userOperator!.Parameters is [var first, var second])
            {
                Store(new Angle(null), first, left);
                Store(new Angle(null), second, right);
            }

            return null;
        }

        if (IsComparison(kind))
        {
            left.Compare(right, whole.Syntax, _observed);
        }

        return kind switch
        {
            BinaryOperatorKind.Multiply => Arithmetic.Multiply(left.Label, right.Label),
            BinaryOperatorKind.Divide => Arithmetic.Divide(left.Label, right.Label),
            BinaryOperatorKind.LeftShift or BinaryOperatorKind.RightShift => Arithmetic.Multiply(left.Label, null),
            BinaryOperatorKind.Remainder => left.Label as Angle,
            _ => null,
        };
    }

    /// <summary>Records a product of a matrix's entry and a component of another frame.</summary>
    private void Apply(IOperation entry, Operand component, IOperation product)
    {
        if (
            component.Label is FrameValue { Axis: not null, IsSize: false } value
            && entry.Kind is OperationKind.PropertyReference or OperationKind.FieldReference
            && Labels.ColumnOf(((IMemberReferenceOperation)entry).Member) is { } column
            && column.Frame != value.Frame
        )
        {
            _observed.Add(new MatrixProduct(new Fact(column, entry.Syntax), component.Fact, product.Syntax));
        }
    }

    // A sum is judged as a whole, since only its last term may show it to be a hand-written transform. A long one is deep, so no recursion.
    private Label? Sum(IOperation left, IOperation right, bool subtracts, IOperation whole)
    {
        List<Addend> inFrames = [];
        List<Label?> others = [];
        int outer = _open.Count;
        _open.Push((right, subtracts, whole.Syntax));
        _open.Push((left, false, whole.Syntax));
        while (_open.Count > outer)
        {
            (IOperation term, bool isSubtracted, SyntaxNode joined) = _open.Pop();
            if (AsSum(term) is { } inner)
            {
                bool isRightSubtracted = isSubtracted != (inner.OperatorKind == BinaryOperatorKind.Subtract);
                _open.Push((inner.RightOperand, isRightSubtracted, inner.Syntax));
                _open.Push((inner.LeftOperand, isSubtracted, joined));
            }
            else if (Evaluate(term) is var label && label is FrameValue inFrame)
            {
                inFrames.Add(new Addend(inFrame, term.Syntax, isSubtracted, joined));
            }
            else
            {
                others.Add(isSubtracted ? Arithmetic.Negate(label) : label);
            }
        }

        Label? sum =
            inFrames.Count > 0
                ? Sums.Record(inFrames, whole.Syntax, _observed)
                : Arithmetic.Sum(others, isFloating: whole.Type?.Number is { IsFixed: false });
        return others.Find(label => label is MixedAxes) ?? sum;
    }
}

namespace Transforms.Analyzers.Code;

/// <summary>One factor of a product, without its sign and its casts.</summary>
internal readonly record struct Multiplier(IOperation Value, bool IsDivisor)
{
    public double? Constant => IsDivisor ? 1 / Value.Number() : Value.Number();

    public string Name => Value.Name();

    /// <summary>Whether it can only be the pole pairs or a harmonic, which keep whole turns whole.</summary>
    public bool IsWhole =>
        !IsDivisor
        && (
            Constant is { } number
                ? Products.IsSmallAndWhole(number)
                : AngleNames.IsCount(Name, isInteger: Value.Type?.SpecialType == SpecialType.System_Int32)
        );
}

/// <summary>Reads the product that a value is part of, however it is grouped.</summary>
internal static class Products
{
    public static bool IsProduct(this IOperation? operation) =>
        operation.Operands() is (BinaryOperatorKind.Multiply or BinaryOperatorKind.Divide, _, _);

    /// <summary>The operator and the operands of <c>x * y</c> and of <c>x *= y</c> alike.</summary>
    public static (BinaryOperatorKind Kind, IOperation Left, IOperation Right)? Operands(this IOperation? operation) =>
        operation?.Kind switch
        {
            OperationKind.Binary when operation is IBinaryOperation binary => (
                binary.OperatorKind,
                binary.LeftOperand,
                binary.RightOperand
            ),
            OperationKind.CompoundAssignment when operation is ICompoundAssignmentOperation compound => (
                compound.OperatorKind,
                compound.Target,
                compound.Value
            ),
            _ => null,
        };

    /// <summary>A value with the signs, the floating-point casts and the factors that stand around it.</summary>
    public static IOperation Around(IOperation value)
    {
        while (value.Parent is { } outer && (outer.IsProduct() || KeepsSize(outer)))
        {
            value = outer;
        }

        return value;
    }

    public static List<Multiplier> FactorsOf(IOperation product)
    {
        List<Multiplier> factors = [];
        Stack<Multiplier> open = new([new(product, IsDivisor: false)]);
        while (open.Count > 0)
        {
            (IOperation value, bool isDivisor) = open.Pop();
            if (value.IsProduct() && value.Operands() is var (kind, left, right))
            {
                open.Push(new(right, isDivisor != (kind == BinaryOperatorKind.Divide)));
                open.Push(new(left, isDivisor));
            }
            else if (KeepsSize(value))
            {
                open.Push(new(value.ChildOperations.First(), isDivisor));
            }
            else
            {
                factors.Add(new(value, isDivisor));
            }
        }

        return factors;
    }

    // From 50 on, it is more likely a frequency.
    public static bool IsSmallAndWhole(double number) => number % 1 == 0 && Math.Abs(number) < 50;

    /// <summary>The size of the product of those factors that are constants.</summary>
    public static double ConstantOf(IEnumerable<Multiplier> factors) =>
        Math.Abs(factors.Aggregate(1.0, (product, factor) => product * (factor.Constant ?? 1)));

    private static bool KeepsSize(IOperation operation) =>
        operation
            is IUnaryOperation { OperatorKind: UnaryOperatorKind.Minus or UnaryOperatorKind.Plus }
                or IConversionOperation
                {
                    OperatorMethod: null,
                    Type.SpecialType: SpecialType.System_Single or SpecialType.System_Double
                };
}

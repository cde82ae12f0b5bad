namespace Transforms.Analyzers.Formulas;

// Complex numbers, as their real and imaginary parts.
internal sealed partial class Expander
{
    // Nothing is remembered on the way, so the work may double at each step.
    private const int ComplexDepth = 9;

    private static readonly Polynomial Zero = Polynomial.Of(0);

    /// <summary>One part of a complex value: 0 for the real one and 1 for the imaginary.</summary>
    public Polynomial? PartOfComplex(IOperation value, int part) =>
        Complex(value, ComplexDepth) is var (real, imaginary) ? (part == 0 ? real : imaginary) : null;

    private static (Polynomial, Polynomial)? Pair(Polynomial? real, Polynomial? imaginary) =>
        real is null || imaginary is null ? null : (real.WithoutZeros, imaginary.WithoutZeros);

    private static (Polynomial, Polynomial)? Product((Polynomial, Polynomial)? left, (Polynomial, Polynomial)? right) =>
        (left, right) is (var (a, b), var (c, d)) && b.Times(d) is { } bd && b.Times(c) is { } bc
            ? Pair(a.Times(c)?.Plus(bd.Times(-1)), a.Times(d)?.Plus(bc))
            : null;

    // A second term that turns is another sequence or a harmonic.
    private static (Polynomial, Polynomial)? Sum(
        (Polynomial, Polynomial)? left,
        (Polynomial, Polynomial)? right,
        int sign
    ) =>
        (left, right) is (var (a, b), var (c, d))
        && !c.Terms.Concat(d.Terms).Any(term => term.Factors.OfType<Sinusoid>().Any())
            ? Pair(a.Plus(c.Times(sign)), b.Plus(d.Times(sign)))
            : null;

    private static (Polynomial, Polynomial)? Conjugate((Polynomial, Polynomial)? value) =>
        value is var (real, imaginary) ? (real, imaginary.Times(-1)) : null;

    private static (Polynomial, Polynomial)? Reciprocal((Polynomial, Polynomial)? value) =>
        value switch
        {
            ({ Number: { } divisor and not 0 }, { Number: 0 }) => (Polynomial.Of(1 / divisor), Zero),
            ({ Alone: Sinusoid }, _) => Conjugate(value),
            _ => null,
        };

    private (Polynomial, Polynomial)? Complex(IOperation value, int steps)
    {
        value = value is IConversionOperation conversion ? conversion.Operand : value;
        if (steps == 0 || !Framework.IsComplex(value.Type))
        {
            return value.Type?.Number is null ? null : Pair(Expand(value), Zero);
        }

        return value switch
        {
            IBinaryOperation { OperatorKind: BinaryOperatorKind.Multiply } product => Product(
                Of(product.LeftOperand),
                Of(product.RightOperand)
            ),
            IBinaryOperation { OperatorKind: BinaryOperatorKind.Add or BinaryOperatorKind.Subtract } sum => Sum(
                Of(sum.LeftOperand),
                Of(sum.RightOperand),
                sum.OperatorKind == BinaryOperatorKind.Add ? 1 : -1
            ),
            IBinaryOperation { OperatorKind: BinaryOperatorKind.Divide } quotient
                when Reciprocal(Of(quotient.RightOperand)) is { } factor => Product(Of(quotient.LeftOperand), factor),
            IUnaryOperation { OperatorKind: UnaryOperatorKind.Minus } negation => Product(
                Of(negation.Operand),
                (Polynomial.Of(-1), Zero)
            ),
            IObjectCreationOperation { Arguments: [{ Parameter.Ordinal: 0 } real, var imaginary] } => Pair(
                Expand(real.Value),
                Expand(imaginary.Value)
            ),
            IFieldReferenceOperation { Field.Name: "ImaginaryOne" } => (Zero, Polynomial.Of(1)),
            IInvocationOperation call => ComplexCall(call, steps - 1),
            _ => definitions.Of(value) is { Part: null, Value: { } earlier } ? Of(earlier) : null,
        };

        (Polynomial, Polynomial)? Of(IOperation part) => Complex(part, steps - 1);
    }

    private (Polynomial, Polynomial)? ComplexCall(IInvocationOperation call, int steps) =>
        call.TargetMethod.Name switch
        {
            "ToComplex"
                when context.Labels.GeneratedIn(call.TargetMethod) is { } frame
                    && InputOf(call.Instance!) is var vector => (
                Polynomial.Of(new AxisValue(vector, frame.Axes[0])),
                Polynomial.Of(new AxisValue(vector, frame.Axes[1]))
            ),
            _ when !Framework.IsComplex(call.TargetMethod.ContainingType) => null,
            "Conjugate" => Conjugate(Complex(call.Argument(0)!, steps)),
            "FromPolarCoordinates" => Product(Complex(call.Argument(0)!, steps), Turn(call.Argument(1)!)),
            "Exp"
                when Complex(call.Argument(0)!, steps)
                    is (
                        { Number: 0 },
                        { Terms: [{ Coefficient: 1 or -1, Factors: [Unknown { IsDivisor: false } angle] } only] }
                    ) => only.Coefficient > 0 ? Turn(angle.Value.Code) : Conjugate(Turn(angle.Value.Code)),
            _ => null,
        };

    private (Polynomial, Polynomial)? Turn(IOperation angle) =>
        angle.WithoutConversions() is IUnaryOperation { OperatorKind: UnaryOperatorKind.Minus } back
            ? Conjugate(Turn(back.Operand))
            : Pair(WaveOf(angle, isSine: false), WaveOf(angle, isSine: true));
}

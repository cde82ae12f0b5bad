using static Transforms.Generator.Planning.FixedPoint.Fraction;

namespace Transforms.Generator.Planning.FixedPoint;

/// <summary>The default arithmetic, whose products are twice as wide as a word. Its bits must never change.</summary>
internal sealed class WideLowering(Word word, NumberType source, NumberType angles)
    : FullWordLowering(word, source, angles)
{
    protected override double AngleError { get; } = PowerOfTwo(angles == NumberType.Q15 ? -28 : -43);

    protected override double ErrorOfAngleSum(double left, double right) =>
        left + right + (1.2 * PowerOfTwo(3 - SinCosPoint));

    protected override Node SineOrCosine(Operation function, Node angle) => Graph.Make(function, angle);

    protected override Fraction Multiply(Fraction left, Fraction right)
    {
        (left, right) = (Fill(left), Fill(right));
        int point = left.Point + right.Point - Word.Bits;
        Node product = Graph.Make(Operation.MultiplyHigh, left.Node, right.Node);
        return new Fraction(product, point, left.Bound * right.Bound, ErrorOfProduct(left, right) + PowerOfTwo(-point));
    }
}

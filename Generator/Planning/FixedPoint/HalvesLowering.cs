using static Transforms.Generator.Planning.FixedPoint.Fraction;

namespace Transforms.Generator.Planning.FixedPoint;

/// <summary>
/// Narrow arithmetic for high gains and long routes. It has nearly the precision of the wide one, since it builds each
/// product's high half from up to three products of halves, and evaluates a fine sine from the binary angle.
/// </summary>
internal sealed class HalvesLowering(NumberType source, NumberType arithmetic)
    : FullWordLowering(NarrowFormat.Of(arithmetic).Word, source, arithmetic)
{
    private static readonly Routine FineSin = new("FixedPoint", "FineSin", ["sin {0}"]);
    private static readonly Routine FineCos = new("FixedPoint", "FineCos", ["cos {0}"]);

    private readonly NarrowFormat _format = NarrowFormat.Of(arithmetic);
    private readonly int _inputBits = source.Bits;

    protected override double AngleError => _format.FineSineError;

    private int HalfBits => Word.Bits / 2;

    // Narrow angles add as binary angles, which is exact.
    protected override double ErrorOfAngleSum(double left, double right) => AngleError;

    protected override Node SineOrCosine(Operation function, Node angle) =>
        function == Operation.Sin ? Graph.Call(FineSin, angle).Named("sin") : Graph.Call(FineCos, angle).Named("cos");

    protected override Fraction Multiply(Fraction left, Fraction right)
    {
        // The product of the low halves is under 1 in the last place. Each cross product loses up to 1 to its shift,
        // and a half to the last bit of its low half.
        const int LostInLastPlace = 4;

        Halves first = Split(left);
        Halves second = Split(right);
        Node sum = Graph.Make(_format.Multiply, first.High, second.High);
        sum = AddCrossProduct(sum, first.High, second.Low);
        sum = AddCrossProduct(sum, second.High, first.Low);

        int point = first.Point + second.Point;
        double error = ErrorOfProduct(left, right) + (LostInLastPlace * PowerOfTwo(-point));
        return new Fraction(sum, point, left.Bound * right.Bound, error);
    }

    private Node AddCrossProduct(Node sum, Node high, Node? low)
    {
        if (low is null)
        {
            return sum;
        }

        Node product = Graph.Make(_format.Multiply, high, low);
        return Graph.Make(Operation.Add, sum, Graph.Make(Operation.ShiftRight, product, integer: HalfBits - 1));
    }

    private Halves Split(Fraction value)
    {
        if (value.Node.Operation == Operation.Input)
        {
            Fraction high = Shift(value, value.Point + HalfBits - _inputBits);
            return new Halves(high.Node, Low: null, high.Point);
        }

        // Only ever to the left, which loses nothing.
        Fraction full = value.Point < FinestPoint(value.Size) ? Fill(value) : value;
        int point = full.Point - HalfBits;
        return full.Node.IsConstant ? SplitConstant(full.Node, point) : SplitWord(full.Node, point);
    }

    private Halves SplitConstant(Node constant, int point)
    {
        long high = constant.Integer >> HalfBits;
        long low = (constant.Integer - (high << HalfBits)) >> 1;
        return new Halves(
            Graph.Make(Operation.IntegerConstant, integer: high, value: constant.Value),
            low == 0 ? null : Graph.Make(Operation.IntegerConstant, integer: low),
            point
        );
    }

    private Halves SplitWord(Node word, int point)
    {
        Node high = Graph.Make(Operation.ShiftRight, word, integer: HalfBits);
        Node rest = Graph.Make(Operation.Subtract, word, Graph.Make(Operation.ShiftLeft, high, integer: HalfBits));
        Node low = Graph.Make(Operation.ShiftRight, rest, integer: 1);
        high.Name ??= "high";
        low.Name ??= "low";
        return new Halves(high, low, point);
    }

    /// <param name="High">The high half.</param>
    /// <param name="Low">The low half less its last bit, so that it fits a signed half too. Null for 0.</param>
    /// <param name="Point">The high half's bits after the point.</param>
    private readonly record struct Halves(Node High, Node? Low, int Point);
}

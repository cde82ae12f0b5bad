using static Transforms.Generator.Planning.FixedPoint.Fraction;

namespace Transforms.Generator.Planning.FixedPoint;

/// <summary>
/// Follows the formula operation for operation. Both factors of a product fill their words, and it keeps its high half.
/// </summary>
internal abstract class FullWordLowering(Word word, NumberType source, NumberType angles) : Lowering(word, source)
{
    private readonly Dictionary<Node, Fraction> _values = [];

    /// <summary>A sine and cosine have two bits before the point, in a word twice as wide as their angle.</summary>
    protected int SinCosPoint { get; } = (2 * angles.Bits) - 2;

    public override IReadOnlyList<Fraction>? Lower(Formula real, NumberType target)
    {
        foreach (Node node in real.Nodes)
        {
            Fraction value = Lower(node);
            bool fits = value.Size < PowerOfTwo(Word.Bits - 2);
            if (!fits)
            {
                return null;
            }

            value.Node.Name ??= node.Name;
            _values[node] = value;
        }

        List<Fraction> results = [.. real.Results.Select(result => _values[result])];
        bool hasRoomToRound = results.All(result => FinestPoint(result.Size) >= target.Bits);
        return hasRoomToRound ? [.. results.Select(result => Finish(result, target.Bits - 1))] : null;
    }

    /// <summary>A bound on the distance of an angle parameter from the true point of the circle.</summary>
    protected abstract double AngleError { get; }

    protected abstract double ErrorOfAngleSum(double left, double right);

    protected abstract Node SineOrCosine(Operation function, Node angle);

    protected abstract Fraction Multiply(Fraction left, Fraction right);

    protected Fraction Fill(Fraction value) => Shift(value, FinestPoint(value.Size));

    // The promise sets half a step aside for the rounding, even where no bit is dropped.
    private Fraction Finish(Fraction result, int point) =>
        Round(result, point) with
        {
            Error = result.Error + PowerOfTwo(-point - 1),
        };

    private Fraction Lower(Node node)
    {
        Operation operation = node.Operation;
        return node.Operands.Select(operand => _values[operand]).ToList() switch
        {
            [] when operation == Operation.Input => Input(node),
            [] when operation == Operation.Angle => Angle(Graph.Make(operation, integer: node.Integer), AngleError),
            [] => Constant(node.Value),
            [var value] when operation == Operation.Negate => value with { Node = Graph.Make(operation, value.Node) },
            [var angle] => angle with { Node = SineOrCosine(operation, angle.Node) },
            [var left, var right] when node.IsAngle => Angle(
                Graph.Make(operation, left.Node, right.Node),
                ErrorOfAngleSum(left.Error, right.Error)
            ),
            [var left, var right] when operation == Operation.Multiply => Multiply(left, right),
            [var left, var right, ..] => Add(operation, left, right),
        };
    }

    private Fraction Angle(Node node, double error) => new(node, SinCosPoint, Bound: 1, error);

    private Fraction Constant(Real exact)
    {
        double size = Math.Abs(exact.High);
        int point = FinestPoint(size);
        Node node = Graph.Make(Operation.IntegerConstant, integer: Quantise(exact, point), value: exact);
        return new Fraction(node, point, size, PowerOfTwo(-point - 1));
    }

    private Fraction Add(Operation operation, Fraction left, Fraction right)
    {
        double bound = left.Bound + right.Bound;
        int point = Math.Min(Math.Max(left.Point, right.Point), FinestPoint(bound + (left.Error + right.Error)));
        (left, right) = (Shift(left, point), Shift(right, point));
        return new Fraction(Graph.Make(operation, left.Node, right.Node), point, bound, left.Error + right.Error);
    }
}

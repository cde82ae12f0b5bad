namespace Transforms.Generator.Planning;

/// <summary>
/// Rewrites a formula over real numbers as one over integer words. Each value's binary point is placed from a bound on its size,
/// so nothing can wrap, and a bound on its error is carried along to hold the result against the promise.
/// </summary>
internal sealed class FixedPointPlanner
{
    private readonly Graph _graph = new(value => value.High);
    private readonly Dictionary<Node, Value> _values = [];
    private readonly NumberType _source, _angles;
    private readonly int _wordBits;

    private FixedPointPlanner(NumberType source, NumberType angles, int wordBits)
    {
        _source = source;
        _angles = angles;
        _wordBits = wordBits;
    }

    /// <summary>How many steps a result may be from the exact one.</summary>
    public static int PromisedSteps(NumberType target, bool hasAngle) => target == NumberType.Q15 ? (hasAngle ? 3 : 1) : (hasAngle ? 8 : 2);

    /// <summary>The formula in words of a size, with results that only need saturating, or null if that size cannot keep the promise.</summary>
    public static Formula? Plan(Formula real, Route route, NumberType angles, int wordBits)
    {
        var planner = new FixedPointPlanner(route.Source.Number, angles, wordBits);
        foreach (Node node in real.Nodes)
        {
            Value value = planner.Lower(node);
            if (!(value.Bound + value.Error < PowerOfTwo(wordBits - 2)))
            {
                return null;
            }

            value.Node.Name ??= node.Name;
            planner._values[node] = value;
        }

        NumberType target = route.Target.Number;
        List<Value> results = [.. real.Results.Select(result => planner._values[result])];
        double allowed = (PromisedSteps(target, route.Angles.Count > 0) - 0.5) / target.FullScale;
        return results.All(result => result.Error <= allowed && planner.FinestPoint(result) >= target.Bits)
            ? new Formula([.. results.Select(result => planner.RoundTo(result, target.Bits - 1))])
            : null;
    }

    private static double PowerOfTwo(int exponent) => BitConverter.Int64BitsToDouble((1023L + exponent) << 52);

    // A sine and cosine have two bits before the point, in a word twice as wide as their angle.
    private int SinCosPoint => (2 * _angles.Bits) - 2;

    // Bounds on the distance from the true point of the circle: after the polynomials, and added by each sum of angles.
    private double SinCosError => PowerOfTwo(_angles == NumberType.Q15 ? -28 : -43);

    private double AngleSumError => 1.2 * PowerOfTwo(3 - SinCosPoint);

    private Value Lower(Node node)
    {
        Value left = node.Left is null ? default : _values[node.Left], right = node.Right is null ? default : _values[node.Right];
        return node.Operation switch
        {
            Operation.Input => new(Copy(), _source.Bits - 1, 1, 0),
            Operation.Angle => new(Copy(), SinCosPoint, 1, SinCosError),
            Operation.AddAngles or Operation.SubtractAngles => new(Copy(), SinCosPoint, 1, left.Error + right.Error + AngleSumError),
            Operation.Sin or Operation.Cos or Operation.Negate => left with { Node = Copy() },
            Operation.Constant => Constant(node.Value),
            Operation.Multiply => Multiply(Shift(left, FinestPoint(left)), Shift(right, FinestPoint(right))),
            _ => Add(node.Operation, left, right),
        };

        Node Copy() => _graph.Make(node.Operation, left.Node, right.Node, node.Integer);
    }

    private Value Constant(Real exact)
    {
        var value = new Value(null!, 0, Math.Abs(exact.High), 0);
        int point = FinestPoint(value);
        double high = exact.High * PowerOfTwo(point), whole = Math.Floor(high);
        long integer = (long)whole + (long)Math.Floor(high - whole + (exact.Low * PowerOfTwo(point)) + 0.5);
        return new(_graph.Make(Operation.IntegerConstant, integer: integer, value: exact), point, value.Bound, PowerOfTwo(-point - 1));
    }

    private Value Multiply(Value left, Value right)
    {
        int point = left.Point + right.Point - _wordBits;
        double error = (left.Bound * right.Error) + (right.Bound * left.Error) + (left.Error * right.Error) + PowerOfTwo(-point);
        return new(_graph.Make(Operation.MultiplyHigh, left.Node, right.Node), point, left.Bound * right.Bound, error);
    }

    private Value Add(Operation operation, Value left, Value right)
    {
        var sum = new Value(null!, 0, left.Bound + right.Bound, left.Error + right.Error);
        int point = Math.Min(Math.Max(left.Point, right.Point), FinestPoint(sum));
        (left, right) = (Shift(left, point), Shift(right, point));
        return new(_graph.Make(operation, left.Node, right.Node), point, sum.Bound, left.Error + right.Error);
    }

    private Node RoundTo(Value value, int point)
    {
        if (value.Point <= point)
        {
            return Shift(value, point).Node;
        }

        Node half = _graph.Make(Operation.IntegerConstant, integer: 1L << (value.Point - point - 1));
        return Shift(value with { Node = _graph.Make(Operation.Add, value.Node, half) }, point).Node;
    }

    private Value Shift(Value value, int point) =>
        point == value.Point ? value
        : point > value.Point ? value with { Node = _graph.Make(Operation.ShiftLeft, value.Node, integer: point - value.Point), Point = point }
        : new(_graph.Make(Operation.ShiftRight, value.Node, integer: Math.Min(value.Point - point, _wordBits - 1)), point, value.Bound, value.Error + PowerOfTwo(-point));

    /// <summary>The most fraction bits with which a value still fits a word, with room for the half step that rounds a result.</summary>
    private int FinestPoint(Value value)
    {
        int point = _wordBits - 2;
        while (point > 0 && (value.Bound + value.Error) * 1.001 >= PowerOfTwo(_wordBits - 1 - point))
        {
            point--;
        }

        return point;
    }

    /// <summary>A word that stands for word·2^−Point. The true value is within ±Bound, and the word within Error of it.</summary>
    private readonly record struct Value(Node Node, int Point, double Bound, double Error);
}

using static Transforms.Generator.Planning.FixedPoint.Fraction;

namespace Transforms.Generator.Planning.FixedPoint;

/// <summary>One way to compute a formula in integers, and the steps that all ways share. It is used once.</summary>
internal abstract class Lowering(Word word, NumberType source)
{
    public Word Word => word;

    protected Graph Graph { get; } = new(value => value.High);

    /// <summary>Each result with the target's point, or null if a value might not fit its word.</summary>
    public abstract IReadOnlyList<Fraction>? Lower(Formula real, NumberType target);

    /// <summary>The integer nearest to a constant with so many bits after the point.</summary>
    protected static long Quantise(Real exact, int point)
    {
        double high = exact.High * PowerOfTwo(point);
        double whole = Math.Floor(high);
        double rest = high - whole + (exact.Low * PowerOfTwo(point));
        return (long)whole + (long)Math.Floor(rest + 0.5);
    }

    protected Fraction Input(Node real) =>
        new(Graph.Make(Operation.Input, integer: real.Integer), source.Bits - 1, Bound: 1, Error: 0);

    /// <summary>The most bits after the point that a word of this size gets. It can still hold 1.</summary>
    protected int FinestPoint(double size) => Math.Min(word.Bits - 2, PointFor(size, word.Bits));

    /// <summary>Moves the point. Bits that fall off are dropped.</summary>
    protected Fraction Shift(Fraction value, int point)
    {
        if (point == value.Point)
        {
            return value;
        }

        if (point > value.Point)
        {
            Node raised = Graph.Make(Operation.ShiftLeft, value.Node, integer: point - value.Point);
            return value with { Node = raised, Point = point };
        }

        int count = Math.Min(value.Point - point, word.Bits - 1);
        Node lowered = Graph.Make(Operation.ShiftRight, value.Node, integer: count);
        return new Fraction(lowered, point, value.Bound, value.Error + PowerOfTwo(-point));
    }

    /// <summary>Moves the point, and rounds to the nearest. The word must have room for half a step more.</summary>
    protected Fraction Round(Fraction value, int point)
    {
        if (point >= value.Point)
        {
            return Shift(value, point);
        }

        Node half = Graph.Make(Operation.IntegerConstant, integer: 1L << (value.Point - point - 1));
        Fraction raised = value with { Node = Graph.Make(Operation.Add, value.Node, half) };
        return Shift(raised, point) with { Error = value.Error + PowerOfTwo(-point - 1) };
    }
}

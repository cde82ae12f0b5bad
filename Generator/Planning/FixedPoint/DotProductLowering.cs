using static Transforms.Generator.Planning.FixedPoint.Fraction;

namespace Transforms.Generator.Planning.FixedPoint;

/// <summary>How much a sum of products spends on its last bits.</summary>
internal enum Care
{
    /// <summary>The factors are cut so that all products have one point, and the bits that fall off are dropped.</summary>
    Truncate,

    /// <summary>The same, with rounding.</summary>
    Round,

    /// <summary>Each product is as fine as it can be, and is then shifted to the point of the sum.</summary>
    AlignProducts,
}

/// <summary>
/// Narrow arithmetic as a signal processor does it. Each axis before a turn, each after one, and each result is one
/// sum of products of half words, which is gathered in a whole word.
/// </summary>
/// <example>
/// d = α·cos θ + β·sin θ from two Q15 sensors. (α, β) is at most 2 long, and so is d, so its word has 29 bits after the
/// point. The sine has 15, so α and β are cut to 14.
/// </example>
internal sealed partial class DotProductLowering(NumberType source, NumberType arithmetic, Care care)
    : Lowering(NarrowFormat.Of(arithmetic).Word, source)
{
    /// <summary>Past this, half a word leaves too few bits after the point to keep any promise.</summary>
    private const double LargestSize = 64;

    private readonly NarrowFormat _format = NarrowFormat.Of(arithmetic);
    private readonly LinearForms _forms = new();
    private readonly Dictionary<Node, Fraction> _values = [];
    private bool _everythingFits = true;

    public override IReadOnlyList<Fraction>? Lower(Formula real, NumberType target)
    {
        List<Fraction> results = [];
        foreach (Node result in real.Results)
        {
            Fraction value = ValueOf(result);
            value.Node.Name ??= result.Name;
            results.Add(Cut(value, target.Bits - 1));
        }

        return _everythingFits ? results : null;
    }

    private Fraction ValueOf(Node real)
    {
        if (_values.TryGetValue(real, out Fraction known))
        {
            return known;
        }

        return _values[real] = TurnedAxis.Of(real) switch
        {
            { } axis => Turn(real, axis),
            _ when real.Operation == Operation.Input => Input(real),
            _ => Combine(_forms.Of(real)),
        };
    }

    /// <summary>Adds terms at one point. The caller knows the bounds better than the terms' sum would say.</summary>
    private Fraction Sum(IEnumerable<Signed> terms, int point, double bound, double error)
    {
        // A positive term first spares a negation.
        List<Term> aligned = [];
        foreach (Signed term in terms.OrderBy(term => term.IsNegative))
        {
            Fraction shifted = Shift(term.Value, point);
            error += shifted.Error - term.Value.Error;
            aligned.Add(new Term(shifted.Node, term.IsNegative));
        }

        return Graph.Sum(aligned) is { } sum
            ? Checked(new Fraction(Graph.Resolve(sum), point, bound, error))
            : Zero(bound);
    }

    private Fraction Zero(double error) =>
        new(Graph.Make(Operation.IntegerConstant), _format.SinePoint, Bound: 0, error);

    private Fraction Product(Fraction left, Fraction right)
    {
        Node product = Graph.Make(_format.Multiply, left.Node, right.Node);
        int point = left.Point + right.Point;
        return Checked(new Fraction(product, point, left.Bound * right.Bound, ErrorOfProduct(left, right)));
    }

    /// <summary>Moves the point with the care that was asked for.</summary>
    private Fraction Cut(Fraction value, int point)
    {
        int dropped = value.Point - point;
        if (dropped <= 0)
        {
            return Checked(Shift(value, point));
        }

        // With one bit dropped, rounding is no nearer than dropping it.
        if (care == Care.Truncate || dropped == 1)
        {
            return Shift(value, point) with { Error = value.Error + PowerOfTwo(-point) - PowerOfTwo(-value.Point) };
        }

        Checked(value with { Error = value.Error + PowerOfTwo(-point - 1) });
        return Round(value, point);
    }

    /// <summary>The most bits after the point with which a value is a factor of at most so many bits.</summary>
    private static int FactorPoint(Fraction value, int bits) =>
        value.Node.Operation == Operation.Input ? value.Point : Math.Min(value.Point, PointFor(value.Size, bits));

    /// <summary>The points are chosen with room to spare, but this is what proves that no word wraps.</summary>
    private Fraction Checked(Fraction value)
    {
        _everythingFits &= value.Size <= LargestSize && value.Size < PowerOfTwo(Word.Bits - 1 - value.Point);
        return value;
    }

    /// <summary>Cuts a value to be a factor. In a 64-bit word it must then fit 32 bits, as an input does.</summary>
    private Fraction Factor(Fraction value, int point)
    {
        Fraction factor = Cut(value, point);
        bool isInput = value.Node.Operation == Operation.Input && point <= value.Point;
        _everythingFits &= isInput || factor.Size < PowerOfTwo(31 - point);
        return factor;
    }

    private readonly record struct Signed(Fraction Value, bool IsNegative);
}

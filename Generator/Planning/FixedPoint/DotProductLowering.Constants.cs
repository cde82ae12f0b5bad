using static Transforms.Generator.Planning.FixedPoint.Fraction;

namespace Transforms.Generator.Planning.FixedPoint;

// Sums of products with constants.
internal sealed partial class DotProductLowering
{
    /// <summary>Within one 32-bit product, the value takes this many bits, and the constant the rest.</summary>
    private int ValueBits => Word == Word.Int32 ? 17 : 32;

    private double BoundOf(IEnumerable<Multiple> form) =>
        form.Sum(multiple => Math.Abs(multiple.Coefficient.High) * ValueOf(multiple.Atom).Bound);

    private Fraction Combine(IReadOnlyList<Multiple> form)
    {
        double bound = BoundOf(form);
        bool isTooLarge =
            bound > LargestSize || form.Any(multiple => Math.Abs(multiple.Coefficient.High) > LargestSize);
        _everythingFits &= !isTooLarge;
        if (form.Count == 0 || !_everythingFits)
        {
            return Zero(error: 0);
        }

        List<Scaled> parts = [.. Gather(form)];
        List<int> productPoints = [.. parts.Where(part => part.Exponent is null).Select(FinestScaledPoint)];
        bool sharesPoint = care != Care.AlignProducts && productPoints.Count > 0;
        int point = Math.Min(FinestPoint(bound), sharesPoint ? productPoints.Min() : parts.Max(FinestScaledPoint));

        List<Signed> terms =
        [
            .. parts.Select(part => new Signed(
                Scale(part, sharesPoint ? point : FinestScaledPoint(part)),
                IsNegative: part.Coefficient.High < 0
            )),
        ];
        return Sum(terms, point, bound, terms.Sum(term => term.Value.Error) - Overstatement(form));
    }

    /// <summary>A 32-bit word has room to add inputs first, so k·b − k·c is one product: k·(b − c).</summary>
    private IEnumerable<Scaled> Gather(IReadOnlyList<Multiple> form)
    {
        IEnumerable<IGrouping<object, Multiple>> groups = form.GroupBy(multiple =>
            Word == Word.Int32 && multiple.Atom.Operation == Operation.Input
                ? Math.Abs(multiple.Coefficient.High)
                : (object)multiple.Atom
        );
        foreach (IGrouping<object, Multiple> group in groups)
        {
            Real coefficient = group.First().Coefficient;
            List<Signed> members =
            [
                .. group.Select(multiple => new Signed(
                    ValueOf(multiple.Atom),
                    IsNegative: multiple.Coefficient.High != coefficient.High
                )),
            ];
            Fraction first = members[0].Value;
            Fraction value = members.Count == 1 ? first : Sum(members, first.Point, bound: members.Count, error: 0);
            int valuePoint = members.Count == 1 ? FactorPoint(value, ValueBits) : value.Point;
            yield return new Scaled(coefficient, value, valuePoint, group.First().Atom.Name);
        }
    }

    private int FinestScaledPoint(Scaled part)
    {
        if (part.Exponent is { } exponent)
        {
            return part.Value.Point - exponent;
        }

        double size = Math.Abs(part.Coefficient.High);
        return Math.Min(FinestPoint(size * part.Value.Size), part.ValuePoint + PointFor(size, bits: 32));
    }

    /// <summary>A value times the size of its coefficient. A power of two only moves the point.</summary>
    private Fraction Scale(Scaled part, int productPoint)
    {
        Real size = part.Coefficient.Magnitude;
        Fraction value = part.Value;
        if (part.Exponent is { } exponent)
        {
            return new Fraction(value.Node, value.Point - exponent, value.Bound * size.High, value.Error * size.High);
        }

        Fraction factor = Factor(value, part.ValuePoint);
        if (factor.Node != value.Node)
        {
            factor.Node.Name ??= part.Name;
        }

        int point = productPoint - part.ValuePoint;
        long integer = Quantise(size, point);
        double error = Math.Abs((integer * PowerOfTwo(-point)) - size.High) + Math.Abs(size.Low);
        Node constant = Graph.Make(Operation.IntegerConstant, integer: integer, value: size);
        return Product(factor, Factor(new Fraction(constant, point, size.High, error), point));
    }

    /// <param name="Coefficient">The constant.</param>
    /// <param name="Value">What it multiplies.</param>
    /// <param name="ValuePoint">The point that the value is cut to as a factor.</param>
    /// <param name="Name">What a reader would call the value.</param>
    private sealed record Scaled(Real Coefficient, Fraction Value, int ValuePoint, string? Name)
    {
        /// <summary>The power of two that the coefficient's size is, if it is one.</summary>
        public int? Exponent { get; } = ExponentOf(Math.Abs(Coefficient.High));

        private static int? ExponentOf(double size)
        {
            int exponent = (int)Math.Round(Math.Log(size, 2));
            return Math.Abs(exponent) <= 6 && size == PowerOfTwo(exponent) ? exponent : null;
        }
    }
}

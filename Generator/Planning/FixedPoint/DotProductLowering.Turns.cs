namespace Transforms.Generator.Planning.FixedPoint;

// Sums of products with a sine and a cosine.
internal sealed partial class DotProductLowering
{
    /// <summary>No angle's (sin, cos) is longer than this, whichever way it was made.</summary>
    private const double Radius = 1 + (1.0 / 4096);

    private const int Directions = 32;

    private readonly Dictionary<Node, Projection> _projections = [];

    /// <summary>
    /// A turned axis is the dot product of a vector with a point of the circle. So it is at most as long as the vector,
    /// and its error is at most the length of the vector's error, and the vector's length times the point's error.
    /// </summary>
    private Fraction Turn(Node real, TurnedAxis axis)
    {
        Node[] products = axis.Second is { } second ? [axis.First, second] : [axis.First];
        List<Node> vector = [.. products.Select(product => product.Operands[0])];
        double length = LongestLength(vector);
        double bound = length * Radius;

        List<int> finest = [.. vector.Select(component => FinestTurnPoint(ValueOf(component)))];
        int point = Math.Min(FinestPoint(bound), care == Care.AlignProducts ? finest.Max() : finest.Min());

        List<Signed> terms = [];
        List<double> errors = [];
        for (int index = 0; index < products.Length; index++)
        {
            int productPoint = care == Care.AlignProducts ? finest[index] : point;
            Fraction factor = Factor(ValueOf(vector[index]), productPoint - _format.SinePoint);
            factor.Node.Name ??= vector[index].Name;
            errors.Add(factor.Error);

            Fraction product = Product(factor, SineOrCosine(products[index].Operands[1]));
            terms.Add(new Signed(product, IsNegative: index > 0 && axis.IsDifference));
        }

        double error = (length * _format.SineError) + (Length(errors) * Radius);
        if (terms is [{ Value.Node: var first }, { Value.Node: var other }])
        {
            (Node cos, Node sin) = first.Right is { Operation: Operation.Cos } ? (first, other) : (other, first);
            _projections[real] = new Projection(
                cos.Operands[1],
                cos.Operands[0],
                sin.Operands[0],
                axis.IsDifference,
                error
            );
        }

        return Sum(terms, point, bound, error);
    }

    /// <summary>
    /// How much a sum of the terms' errors overstates a form's error. The errors of the two axes of one turn are those
    /// of one vector, so in a·α + b·β they count √(a² + b²) times, and not |a| + |b| times.
    /// </summary>
    private double Overstatement(IReadOnlyList<Multiple> form)
    {
        List<Multiple> turned = [.. form.Where(multiple => _projections.ContainsKey(multiple.Atom))];
        double total = 0;
        while (turned is [var first, ..])
        {
            turned.RemoveAt(0);
            Projection axis = _projections[first.Atom];
            if (turned.Find(other => axis.IsAcross(_projections[other.Atom])) is { Atom: not null } partner)
            {
                turned.Remove(partner);
                double[] sizes = [Math.Abs(first.Coefficient.High), Math.Abs(partner.Coefficient.High)];
                total += (sizes.Sum() - Length(sizes)) * Math.Min(axis.Error, _projections[partner.Atom].Error);
            }
        }

        return total;
    }

    private int FinestTurnPoint(Fraction value) =>
        Math.Min(FinestPoint(value.Size * Radius), FactorPoint(value, bits: 32) + _format.SinePoint);

    private Fraction SineOrCosine(Node real) =>
        new(Graph.Make(real.Operation, CopyAngle(real.Operands[0])), _format.SinePoint, Radius, Error: 0);

    private Node CopyAngle(Node real)
    {
        Node copy = real.Operands is [var left, var right]
            ? Graph.Make(real.Operation, CopyAngle(left), CopyAngle(right))
            : Graph.Make(real.Operation, integer: real.Integer);
        copy.Name ??= real.Name;
        return copy;
    }

    /// <summary>
    /// A bound on the length of a vector of one or two components. They share their inputs, so they are seldom largest
    /// together: three phases give α up to 4/3 and β up to 1.15, but a length of only 4/3.
    /// </summary>
    private double LongestLength(List<Node> vector)
    {
        double corner = Length(vector.Select(component => ValueOf(component).Bound));
        if (vector is not [var x, var y])
        {
            return corner;
        }

        // Any vector is within half a spacing of one of the directions, or of its opposite.
        double spacing = Math.PI / Directions;
        (double X, double Y)[] parts = PartsOf(x, y);
        double farthest = Enumerable.Range(0, Directions).Max(index => Reach(parts, index * spacing));

        // Rounded up, so that the last bits of a platform's cosine cannot change the plan.
        double reach = Math.Ceiling(farthest / Math.Cos(spacing / 2) * 4096) / 4096;
        return Math.Min(corner, reach);
    }

    /// <summary>The most that each input or turned axis adds to the vector (x, y).</summary>
    private (double X, double Y)[] PartsOf(Node x, Node y)
    {
        Dictionary<Node, (double X, double Y)> parts = [];
        foreach ((Real coefficient, Node atom) in _forms.Of(x))
        {
            parts[atom] = (coefficient.High * ValueOf(atom).Bound, 0);
        }

        foreach ((Real coefficient, Node atom) in _forms.Of(y))
        {
            parts.TryGetValue(atom, out (double X, double Y) part);
            parts[atom] = (part.X, coefficient.High * ValueOf(atom).Bound);
        }

        return [.. parts.Values];
    }

    /// <summary>How far those can reach in one direction.</summary>
    private static double Reach((double X, double Y)[] parts, double direction)
    {
        (double cos, double sin) = (Math.Cos(direction), Math.Sin(direction));
        return parts.Sum(part => Math.Abs((part.X * cos) + (part.Y * sin)));
    }

    private static double Length(IEnumerable<double> vector) => Math.Sqrt(vector.Sum(value => value * value));

    /// <summary>The words of a turned axis, and the error that it has before its products are shifted.</summary>
    private sealed record Projection(Node Cosine, Node TimesCosine, Node TimesSine, bool IsDifference, double Error)
    {
        /// <summary>Whether one is x·cos + y·sin and the other y·cos − x·sin, whatever their signs.</summary>
        public bool IsAcross(Projection other) =>
            (Cosine, TimesCosine, TimesSine, IsDifference)
            == (other.Cosine, other.TimesSine, other.TimesCosine, !other.IsDifference);
    }
}

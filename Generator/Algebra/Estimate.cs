namespace Transforms.Generator.Algebra;

/// <summary>One axis of a vector in plain doubles, which cost far less than exact matrices.</summary>
/// <param name="Value">Its value.</param>
/// <param name="Size">What it would be if nothing cancelled, which bounds its rounding.</param>
internal readonly record struct Estimate(double Value, double Size)
{
    /// <summary>What a chain makes of one unremarkable vector, at the given angles in turns.</summary>
    public static Estimate[] Of(Chain chain, Func<string, double> angle)
    {
        IEnumerable<int> axes = Enumerable.Range(1, chain.Constants[0].Columns);
        Estimate[] vector = Times(chain.Constants[0], [.. axes.Select(axis => new Estimate(1 / Math.Sqrt(axis), 1))]);
        for (int index = 0; index < chain.Turns.Length; index++)
        {
            foreach (Turn turn in chain.Turns[index].InPlanes)
            {
                (int first, int second) = turn.Plane;
                double radians = 2 * Math.PI * turn.Terms.Sum(term => term.Multiple * angle(term.Angle));
                (double sin, double cos) = (Math.Sin(radians), Math.Cos(radians));
                (Estimate x, Estimate y) = (vector[first], vector[second]);
                vector[first] = new Estimate((x.Value * cos) + (y.Value * sin), x.Size + y.Size);
                vector[second] = new Estimate((y.Value * cos) - (x.Value * sin), x.Size + y.Size);
            }

            vector = Times(chain.Constants[index + 1], vector);
        }

        return vector;
    }

    public bool IsFarFrom(Estimate other) => Math.Abs(Value - other.Value) > 1e-9 * Size;

    private static Estimate[] Times(Matrix matrix, Estimate[] vector) =>
        matrix.IsIdentity ? vector : [.. Enumerable.Range(0, matrix.Rows).Select(row => Dot(matrix, row, vector))];

    private static Estimate Dot(Matrix matrix, int row, Estimate[] vector)
    {
        (double value, double size) = (0, 0);
        for (int column = 0; column < matrix.Columns; column++)
        {
            value += matrix[row, column].High * vector[column].Value;
            size += Math.Abs(matrix[row, column].High) * vector[column].Size;
        }

        return new Estimate(value, size);
    }
}

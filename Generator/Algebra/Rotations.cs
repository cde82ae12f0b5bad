namespace Transforms.Generator.Algebra;

/// <summary>Constant maps of three axes, and Hamilton's quaternions as the columns (w, x, y, z).</summary>
public static class Rotations
{
    private const int Axes = 3;
    private const int Parts = 4;

    // A mounting that was typed with a float's digits is still a rotation.
    private const double Tolerance = 1e-6;

    public static Matrix Conjugation { get; } = Matrix.Diagonal(Parts, part => part == 0 ? 1 : -1);

    public static bool Mirrors(Matrix matrix)
    {
        // Rows of one size, so that no product of three gains leaves the range of a double.
        double[] sizes = [.. Each(Axes).Select(row => Each(Axes).Max(column => Math.Abs(matrix[row, column].High)))];
        return Each(Axes).Sum(first => Diagonal(first, step: 1) - Diagonal(first, step: 2)) < 0;

        double Diagonal(int first, int step) =>
            Each(Axes)
                .Aggregate(1.0, (product, row) =>
                    product * matrix[row, (first + (step * row)) % Axes].High / sizes[row]
                );
    }

    /// <summary>The factor by which a matrix lengthens every vector, or null if that depends on the direction.</summary>
    public static Real? GainOf(Matrix matrix)
    {
        Matrix products = matrix.Transpose * matrix;
        Real square = products[0, 0];
        bool isEven = Each(Axes)
            .All(row =>
                Each(Axes).All(column => IsNear(products[row, column].High / square.High, row == column ? 1 : 0))
            );
        return isEven ? Real.Sqrt(square) : default(Real?);
    }

    public static bool IsNear(double value, int whole) => Math.Abs(value - whole) <= 2 * Tolerance;

    /// <summary>The quaternion that turns a vector as a rotation matrix does.</summary>
    public static Real[] QuaternionOf(Matrix rotation)
    {
        // Row k of these is 4·q[k]·q, and the longest has lost the fewest digits.
        Real trace = rotation[0, 0] + rotation[1, 1] + rotation[2, 2];
        var products = new Matrix(Parts, Product);
        int longest = Each(Parts).OrderByDescending(part => products[part, part].High).First();
        Real length = Real.Sqrt((products * products)[longest, longest]);
        return [.. Each(Parts).Select(part => products[longest, part] / length)];

        Real Product(int row, int column) =>
            (row, column) switch
            {
                (0, 0) => 1 + trace,
                (0, _) or (_, 0) when Plane.About(row + column - 1) is var (first, second) => rotation[second, first]
                    - rotation[first, second],
                _ => rotation[row - 1, column - 1] + rotation[column - 1, row - 1] + (row == column ? 1 - trace : 0),
            };
    }

    /// <summary>The matrix of q ↦ left·q·right.</summary>
    public static Matrix Between(Real[] left, Real[] right) =>
        Product(left, crossSign: 1) * Product(right, crossSign: -1);

    // The two orders of a product differ only in the sign of the cross product.
    private static Matrix Product(Real[] factor, int crossSign) => new(Parts, (row, column) => (row, column) switch
            {
                _ when row == column => factor[0],
                (0, _) => -factor[column],
                (_, 0) => factor[row],
                _ => (row % Axes == column - 1 ? -crossSign : crossSign) * factor[6 - row - column],
            });

    private static IEnumerable<int> Each(int count) => Enumerable.Range(0, count);
}

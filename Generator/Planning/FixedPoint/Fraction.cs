namespace Transforms.Generator.Planning.FixedPoint;

/// <summary>A word that stands for word·2^−Point.</summary>
/// <param name="Node">What computes the word.</param>
/// <param name="Point">The bits after the binary point.</param>
/// <param name="Bound">The exact value is within ±Bound, with full scale as 1.</param>
/// <param name="Error">What the word stands for is within this of the exact value.</param>
internal readonly record struct Fraction(Node Node, int Point, double Bound, double Error)
{
    /// <summary>A bound on what the word stands for.</summary>
    public double Size => Bound + Error;

    public static double PowerOfTwo(int exponent) => BitConverter.Int64BitsToDouble((1023L + exponent) << 52);

    /// <summary>What the errors of two factors make of their product.</summary>
    public static double ErrorOfProduct(Fraction left, Fraction right) =>
        (left.Bound * right.Error) + (right.Bound * left.Error) + (left.Error * right.Error);

    /// <summary>The most bits after the point with which a size fits a signed integer, with a little to spare.</summary>
    public static int PointFor(double size, int bits)
    {
        int point = bits - 1;
        while (point > 0 && size * 1.001 >= PowerOfTwo(bits - 1 - point))
        {
            point--;
        }

        return point;
    }
}

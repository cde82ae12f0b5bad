using Transforms.CompilerServices;

/// <summary>Measures the narrow Q31 sine and cosine at a run of consecutive angles.</summary>
public sealed class AngleBlock(int length)
{
    private const double FullScale = 1L << 31;

    // A library's sine of every angle would cost more than all the rest, so the exact pair is that of a sum of two.
    private readonly (double Sin, double Cos)[] _offsets =
    [
        .. Enumerable.Range(0, length).Select(offset => double.SinCosPi(offset / FullScale)),
    ];

    /// <summary>The greatest distances of the usual and of the fine pair from the exact one, in steps.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (double Usual, double Fine) WorstErrorsFrom(int angle)
    {
        (double firstSin, double firstCos) = double.SinCosPi(angle / FullScale);
        (double usual, double fine) = (0, 0);
        foreach ((double offsetSin, double offsetCos) in _offsets)
        {
            double sin = FullScale * ((firstSin * offsetCos) + (firstCos * offsetSin));
            double cos = FullScale * ((firstCos * offsetCos) - (firstSin * offsetSin));
            var found = NarrowSinCosQ31.FromBinaryAngle(angle++);
            double fineSin = FixedPoint.FineSin(found) / FullScale;
            double fineCos = FixedPoint.FineCos(found) / FullScale;
            usual = Math.Max(usual, SquaredLength(sin - (2.0 * found.WideSin), cos - (2.0 * found.WideCos)));
            fine = Math.Max(fine, SquaredLength(sin - fineSin, cos - fineCos));
        }

        return (Math.Sqrt(usual), Math.Sqrt(fine));
    }

    private static double SquaredLength(double x, double y) => (x * x) + (y * y);
}

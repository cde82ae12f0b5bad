namespace Transforms.Tests.Numbers;

/// <summary>The textbook's transforms in doubles, on counts of steps of one fixed-point format.</summary>
internal sealed record Steps(double FullScale)
{
    public static readonly Steps Q15 = new(1 << 15);
    public static readonly Steps Q31 = new(1L << 31);

    public static readonly short[] ShortEdges = [short.MinValue, -short.MaxValue, -1, 0, 1, short.MaxValue];
    public static readonly int[] IntEdges = [int.MinValue, -int.MaxValue, -1, 0, 1, int.MaxValue];

    public static IEnumerable<short> AllShorts => Enumerable.Range(short.MinValue, 1 << 16).Select(each => (short)each);

    public static IEnumerable<(T First, T Second)> Pairs<T>(T[] values) =>
        values.SelectMany(first => values.Select(second => (first, second)));

    public static IEnumerable<(T First, T Second, T Third)> Triples<T>(T[] values) =>
        Pairs(values).SelectMany(pair => values.Select(third => (pair.First, pair.Second, third)));

    /// <summary>Power-variant, with c = −a − b.</summary>
    public static (double Alpha, double Beta) ClarkeOfTwo(double a, double b) => (a, (a + (2 * b)) / Math.Sqrt(3));

    public static (double Alpha, double Beta) InvariantClarke(double a, double b, double c) =>
        (((2 * a) - b - c) / Math.Sqrt(6), (b - c) / Math.Sqrt(2));

    /// <summary>A vector as seen from axes that are turned by a binary angle.</summary>
    public (double D, double Q) Park((double Alpha, double Beta) vector, double angle)
    {
        (double sin, double cos) = double.SinCosPi(angle / FullScale);
        return ((vector.Alpha * cos) + (vector.Beta * sin), (vector.Beta * cos) - (vector.Alpha * sin));
    }

    /// <summary>Asserts that a result is within some steps of the exact one, clamped to the format.</summary>
    public void AssertWithin(double steps, double exact, double found) =>
        Near.Equal(steps, (Math.Clamp(exact, -FullScale, FullScale - 1), found));

    public void AssertWithin(double steps, (double X, double Y) exact, (double X, double Y) found)
    {
        AssertWithin(steps, exact.X, found.X);
        AssertWithin(steps, exact.Y, found.Y);
    }
}

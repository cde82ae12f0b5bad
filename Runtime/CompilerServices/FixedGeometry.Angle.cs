namespace Transforms.CompilerServices;

// The vector is mirrored into the first eighth of a turn, and turned back by an eighth if that is nearer. Its slope t
// is then within ±tan 22.5°, where atan t = t − t³/3 + t⁵/5 − … gains two and a half bits with each term.
public static partial class FixedGeometry
{
    /// <summary>The binary angle from the first axis toward the second. A half turn is the type's minimum.</summary>
    public static int Angle(int x, int y)
    {
        const int HalfTurn = 1 << Q15Point;
        int along = Math.Abs(x);
        int across = Math.Abs(y);
        int inQuadrant = across <= along ? EighthAngle(along, across) : (HalfTurn / 2) - EighthAngle(across, along);
        int inHalf = x < 0 ? HalfTurn - inQuadrant : inQuadrant;
        return y < 0 || inHalf == HalfTurn ? -inHalf : inHalf;
    }

    /// <inheritdoc cref="Angle(int, int)"/>
    public static long Angle(long x, long y)
    {
        const long HalfTurn = 1L << Q31Point;
        long along = Math.Abs(x);
        long across = Math.Abs(y);
        long inQuadrant = across <= along ? EighthAngle(along, across) : (HalfTurn / 2) - EighthAngle(across, along);
        long inHalf = x < 0 ? HalfTurn - inQuadrant : inQuadrant;
        return y < 0 || inHalf == HalfTurn ? -inHalf : inHalf;
    }

    private static int EighthAngle(int larger, int smaller)
    {
        const int One = 1 << Q15Point;
        if (smaller == 0)
        {
            return 0;
        }

        // 12/29 is close to tan 22.5°.
        return 29 * smaller <= 12 * larger
            ? Arctangent(RoundedQuotient(smaller * One, larger))
            : (One / 4) + Arctangent(RoundedQuotient((smaller - larger) * One, smaller + larger));
    }

    private static int Arctangent(int slope)
    {
        int square = (slope * slope) >> Q15Point;
        int sum = 0;
        for (int power = Coefficients.Q15.LastPower; power > 0; power -= 2)
        {
            sum = (int)(Coefficients.Q15.Radian / (uint)power) - ((square * sum) >> Q15Point);
        }

        return ((slope * sum) + (1 << (Q15Point + 1))) >> (Q15Point + 2);
    }

    private static long EighthAngle(long larger, long smaller)
    {
        const long One = 1L << Q31Point;
        if (smaller == 0)
        {
            return 0;
        }

        // 12/29 is close to tan 22.5°.
        return 29 * smaller <= 12 * larger
            ? Arctangent(RoundedQuotient(smaller * One, larger))
            : (One / 4) + Arctangent(RoundedQuotient((smaller - larger) * One, smaller + larger));
    }

    private static long Arctangent(long slope)
    {
        long square = (slope * slope) >> Q31Point;
        long sum = 0;
        for (int power = Coefficients.Q31.LastPower; power > 0; power -= 2)
        {
            sum = (long)(Coefficients.Q31.Radian / (uint)power) - ((square * sum) >> Q31Point);
        }

        return ((slope * sum) + (1L << (Q31Point + 1))) >> (Q31Point + 2);
    }
}

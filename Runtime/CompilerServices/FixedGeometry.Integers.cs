namespace Transforms.CompilerServices;

// Roots, quotients and clamps of whole numbers.
public static partial class FixedGeometry
{
    [MethodImpl(AggressiveInlining)]
    internal static int RoundedQuotient(int dividend, int divisor) =>
        (dividend < 0 ? dividend - (divisor >> 1) : dividend + (divisor >> 1)) / divisor;

    [MethodImpl(AggressiveInlining)]
    private static uint Squares(int x, int y, int z) => (uint)(x * x) + (uint)(y * y) + (uint)(z * z);

    // The root rounded down, found one bit at a time, and what its square leaves.
    private static uint Root(uint square, out uint rest)
    {
        uint root = 0;
        for (uint bit = (uint)1 << (2 * Q15Point); bit != 0; bit >>= 2)
        {
            uint trial = root + bit;
            root >>= 1;
            if (square >= trial)
            {
                square -= trial;
                root += bit;
            }
        }

        rest = square;
        return root;
    }

    [MethodImpl(AggressiveInlining)]
    private static int Clamp(int value, int limit) => Math.Max(-limit, Math.Min(value, limit));

    [MethodImpl(AggressiveInlining)]
    private static int ClampToRest(int value, int used, int limit)
    {
        int restSquared = (limit * limit) - (used * used);
        return value * value <= restSquared ? value : Clamp(value, (int)Root((uint)restSquared, out _));
    }

    [MethodImpl(AggressiveInlining)]
    internal static long RoundedQuotient(long dividend, long divisor) =>
        (dividend < 0 ? dividend - (divisor >> 1) : dividend + (divisor >> 1)) / divisor;

    [MethodImpl(AggressiveInlining)]
    private static ulong Squares(long x, long y, long z) => (ulong)(x * x) + (ulong)(y * y) + (ulong)(z * z);

    // The root rounded down, found one bit at a time, and what its square leaves.
    private static ulong Root(ulong square, out ulong rest)
    {
        ulong root = 0;
        for (ulong bit = (ulong)1 << (2 * Q31Point); bit != 0; bit >>= 2)
        {
            ulong trial = root + bit;
            root >>= 1;
            if (square >= trial)
            {
                square -= trial;
                root += bit;
            }
        }

        rest = square;
        return root;
    }

    [MethodImpl(AggressiveInlining)]
    private static long Clamp(long value, long limit) => Math.Max(-limit, Math.Min(value, limit));

    [MethodImpl(AggressiveInlining)]
    private static long ClampToRest(long value, long used, long limit)
    {
        long restSquared = (limit * limit) - (used * used);
        return value * value <= restSquared ? value : Clamp(value, (long)Root((ulong)restSquared, out _));
    }
}

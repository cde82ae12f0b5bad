namespace Transforms;

/// <summary>A sine and cosine in Q15 from outside that are longer than the narrow kernels' proofs allow.</summary>
internal static class LongPair
{
    private const int One = 1 << 15;

    /// <summary>Whether a pair is longer than 1 by more than some steps.</summary>
    [MethodImpl(AggressiveInlining)]
    public static bool Is(int sin, int cos, int beyond) => Squares(sin, cos) > (uint)((One + beyond) * (One + beyond));

    /// <summary>
    /// The factor in Q15 that leaves it from 0.97 to 1 long.
    /// For squares of 1 + e, up to 2, 1 − e/2 + 13e²/64 is just under the inverse of their root.
    /// </summary>
    public static int Shortening(int sin, int cos)
    {
        int excess = (int)(Squares(sin, cos) >> 15) - One;
        return One - (excess >> 1) + ((((excess * excess) >> 15) * 13) >> 6);
    }

    [MethodImpl(AggressiveInlining)]
    private static uint Squares(int sin, int cos) => (uint)(sin * sin) + (uint)(cos * cos);
}

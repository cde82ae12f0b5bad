using System.ComponentModel;

namespace Transforms.CompilerServices;

/// <summary>The integer operations of generated Q15 and Q31 kernels.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class FixedPoint
{
    /// <summary>The high half of the 64-bit product.</summary>
    [MethodImpl(AggressiveInlining)]
    public static int MultiplyHigh(int left, int right) => (int)(((long)left * right) >> 32);

    /// <summary>The high half of the 128-bit product.</summary>
    [MethodImpl(AggressiveInlining)]
    public static long MultiplyHigh(long left, long right) =>
        (long)Scalar.MultiplyHigh((ulong)left, (ulong)right) - ((left >> 63) & right) - ((right >> 63) & left);

    /// <summary>The sine in Q30, for a kernel whose gain would magnify the error of the usual one.</summary>
    public static int FineSin(NarrowSinCosQ15 angle) => FineSine.InQ30(angle.BinaryAngle);

    /// <summary>The cosine in Q30, for a kernel whose gain would magnify the error of the usual one.</summary>
    public static int FineCos(NarrowSinCosQ15 angle) => FineSine.InQ30((short)(angle.BinaryAngle + (1 << 14)));

    /// <summary>The sine in Q62, for a kernel whose gain would magnify the error of the usual one.</summary>
    public static long FineSin(NarrowSinCosQ31 angle) => FineSine.InQ62(angle.BinaryAngle);

    /// <summary>The cosine in Q62, for a kernel whose gain would magnify the error of the usual one.</summary>
    public static long FineCos(NarrowSinCosQ31 angle) => FineSine.InQ62(angle.BinaryAngle + (1 << 30));

    /// <summary>Clamps to the range of <see cref="short"/>.</summary>
    [MethodImpl(AggressiveInlining)]
    public static short SaturateQ15(int value) =>
        (short)(value == (short)value ? value : (value >> 31) ^ short.MaxValue);

    /// <inheritdoc cref="SaturateQ15(int)"/>
    [MethodImpl(AggressiveInlining)]
    public static short SaturateQ15(long value) =>
        (short)(value == (short)value ? value : (value >> 63) ^ short.MaxValue);

    /// <summary>Clamps to the range of <see cref="int"/>.</summary>
    [MethodImpl(AggressiveInlining)]
    public static int SaturateQ31(long value) => (int)(value == (int)value ? value : (value >> 63) ^ int.MaxValue);

    /// <summary>
    /// Rounds a count of steps to the nearest, ties to even, and clamps it to the range of <see cref="short"/>.
    /// NaN gives 0.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    public static short SaturateQ15(double steps) => (short)Round(steps, short.MaxValue);

    /// <summary>
    /// Rounds a count of steps to the nearest, ties to even, and clamps it to the range of <see cref="int"/>.
    /// NaN gives 0.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    public static int SaturateQ31(double steps) => Round(steps, int.MaxValue);

    [MethodImpl(AggressiveInlining)]
    private static int Round(double steps, int maximum)
    {
        int minimum = ~maximum;
        if (steps >= minimum && steps <= maximum)
        {
            return (int)BitConverter.DoubleToInt64Bits(steps + Coefficients.Float64.Rounder);
        }

        if (steps > 0)
        {
            return maximum;
        }

        return steps < 0 ? minimum : 0;
    }
}

using System.ComponentModel;

namespace Transforms.CompilerServices;

/// <summary>
/// The steps from a fixed-point voltage to a timer's count whose products pass a signed word: Q15 in an
/// <see cref="int"/>, and Q31 in a <see cref="long"/>. No argument is negative, and a count has at most 16 bits.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class FixedBounded
{
    /// <summary>Whether span/bus is more than window/period.</summary>
    [MethodImpl(AggressiveInlining)]
    public static bool Exceeds(long span, long bus, long window, long period) => span * period > bus * window;

    /// <summary>value·window/period, rounded down.</summary>
    [MethodImpl(AggressiveInlining)]
    public static long Portion(long value, long window, long period) => value * window / period;

    /// <summary>reach·voltage/range with 14 bits after the point, for a voltage within the range.</summary>
    [MethodImpl(AggressiveInlining)]
    public static int Counts(int voltage, int range, int reach)
    {
        // The mask keeps the sum from wrapping where the bus is past twice full scale.
        uint perStep = (((uint)reach << 16) + (((uint)range >> 1) & 0xFFFF)) / (uint)range;
        return (int)(((uint)voltage * perStep) >> 2);
    }

    /// <inheritdoc cref="Counts(int, int, int)"/>
    [MethodImpl(AggressiveInlining)]
    public static long Counts(long voltage, long range, long reach)
    {
        // With its top bit set, any range leaves the quotient 30 bits for the largest reach.
        int shift = LeadingZeros((uint)range | 1);
        long perStep = (reach << 46) / (((uint)range << shift) | 0x80000000);
        return (((uint)voltage << shift) * perStep) >> 32;
    }

    [MethodImpl(AggressiveInlining)]
    private static int LeadingZeros(uint value) =>
#if NET
        System.Numerics.BitOperations.LeadingZeroCount(value);
#else
        1054 - (int)(BitConverter.DoubleToInt64Bits(value) >> 52);
#endif
}

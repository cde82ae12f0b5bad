using System.ComponentModel;
using static Transforms.CompilerServices.FixedGeometry;

namespace Transforms.CompilerServices;

/// <summary><see cref="Modulation"/> in integers: Q15 in an <see cref="int"/>, and Q31 in a <see cref="long"/>.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class FixedModulation
{
    /// <summary>The larger number.</summary>
    [MethodImpl(AggressiveInlining)]
    public static int Larger(int left, int right) => Math.Max(left, right);

    /// <summary>The smaller number.</summary>
    [MethodImpl(AggressiveInlining)]
    public static int Smaller(int left, int right) => Math.Min(left, right);

    /// <summary>The number if it is positive, and else 0.</summary>
    [MethodImpl(AggressiveInlining)]
    public static int Positive(int value) => Math.Max(value, 0);

    /// <summary>What the bus offers, or what the demand needs if that is more. 0 if the bus is dead.</summary>
    [MethodImpl(AggressiveInlining)]
    public static int Range(int needed, int offered) => offered > 0 ? Math.Max(needed, offered) : 0;

    /// <summary>Half of a doubled voltage as a fraction of the range, rounded, or 0 if there is no range.</summary>
    [MethodImpl(AggressiveInlining)]
    public static int Share(int doubledVoltage, int range) =>
        range > 0 ? RoundedQuotient(doubledVoltage * (1 << (Q15Point - 1)), range) : 0;

    /// <inheritdoc cref="Larger(int, int)"/>
    [MethodImpl(AggressiveInlining)]
    public static long Larger(long left, long right) => Math.Max(left, right);

    /// <inheritdoc cref="Smaller(int, int)"/>
    [MethodImpl(AggressiveInlining)]
    public static long Smaller(long left, long right) => Math.Min(left, right);

    /// <inheritdoc cref="Positive(int)"/>
    [MethodImpl(AggressiveInlining)]
    public static long Positive(long value) => Math.Max(value, 0);

    /// <inheritdoc cref="Range(int, int)"/>
    [MethodImpl(AggressiveInlining)]
    public static long Range(long needed, long offered) => offered > 0 ? Math.Max(needed, offered) : 0;

    /// <inheritdoc cref="Share(int, int)"/>
    [MethodImpl(AggressiveInlining)]
    public static long Share(long doubledVoltage, long range) =>
        range > 0 ? RoundedQuotient(doubledVoltage * (1L << (Q31Point - 1)), range) : 0;
}

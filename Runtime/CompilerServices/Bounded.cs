using System.ComponentModel;

namespace Transforms.CompilerServices;

/// <summary>The single steps of real-time members in floating point. None loops, and none widens a float.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Bounded
{
    /// <summary>The absolute value.</summary>
    [MethodImpl(AggressiveInlining)]
    public static float Absolute(float value) => Math.Abs(value);

    /// <inheritdoc cref="Absolute(float)"/>
    [MethodImpl(AggressiveInlining)]
    public static double Absolute(double value) => Math.Abs(value);

    /// <summary>The square root.</summary>
    [MethodImpl(AggressiveInlining)]
    public static float Root(float value) => Geometry.Sqrt(value);

    /// <inheritdoc cref="Root(float)"/>
    [MethodImpl(AggressiveInlining)]
    public static double Root(double value) => Math.Sqrt(value);

    /// <summary>Whether least ≤ value &lt; beyond, for positive bounds. Positive floats have the order of their bits.</summary>
    [MethodImpl(AggressiveInlining)]
    public static bool IsBetween(float value, float least, float beyond) =>
        (uint)(Scalar.Bits(value) - Scalar.Bits(least)) < (uint)(Scalar.Bits(beyond) - Scalar.Bits(least));

    /// <summary>Whether least ≤ value &lt; beyond.</summary>
    [MethodImpl(AggressiveInlining)]
    public static bool IsBetween(double value, double least, double beyond) => value >= least && value < beyond;

    /// <summary>The value within ±limit, which is not negative. If either is NaN, the value.</summary>
    [MethodImpl(AggressiveInlining)]
    public static float Confine(float value, float limit) =>
        Modulation.Smaller(limit, Modulation.Larger(-limit, value));

    /// <summary>The whole part of a count that is known to be in range, so that no check is paid for.</summary>
    [MethodImpl(AggressiveInlining)]
    public static int Truncate(float count) =>
#if NET9_0_OR_GREATER
        float.ConvertToIntegerNative<int>(count);
#else
        (int)count;
#endif

    /// <summary>Whether an axis of the plane is its first.</summary>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="first"/> is neither X nor Y.</exception>
    [MethodImpl(AggressiveInlining)]
    public static bool IsX(Axis first) => Geometry.IsX(first);
}

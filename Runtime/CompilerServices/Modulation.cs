using System.ComponentModel;
#if NET
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
#endif

namespace Transforms.CompilerServices;

/// <summary>The steps of generated duty cycles that choose between two values.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Modulation
{
    /// <summary>The larger number, with no branch where the processor can. If either is NaN, the right one.</summary>
    [MethodImpl(AggressiveInlining)]
    public static float Larger(float left, float right)
    {
#if NET
        if (Sse.IsSupported)
        {
            return Sse.MaxScalar(Vector128.CreateScalarUnsafe(left), Vector128.CreateScalarUnsafe(right)).ToScalar();
        }
#endif
        return left > right ? left : right;
    }

    /// <summary>The smaller number, with no branch where the processor can. If either is NaN, the right one.</summary>
    [MethodImpl(AggressiveInlining)]
    public static float Smaller(float left, float right)
    {
#if NET
        if (Sse.IsSupported)
        {
            return Sse.MinScalar(Vector128.CreateScalarUnsafe(left), Vector128.CreateScalarUnsafe(right)).ToScalar();
        }
#endif
        return left < right ? left : right;
    }

    /// <summary>The number if it is positive, and else 0.</summary>
    [MethodImpl(AggressiveInlining)]
    public static float Positive(float value) => Larger(value, 0);

    /// <summary>What the bus offers, or what the demand needs if that is more. 0 if no voltage may be made.</summary>
    /// <param name="needed">What the demand needs.</param>
    /// <param name="offered">What the bus offers.</param>
    /// <param name="sum">The sum of the phases, which is NaN if any of them is.</param>
    [MethodImpl(AggressiveInlining)]
    public static float Range(float needed, float offered, float sum)
    {
        float range = Larger(offered, needed);
        return offered > 0 && range <= float.MaxValue && !float.IsNaN(sum) ? range : 0;
    }

    /// <summary>A voltage as a share of the range, or 0 if there is no range.</summary>
    [MethodImpl(AggressiveInlining)]
    public static float Share(float voltage, float range) => range > 0 ? voltage / range : 0;

    /// <inheritdoc cref="Larger(float, float)"/>
    [MethodImpl(AggressiveInlining)]
    public static double Larger(double left, double right)
    {
#if NET
        if (Sse2.IsSupported)
        {
            return Sse2.MaxScalar(Vector128.CreateScalarUnsafe(left), Vector128.CreateScalarUnsafe(right)).ToScalar();
        }
#endif
        return left > right ? left : right;
    }

    /// <inheritdoc cref="Smaller(float, float)"/>
    [MethodImpl(AggressiveInlining)]
    public static double Smaller(double left, double right)
    {
#if NET
        if (Sse2.IsSupported)
        {
            return Sse2.MinScalar(Vector128.CreateScalarUnsafe(left), Vector128.CreateScalarUnsafe(right)).ToScalar();
        }
#endif
        return left < right ? left : right;
    }

    /// <inheritdoc cref="Positive(float)"/>
    [MethodImpl(AggressiveInlining)]
    public static double Positive(double value) => Larger(value, 0);

    /// <inheritdoc cref="Range(float, float, float)"/>
    [MethodImpl(AggressiveInlining)]
    public static double Range(double needed, double offered, double sum)
    {
        double range = Larger(offered, needed);
        return offered > 0 && range <= double.MaxValue && !double.IsNaN(sum) ? range : 0;
    }

    /// <inheritdoc cref="Share(float, float)"/>
    [MethodImpl(AggressiveInlining)]
    public static double Share(double voltage, double range) => range > 0 ? voltage / range : 0;
}

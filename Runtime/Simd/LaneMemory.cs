using static Transforms.Coefficients;

namespace Transforms.CompilerServices;

/// <summary>
/// Moves a vector between memory and lanes of <typeparamref name="T"/>.
/// Fixed-point numbers may be half as wide as their lanes: Q15 in int or float, and Q31 in long or double.
/// </summary>
internal static unsafe class LaneMemory<T, TVector, TSimd>
    where T : unmanaged
    where TSimd : struct, ISimd<TVector>
{
    [MethodImpl(AggressiveInlining)]
    public static TVector Load<TElement>(TElement* source)
        where TElement : unmanaged
    {
        if (sizeof(TElement) == sizeof(T))
        {
            return default(TSimd).Load(source);
        }

        TVector integers = default(TSimd).LoadHalves(source);
        return typeof(T) == typeof(int) || typeof(T) == typeof(long) ? integers : default(TSimd).BitsToNumber(integers);
    }

    [MethodImpl(AggressiveInlining)]
    public static void Store<TElement>(TElement* destination, TVector value)
        where TElement : unmanaged
    {
        if (sizeof(TElement) == sizeof(T))
        {
            default(TSimd).Store(destination, value);
        }
        else if (typeof(T) == typeof(int) || typeof(T) == typeof(long))
        {
            default(TSimd).StoreHalves(destination, value);
        }
        else
        {
            default(TSimd).StoreHalves(destination, Round(value));
        }
    }

    /// <summary>The nearest whole number of steps, ties to even, or 0 for NaN. The store saturates +1.</summary>
    [MethodImpl(AggressiveInlining)]
    private static TVector Round(TVector steps)
    {
        TSimd m = default;
        TVector one = typeof(T) == typeof(float) ? m.Constant(32768f) : m.Constant(2147483648.0);
        TVector rounder = typeof(T) == typeof(float) ? m.Constant(Float32.Rounder) : m.Constant(Float64.Rounder);
        TVector clamped = m.Clamp(m.ZeroWhereNaN(steps), m.Negate(one), one);

        // The sum's low bits count whole steps from the rounder's own.
        return m.SubtractBits(m.Add(clamped, rounder), rounder);
    }
}

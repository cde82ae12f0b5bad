namespace Transforms.CompilerServices;

/// <summary>Moves a vector between memory and lanes of <typeparamref name="T"/>. Q15 is the one type that is stored narrower than its lanes.</summary>
internal static unsafe class LaneMemory<T, TVector, TSimd>
    where TSimd : struct, ISimd<TVector>
{
    [MethodImpl(AggressiveInlining)]
    public static TVector Load<TElement>(TElement* source)
    {
        TSimd simd = default;
        return typeof(TElement) != typeof(short) ? simd.Load(source)
            : typeof(T) == typeof(int) ? simd.LoadShorts((short*)source)
            : simd.BitsToNumber(simd.LoadShorts((short*)source));
    }

    [MethodImpl(AggressiveInlining)]
    public static void Store<TElement>(TElement* destination, TVector value)
    {
        if (typeof(TElement) != typeof(short))
        {
            default(TSimd).Store(destination, value);
        }
        else
        {
            default(TSimd).StoreShorts((short*)destination, typeof(T) == typeof(int) ? value : Round(value));
        }
    }

    [MethodImpl(AggressiveInlining)]
    private static TVector Round(TVector value)
    {
        TSimd simd = default;
        TVector clamped = simd.Clamp(simd.ZeroWhereNaN(value), simd.Constant(-32768f), simd.Constant(32768f));
        return simd.AddBits(simd.Add(clamped, simd.Constant(SinCosF.Rounder)), simd.Constant(-SinCosF.RounderBits));
    }
}

using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Transforms.CompilerServices;

/// <summary>
/// Moves one pair of doubles from each of two or four structs. A pair fills 128 bits, so no shuffle crosses those: one
/// vector gets the pairs of the even structs and another those of the odd, and the two are unpacked.
/// </summary>
internal static unsafe class PairLanes<TFrame, TVector>
    where TVector : struct
{
    [MethodImpl(AggressiveInlining)]
    public static void Load(TFrame* pair, out TVector first, out TVector second) =>
        Unpack(Gather(pair), Gather(pair + 1), out first, out second);

    [MethodImpl(AggressiveInlining)]
    public static void Store(TFrame* pair, TVector first, TVector second)
    {
        Unpack(first, second, out TVector even, out TVector odd);
        Scatter(pair, even);
        Scatter(pair + 1, odd);
    }

    [MethodImpl(AggressiveInlining)]
    private static void Unpack(TVector a, TVector b, out TVector low, out TVector high)
    {
        if (typeof(TVector) == typeof(Vector256<double>))
        {
            low = (TVector)(object)Avx.UnpackLow((Vector256<double>)(object)a, (Vector256<double>)(object)b);
            high = (TVector)(object)Avx.UnpackHigh((Vector256<double>)(object)a, (Vector256<double>)(object)b);
            return;
        }

        default(Simd128<double>).Separate(
            (Vector128<double>)(object)a,
            (Vector128<double>)(object)b,
            out Vector128<double> x,
            out Vector128<double> y
        );
        (low, high) = ((TVector)(object)x, (TVector)(object)y);
    }

    [MethodImpl(AggressiveInlining)]
    private static TVector Gather(TFrame* pair) =>
        typeof(TVector) == typeof(Vector256<double>)
            ? (TVector)(object)Vector256.Create(Vector128.Load((double*)pair), Vector128.Load((double*)(pair + 2)))
            : (TVector)(object)Vector128.Load((double*)pair);

    [MethodImpl(AggressiveInlining)]
    private static void Scatter(TFrame* pair, TVector value)
    {
        if (typeof(TVector) == typeof(Vector256<double>))
        {
            ((Vector256<double>)(object)value).GetLower().Store((double*)pair);
            ((Vector256<double>)(object)value).GetUpper().Store((double*)(pair + 2));
            return;
        }

        ((Vector128<double>)(object)value).Store((double*)pair);
    }
}

#if NET
using System.Runtime.Intrinsics;

namespace Transforms.CompilerServices;

/// <summary>
/// Copies packed structs of four components or more to a tile and back, in squares of 128-bit vectors.
/// The last square overlaps the one before: six floats go as the components 0 to 3 and 2 to 5.
/// </summary>
internal static unsafe class Transposition<TFrame, T>
    where T : unmanaged
{
    /// <summary>The structs, and the components, in one square.</summary>
    public static int Side
    {
        [MethodImpl(AggressiveInlining)]
        get => Vector128<T>.Count;
    }

    private static int Components
    {
        [MethodImpl(AggressiveInlining)]
        get => sizeof(TFrame) / sizeof(T);
    }

    /// <summary>Copies whole squares, and returns where it stopped.</summary>
    [MethodImpl(AggressiveInlining)]
    public static nint ToTile(TFrame* structs, Tile<T> tile, nint index, nint end)
    {
        for (; index + Side <= end; index += Side)
        {
            T* rows = (T*)(structs + index);
            for (int first = 0; first < Components - Side; first += Side)
            {
                Transpose(rows + first, Components, tile.StartOf(first) + index, Tile<T>.Length);
            }

            Transpose(rows + Components - Side, Components, tile.StartOf(Components - Side) + index, Tile<T>.Length);
        }

        return index;
    }

    /// <inheritdoc cref="ToTile"/>
    [MethodImpl(AggressiveInlining)]
    public static nint FromTile(Tile<T> tile, TFrame* structs, nint index, nint end)
    {
        for (; index + Side <= end; index += Side)
        {
            T* rows = (T*)(structs + index);
            for (int first = 0; first < Components - Side; first += Side)
            {
                Transpose(tile.StartOf(first) + index, Tile<T>.Length, rows + first, Components);
            }

            Transpose(tile.StartOf(Components - Side) + index, Tile<T>.Length, rows + Components - Side, Components);
        }

        return index;
    }

    [MethodImpl(AggressiveInlining)]
    private static void Transpose(T* from, nint fromPitch, T* to, nint toPitch)
    {
        Simd128<T> simd = default;
        simd.Separate(simd.Load(from), simd.Load(from + fromPitch), out Vector128<T> even, out Vector128<T> odd);
        if (sizeof(T) == sizeof(double))
        {
            simd.Store(to, even);
            simd.Store(to + toPitch, odd);
            return;
        }

        Vector128<T> third = simd.Load(from + (2 * fromPitch));
        Vector128<T> fourth = simd.Load(from + (3 * fromPitch));
        simd.Separate(third, fourth, out Vector128<T> lateEven, out Vector128<T> lateOdd);
        simd.Separate(even, lateEven, out Vector128<T> x, out Vector128<T> z);
        simd.Separate(odd, lateOdd, out Vector128<T> y, out Vector128<T> w);
        simd.Store(to, x);
        simd.Store(to + toPitch, y);
        simd.Store(to + (2 * toPitch), z);
        simd.Store(to + (3 * toPitch), w);
    }
}
#endif

using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Transforms.CompilerServices;

// An index counts through the lanes of the first vector and then of the second. Three vectors take two picks.
internal readonly unsafe partial struct Simd512<T>
{
    [MethodImpl(AggressiveInlining)]
    public void Separate(Vector512<T> a, Vector512<T> b, out Vector512<T> x, out Vector512<T> y)
    {
        if (sizeof(T) == 4)
        {
            x = Pick(a, b, Vector512.Create(0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30));
            y = Pick(a, b, Vector512.Create(1, 3, 5, 7, 9, 11, 13, 15, 17, 19, 21, 23, 25, 27, 29, 31));
        }
        else
        {
            x = Pick(a, b, Vector512.Create(0L, 2, 4, 6, 8, 10, 12, 14));
            y = Pick(a, b, Vector512.Create(1L, 3, 5, 7, 9, 11, 13, 15));
        }
    }

    [MethodImpl(AggressiveInlining)]
    public void Interleave(Vector512<T> x, Vector512<T> y, out Vector512<T> a, out Vector512<T> b)
    {
        if (sizeof(T) == 4)
        {
            a = Pick(x, y, Vector512.Create(0, 16, 1, 17, 2, 18, 3, 19, 4, 20, 5, 21, 6, 22, 7, 23));
            b = Pick(x, y, Vector512.Create(8, 24, 9, 25, 10, 26, 11, 27, 12, 28, 13, 29, 14, 30, 15, 31));
        }
        else
        {
            a = Pick(x, y, Vector512.Create(0L, 8, 1, 9, 2, 10, 3, 11));
            b = Pick(x, y, Vector512.Create(4L, 12, 5, 13, 6, 14, 7, 15));
        }
    }

    [MethodImpl(AggressiveInlining)]
    public void Separate(
        Vector512<T> a,
        Vector512<T> b,
        Vector512<T> c,
        out Vector512<T> x,
        out Vector512<T> y,
        out Vector512<T> z
    )
    {
        if (sizeof(T) == 4)
        {
            x = Pick(a, b, Vector512.Create(0, 3, 6, 9, 12, 15, 18, 21, 24, 27, 30, 0, 0, 0, 0, 0));
            x = Pick(x, c, Vector512.Create(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 17, 20, 23, 26, 29));
            y = Pick(a, b, Vector512.Create(1, 4, 7, 10, 13, 16, 19, 22, 25, 28, 31, 0, 0, 0, 0, 0));
            y = Pick(y, c, Vector512.Create(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 18, 21, 24, 27, 30));
            z = Pick(a, b, Vector512.Create(2, 5, 8, 11, 14, 17, 20, 23, 26, 29, 0, 0, 0, 0, 0, 0));
            z = Pick(z, c, Vector512.Create(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 16, 19, 22, 25, 28, 31));
        }
        else
        {
            x = Pick(a, b, Vector512.Create(0L, 3, 6, 9, 12, 15, 0, 0));
            x = Pick(x, c, Vector512.Create(0L, 1, 2, 3, 4, 5, 10, 13));
            y = Pick(a, b, Vector512.Create(1L, 4, 7, 10, 13, 0, 0, 0));
            y = Pick(y, c, Vector512.Create(0L, 1, 2, 3, 4, 8, 11, 14));
            z = Pick(a, b, Vector512.Create(2L, 5, 8, 11, 14, 0, 0, 0));
            z = Pick(z, c, Vector512.Create(0L, 1, 2, 3, 4, 9, 12, 15));
        }
    }

    [MethodImpl(AggressiveInlining)]
    public void Interleave(
        Vector512<T> x,
        Vector512<T> y,
        Vector512<T> z,
        out Vector512<T> a,
        out Vector512<T> b,
        out Vector512<T> c
    )
    {
        if (sizeof(T) == 4)
        {
            a = Pick(x, y, Vector512.Create(0, 16, 0, 1, 17, 0, 2, 18, 0, 3, 19, 0, 4, 20, 0, 5));
            a = Pick(a, z, Vector512.Create(0, 1, 16, 3, 4, 17, 6, 7, 18, 9, 10, 19, 12, 13, 20, 15));
            b = Pick(x, y, Vector512.Create(21, 0, 6, 22, 0, 7, 23, 0, 8, 24, 0, 9, 25, 0, 10, 26));
            b = Pick(b, z, Vector512.Create(0, 21, 2, 3, 22, 5, 6, 23, 8, 9, 24, 11, 12, 25, 14, 15));
            c = Pick(x, y, Vector512.Create(0, 11, 27, 0, 12, 28, 0, 13, 29, 0, 14, 30, 0, 15, 31, 0));
            c = Pick(c, z, Vector512.Create(26, 1, 2, 27, 4, 5, 28, 7, 8, 29, 10, 11, 30, 13, 14, 31));
        }
        else
        {
            a = Pick(x, y, Vector512.Create(0L, 8, 0, 1, 9, 0, 2, 10));
            a = Pick(a, z, Vector512.Create(0L, 1, 8, 3, 4, 9, 6, 7));
            b = Pick(x, y, Vector512.Create(0L, 3, 11, 0, 4, 12, 0, 5));
            b = Pick(b, z, Vector512.Create(10L, 1, 2, 11, 4, 5, 12, 7));
            c = Pick(x, y, Vector512.Create(13L, 0, 6, 14, 0, 7, 15, 0));
            c = Pick(c, z, Vector512.Create(0L, 13, 2, 3, 14, 5, 6, 15));
        }
    }

    [MethodImpl(AggressiveInlining)]
    private static Vector512<T> Pick(Vector512<T> first, Vector512<T> second, Vector512<int> indices) =>
        Avx512F.PermuteVar16x32x2(first.AsInt32(), indices, second.AsInt32()).As<int, T>();

    [MethodImpl(AggressiveInlining)]
    private static Vector512<T> Pick(Vector512<T> first, Vector512<T> second, Vector512<long> indices) =>
        Avx512F.PermuteVar8x64x2(first.AsInt64(), indices, second.AsInt64()).As<long, T>();
}

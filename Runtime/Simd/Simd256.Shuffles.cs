using System.Diagnostics.CodeAnalysis;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Transforms.CompilerServices;

// A lane count is no multiple of 3, so each component sits in different lanes of three consecutive vectors: two blends gather it, and a permutation sorts it.
internal readonly unsafe partial struct Simd256<T>
{
    [MethodImpl(AggressiveInlining)]
    public void Separate(Vector256<T> a, Vector256<T> b, out Vector256<T> x, out Vector256<T> y)
    {
        if (sizeof(T) == 4)
        {
            x = SwapMiddle(Avx.Shuffle(a.AsSingle(), b.AsSingle(), 0b10_00_10_00).As<float, T>());
            y = SwapMiddle(Avx.Shuffle(a.AsSingle(), b.AsSingle(), 0b11_01_11_01).As<float, T>());
        }
        else
        {
            x = SwapMiddle(Avx.UnpackLow(a.AsDouble(), b.AsDouble()).As<double, T>());
            y = SwapMiddle(Avx.UnpackHigh(a.AsDouble(), b.AsDouble()).As<double, T>());
        }
    }

    [MethodImpl(AggressiveInlining)]
    public void Interleave(Vector256<T> x, Vector256<T> y, out Vector256<T> a, out Vector256<T> b)
    {
        if (sizeof(T) == 4)
        {
            Vector256<float> first = SwapMiddle(x).AsSingle(), second = SwapMiddle(y).AsSingle();
            a = Avx.UnpackLow(first, second).As<float, T>();
            b = Avx.UnpackHigh(first, second).As<float, T>();
        }
        else
        {
            Vector256<double> first = SwapMiddle(x).AsDouble(), second = SwapMiddle(y).AsDouble();
            a = Avx.UnpackLow(first, second).As<double, T>();
            b = Avx.UnpackHigh(first, second).As<double, T>();
        }
    }

    [MethodImpl(AggressiveInlining)]
    public void Separate(Vector256<T> a, Vector256<T> b, Vector256<T> c, out Vector256<T> x, out Vector256<T> y, out Vector256<T> z)
    {
        if (sizeof(T) == 4)
        {
            x = Permute(Blend(Blend(a, b, 0b10010010), c, 0b00100100), Vector256.Create(0, 3, 6, 1, 4, 7, 2, 5));
            y = Permute(Blend(Blend(a, b, 0b00100100), c, 0b01001001), Vector256.Create(1, 4, 7, 2, 5, 0, 3, 6));
            z = Permute(Blend(Blend(a, b, 0b01001001), c, 0b10010010), Vector256.Create(2, 5, 0, 3, 6, 1, 4, 7));
        }
        else
        {
            x = Permute(Blend(Blend(a, b, 0b00110000), c, 0b00001100), Vector256.Create(0, 1, 6, 7, 4, 5, 2, 3));
            y = Permute(Blend(Blend(a, b, 0b11000011), c, 0b00110000), Vector256.Create(2, 3, 0, 1, 6, 7, 4, 5));
            z = Permute(Blend(Blend(a, b, 0b00001100), c, 0b11000011), Vector256.Create(4, 5, 2, 3, 0, 1, 6, 7));
        }
    }

    [MethodImpl(AggressiveInlining)]
    public void Interleave(Vector256<T> x, Vector256<T> y, Vector256<T> z, out Vector256<T> a, out Vector256<T> b, out Vector256<T> c)
    {
        if (sizeof(T) == 4)
        {
            x = Permute(x, Vector256.Create(0, 3, 6, 1, 4, 7, 2, 5));
            y = Permute(y, Vector256.Create(5, 0, 3, 6, 1, 4, 7, 2));
            z = Permute(z, Vector256.Create(2, 5, 0, 3, 6, 1, 4, 7));
            a = Blend(Blend(x, y, 0b10010010), z, 0b00100100);
            b = Blend(Blend(x, y, 0b00100100), z, 0b01001001);
            c = Blend(Blend(x, y, 0b01001001), z, 0b10010010);
        }
        else
        {
            x = Permute(x, Vector256.Create(0, 1, 6, 7, 4, 5, 2, 3));
            y = Permute(y, Vector256.Create(2, 3, 0, 1, 6, 7, 4, 5));
            z = Permute(z, Vector256.Create(4, 5, 2, 3, 0, 1, 6, 7));
            a = Blend(Blend(x, y, 0b00001100), z, 0b00110000);
            b = Blend(Blend(x, y, 0b11000011), z, 0b00001100);
            c = Blend(Blend(x, y, 0b00110000), z, 0b11000011);
        }
    }

    [MethodImpl(AggressiveInlining)]
    private static Vector256<T> SwapMiddle(Vector256<T> value) => Avx2.Permute4x64(value.AsDouble(), 0b11_01_10_00).As<double, T>();

    [MethodImpl(AggressiveInlining)]
    private static Vector256<T> Blend(Vector256<T> first, Vector256<T> second, [ConstantExpected] byte fromSecond) =>
        Avx.Blend(first.AsSingle(), second.AsSingle(), fromSecond).As<float, T>();

    [MethodImpl(AggressiveInlining)]
    private static Vector256<T> Permute(Vector256<T> value, Vector256<int> indices) => Avx2.PermuteVar8x32(value.AsSingle(), indices).As<float, T>();
}

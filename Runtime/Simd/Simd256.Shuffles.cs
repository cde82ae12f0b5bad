using System.Diagnostics.CodeAnalysis;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Transforms.CompilerServices;

// Doubles of one component sit in different lanes of three consecutive vectors: two blends gather them, and a permutation sorts them.
// Floats are shuffled within each half instead, since a permutation across halves is slow on AMD.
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
            Vector256<float> first = SwapMiddle(x).AsSingle(),
                second = SwapMiddle(y).AsSingle();
            a = Avx.UnpackLow(first, second).As<float, T>();
            b = Avx.UnpackHigh(first, second).As<float, T>();
        }
        else
        {
            Vector256<double> first = SwapMiddle(x).AsDouble(),
                second = SwapMiddle(y).AsDouble();
            a = Avx.UnpackLow(first, second).As<double, T>();
            b = Avx.UnpackHigh(first, second).As<double, T>();
        }
    }

    [MethodImpl(AggressiveInlining)]
    public void Separate(
        Vector256<T> a,
        Vector256<T> b,
        Vector256<T> c,
        out Vector256<T> x,
        out Vector256<T> y,
        out Vector256<T> z
    )
    {
        if (sizeof(T) == 4)
        {
            // Each half gets four whole structs: x0 y0 z0 x1, y1 z1 x2 y2 and z2 x3 y3 z3.
            Vector256<T> first = Blend(a, b, 0b11110000),
                second = Avx.Permute2x128(a.AsSingle(), c.AsSingle(), 0x21).As<float, T>(),
                third = Blend(b, c, 0b11110000);
            Vector256<T> earlyYZ = Shuffle(first, second, 0b01_00_10_01),
                lateXY = Shuffle(second, third, 0b10_01_11_10);
            x = Shuffle(first, lateXY, 0b10_00_11_00);
            y = Shuffle(earlyYZ, lateXY, 0b11_01_10_00);
            z = Shuffle(earlyYZ, third, 0b11_00_11_01);
        }
        else
        {
            x = Permute(Blend(Blend(a, b, 0b00110000), c, 0b00001100), Vector256.Create(0, 1, 6, 7, 4, 5, 2, 3));
            y = Permute(Blend(Blend(a, b, 0b11000011), c, 0b00110000), Vector256.Create(2, 3, 0, 1, 6, 7, 4, 5));
            z = Permute(Blend(Blend(a, b, 0b00001100), c, 0b11000011), Vector256.Create(4, 5, 2, 3, 0, 1, 6, 7));
        }
    }

    [MethodImpl(AggressiveInlining)]
    public void Interleave(
        Vector256<T> x,
        Vector256<T> y,
        Vector256<T> z,
        out Vector256<T> a,
        out Vector256<T> b,
        out Vector256<T> c
    )
    {
        if (sizeof(T) == 4)
        {
            // Per half: x0 x2 y0 y2, y1 y3 z1 z3 and z0 z2 x1 x3.
            Vector256<T> xy = Shuffle(x, y, 0b10_00_10_00),
                yz = Shuffle(y, z, 0b11_01_11_01),
                zx = Shuffle(z, x, 0b11_01_10_00);
            Vector256<T> first = Shuffle(xy, zx, 0b10_00_10_00),
                second = Shuffle(yz, xy, 0b11_01_10_00),
                third = Shuffle(zx, yz, 0b11_01_11_01);
            a = first.WithUpper(second.GetLower());
            b = Blend(third, first, 0b11110000);
            c = Avx.Permute2x128(second.AsSingle(), third.AsSingle(), 0x31).As<float, T>();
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
    private static Vector256<T> SwapMiddle(Vector256<T> value) =>
        Avx2.Permute4x64(value.AsDouble(), 0b11_01_10_00).As<double, T>();

    [MethodImpl(AggressiveInlining)]
    private static Vector256<T> Blend(Vector256<T> first, Vector256<T> second, [ConstantExpected] byte fromSecond) =>
        Avx.Blend(first.AsSingle(), second.AsSingle(), fromSecond).As<float, T>();

    [MethodImpl(AggressiveInlining)]
    private static Vector256<T> Shuffle(Vector256<T> first, Vector256<T> second, [ConstantExpected] byte control) =>
        Avx.Shuffle(first.AsSingle(), second.AsSingle(), control).As<float, T>();

    [MethodImpl(AggressiveInlining)]
    private static Vector256<T> Permute(Vector256<T> value, Vector256<int> indices) =>
        Avx2.PermuteVar8x32(value.AsSingle(), indices).As<float, T>();
}

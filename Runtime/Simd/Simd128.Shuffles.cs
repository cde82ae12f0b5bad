using System.Diagnostics.CodeAnalysis;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Transforms.CompilerServices;

// Every shuffle is made of one step: two 32-bit lanes of one vector, then two of another.
internal readonly unsafe partial struct Simd128<T>
{
    [MethodImpl(AggressiveInlining)]
    public void Separate(Vector128<T> a, Vector128<T> b, out Vector128<T> x, out Vector128<T> y)
    {
        if (sizeof(T) == 4)
        {
            x = Pick(a, b, 0b10_00_10_00);
            y = Pick(a, b, 0b11_01_11_01);
        }
        else
        {
            x = Pick(a, b, 0b01_00_01_00);
            y = Pick(a, b, 0b11_10_11_10);
        }
    }

    [MethodImpl(AggressiveInlining)]
    public void Interleave(Vector128<T> x, Vector128<T> y, out Vector128<T> a, out Vector128<T> b)
    {
        if (sizeof(T) == 4)
        {
            Vector128<T> low = Pick(x, y, 0b01_00_01_00),
                high = Pick(x, y, 0b11_10_11_10);
            a = Pick(low, low, 0b11_01_10_00);
            b = Pick(high, high, 0b11_01_10_00);
        }
        else
        {
            Separate(x, y, out a, out b);
        }
    }

    [MethodImpl(AggressiveInlining)]
    public void Separate(
        Vector128<T> a,
        Vector128<T> b,
        Vector128<T> c,
        out Vector128<T> x,
        out Vector128<T> y,
        out Vector128<T> z
    )
    {
        if (sizeof(T) == 4)
        {
            Vector128<T> lastXy = Pick(b, c, 0b10_01_11_10),
                firstYz = Pick(a, b, 0b01_00_10_01);
            x = Pick(a, lastXy, 0b10_00_11_00);
            y = Pick(firstYz, lastXy, 0b11_01_10_00);
            z = Pick(firstYz, c, 0b11_00_11_01);
        }
        else
        {
            x = Pick(a, b, 0b11_10_01_00);
            y = Pick(a, c, 0b01_00_11_10);
            z = Pick(b, c, 0b11_10_01_00);
        }
    }

    [MethodImpl(AggressiveInlining)]
    public void Interleave(
        Vector128<T> x,
        Vector128<T> y,
        Vector128<T> z,
        out Vector128<T> a,
        out Vector128<T> b,
        out Vector128<T> c
    )
    {
        if (sizeof(T) == 4)
        {
            Vector128<T> xy = Pick(x, y, 0b10_00_10_00),
                yz = Pick(y, z, 0b11_01_11_01),
                zx = Pick(z, x, 0b11_01_10_00);
            a = Pick(xy, zx, 0b10_00_10_00);
            b = Pick(yz, xy, 0b11_01_10_00);
            c = Pick(zx, yz, 0b11_01_11_01);
        }
        else
        {
            a = Pick(x, y, 0b01_00_01_00);
            b = Pick(z, x, 0b11_10_01_00);
            c = Pick(y, z, 0b11_10_11_10);
        }
    }

    [MethodImpl(AggressiveInlining)]
    private static Vector128<T> Pick(Vector128<T> first, Vector128<T> second, [ConstantExpected] byte lanes)
    {
        if (Sse.IsSupported)
        {
            return Sse.Shuffle(first.AsSingle(), second.AsSingle(), lanes).As<float, T>();
        }

        // The indices stand in the calls, where the JIT sees that they are constants.
        Vector128<int> low = Vector128.Shuffle(first.AsInt32(), Vector128.Create(lanes & 3, (lanes >> 2) & 3, 0, 0));
        Vector128<int> high = Vector128.Shuffle(second.AsInt32(), Vector128.Create(0, 0, (lanes >> 4) & 3, lanes >> 6));
        return Vector128.ConditionalSelect(Vector128.Create(-1, -1, 0, 0), low, high).As<int, T>();
    }
}

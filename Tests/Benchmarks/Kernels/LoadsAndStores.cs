using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Transforms.Benchmarks;

/// <summary>The limit of the main job: its four loads and three stores at our width, and no other work.</summary>
internal static class LoadsAndStores
{
    public static Entrant Of(Buffers<float> b) =>
        new(
            "Only the loads and stores",
            Hardware.VectorBits switch
            {
                512 => () => Run<Vector512<float>>(b),
                256 => () => Run<Vector256<float>>(b),
                _ => () => Run<Vector128<float>>(b),
            }
        );

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static unsafe void Run<TVector>(Buffers<float> buffers)
        where TVector : unmanaged
    {
        fixed (
            float* a = buffers.A,
                b = buffers.B,
                c = buffers.C,
                theta = buffers.Theta
        )
        fixed (
            float* x = buffers.X,
                y = buffers.Y,
                z = buffers.Z
        )
        {
            nint length = buffers.Length;
            for (nint i = 0; i < length; i += sizeof(TVector) / sizeof(float))
            {
                TVector first = Xor(*(TVector*)(a + i), *(TVector*)(theta + i));
                TVector second = *(TVector*)(b + i);
                TVector third = *(TVector*)(c + i);
                *(TVector*)(x + i) = first;
                *(TVector*)(y + i) = second;
                *(TVector*)(z + i) = third;
            }
        }
    }

    // The JIT would drop a load that nothing uses.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TVector Xor<TVector>(TVector left, TVector right)
        where TVector : unmanaged
    {
        if (typeof(TVector) == typeof(Vector512<float>))
        {
            return (TVector)(object)((Vector512<float>)(object)left ^ (Vector512<float>)(object)right);
        }

        if (typeof(TVector) == typeof(Vector256<float>))
        {
            return (TVector)(object)((Vector256<float>)(object)left ^ (Vector256<float>)(object)right);
        }

        return (TVector)(object)((Vector128<float>)(object)left ^ (Vector128<float>)(object)right);
    }
}

#if NET
using System.Runtime.Intrinsics;

namespace Transforms.CompilerServices;

// The vector loop: the widest vectors first, and narrower ones for the tail.
public static unsafe partial class KernelLoops<TKernel, TSource, TResult, TIn, TOut, TAngle, TSinCos>
{
    private static bool IsFloatingPoint
    {
        [MethodImpl(AggressiveInlining)]
        get => typeof(TSinCos) == typeof(SinCosF) || typeof(TSinCos) == typeof(SinCos);
    }

    [MethodImpl(AggressiveInlining)]
    private static bool FillsAVector(int length)
    {
        // Two 64-bit products at a time are no faster than one.
        if (typeof(TSinCos) == typeof(SinCosQ31) || typeof(TSinCos) == typeof(NarrowSinCosQ31))
        {
            return Hardware.VectorBits >= 256 && length >= 256 / 64;
        }

        int laneBits = typeof(TSinCos) == typeof(SinCos) ? 64 : 32;
        return Hardware.VectorBits != 0 && length >= 128 / laneBits;
    }

    /// <summary>Runs whole vectors in the lanes of the kernel's arithmetic.</summary>
    [MethodImpl(AggressiveInlining)]
    private static void RunWidths<TInputs, TOutputs, TAngles>(
        TInputs inputs,
        TOutputs outputs,
        ref TAngles angles,
        ref Stretch rest
    )
        where TInputs : struct, IComponentMemory<TIn>
        where TOutputs : struct, IComponentMemory<TOut>
        where TAngles : struct, IAngles
    {
        if (typeof(TSinCos) == typeof(SinCosF))
        {
            RunWidths<float, TInputs, TOutputs, TAngles>(inputs, outputs, ref angles, ref rest);
        }
        else if (typeof(TSinCos) == typeof(SinCos))
        {
            RunWidths<double, TInputs, TOutputs, TAngles>(inputs, outputs, ref angles, ref rest);
        }
        else if (typeof(TSinCos) == typeof(SinCosQ31) || typeof(TSinCos) == typeof(NarrowSinCosQ31))
        {
            RunWidths<long, TInputs, TOutputs, TAngles>(inputs, outputs, ref angles, ref rest);
        }
        else
        {
            RunWidths<int, TInputs, TOutputs, TAngles>(inputs, outputs, ref angles, ref rest);
        }
    }

    [MethodImpl(AggressiveInlining)]
    private static void RunWidths<T, TInputs, TOutputs, TAngles>(
        TInputs inputs,
        TOutputs outputs,
        ref TAngles angles,
        ref Stretch rest
    )
        where T : unmanaged
        where TInputs : struct, IComponentMemory<TIn>
        where TOutputs : struct, IComponentMemory<TOut>
        where TAngles : struct, IAngles
    {
        // Pairs move 128 bits at a time, so wider vectors only add shuffles.
        if (Hardware.VectorBits >= 512 && typeof(TInputs) != typeof(Paired<TIn>) && rest.Fills<T>(vectorBits: 512))
        {
            Widths<T, TInputs, TOutputs, TAngles>.Run512(ref inputs, ref outputs, ref angles, ref rest);
        }

        if (Hardware.VectorBits >= 256 && rest.Fills<T>(vectorBits: 256))
        {
            Widths<T, TInputs, TOutputs, TAngles>.Run256(ref inputs, ref outputs, ref angles, ref rest);
        }

        if (typeof(T) != typeof(long) && rest.Fills<T>(vectorBits: 128))
        {
            Widths<T, TInputs, TOutputs, TAngles>.Run128(ref inputs, ref outputs, ref angles, ref rest);
        }
    }

    /// <summary>
    /// Runs vectors of one width. It leaves at a huge angle, since a call in the loop would spill its registers.
    /// Unoptimised, the layers below would be slower than no vectors at all, so it skips the JIT's first tier.
    /// </summary>
    [MethodImpl(NoInlining | AggressiveOptimization)]
    private static void RunVectors<T, TVector, TSimd, TInputs, TOutputs, TAngles>(
        ref TInputs inputs,
        ref TOutputs outputs,
        ref TAngles angles,
        ref Stretch rest
    )
        where T : unmanaged
        where TVector : struct
        where TSimd : struct, ISimd<TVector>
        where TInputs : struct, IComponentMemory<TIn>
        where TOutputs : struct, IComponentMemory<TOut>
        where TAngles : struct, IAngles
    {
        Unsafe.SkipInit(out Lanes<T, TVector, TSimd, TInputs, TOutputs, TAngles> lanes);
        lanes.Inputs = inputs;
        lanes.Outputs = outputs;
        lanes.Angles = angles;

        nint step = rest.IsBackward ? -TSimd.Count : TSimd.Count;
        nint start = rest.IsBackward ? rest.End - TSimd.Count : rest.Start;
        nint stop = start + (step * ((rest.End - rest.Start) / TSimd.Count));

        // The first angle is reduced one vector ahead, which halves the chain of products that the formula waits for.
        ReducedLanes<TVector> next = default;
        if (default(TKernel).Angles != 0)
        {
            if (lanes.Angles.IsHuge<T, TVector, TSimd>(start))
            {
                return;
            }

            next = lanes.Angles.Reduce<T, TVector, TSimd>(0, start);
        }

        TKernel kernel = angles.Kernel;
        nint index = start;
        do
        {
            lanes.Index = index;
            lanes.FirstAngle = next;
            index += step;
            if (default(TKernel).Angles != 0 && index != stop)
            {
                if (lanes.Angles.IsHuge<T, TVector, TSimd>(index))
                {
                    stop = index;
                }

                next = lanes.Angles.Reduce<T, TVector, TSimd>(0, index);
            }

            kernel.ApplyToLanes<TVector, TSimd, Lanes<T, TVector, TSimd, TInputs, TOutputs, TAngles>>(
                default,
                ref lanes
            );
        } while (index != stop);
        rest.Take(rest.IsBackward ? start - stop : stop - start);
    }

    /// <summary>A method for each width, so that a first call loads only the vector types that it needs.</summary>
    private static class Widths<T, TInputs, TOutputs, TAngles>
        where T : unmanaged
        where TInputs : struct, IComponentMemory<TIn>
        where TOutputs : struct, IComponentMemory<TOut>
        where TAngles : struct, IAngles
    {
        [MethodImpl(AggressiveInlining)]
        public static void Run512(ref TInputs inputs, ref TOutputs outputs, ref TAngles angles, ref Stretch rest) =>
            RunVectors<T, Vector512<T>, Simd512<T>, TInputs, TOutputs, TAngles>(
                ref inputs,
                ref outputs,
                ref angles,
                ref rest
            );

        [MethodImpl(AggressiveInlining)]
        public static void Run256(ref TInputs inputs, ref TOutputs outputs, ref TAngles angles, ref Stretch rest) =>
            RunVectors<T, Vector256<T>, Simd256<T>, TInputs, TOutputs, TAngles>(
                ref inputs,
                ref outputs,
                ref angles,
                ref rest
            );

        [MethodImpl(AggressiveInlining)]
        public static void Run128(ref TInputs inputs, ref TOutputs outputs, ref TAngles angles, ref Stretch rest) =>
            RunVectors<T, Vector128<T>, Simd128<T>, TInputs, TOutputs, TAngles>(
                ref inputs,
                ref outputs,
                ref angles,
                ref rest
            );
    }
}
#endif

#if NET
using System.Runtime.Intrinsics;
#endif

namespace Transforms.CompilerServices;

// The loops themselves: the widest vectors first, narrower ones for the tail, single values for the rest.
public static unsafe partial class SpanLoops<TKernel, TSource, TResult, TIn, TOut, TAngle, TSinCos>
{
    [MethodImpl(AggressiveInlining)]
    private static void Run<TRows, TAngles>(TRows rows, TAngles angles, int length)
        where TRows : struct, IRows
        where TAngles : struct, IAngles
    {
#if NET
        if (Hardware.VectorBits != 0 && rows.Vectorises && length * (nint)Math.Max(sizeof(TIn), sizeof(float)) >= Vector128<byte>.Count)
        {
            RunLanes(rows, angles, length);
            return;
        }
#endif
        RunSingles(rows, angles, 0, length);
    }

    [MethodImpl(AggressiveInlining)]
    private static void RunSingles<TRows, TAngles>(TRows rows, TAngles angles, nint index, nint end)
        where TRows : struct, IRows
        where TAngles : struct, IAngles
    {
        for (; index < end; index++)
        {
            rows.Write(index, default(TKernel).Apply(rows.Read(index), ref angles, (int)index));
        }
    }

#if NET
    // Takes copies, so that only they need an address and a short span's stay in registers.
    [MethodImpl(AggressiveInlining)]
    private static void RunLanes<TRows, TAngles>(TRows rows, TAngles angles, nint length)
        where TRows : struct, IRows
        where TAngles : struct, IAngles
    {
        if (typeof(TIn) == typeof(double))
        {
            RunWidths<double, TRows, TAngles>(ref rows, ref angles, length);
        }
        else if (typeof(TIn) == typeof(short) && typeof(TOut) == typeof(short))
        {
            RunWidths<int, TRows, TAngles>(ref rows, ref angles, length);
        }
        else
        {
            RunWidths<float, TRows, TAngles>(ref rows, ref angles, length);
        }
    }

    [MethodImpl(NoInlining)]
    private static void RunWidths<T, TRows, TAngles>(ref TRows rows, ref TAngles angles, nint end)
        where T : unmanaged
        where TRows : struct, IRows
        where TAngles : struct, IAngles
    {
        nint index = 0;
        while (index < end)
        {
            if (Hardware.VectorBits >= 512 && end - index >= Vector512<T>.Count)
            {
                index = RunVectors<T, Vector512<T>, Simd512<T>, TRows, TAngles>(ref rows, ref angles, index, end);
            }

            if (Hardware.VectorBits >= 256 && end - index >= Vector256<T>.Count)
            {
                index = RunVectors<T, Vector256<T>, Simd256<T>, TRows, TAngles>(ref rows, ref angles, index, end);
            }

            if (end - index >= Vector128<T>.Count)
            {
                index = RunVectors<T, Vector128<T>, Simd128<T>, TRows, TAngles>(ref rows, ref angles, index, end);
            }

            // The tail, or some elements from where there is a huge angle.
            nint resume = Math.Min(end, index + 32);
            RunSingles(rows, angles, index, resume);
            index = resume;
        }
    }

    /// <summary>
    /// Runs whole vectors and returns where it stopped. It leaves at a huge angle, since a call in the loop would spill its registers.
    /// Unoptimised, the layers below would be slower than no vectors at all, so it skips the JIT's first tier.
    /// </summary>
    [MethodImpl(NoInlining | AggressiveOptimization)]
    private static nint RunVectors<T, TVector, TSimd, TRows, TAngles>(ref TRows rows, ref TAngles angles, nint index, nint end)
        where TVector : struct
        where TSimd : struct, ISimd<TVector>
        where TRows : struct, IRows
        where TAngles : struct, IAngles
    {
        Lanes<T, TVector, TSimd, TRows, TAngles> lanes;
        lanes.Rows = rows;
        lanes.Angles = angles;
        if (lanes.Angles.IsHuge<T, TVector, TSimd>(index))
        {
            return index;
        }

        // The first angle is reduced one vector ahead, which halves the chain of products that the formula waits for.
        ReducedLanes<TVector> next = default(TKernel).Angles == 0 ? default : lanes.Angles.Reduce<T, TVector, TSimd>(0, index);
        end -= TSimd.Count;
        do
        {
            lanes.Index = index;
            lanes.First = next;
            index += TSimd.Count;
            if (default(TKernel).Angles != 0 && index <= end)
            {
                if (lanes.Angles.IsHuge<T, TVector, TSimd>(index))
                {
                    end = -1;
                }

                next = lanes.Angles.Reduce<T, TVector, TSimd>(0, index);
            }

            default(TKernel).ApplyToLanes<TVector, TSimd, Lanes<T, TVector, TSimd, TRows, TAngles>>(default, ref lanes);
        }
        while (index <= end);
        return index;
    }

    private struct Lanes<T, TVector, TSimd, TRows, TAngles> : ILanes<TVector>
        where TVector : struct
        where TSimd : struct, ISimd<TVector>
        where TRows : struct, IRows
        where TAngles : struct, IAngles
    {
        public TRows Rows;
        public TAngles Angles;
        public nint Index;

        /// <summary>The first angle of the vector at <see cref="Index"/>.</summary>
        public ReducedLanes<TVector> First;

        [MethodImpl(AggressiveInlining)]
        public void Read(out TVector first, out TVector second, out TVector third) => Rows.Read<T, TVector, TSimd>(Index, out first, out second, out third);

        [MethodImpl(AggressiveInlining)]
        public LaneAngle<TVector> Angle(int angle) => Angles.SinCosOf<T, TVector, TSimd>(angle == 0 ? First : Angles.Reduce<T, TVector, TSimd>(angle, Index));

        [MethodImpl(AggressiveInlining)]
        public readonly LaneAngle<TVector> Add(LaneAngle<TVector> left, LaneAngle<TVector> right) => LaneTrigonometry<T, TVector, TSimd>.Add(left, right);

        [MethodImpl(AggressiveInlining)]
        public readonly LaneAngle<TVector> Subtract(LaneAngle<TVector> left, LaneAngle<TVector> right) =>
            LaneTrigonometry<T, TVector, TSimd>.Add(left, new(default(TSimd).Negate(right.Sin), right.Cos));

        [MethodImpl(AggressiveInlining)]
        public void Write(TVector first, TVector second, TVector third) => Rows.Write<T, TVector, TSimd>(Index, first, second, third);
    }
#endif
}

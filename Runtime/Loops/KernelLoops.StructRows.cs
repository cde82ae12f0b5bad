namespace Transforms.CompilerServices;

// Packed structs, which hold two or three components in order and nothing else, are shuffled in registers.
// So are phasors, a pair at a time. Any others go through tiles.
public static unsafe partial class KernelLoops<TKernel, TSource, TResult, TIn, TOut, TAngle, TSinCos>
{
    [method: MethodImpl(AggressiveInlining)]
    private readonly struct StructRows(TSource* sources, TResult* results) : IRows
    {
        [MethodImpl(AggressiveInlining)]
        public TSource Read(nint index) => sources[index];

        [MethodImpl(AggressiveInlining)]
        public void Write(nint index, TResult value) => results[index] = value;

#if NET
        [MethodImpl(AggressiveInlining)]
        public bool Vectorises<TAngles>()
        {
            bool arePacked = SourceIsPacked() && ResultIsPacked();
            if (!KeepsVersion1Lanes<TAngles>())
            {
                return arePacked || TilesPay<TAngles>();
            }

            bool hasQ31 = typeof(TIn) == typeof(int) || typeof(TOut) == typeof(int);
            return arePacked && !hasQ31 && default(TKernel).VectorForms == VectorForms.All;
        }

        [MethodImpl(AggressiveInlining)]
        public bool IsFasterBackward<TAngles>(TAngles angles)
            where TAngles : struct, IAngles =>
            !KeepsVersion1Lanes<TAngles>()
            && SourceIsPacked()
            && ResultIsPacked()
            && sizeof(TSource) == sizeof(TResult)
            && PageAliasing.Vote(sources, results) > 0;

        [MethodImpl(AggressiveInlining)]
        public void RunVectors<TAngles>(ref TAngles angles, ref Stretch rest)
            where TAngles : struct, IAngles
        {
            if (SourceIsPacked() && ResultIsPacked())
            {
                RunWidths(new Packed<TIn>(sources), new Packed<TOut>(results), ref angles, ref rest);
            }
            else if (MayBePaired() && SourceIsDense() && ResultIsDense())
            {
                RunWidths(new Paired<TIn>(sources), new Paired<TOut>(results), ref angles, ref rest);
            }
            else
            {
                RunTiles(sources, results, ref angles, ref rest);
            }
        }
#endif
    }

#if NET
    /// <summary>
    /// The last bit of a steady angle depends on the lane that it falls in. So where 1.0 had that form, the same
    /// elements go in the same lanes.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    private static bool KeepsVersion1Lanes<TAngles>() =>
        typeof(TAngles) == typeof(SteadyAngles) && default(TKernel).Inputs <= 3 && default(TKernel).Outputs <= 3;

    [MethodImpl(AggressiveInlining)]
    private static bool MayBePaired() =>
        typeof(TIn) == typeof(double)
        && typeof(TOut) == typeof(double)
        && default(TKernel).Angles == 0
        && (default(TKernel).Inputs | default(TKernel).Outputs) % 2 == 0;

    // The kernel may be older than the struct, and another generator may have added a field that ours cannot see.
    // So these look at the real layout: do the components 1, 2 and 3 lie in that order? The JIT folds the answer.
    [MethodImpl(AggressiveInlining)]
    private static bool SourceIsPacked() => sizeof(TSource) <= 3 * sizeof(TIn) && SourceIsDense();

    [MethodImpl(AggressiveInlining)]
    private static bool SourceIsDense() =>
        HoldsOnly<TSource, TIn>(default(TKernel).Inputs)
        && LayoutProbe<TIn>.IsInOrder(default(TKernel).JoinSource(default(LayoutProbe<TIn>)));

    // A kernel of version 1.0 can only take a result apart.
    [MethodImpl(AggressiveInlining)]
    private static bool ResultIsPacked()
    {
        if (sizeof(TResult) > 3 * sizeof(TOut) || !HoldsOnly<TResult, TOut>(default(TKernel).Outputs))
        {
            return false;
        }

        LayoutProbe<TOut> probe = default;
        default(TKernel).SplitResult(LayoutProbe<TOut>.InOrder<TResult>(), ref probe);
        return !probe.IsMisplaced;
    }

    [MethodImpl(AggressiveInlining)]
    private static bool ResultIsDense() =>
        HoldsOnly<TResult, TOut>(default(TKernel).Outputs)
        && LayoutProbe<TOut>.IsInOrder(default(TKernel).JoinResult(default(LayoutProbe<TOut>)));

    /// <summary>Whether a frame has no other field, and runs none of the user's code when it is built or read.</summary>
    [MethodImpl(AggressiveInlining)]
    private static bool HoldsOnly<TFrame, T>(int components) =>
        default(TKernel).VectorForms != VectorForms.None && sizeof(TFrame) == components * sizeof(T);
#endif
}

#if NET
namespace Transforms.CompilerServices;

// Any struct runs in lanes if some dozens of them at a time are copied to columns on the stack, and back.
// The copies use the struct's own members, as single values do, unless it is plain numbers in order.
public static unsafe partial class KernelLoops<TKernel, TSource, TResult, TIn, TOut, TAngle, TSinCos>
{
    /// <summary>Whether the lanes save more than the copies cost. A few floating-point products do not.</summary>
    [MethodImpl(AggressiveInlining)]
    private static bool TilesPay<TAngles>()
    {
        const int FewestMatrixEntries = 16;
        bool evaluatesAngles = default(TKernel).Angles != 0 && typeof(TAngles) != typeof(BlockAngles);
        bool isLarge = default(TKernel).Inputs * default(TKernel).Outputs >= FewestMatrixEntries;
        return default(TKernel).HasTiles && (evaluatesAngles || isLarge || !IsFloatingPoint);
    }

    [MethodImpl(NoInlining | AggressiveOptimization)]
    private static void RunTiles<TAngles>(TSource* sources, TResult* results, ref TAngles angles, ref Stretch rest)
        where TAngles : struct, IAngles
    {
        byte* inputMemory = stackalloc byte[Tile<TIn>.BytesFor(default(TKernel).Inputs)];
        byte* outputMemory = stackalloc byte[Tile<TOut>.BytesFor(default(TKernel).Outputs)];
        bool transposesSources = CanTranspose<TSource, TIn>() && SourceIsDense();
        bool transposesResults = CanTranspose<TResult, TOut>() && ResultIsDense();
        Stretch tile;
        do
        {
            nint start = rest.Start;
            tile = new Stretch(start, Math.Min(rest.End, start + Tile<TIn>.Length), isBackward: false);
            var inputs = new Tile<TIn>(inputMemory, start);
            var outputs = new Tile<TOut>(outputMemory, start);
            if (SourceIsPacked())
            {
                RunWidths(new Packed<TIn>(sources), outputs, ref angles, ref tile);
                JoinResults(outputs, results, start, tile.Start, transposesResults);
            }
            else if (ResultIsPacked())
            {
                SplitSources(sources, inputs, start, tile.End, transposesSources);
                RunWidths(inputs, new Packed<TOut>(results), ref angles, ref tile);
            }
            else
            {
                SplitSources(sources, inputs, start, tile.End, transposesSources);
                RunWidths(inputs, outputs, ref angles, ref tile);
                JoinResults(outputs, results, start, tile.Start, transposesResults);
            }

            rest.Start = tile.Start;
        } while (tile.Start == tile.End && rest.Start < rest.End);
    }

    [MethodImpl(AggressiveInlining)]
    private static bool CanTranspose<TFrame, T>() => sizeof(T) >= sizeof(float) && sizeof(TFrame) >= 4 * sizeof(T);

    [MethodImpl(NoInlining | AggressiveOptimization)]
    private static void SplitSources(TSource* sources, Tile<TIn> tile, nint index, nint end, bool transposes)
    {
        if (CanTranspose<TSource, TIn>() && transposes)
        {
            index = Transposition<TSource, TIn>.ToTile(sources, tile, index, end);
        }

        for (TSource* source = sources + index; index < end; index++, source++)
        {
            var row = new ColumnRow<TIn, Tile<TIn>>(tile, index);
            default(TKernel).SplitSource(*source, ref row);
        }
    }

    [MethodImpl(NoInlining | AggressiveOptimization)]
    private static void JoinResults(Tile<TOut> tile, TResult* results, nint index, nint end, bool transposes)
    {
        if (CanTranspose<TResult, TOut>() && transposes)
        {
            index = Transposition<TResult, TOut>.FromTile(tile, results, index, end);
        }

        for (TResult* result = results + index; index < end; index++, result++)
        {
            *result = default(TKernel).JoinResult(new ColumnRow<TOut, Tile<TOut>>(tile, index));
        }
    }
}
#endif

namespace Transforms.CompilerServices;

// The forms over spans of structs.
public static unsafe partial class KernelLoops<TKernel, TSource, TResult, TIn, TOut, TAngle, TSinCos>
{
    /// <summary>Transforms a span of structs, with one angle or none.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void Structs(ReadOnlySpan<TSource> source, Span<TResult> destination, ReadOnlySpan<TAngle> angle)
    {
        if (default(TKernel).Angles != 0)
        {
            SpanChecks.SameLength(angle.Length, source.Length);
        }

        fixed (TAngle* first = &MemoryMarshal.GetReference(angle))
        {
            RunStructs(source, destination, new AngleColumns(first, all: null));
        }
    }

    /// <summary>Transforms a span of structs, with two angles or more.</summary>
    public static void Structs(ReadOnlySpan<TSource> source, Span<TResult> destination, in ColumnList<TAngle> angles)
    {
        TAngle** table = stackalloc TAngle*[default(TKernel).Angles];
        PinAngles(source, destination, angles, table, column: 0);
    }

    /// <summary>Transforms a span of structs, with one angle for all.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void Block(ReadOnlySpan<TSource> source, Span<TResult> destination, TSinCos angle) =>
        RunStructs(source, destination, new BlockAngles(&angle));

    /// <summary>Transforms a span of structs, with the same two angles or more for all.</summary>
    public static void Block(
        ReadOnlySpan<TSource> source,
        Span<TResult> destination,
        TSinCos a0,
        TSinCos a1,
        TSinCos a2 = default,
        TSinCos a3 = default,
        TSinCos a4 = default,
        TSinCos a5 = default,
        TSinCos a6 = default,
        TSinCos a7 = default
    )
    {
        TSinCos* all = stackalloc TSinCos[] { a0, a1, a2, a3, a4, a5, a6, a7 };
        RunStructs(source, destination, new BlockAngles(all));
    }

    /// <summary>Transforms a span of structs, with the attitudes and angles that a kernel holds in its own fields.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void BlockWith(ReadOnlySpan<TSource> source, Span<TResult> destination, TKernel kernel) =>
        RunStructs(source, destination, new BlockAngles((TSinCos*)&kernel));

    /// <summary>Transforms a span of structs, at the angles start + i·step in radians.</summary>
    public static void Steady(ReadOnlySpan<TSource> source, Span<TResult> destination, double start, double step)
    {
        if (!Scalar.IsFinite(start) || !Scalar.IsFinite(step))
        {
            Block(source, destination, Evaluate(ReducedAngle.FromRadians(double.NaN)));
            return;
        }

        long* offsets = stackalloc long[SteadyAngles.OffsetWords];
        var angles = new SteadyAngles(BinaryAngle.FromRadians(start), BinaryAngle.FromRadians(step), offsets);
        RunStructs(source, destination, angles);
    }

    // A pin lasts as long as its stack frame, so each column takes one call.
    private static void PinAngles(
        ReadOnlySpan<TSource> source,
        Span<TResult> destination,
        in ColumnList<TAngle> angles,
        TAngle** table,
        int column
    )
    {
        if (column == default(TKernel).Angles)
        {
            RunStructs(source, destination, new AngleColumns(table[0], table));
            return;
        }

        ReadOnlySpan<TAngle> span = angles[column];
        SpanChecks.SameLength(span.Length, source.Length);
        fixed (TAngle* pinned = span)
        {
            table[column] = pinned;
            PinAngles(source, destination, angles, table, column + 1);
        }
    }

    [MethodImpl(AggressiveInlining)]
    private static void RunStructs<TAngles>(ReadOnlySpan<TSource> source, Span<TResult> destination, TAngles angles)
        where TAngles : struct, IAngles
    {
        int length = source.Length;
        SpanChecks.Fits(destination.Length, length);
        fixed (TSource* from = &MemoryMarshal.GetReference(source))
        fixed (TResult* to = &MemoryMarshal.GetReference(destination))
        {
            SpanChecks.ApartOrInPlace(from, to, length);
            angles.CheckOverlap(to, length);
            Run(new StructRows(from, to), angles, length);
        }
    }
}

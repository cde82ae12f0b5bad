namespace Transforms.CompilerServices;

// Apart from the usual entries, which so need not pass and pin eight spans.
public static unsafe partial class SpanLoops<TKernel, TSource, TResult, TIn, TOut, TAngle, TSinCos>
{
    /// <summary>Transforms a span of structs, with two angles or more.</summary>
    public static void Structs(
        ReadOnlySpan<TSource> source, Span<TResult> destination,
        ReadOnlySpan<TAngle> a0, ReadOnlySpan<TAngle> a1, ReadOnlySpan<TAngle> a2 = default, ReadOnlySpan<TAngle> a3 = default,
        ReadOnlySpan<TAngle> a4 = default, ReadOnlySpan<TAngle> a5 = default, ReadOnlySpan<TAngle> a6 = default, ReadOnlySpan<TAngle> a7 = default)
    {
        CheckAngleLengths(stackalloc[] { a0.Length, a1.Length, a2.Length, a3.Length, a4.Length, a5.Length, a6.Length, a7.Length }, source.Length);
        fixed (TAngle* p0 = a0, p1 = a1, p2 = a2, p3 = a3, p4 = a4, p5 = a5, p6 = a6, p7 = a7)
        {
            TAngle** all = stackalloc TAngle*[] { p0, p1, p2, p3, p4, p5, p6, p7 };
            RunStructs(source, destination, new AngleColumns(p0, all));
        }
    }

    /// <summary>Transforms columns, with two angles or more. A column that the frames lack is empty.</summary>
    public static void Columns(
        ReadOnlySpan<TIn> in0, ReadOnlySpan<TIn> in1, ReadOnlySpan<TIn> in2,
        Span<TOut> out0, Span<TOut> out1, Span<TOut> out2,
        ReadOnlySpan<TAngle> a0, ReadOnlySpan<TAngle> a1, ReadOnlySpan<TAngle> a2 = default, ReadOnlySpan<TAngle> a3 = default,
        ReadOnlySpan<TAngle> a4 = default, ReadOnlySpan<TAngle> a5 = default, ReadOnlySpan<TAngle> a6 = default, ReadOnlySpan<TAngle> a7 = default)
    {
        CheckAngleLengths(stackalloc[] { a0.Length, a1.Length, a2.Length, a3.Length, a4.Length, a5.Length, a6.Length, a7.Length }, in0.Length);
        fixed (TAngle* p0 = a0, p1 = a1, p2 = a2, p3 = a3, p4 = a4, p5 = a5, p6 = a6, p7 = a7)
        {
            TAngle** all = stackalloc TAngle*[] { p0, p1, p2, p3, p4, p5, p6, p7 };
            RunColumns(in0, in1, in2, out0, out1, out2, new AngleColumns(p0, all));
        }
    }

    private static void CheckAngleLengths(ReadOnlySpan<int> angleLengths, int length)
    {
        for (int angle = 0; angle < angleLengths.Length; angle++)
        {
            CheckAngleLength(angle, angleLengths[angle], length);
        }
    }
}

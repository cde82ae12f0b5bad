using System.ComponentModel;

namespace Transforms.CompilerServices;

/// <summary>The loops of every span kernel. Each entry pins its spans, checks them before anything is written, and runs the formula.</summary>
/// <typeparam name="TKernel">The formula.</typeparam>
/// <typeparam name="TSource">The source frame.</typeparam>
/// <typeparam name="TResult">The result frame.</typeparam>
/// <typeparam name="TIn">The source's number type.</typeparam>
/// <typeparam name="TOut">The result's number type.</typeparam>
/// <typeparam name="TAngle">The angles' number type.</typeparam>
/// <typeparam name="TSinCos">The type that holds an angle's sine and cosine.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
[System.Diagnostics.CodeAnalysis.SuppressMessage("Design", "CA1000", Justification = "Only generated code calls these, and it names the type arguments.")]
public static unsafe partial class SpanLoops<TKernel, TSource, TResult, TIn, TOut, TAngle, TSinCos>
    where TKernel : struct, IKernel<TSource, TResult, TIn, TOut, TAngle, TSinCos>
    where TSource : struct
    where TResult : struct
    where TIn : unmanaged
    where TOut : unmanaged
    where TAngle : unmanaged
    where TSinCos : unmanaged
{
    /// <summary>Transforms a span of structs, with one angle or none.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void Structs(ReadOnlySpan<TSource> source, Span<TResult> destination, ReadOnlySpan<TAngle> angle = default)
    {
        CheckAngleLength(0, angle.Length, source.Length);
        fixed (TAngle* first = &MemoryMarshal.GetReference(angle))
        {
            RunStructs(source, destination, new AngleColumns(first, null));
        }
    }

    /// <summary>Transforms a span of structs, with one angle for all.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void Block(ReadOnlySpan<TSource> source, Span<TResult> destination, TSinCos angle) =>
        RunStructs(source, destination, new OneAngle(angle));

    /// <summary>Transforms a span of structs, at the angles start + i·step in radians.</summary>
    public static void Steady(ReadOnlySpan<TSource> source, Span<TResult> destination, double start, double step)
    {
        if (Scalar.IsFinite(start) && Scalar.IsFinite(step))
        {
            long* offsets = stackalloc long[SteadyAngles.OffsetWords];
            RunStructs(source, destination, new SteadyAngles(BinaryAngle.FromRadians(start), BinaryAngle.FromRadians(step), offsets));
        }
        else
        {
            Block(source, destination, Evaluate(ReducedAngle.FromRadians(double.NaN)));
        }
    }

    /// <summary>Transforms columns, with one angle or none. A column that the frames lack is empty.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void Columns(
        ReadOnlySpan<TIn> in0, ReadOnlySpan<TIn> in1, ReadOnlySpan<TIn> in2,
        Span<TOut> out0, Span<TOut> out1, Span<TOut> out2,
        ReadOnlySpan<TAngle> angle = default)
    {
        CheckAngleLength(0, angle.Length, in0.Length);
        fixed (TAngle* first = &MemoryMarshal.GetReference(angle))
        {
            RunColumns(in0, in1, in2, out0, out1, out2, new AngleColumns(first, null));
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

    [MethodImpl(AggressiveInlining)]
    private static void RunColumns(
        ReadOnlySpan<TIn> in0, ReadOnlySpan<TIn> in1, ReadOnlySpan<TIn> in2,
        Span<TOut> out0, Span<TOut> out1, Span<TOut> out2,
        AngleColumns angles)
    {
        int length = in0.Length;
        SpanChecks.SameLength(in1.Length, length);
        SpanChecks.SameLength(default(TKernel).Inputs == 3 ? in2.Length : length, length);
        SpanChecks.Fits(out0.Length, length);
        SpanChecks.Fits(out1.Length, length);
        SpanChecks.Fits(default(TKernel).Outputs == 3 ? out2.Length : length, length);
        fixed (TIn* a = &MemoryMarshal.GetReference(in0), b = &MemoryMarshal.GetReference(in1), c = &MemoryMarshal.GetReference(in2))
        fixed (TOut* x = &MemoryMarshal.GetReference(out0), y = &MemoryMarshal.GetReference(out1), z = &MemoryMarshal.GetReference(out2))
        {
            CheckColumn(a, b, c, angles, x, length);
            CheckColumn(a, b, c, angles, y, length);
            SpanChecks.Apart(x, y, length);
            if (default(TKernel).Outputs == 3)
            {
                CheckColumn(a, b, c, angles, z, length);
                SpanChecks.Apart(x, z, length);
                SpanChecks.Apart(y, z, length);
            }

            Run(new ColumnRows(a, b, c, x, y, z), angles, length);
        }
    }

    [MethodImpl(AggressiveInlining)]
    private static void CheckColumn(TIn* a, TIn* b, TIn* c, AngleColumns angles, TOut* destination, int length)
    {
        SpanChecks.ApartOrInPlace(a, destination, length);
        SpanChecks.ApartOrInPlace(b, destination, length);
        if (default(TKernel).Inputs == 3)
        {
            SpanChecks.ApartOrInPlace(c, destination, length);
        }

        angles.CheckOverlap(destination, length);
    }

    [MethodImpl(AggressiveInlining)]
    private static void CheckAngleLength(int angle, int angleLength, int length)
    {
        if (angle < default(TKernel).Angles)
        {
            SpanChecks.SameLength(angleLength, length);
        }
    }
}

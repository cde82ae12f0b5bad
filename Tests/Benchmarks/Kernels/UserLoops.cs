using System.Runtime.CompilerServices;

namespace Transforms.Benchmarks;

/// <summary>A single-value kernel that the JIT inlines into a loop.</summary>
internal interface IStep<TSource, TAngle, TResult>
{
    static abstract TResult Apply(TSource value, TAngle angle);
}

/// <summary>The loop that a user writes around a single-value kernel, theirs or ours.</summary>
internal static class UserLoops
{
    public static Entrant Entrant<TStep, TSource, TAngle, TResult>(Buffers<double> b, string name, TAngle[] angles)
        where TStep : IStep<TSource, TAngle, TResult>
        where TSource : struct
        where TResult : struct =>
        b.Structs(name, () =>
            Each<TStep, TSource, TAngle, TResult>(b.Source<TSource>(), angles, b.Destination<TResult>())
        );

    public static Entrant Entrant<TStep, TSource, TAngle, TResult>(Buffers<float> b, string name, TAngle[] angles)
        where TStep : IStep<TSource, TAngle, TResult>
        where TSource : struct
        where TResult : struct =>
        b.Structs(name, () =>
            Each<TStep, TSource, TAngle, TResult>(b.Source<TSource>(), angles, b.Destination<TResult>())
        );

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static void Each<TStep, TSource, TAngle, TResult>(
        ReadOnlySpan<TSource> source,
        ReadOnlySpan<TAngle> angles,
        Span<TResult> destination
    )
        where TStep : IStep<TSource, TAngle, TResult>
    {
        angles = angles[..source.Length];
        destination = destination[..source.Length];
        for (int i = 0; i < source.Length; i++)
        {
            destination[i] = TStep.Apply(source[i], angles[i]);
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static void Columns<TStep>(
        ReadOnlySpan<float> a,
        ReadOnlySpan<float> b,
        ReadOnlySpan<float> c,
        ReadOnlySpan<float> theta,
        Span<float> d,
        Span<float> q,
        Span<float> zero
    )
        where TStep : IStep<Abc, float, Dq0>
    {
        for (int i = 0; i < a.Length; i++)
        {
            (d[i], q[i], zero[i]) = TStep.Apply(new Abc(a[i], b[i], c[i]), theta[i]);
        }
    }

    /// <summary>Each angle waits for the last result, as in a PLL.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static void Chain<TStep>(ReadOnlySpan<Abc> source, ReadOnlySpan<float> angles, Span<Dq0> destination)
        where TStep : IStep<Abc, float, Dq0>
    {
        float correction = 0;
        for (int i = 0; i < source.Length; i++)
        {
            Dq0 result = TStep.Apply(source[i], angles[i] + correction);
            destination[i] = result;
            correction = 0.01f * result.Q;
        }
    }
}

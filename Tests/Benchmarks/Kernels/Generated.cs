using System.Runtime.CompilerServices;

namespace Transforms.Benchmarks;

// The generated single-value kernels, for the same loops.
internal struct OurPark : IStep<Abc, float, Dq0>
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Dq0 Apply(Abc value, float angle) => Dq0.FromAbc(value, angle);
}

internal struct OurFromSinCos : IStep<Abc, SinCosF, Dq0>
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Dq0 Apply(Abc value, SinCosF angle) => Dq0.FromAbc(value, angle);
}

internal struct OurDouble : IStep<AbcDouble, double, Dq0Double>
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Dq0Double Apply(AbcDouble value, double angle) => Dq0Double.FromAbcDouble(value, angle);
}

internal struct OurQ15 : IStep<AbcQ15, short, Dq0Q15>
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Dq0Q15 Apply(AbcQ15 value, short angle) => Dq0Q15.FromAbcQ15(value, angle);
}

internal struct OurQ31 : IStep<AbcQ31, int, Dq0Q31>
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Dq0Q31 Apply(AbcQ31 value, int angle) => Dq0Q31.FromAbcQ31(value, angle);
}

using static Transforms.Coefficients;

namespace Transforms.CompilerServices;

/// <summary><see cref="SinCosQ15"/> in lanes of int, and <see cref="SinCosQ31"/> in lanes of long.</summary>
internal static class FixedLaneAngles<T, TVector, TSimd>
    where TVector : struct
    where TSimd : struct, ISimd<TVector>
{
    private static int LaneBits
    {
        [MethodImpl(AggressiveInlining)]
        get => Unsafe.SizeOf<T>() * 8;
    }

    /// <summary>Reduces binary angles that are half as wide as a lane.</summary>
    [MethodImpl(AggressiveInlining)]
    public static ReducedLanes<TVector> Reduce(TVector angle)
    {
        const long EighthOfATurn = 1L << 61;
        TSimd m = default;
        TVector units = m.ShiftLeft(angle, LaneBits / 2);
        return new(m.Add(units, m.TopBits(EighthOfATurn)), m.ShiftLeft(units, 2));
    }

    [MethodImpl(AggressiveInlining)]
    public static LaneAngle<TVector> EvaluateQ15(TVector quarters, TVector x)
    {
        TSimd m = default;
        TVector z = m.MultiplyHigh(x, x);
        TVector sin = m.Add(m.Constant(Q15.S5), m.MultiplyHigh(z, m.Constant(Q15.S7)));
        TVector cos = m.Add(m.Constant(Q15.C6), m.MultiplyHigh(z, m.Constant(Q15.C8)));
        sin = m.Add(m.Constant(Q15.S3), m.MultiplyHigh(z, sin));
        cos = m.Add(m.Constant(Q15.C4), m.MultiplyHigh(z, cos));
        sin = m.Add(m.Constant(Q15.S1), m.MultiplyHigh(z, sin));
        cos = m.Add(m.Constant(Q15.C2), m.MultiplyHigh(z, cos));
        sin = m.MultiplyHigh(x, sin);
        cos = m.Add(m.Constant(1 << 30), m.MultiplyHigh(z, cos));
        return Turn(quarters, sin, cos);
    }

    // A 128-bit product takes some twenty instructions, and with all of them in one method the JIT would stop inlining.
    [MethodImpl(NoInlining | AggressiveOptimization)]
    public static LaneAngle<TVector> EvaluateQ31(TVector quarters, TVector x)
    {
        TSimd m = default;
        TVector z = m.MultiplyHigh(x, x);
        TVector sin = m.Add(m.LongConstant(Q31.S9), m.MultiplyHigh(z, m.LongConstant(Q31.S11)));
        TVector cos = m.Add(m.LongConstant(Q31.C8), m.MultiplyHigh(z, m.LongConstant(Q31.C10)));
        sin = m.Add(m.LongConstant(Q31.S7), m.MultiplyHigh(z, sin));
        cos = m.Add(m.LongConstant(Q31.C6), m.MultiplyHigh(z, cos));
        sin = m.Add(m.LongConstant(Q31.S5), m.MultiplyHigh(z, sin));
        cos = m.Add(m.LongConstant(Q31.C4), m.MultiplyHigh(z, cos));
        sin = m.Add(m.LongConstant(Q31.S3), m.MultiplyHigh(z, sin));
        cos = m.Add(m.LongConstant(Q31.C2), m.MultiplyHigh(z, cos));
        sin = m.Add(m.LongConstant(Q31.S1), m.MultiplyHigh(z, sin));
        cos = m.Add(m.LongConstant(1L << 62), m.MultiplyHigh(z, cos));
        return Turn(quarters, m.MultiplyHigh(x, sin), cos);
    }

    [MethodImpl(AggressiveInlining)]
    public static LaneAngle<TVector> Add(LaneAngle<TVector> a, LaneAngle<TVector> b)
    {
        TSimd m = default;
        TVector sin = m.Add(m.MultiplyHigh(a.Sin, b.Cos), m.MultiplyHigh(a.Cos, b.Sin));
        TVector cos = m.Subtract(m.MultiplyHigh(a.Cos, b.Cos), m.MultiplyHigh(a.Sin, b.Sin));
        return new(FromProduct(sin), FromProduct(cos));
    }

    /// <summary>Adds the quarter turns that stand in the top two bits of each lane.</summary>
    [MethodImpl(AggressiveInlining)]
    public static LaneAngle<TVector> Turn(TVector quarters, TVector sin, TVector cos)
    {
        TSimd m = default;
        TVector odd = m.ShiftLeft(quarters, 1);
        TVector sinSign = m.ShiftRight(quarters, LaneBits - 1);
        TVector cosSign = m.ShiftRight(m.Xor(quarters, odd), LaneBits - 1);
        return new(
            m.Subtract(m.Xor(m.Select(odd, cos, sin), sinSign), sinSign),
            m.Subtract(m.Xor(m.Select(odd, sin, cos), cosSign), cosSign)
        );
    }

    // Both formats keep 1 in the same top bits of their word.
    [MethodImpl(AggressiveInlining)]
    private static TVector FromProduct(TVector value)
    {
        TSimd m = default;
        return m.ShiftLeft(m.Clamp(value, m.TopBits(-Q31.ProductOne), m.TopBits(Q31.ProductOne)), 2);
    }
}

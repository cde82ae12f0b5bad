using System.Runtime.Intrinsics;

namespace Transforms.CompilerServices;

/// <summary>
/// The sines and cosines of a vector of angles, at any width. Each method repeats the operations of
/// <see cref="SinCosF"/>, <see cref="SinCos"/> or <see cref="SinCosQ15"/> in the same order, and so gives the same bits.
/// </summary>
internal static class LaneTrigonometry<T, TVector, TSimd>
    where TVector : struct
    where TSimd : struct, ISimd<TVector>
{
    // False for NaN, which needs no slow path: it passes through the polynomials.
    [MethodImpl(AggressiveInlining)]
    public static bool IsHuge(TVector radians)
    {
        TSimd m = default;
        return m.AnyGreater(m.And(radians, m.TopBits(long.MaxValue)), typeof(T) == typeof(float) ? m.Constant(SinCosF.Limit) : m.Constant(ReducedAngle.Limit));
    }

    [MethodImpl(AggressiveInlining)]
    public static ReducedLanes<TVector> Reduce(TVector radians) => typeof(T) == typeof(float) ? ReduceSingle(radians) : ReduceDouble(radians);

    /// <summary>Reduces binary angles as wide as a lane to floating-point lanes.</summary>
    [MethodImpl(AggressiveInlining)]
    public static ReducedLanes<TVector> ReduceBinary(TVector units)
    {
        TSimd m = default;
        TVector quarters = m.AddBits(units, m.TopBits(1L << 61)), rest = m.BitsToNumber(m.ShiftLeft(units, 2));
        return new(quarters, m.Multiply(rest, typeof(T) == typeof(float) ? m.Constant((float)(Math.PI / (1L << 33))) : m.Constant(Math.PI / (1L << 62) / 8)));
    }

    [MethodImpl(AggressiveInlining)]
    public static LaneAngle<TVector> Evaluate(ReducedLanes<TVector> angle) =>
        typeof(T) == typeof(float) ? FromSingleRest(angle.Quarters, angle.Rest)
        : typeof(T) == typeof(double) ? FromDoubleRest(angle.Quarters, angle.Rest)
        : FromQ15Rest(angle.Quarters, angle.Rest);

    [MethodImpl(AggressiveInlining)]
    public static ReducedLanes<TVector> ReduceQ15(TVector angle)
    {
        TSimd m = default;
        return new(m.Add(m.ShiftLeft(angle, 16), m.Constant(1 << 29)), m.ShiftLeft(angle, 18));
    }

    [MethodImpl(AggressiveInlining)]
    public static LaneAngle<TVector> Add(LaneAngle<TVector> a, LaneAngle<TVector> b)
    {
        TSimd m = default;
        return typeof(T) == typeof(int)
            ? new(
                FromProduct(m.Add(m.MultiplyHigh(a.Sin, b.Cos), m.MultiplyHigh(a.Cos, b.Sin))),
                FromProduct(m.Subtract(m.MultiplyHigh(a.Cos, b.Cos), m.MultiplyHigh(a.Sin, b.Sin))))
            : new(m.MultiplyAdd(a.Sin, b.Cos, m.Multiply(a.Cos, b.Sin)), m.MultiplySubtract(a.Cos, b.Cos, m.Multiply(a.Sin, b.Sin)));
    }

    [MethodImpl(AggressiveInlining)]
    private static TVector FromProduct(TVector value)
    {
        TSimd m = default;
        return m.ShiftLeft(m.Clamp(value, m.Constant(-SinCosQ15.ProductOne), m.Constant(SinCosQ15.ProductOne)), 2);
    }

    [MethodImpl(AggressiveInlining)]
    private static ReducedLanes<TVector> ReduceSingle(TVector radians)
    {
        TSimd m = default;
        TVector rounded = m.MultiplyAdd(radians, m.Constant(SinCosF.QuartersPerRadian), m.Constant(SinCosF.Rounder));
        TVector count = m.Subtract(rounded, m.Constant(SinCosF.Rounder));
        TVector rest = Scalar.HasFma
            ? m.MultiplyAdd(count, m.Constant(-SinCosF.QuarterTail), m.MultiplyAdd(count, m.Constant(-SinCosF.Quarter), radians))
            : (TVector)(object)RestInDoubles((Vector128<float>)(object)radians, (Vector128<float>)(object)count);
        return new(m.ShiftLeft(rounded, 30), rest);
    }

    // Only 128-bit vectors run without fused products.
    [MethodImpl(AggressiveInlining)]
    private static Vector128<float> RestInDoubles(Vector128<float> radians, Vector128<float> count) => Vector128.Narrow(
        Vector128.WidenLower(radians) - (Vector128.WidenLower(count) * Vector128.Create(ReducedAngle.Quarter)),
        Vector128.WidenUpper(radians) - (Vector128.WidenUpper(count) * Vector128.Create(ReducedAngle.Quarter)));

    [MethodImpl(AggressiveInlining)]
    private static LaneAngle<TVector> FromSingleRest(TVector quarters, TVector r)
    {
        TSimd m = default;
        TVector z = m.Multiply(r, r);
        TVector s = m.MultiplyAdd(m.MultiplyAdd(z, m.Constant(SinCosF.S7), m.Constant(SinCosF.S5)), z, m.Constant(SinCosF.S3));
        TVector c = m.MultiplyAdd(m.MultiplyAdd(z, m.Constant(SinCosF.C8), m.Constant(SinCosF.C6)), z, m.Constant(SinCosF.C4));
        return Turn(quarters, m.MultiplyAdd(s, m.Multiply(r, z), r), m.MultiplyAdd(m.MultiplyAdd(c, z, m.Constant(-0.5f)), z, m.Constant(1f)));
    }

    [MethodImpl(AggressiveInlining)]
    private static ReducedLanes<TVector> ReduceDouble(TVector radians)
    {
        TSimd m = default;
        TVector rounded = m.MultiplyAdd(radians, m.Constant(ReducedAngle.QuartersPerRadian), m.Constant(ReducedAngle.Rounder));
        TVector count = m.Subtract(rounded, m.Constant(ReducedAngle.Rounder));
        TVector rest = Scalar.HasFma
            ? m.MultiplyAdd(count, m.Constant(-ReducedAngle.Quarter), radians)
            : m.MultiplyAdd(count, m.Constant(-ReducedAngle.QuarterMiddle), m.MultiplyAdd(count, m.Constant(-ReducedAngle.QuarterHead), radians));
        return new(m.ShiftLeft(rounded, 62), m.MultiplyAdd(count, m.Constant(-ReducedAngle.QuarterTail), rest));
    }

    [MethodImpl(AggressiveInlining)]
    private static LaneAngle<TVector> FromDoubleRest(TVector quarters, TVector r)
    {
        TSimd m = default;
        TVector z = m.Multiply(r, r);
        TVector s = m.MultiplyAdd(m.MultiplyAdd(m.MultiplyAdd(z, m.Constant(SinCos.S13), m.Constant(SinCos.S11)), z, m.Constant(SinCos.S9)), z, m.Constant(SinCos.S7));
        TVector c = m.MultiplyAdd(m.MultiplyAdd(m.MultiplyAdd(z, m.Constant(SinCos.C14), m.Constant(SinCos.C12)), z, m.Constant(SinCos.C10)), z, m.Constant(SinCos.C8));
        s = m.MultiplyAdd(m.MultiplyAdd(m.MultiplyAdd(s, z, m.Constant(SinCos.S5)), z, m.Constant(SinCos.S3)), m.Multiply(r, z), r);
        c = m.MultiplyAdd(m.MultiplyAdd(m.MultiplyAdd(c, z, m.Constant(SinCos.C6)), z, m.Constant(SinCos.C4)), m.Multiply(z, z), m.Multiply(z, m.Constant(-0.5)));
        return Turn(quarters, s, m.Add(c, m.Constant(1.0)));
    }

    [MethodImpl(AggressiveInlining)]
    private static LaneAngle<TVector> FromQ15Rest(TVector quarters, TVector x)
    {
        TSimd m = default;
        TVector z = m.MultiplyHigh(x, x);
        TVector sin = m.Add(m.Constant(SinCosQ15.S5), m.MultiplyHigh(z, m.Constant(SinCosQ15.S7)));
        TVector cos = m.Add(m.Constant(SinCosQ15.C6), m.MultiplyHigh(z, m.Constant(SinCosQ15.C8)));
        sin = m.Add(m.Constant(SinCosQ15.S3), m.MultiplyHigh(z, sin));
        cos = m.Add(m.Constant(SinCosQ15.C4), m.MultiplyHigh(z, cos));
        sin = m.Add(m.Constant(SinCosQ15.S1), m.MultiplyHigh(z, sin));
        cos = m.Add(m.Constant(SinCosQ15.C2), m.MultiplyHigh(z, cos));
        sin = m.MultiplyHigh(x, sin);
        cos = m.Add(m.Constant(1 << 30), m.MultiplyHigh(z, cos));

        TVector odd = m.ShiftLeft(quarters, 1);
        TVector sinSign = m.ShiftRight(quarters, 31), cosSign = m.ShiftRight(m.Xor(quarters, odd), 31);
        return new(m.Subtract(m.Xor(m.Select(odd, cos, sin), sinSign), sinSign), m.Subtract(m.Xor(m.Select(odd, sin, cos), cosSign), cosSign));
    }

    /// <summary>Adds the quarter turns that stand in the top two bits of each lane.</summary>
    [MethodImpl(AggressiveInlining)]
    private static LaneAngle<TVector> Turn(TVector quarters, TVector sin, TVector cos)
    {
        TSimd m = default;
        TVector odd = m.AddBits(quarters, quarters), halfTurn = m.And(quarters, m.TopBits(long.MinValue));
        return new(m.Xor(m.Select(odd, cos, sin), halfTurn), m.Xor(m.Select(odd, m.Negate(sin), cos), halfTurn));
    }
}

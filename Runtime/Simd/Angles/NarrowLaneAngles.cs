using static Transforms.Coefficients;

namespace Transforms.CompilerServices;

/// <summary><see cref="NarrowSinCosQ15"/> in lanes of int, and <see cref="NarrowSinCosQ31"/> in lanes of long.</summary>
internal static class NarrowLaneAngles<TVector, TSimd>
    where TVector : struct
    where TSimd : struct, ISimd<TVector>
{
    [MethodImpl(AggressiveInlining)]
    public static LaneAngle<TVector> EvaluateQ15(TVector quarters, TVector rest)
    {
        TSimd m = default;
        TVector x = m.ShiftRight(rest, 18);
        TVector z = m.ShiftRight(m.Multiply(x, x), 11);

        TVector sin = m.Add(m.Constant(NarrowQ15.S3), m.ShiftRight(m.Multiply(z, m.Constant(NarrowQ15.S5)), 15));
        TVector cos = m.Add(m.Constant(NarrowQ15.C4), m.ShiftRight(m.Multiply(z, m.Constant(NarrowQ15.C6)), 15));
        sin = m.Add(m.Constant(NarrowQ15.S1), m.ShiftRight(m.Multiply(z, sin), 16));
        cos = m.Add(m.Constant(NarrowQ15.C2), m.ShiftRight(m.Multiply(z, cos), 17));
        sin = m.ShiftRight(m.Add(m.Multiply(x, sin), m.Constant(1 << 15)), 16);
        cos = m.Add(m.Constant(1 << 15), m.ShiftRight(m.Add(m.Multiply(z, cos), m.Constant(1 << 16)), 17));
        return FixedLaneAngles<int, TVector, TSimd>.Turn(quarters, sin, cos);
    }

    // A product reads only the low half of a lane, so no sign is shifted in before the last ones.
    [MethodImpl(AggressiveInlining)]
    public static LaneAngle<TVector> EvaluateQ31(TVector quarters, TVector rest)
    {
        TSimd m = default;
        TVector x = m.ShiftRightUnsigned(rest, 32);
        TVector z = m.ShiftRightUnsigned(m.MultiplyHalves(x, x), 32);
        TVector roughZ = m.ShiftRightUnsigned(z, 14);

        TVector sin = Step(NarrowQ31.S7, roughZ, m.LongConstant(NarrowQ31.S9), shift: 15);
        TVector cos = Step(NarrowQ31.C6, roughZ, m.LongConstant(NarrowQ31.C8), shift: 13);
        sin = Step(NarrowQ31.S5, z, sin, shift: 32);
        cos = Step(NarrowQ31.C4, z, cos, shift: 32);
        sin = Step(NarrowQ31.S3, z, sin, shift: 32);
        cos = Step(NarrowQ31.C2, z, cos, shift: 32);
        sin = Step(NarrowQ31.S1, z, sin, shift: 32);
        cos = m.Add(m.LongConstant(1L << 30), m.ShiftRight(m.MultiplyHalves(z, cos), 32));
        sin = m.ShiftRight(m.MultiplyHalves(x, sin), 32);
        return FixedLaneAngles<long, TVector, TSimd>.Turn(quarters, sin, cos);
    }

    /// <summary>One step of Horner's rule, which is right in the low half of each lane.</summary>
    [MethodImpl(AggressiveInlining)]
    private static TVector Step(long coefficient, TVector z, TVector higher, int shift)
    {
        TSimd m = default;
        return m.Add(m.LongConstant(coefficient), m.ShiftRightUnsigned(m.MultiplyHalves(z, higher), shift));
    }
}

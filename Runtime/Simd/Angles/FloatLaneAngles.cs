using System.Runtime.Intrinsics;
using static Transforms.Coefficients.Float32;

namespace Transforms.CompilerServices;

/// <summary><see cref="SinCosF"/> in lanes.</summary>
internal static class FloatLaneAngles<TVector, TSimd>
    where TVector : struct
    where TSimd : struct, ISimd<TVector>
{
    [MethodImpl(AggressiveInlining)]
    public static ReducedLanes<TVector> Reduce(TVector radians)
    {
        TSimd m = default;
        TVector rounded = m.MultiplyAdd(radians, m.Constant(QuartersPerRadian), m.Constant(Rounder));
        TVector count = m.Subtract(rounded, m.Constant(Rounder));
        TVector rest;
        if (Scalar.HasFma)
        {
            rest = m.MultiplyAdd(count, m.Constant(-Quarter), radians);
            rest = m.MultiplyAdd(count, m.Constant(-QuarterTail), rest);
        }
        else
        {
            rest = (TVector)(object)RestInDoubles((Vector128<float>)(object)radians, (Vector128<float>)(object)count);
        }

        return new(m.ShiftLeft(rounded, 30), rest);
    }

    [MethodImpl(AggressiveInlining)]
    public static LaneAngle<TVector> Evaluate(TVector quarters, TVector r)
    {
        TSimd m = default;
        TVector z = m.Multiply(r, r);
        TVector sin = m.MultiplyAdd(z, m.Constant(S7), m.Constant(S5));
        sin = m.MultiplyAdd(sin, z, m.Constant(S3));
        TVector cos = m.MultiplyAdd(z, m.Constant(C8), m.Constant(C6));
        cos = m.MultiplyAdd(cos, z, m.Constant(C4));
        sin = m.MultiplyAdd(sin, m.Multiply(r, z), r);
        cos = m.MultiplyAdd(cos, z, m.Constant(-0.5f));
        cos = m.MultiplyAdd(cos, z, m.Constant(1f));
        return LaneTrigonometry<float, TVector, TSimd>.Turn(quarters, sin, cos);
    }

    // Only 128-bit vectors run without fused products.
    [MethodImpl(AggressiveInlining)]
    private static Vector128<float> RestInDoubles(Vector128<float> radians, Vector128<float> count)
    {
        Vector128<double> quarter = Vector128.Create(Coefficients.Float64.Quarter);
        Vector128<double> lower = Vector128.WidenLower(radians) - (Vector128.WidenLower(count) * quarter);
        Vector128<double> upper = Vector128.WidenUpper(radians) - (Vector128.WidenUpper(count) * quarter);
        return Vector128.Narrow(lower, upper);
    }
}

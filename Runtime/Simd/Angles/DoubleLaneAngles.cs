using static Transforms.Coefficients.Float64;

namespace Transforms.CompilerServices;

/// <summary><see cref="SinCos"/> in lanes.</summary>
internal static class DoubleLaneAngles<TVector, TSimd>
    where TVector : struct
    where TSimd : struct, ISimd<TVector>
{
    [MethodImpl(AggressiveInlining)]
    public static ReducedLanes<TVector> Reduce(TVector radians)
    {
        TSimd m = default;
        TVector rounder = m.Constant(Rounder);
        TVector rounded = m.MultiplyAdd(radians, m.Constant(QuartersPerRadian), rounder);
        TVector count = m.Subtract(rounded, rounder);
        TVector rest;
        if (Scalar.HasFma)
        {
            rest = m.MultiplyAdd(count, m.Constant(-Quarter), radians);
        }
        else
        {
            rest = m.MultiplyAdd(count, m.Constant(-QuarterHead), radians);
            rest = m.MultiplyAdd(count, m.Constant(-QuarterMiddle), rest);
        }

        return new(m.ShiftLeft(rounded, 62), m.MultiplyAdd(count, m.Constant(-QuarterTail), rest));
    }

    [MethodImpl(AggressiveInlining)]
    public static LaneAngle<TVector> Evaluate(TVector quarters, TVector r)
    {
        TSimd m = default;
        TVector z = m.Multiply(r, r);
        TVector sin = m.MultiplyAdd(z, m.Constant(S13), m.Constant(S11));
        sin = m.MultiplyAdd(sin, z, m.Constant(S9));
        sin = m.MultiplyAdd(sin, z, m.Constant(S7));
        TVector cos = m.MultiplyAdd(z, m.Constant(C14), m.Constant(C12));
        cos = m.MultiplyAdd(cos, z, m.Constant(C10));
        cos = m.MultiplyAdd(cos, z, m.Constant(C8));
        sin = m.MultiplyAdd(sin, z, m.Constant(S5));
        sin = m.MultiplyAdd(sin, z, m.Constant(S3));
        sin = m.MultiplyAdd(sin, m.Multiply(r, z), r);
        cos = m.MultiplyAdd(cos, z, m.Constant(C6));
        cos = m.MultiplyAdd(cos, z, m.Constant(C4));
        cos = m.MultiplyAdd(cos, m.Multiply(z, z), m.Multiply(z, m.Constant(-0.5)));
        return LaneTrigonometry<double, TVector, TSimd>.Turn(quarters, sin, m.Add(cos, m.Constant(1.0)));
    }
}

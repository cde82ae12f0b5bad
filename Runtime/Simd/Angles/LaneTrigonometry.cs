using static Transforms.Coefficients;

namespace Transforms.CompilerServices;

/// <summary>What angles in <see cref="float"/> lanes and in <see cref="double"/> lanes share.</summary>
internal static class LaneTrigonometry<T, TVector, TSimd>
    where TVector : struct
    where TSimd : struct, ISimd<TVector>
{
    // False for NaN, which needs no slow path: it passes through the polynomials.
    [MethodImpl(AggressiveInlining)]
    public static bool IsHuge(TVector radians)
    {
        TSimd m = default;
        TVector limit = typeof(T) == typeof(float) ? m.Constant(Float32.Limit) : m.Constant(ReducedAngle.Limit);
        return m.AnyGreater(m.And(radians, m.TopBits(long.MaxValue)), limit);
    }

    /// <summary>Reduces binary angles that are as wide as a lane.</summary>
    [MethodImpl(AggressiveInlining)]
    public static ReducedLanes<TVector> ReduceBinary(TVector units)
    {
        const long EighthOfATurn = 1L << 61;
        const float RadiansPerIntUnit = (float)(Math.PI / (1L << 33));
        const double RadiansPerLongUnit = Math.PI / (1L << 62) / 8;

        TSimd m = default;
        TVector quarters = m.AddBits(units, m.TopBits(EighthOfATurn));
        TVector rest = m.BitsToNumber(m.ShiftLeft(units, 2));
        TVector scale = typeof(T) == typeof(float) ? m.Constant(RadiansPerIntUnit) : m.Constant(RadiansPerLongUnit);
        return new(quarters, m.Multiply(rest, scale));
    }

    /// <summary>Adds the quarter turns that stand in the top two bits of each lane.</summary>
    [MethodImpl(AggressiveInlining)]
    public static LaneAngle<TVector> Turn(TVector quarters, TVector sin, TVector cos)
    {
        TSimd m = default;
        TVector odd = m.AddBits(quarters, quarters);
        TVector halfTurn = m.And(quarters, m.TopBits(long.MinValue));
        return new(m.Xor(m.Select(odd, cos, sin), halfTurn), m.Xor(m.Select(odd, m.Negate(sin), cos), halfTurn));
    }
}

using static Transforms.Coefficients.Float64;
using static Transforms.CompilerServices.Fused;

namespace Transforms;

/// <summary>An angle as quarter turns and a rest within about ±π/4, where a short polynomial is accurate.</summary>
internal readonly struct ReducedAngle(long quarters, double rest)
{
    /// <summary>The largest angle that <see cref="FromModerate"/> reduces accurately.</summary>
    public static double Limit
    {
        [MethodImpl(AggressiveInlining)]
        get => Scalar.HasFma ? FusedLimit : PlainLimit;
    }

    /// <summary>The quarter turns. Only the lowest two bits have meaning.</summary>
    public long Quarters { get; } = quarters;

    public double Rest { get; } = rest;

    [MethodImpl(AggressiveInlining)]
    public static ReducedAngle FromRadians(double radians) =>
        Math.Abs(radians) > Limit ? FromHuge(radians) : FromModerate(radians);

    [MethodImpl(AggressiveInlining)]
    public static ReducedAngle FromModerate(double radians)
    {
        double rounded = MultiplyAdd(radians, QuartersPerRadian, Rounder);
        double count = rounded - Rounder;
        double rest = Scalar.HasFma
            ? MultiplyAdd(count, -Quarter, radians)
            : (count * -QuarterMiddle) + ((count * -QuarterHead) + radians);
        return new ReducedAngle(BitConverter.DoubleToInt64Bits(rounded), MultiplyAdd(count, -QuarterTail, rest));
    }

    /// <summary>Reduces an angle in a unit of which a turn is a whole number, which is exact.</summary>
    [MethodImpl(AggressiveInlining)]
    public static ReducedAngle FromUnits(double angle, double unitsPerTurn)
    {
        double withinTurn = Math.Abs(angle) < 1e12 ? angle : angle % unitsPerTurn;
        double rounded = (withinTurn * (4 / unitsPerTurn)) + Rounder;
        double rest = withinTurn - ((rounded - Rounder) * (unitsPerTurn / 4));
        return new ReducedAngle(BitConverter.DoubleToInt64Bits(rounded), rest * (2 * Math.PI / unitsPerTurn));
    }

    [MethodImpl(AggressiveInlining)]
    public static ReducedAngle FromBinary(long units)
    {
        long quarters = (units + (1L << 61)) >> 62;
        return new ReducedAngle(quarters, BinaryAngle.ToRadians(units - (quarters << 62)));
    }

    [MethodImpl(NoInlining)]
    private static ReducedAngle FromHuge(double radians) =>
        Scalar.IsFinite(radians) ? FromBinary(BinaryAngle.FromRadians(radians).Units) : new ReducedAngle(0, double.NaN);
}

using static Transforms.CompilerServices.Fused;

namespace Transforms;

/// <summary>An angle as whole quarter turns and a rest of about ±π/4 at most, where a short polynomial is accurate.</summary>
internal readonly struct ReducedAngle(long quarters, double rest)
{
    /// <summary>1.5·2⁵²: a sum with it is rounded to a whole number, which then stands in the low bits.</summary>
    public const double Rounder = 6755399441055744.0;

    public const double QuartersPerRadian = 2 / Math.PI;

    // π/2 in two parts for fused products, and in three whose first two have 26 bits for plain ones.
    public const double Quarter = Math.PI / 2, QuarterTail = 6.123233995736766e-17;
    public const double QuarterHead = 1.5707963109016418, QuarterMiddle = 1.5893254712295857e-8;

    /// <summary>The largest angle that <see cref="FromModerate"/> reduces accurately.</summary>
    public static double Limit
    {
        [MethodImpl(AggressiveInlining)]
        get => Scalar.HasFma ? 1L << 44 : 1L << 27;
    }

    /// <summary>The quarter turns. Only the lowest two bits have meaning.</summary>
    public long Quarters { get; } = quarters;

    public double Rest { get; } = rest;

    [MethodImpl(AggressiveInlining)]
    public static ReducedAngle FromRadians(double radians) => Math.Abs(radians) > Limit ? FromHuge(radians) : FromModerate(radians);

    [MethodImpl(AggressiveInlining)]
    public static ReducedAngle FromModerate(double radians)
    {
        double rounded = MultiplyAdd(radians, QuartersPerRadian, Rounder);
        double count = rounded - Rounder;
        double rest = Scalar.HasFma ? MultiplyAdd(count, -Quarter, radians) : (count * -QuarterMiddle) + ((count * -QuarterHead) + radians);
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

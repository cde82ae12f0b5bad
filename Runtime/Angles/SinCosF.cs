using static Transforms.Coefficients.Float32;
using static Transforms.CompilerServices.Fused;

namespace Transforms;

/// <summary>
/// The sine and cosine of one angle, so that one evaluation serves several <see cref="float"/> kernels.
/// </summary>
/// <remarks>The factories are within 1.5e-7 of the truth at every finite angle, and give NaN for any other.</remarks>
/// <param name="sin">The sine.</param>
/// <param name="cos">The cosine.</param>
[method: MethodImpl(AggressiveInlining)]
public readonly struct SinCosF(float sin, float cos) : IEquatable<SinCosF>
{
    /// <summary>The sine.</summary>
    public float Sin { get; init; } = sin;

    /// <summary>The cosine.</summary>
    public float Cos { get; init; } = cos;

    /// <summary>Evaluates an angle in radians.</summary>
    [MethodImpl(AggressiveInlining)]
    public static SinCosF FromRadians(float radians)
    {
        float rounded = (float)MultiplyAdd(radians, QuartersPerRadian, Rounder);
        float count = rounded - Rounder;
        int quarters = Scalar.Bits(rounded);
        bool isWithinLimit = (uint)(quarters - RounderBits + QuartersAtLimit) <= 2 * QuartersAtLimit;
        float rest;
        if (isWithinLimit)
        {
            rest = Scalar.HasFma
                ? MultiplyAdd(count, -QuarterTail, MultiplyAdd(count, -Quarter, radians))
                : (float)(radians - (count * Coefficients.Float64.Quarter));
        }
        else
        {
            int units = float.IsNaN(radians) ? 0 : BinaryAngle.UnitsOfLarge(radians);
            float nanUnlessFinite = radians - radians;
            quarters = (units + (1 << 29)) >> 30;
            rest = (float)((units << 2) * (Math.PI / (1L << 33))) + nanUnlessFinite;
        }

        return From(quarters, rest);
    }

    /// <inheritdoc cref="FromRadians(float)"/>
    [MethodImpl(AggressiveInlining)]
    public static SinCosF FromRadians(double radians) => From(ReducedAngle.FromRadians(radians));

    /// <summary>
    /// Evaluates a binary angle: the whole range of the type is one turn, so 1073741824 is 90°.
    /// Such an angle wraps and advances in integers. Quarter turns are exact.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    public static SinCosF FromBinaryAngle(int angle) =>
        From((angle + (1 << 29)) >> 30, (float)((float)(angle << 2) * RadiansPerRest));

    /// <summary>Evaluates an angle in degrees. Quarter turns are exact.</summary>
    [MethodImpl(AggressiveInlining)]
    public static SinCosF FromDegrees(double degrees) => From(ReducedAngle.FromUnits(degrees, 360)).WithPositiveZero();

    /// <summary>Evaluates an angle in turns. Quarter turns are exact.</summary>
    [MethodImpl(AggressiveInlining)]
    public static SinCosF FromTurns(double turns) => From(ReducedAngle.FromUnits(turns, 1)).WithPositiveZero();

    /// <inheritdoc cref="FromDegrees(double)"/>
    [MethodImpl(AggressiveInlining)]
    public static SinCosF FromDegrees(float degrees) => FromDegrees((double)degrees);

    /// <inheritdoc cref="FromTurns(double)"/>
    [MethodImpl(AggressiveInlining)]
    public static SinCosF FromTurns(float turns) => FromTurns((double)turns);

    /// <summary>The sum of two angles.</summary>
    [MethodImpl(AggressiveInlining)]
    public static SinCosF operator +(SinCosF left, SinCosF right) =>
        new(
            MultiplyAdd(left.Sin, right.Cos, left.Cos * right.Sin),
            MultiplySubtract(left.Cos, right.Cos, left.Sin * right.Sin)
        );

    /// <summary>The difference of two angles.</summary>
    [MethodImpl(AggressiveInlining)]
    public static SinCosF operator -(SinCosF left, SinCosF right) => left + -right;

    /// <summary>The opposite angle.</summary>
    [MethodImpl(AggressiveInlining)]
    public static SinCosF operator -(SinCosF angle) => new(-angle.Sin, angle.Cos);

    /// <summary>Whether two values hold the same sine and cosine.</summary>
    public static bool operator ==(SinCosF left, SinCosF right) => left.Equals(right);

    /// <summary>Whether two values differ in sine or cosine.</summary>
    public static bool operator !=(SinCosF left, SinCosF right) => !left.Equals(right);

    /// <inheritdoc/>
    public bool Equals(SinCosF other) => Sin.Equals(other.Sin) && Cos.Equals(other.Cos);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is SinCosF other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => (Sin.GetHashCode() * 31) + Cos.GetHashCode();

    /// <inheritdoc/>
    public override string ToString() => FormattableString.Invariant($"(Sin = {Sin}, Cos = {Cos})");

    /// <summary>Gives the sine and the cosine, in that order.</summary>
    public void Deconstruct(out float sin, out float cos)
    {
        sin = Sin;
        cos = Cos;
    }

    [MethodImpl(AggressiveInlining)]
    internal static SinCosF From(ReducedAngle angle) => From((int)angle.Quarters, (float)angle.Rest);

    // LaneTrigonometry repeats these operations in this order, which is what gives spans the same bits.
    [MethodImpl(AggressiveInlining)]
    private static SinCosF From(int quarters, float r)
    {
        float z = r * r;
        float s = MultiplyAdd(MultiplyAdd(MultiplyAdd(z, S7, S5), z, S3), r * z, r);
        float c = MultiplyAdd(MultiplyAdd(MultiplyAdd(MultiplyAdd(z, C8, C6), z, C4), z, -0.5f), z, 1f);

        // An odd quarter swaps the two, and the quarter gives the signs, with no branch to mispredict.
        int sin = Scalar.Bits(s);
        int cos = Scalar.Bits(c);
        int swap = (sin ^ cos) & -(quarters & 1);
        return new SinCosF(
            Scalar.FromBits(sin ^ ((quarters & 2) << 30) ^ swap),
            Scalar.FromBits(cos ^ (((quarters + 1) & 2) << 30) ^ swap)
        );
    }

    private SinCosF WithPositiveZero() => new(Sin + 0f, Cos + 0f);
}

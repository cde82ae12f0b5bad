using static Transforms.CompilerServices.Fused;

namespace Transforms;

/// <summary>The sine and cosine of one angle, so that one evaluation serves several <see cref="float"/> kernels.</summary>
/// <remarks>The factories are within 1.5e-7 of the truth at every finite angle, and give NaN for any other.</remarks>
/// <param name="sin">The sine.</param>
/// <param name="cos">The cosine.</param>
[method: MethodImpl(AggressiveInlining)]
public readonly struct SinCosF(float sin, float cos) : IEquatable<SinCosF>
{
    /// <summary>The largest angle that is reduced in <see cref="float"/> arithmetic: nearly two hours at 50 Hz.</summary>
    internal const float Limit = 1 << 21;

    /// <summary>1.5·2²³: a sum with it is rounded to a whole number, which then stands in the low bits.</summary>
    internal const float Rounder = 12582912f;

    internal const int RounderBits = 0x4B400000;

    private const int QuartersAtLimit = (int)(Limit * QuartersPerRadian) + 2;

    internal const float QuartersPerRadian = 0.636619747f, Quarter = 1.57079637f, QuarterTail = -4.37113883e-8f;

    // Minimax coefficients of r³ … r⁷ and of r⁴ … r⁸ on |r| ≤ 0.975: near the limit, the count of quarters is up to 0.12 off.
    internal const float S3 = -0.16666624f, S5 = 0.00833069999f, S7 = -0.000193544445f;
    internal const float C4 = 0.041666612f, C6 = -0.00138858752f, C8 = 2.42865372e-5f;

    /// <summary>The sine.</summary>
    public float Sin { get; } = sin;

    /// <summary>The cosine.</summary>
    public float Cos { get; } = cos;

    /// <summary>Evaluates an angle in radians.</summary>
    [MethodImpl(AggressiveInlining)]
    public static SinCosF FromRadians(float radians)
    {
        float rounded = (float)MultiplyAdd(radians, QuartersPerRadian, Rounder), count = rounded - Rounder, rest;
        int quarters = Scalar.Bits(rounded);
        if ((uint)(quarters - RounderBits + QuartersAtLimit) <= 2 * QuartersAtLimit)
        {
            rest = Scalar.HasFma ? MultiplyAdd(count, -QuarterTail, MultiplyAdd(count, -Quarter, radians)) : (float)(radians - (count * ReducedAngle.Quarter));
        }
        else
        {
            int units = float.IsNaN(radians) ? 0 : BinaryAngle.UnitsOfLarge(radians);
            quarters = (units + (1 << 29)) >> 30;
            rest = (float)((units << 2) * (Math.PI / (1L << 33))) + (radians - radians); // NaN unless the angle is finite.
        }

        return From(quarters, rest);
    }

    /// <inheritdoc cref="FromRadians(float)"/>
    [MethodImpl(AggressiveInlining)]
    public static SinCosF FromRadians(double radians) => From(ReducedAngle.FromRadians(radians));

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
        new(MultiplyAdd(left.Sin, right.Cos, left.Cos * right.Sin), MultiplySubtract(left.Cos, right.Cos, left.Sin * right.Sin));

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

        int sin = Scalar.Bits(s), cos = Scalar.Bits(c);
        int swap = (sin ^ cos) & -(quarters & 1);
        return new SinCosF(Scalar.FromBits(sin ^ ((quarters & 2) << 30) ^ swap), Scalar.FromBits(cos ^ (((quarters + 1) & 2) << 30) ^ swap));
    }

    private SinCosF WithPositiveZero() => new(Sin + 0f, Cos + 0f);
}

using static Transforms.Coefficients.Float64;
using static Transforms.CompilerServices.Fused;

namespace Transforms;

/// <summary>
/// The sine and cosine of one angle, so that one evaluation serves several <see cref="double"/> kernels.
/// </summary>
/// <remarks>The factories are within 3.4e-16 of the truth at every finite angle, and give NaN for any other.</remarks>
/// <param name="sin">The sine.</param>
/// <param name="cos">The cosine.</param>
[method: MethodImpl(AggressiveInlining)]
public readonly struct SinCos(double sin, double cos) : IEquatable<SinCos>
{
    /// <summary>The sine.</summary>
    public double Sin { get; init; } = sin;

    /// <summary>The cosine.</summary>
    public double Cos { get; init; } = cos;

    /// <summary>Evaluates an angle in radians.</summary>
    [MethodImpl(AggressiveInlining)]
    public static SinCos FromRadians(double radians) => From(ReducedAngle.FromRadians(radians));

    /// <summary>Evaluates an angle in degrees. Quarter turns are exact.</summary>
    [MethodImpl(AggressiveInlining)]
    public static SinCos FromDegrees(double degrees) => From(ReducedAngle.FromUnits(degrees, 360)).WithPositiveZero();

    /// <summary>Evaluates an angle in turns. Quarter turns are exact.</summary>
    [MethodImpl(AggressiveInlining)]
    public static SinCos FromTurns(double turns) => From(ReducedAngle.FromUnits(turns, 1)).WithPositiveZero();

    /// <summary>The sum of two angles.</summary>
    [MethodImpl(AggressiveInlining)]
    public static SinCos operator +(SinCos left, SinCos right) =>
        new(
            MultiplyAdd(left.Sin, right.Cos, left.Cos * right.Sin),
            MultiplySubtract(left.Cos, right.Cos, left.Sin * right.Sin)
        );

    /// <summary>The difference of two angles.</summary>
    [MethodImpl(AggressiveInlining)]
    public static SinCos operator -(SinCos left, SinCos right) => left + -right;

    /// <summary>The opposite angle.</summary>
    [MethodImpl(AggressiveInlining)]
    public static SinCos operator -(SinCos angle) => new(-angle.Sin, angle.Cos);

    /// <summary>Whether two values hold the same sine and cosine.</summary>
    public static bool operator ==(SinCos left, SinCos right) => left.Equals(right);

    /// <summary>Whether two values differ in sine or cosine.</summary>
    public static bool operator !=(SinCos left, SinCos right) => !left.Equals(right);

    /// <inheritdoc/>
    public bool Equals(SinCos other) => Sin.Equals(other.Sin) && Cos.Equals(other.Cos);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is SinCos other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => (Sin.GetHashCode() * 31) + Cos.GetHashCode();

    /// <inheritdoc/>
    public override string ToString() => FormattableString.Invariant($"(Sin = {Sin}, Cos = {Cos})");

    /// <summary>Gives the sine and the cosine, in that order.</summary>
    public void Deconstruct(out double sin, out double cos)
    {
        sin = Sin;
        cos = Cos;
    }

    // LaneTrigonometry repeats these operations in this order, which is what gives spans the same bits.
    [MethodImpl(AggressiveInlining)]
    internal static SinCos From(ReducedAngle angle)
    {
        double r = angle.Rest;
        double z = r * r;
        double s = MultiplyAdd(MultiplyAdd(MultiplyAdd(z, S13, S11), z, S9), z, S7);
        s = MultiplyAdd(MultiplyAdd(MultiplyAdd(s, z, S5), z, S3), r * z, r);
        double c = MultiplyAdd(MultiplyAdd(MultiplyAdd(z, C14, C12), z, C10), z, C8);
        c = MultiplyAdd(MultiplyAdd(MultiplyAdd(c, z, C6), z, C4), z * z, z * -0.5) + 1;

        // An odd quarter swaps the two, and the quarter gives the signs, with no branch to mispredict.
        long sin = BitConverter.DoubleToInt64Bits(s);
        long cos = BitConverter.DoubleToInt64Bits(c);
        long swap = (sin ^ cos) & -(angle.Quarters & 1);
        return new SinCos(
            BitConverter.Int64BitsToDouble(sin ^ ((angle.Quarters & 2) << 62) ^ swap),
            BitConverter.Int64BitsToDouble(cos ^ (((angle.Quarters + 1) & 2) << 62) ^ swap)
        );
    }

    private SinCos WithPositiveZero() => new(Sin + 0.0, Cos + 0.0);
}

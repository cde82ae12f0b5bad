using System.ComponentModel;
using static Transforms.CompilerServices.FixedPoint;

namespace Transforms;

/// <summary>The sine and cosine of one angle, so that one evaluation serves several Q31 kernels. It uses integer arithmetic only.</summary>
/// <remarks>
/// It keeps 31 more bits than <see cref="Sin"/> and <see cref="Cos"/> show. So 1 is exact, and sums of angles,
/// harmonics and gains do not multiply the rounding of a Q31 sine.
/// </remarks>
public readonly struct SinCosQ31 : IEquatable<SinCosQ31>
{
    // Minimax coefficients in x = r/(π/4), each scaled so that a product's high half lines up with the next.
    private const long S1 = 7244019458076921620, S3 = -2978983596853074525, S5 = 367517369509314941;
    private const long S7 = -21590770180408414, S9 = 739838250064507, S11 = -16384721894261;
    private const long C2 = -5689439577937381315, C4 = 1169844119951985147, C6 = -96215768425427196;
    private const long C8 = 4238904518697950, C10 = -114632968896718;

    /// <summary>A quarter of 1 in Q62, and 1 in a product of two such numbers.</summary>
    internal const long ProductOne = 1L << 60;

    /// <summary>Takes a sine and a cosine in Q31.</summary>
    /// <param name="sin">The sine.</param>
    /// <param name="cos">The cosine.</param>
    public SinCosQ31(int sin, int cos)
    {
        WideSin = (long)sin << 31;
        WideCos = (long)cos << 31;
    }

    private SinCosQ31(long wideSin, long wideCos)
    {
        WideSin = wideSin;
        WideCos = wideCos;
    }

    /// <summary>The sine in Q31. 1 saturates to <see cref="int.MaxValue"/>.</summary>
    public int Sin => SaturateQ31((WideSin + (1 << 30)) >> 31);

    /// <summary>The cosine in Q31. 1 saturates to <see cref="int.MaxValue"/>.</summary>
    public int Cos => SaturateQ31((WideCos + (1 << 30)) >> 31);

    /// <summary>The sine in Q62, as kernels read it.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public long WideSin { get; }

    /// <summary>The cosine in Q62, as kernels read it.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public long WideCos { get; }

    /// <summary>Evaluates a binary angle: the whole range of <see cref="int"/> is one turn, so 1073741824 is 90°.</summary>
    [MethodImpl(AggressiveInlining)]
    public static SinCosQ31 FromBinaryAngle(int angle)
    {
        long x = (long)angle << 34, z = MultiplyHigh(x, x);
        long sin = S7 + MultiplyHigh(z, S9 + MultiplyHigh(z, S11));
        sin = MultiplyHigh(x, S1 + MultiplyHigh(z, S3 + MultiplyHigh(z, S5 + MultiplyHigh(z, sin))));
        long cos = C6 + MultiplyHigh(z, C8 + MultiplyHigh(z, C10));
        cos = (1L << 62) + MultiplyHigh(z, C2 + MultiplyHigh(z, C4 + MultiplyHigh(z, cos)));

        long half = ((long)angle << 32) + (1L << 61), odd = half << 1;
        long swap = (sin ^ cos) & (odd >> 63);
        long sinSign = half >> 63, cosSign = (half ^ odd) >> 63;
        return new SinCosQ31((sin ^ swap ^ sinSign) - sinSign, (cos ^ swap ^ cosSign) - cosSign);
    }

    /// <summary>The sum of two angles.</summary>
    [MethodImpl(AggressiveInlining)]
    public static SinCosQ31 operator +(SinCosQ31 left, SinCosQ31 right) => new(
        FromProduct(MultiplyHigh(left.WideSin, right.WideCos) + MultiplyHigh(left.WideCos, right.WideSin)),
        FromProduct(MultiplyHigh(left.WideCos, right.WideCos) - MultiplyHigh(left.WideSin, right.WideSin)));

    /// <summary>The difference of two angles.</summary>
    [MethodImpl(AggressiveInlining)]
    public static SinCosQ31 operator -(SinCosQ31 left, SinCosQ31 right) => left + -right;

    /// <summary>The opposite angle.</summary>
    [MethodImpl(AggressiveInlining)]
    public static SinCosQ31 operator -(SinCosQ31 angle) => new(-angle.WideSin, angle.WideCos);

    /// <summary>Whether two values hold the same sine and cosine.</summary>
    public static bool operator ==(SinCosQ31 left, SinCosQ31 right) => left.Equals(right);

    /// <summary>Whether two values differ in sine or cosine.</summary>
    public static bool operator !=(SinCosQ31 left, SinCosQ31 right) => !left.Equals(right);

    /// <inheritdoc/>
    public bool Equals(SinCosQ31 other) => WideSin.Equals(other.WideSin) && WideCos.Equals(other.WideCos);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is SinCosQ31 other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => (WideSin.GetHashCode() * 31) + WideCos.GetHashCode();

    /// <inheritdoc/>
    public override string ToString() => FormattableString.Invariant($"(Sin = {Sin}, Cos = {Cos})");

    // Kernels choose their shifts for a sine within ±1, even from a pair that is no true sine and cosine.
    [MethodImpl(AggressiveInlining)]
    private static long FromProduct(long value) => (value > ProductOne ? ProductOne : value < -ProductOne ? -ProductOne : value) << 2;
}

using System.ComponentModel;
using static Transforms.Coefficients.Q31;
using static Transforms.CompilerServices.FixedPoint;

namespace Transforms;

/// <summary>
/// The sine and cosine of one angle, so that one evaluation serves several Q31 kernels.
/// It uses integer arithmetic only.
/// </summary>
/// <remarks>
/// It keeps 31 more bits than <see cref="Sin"/> and <see cref="Cos"/> show. So 1 is exact, and sums of angles,
/// harmonics and gains do not multiply the rounding of a Q31 sine.
/// </remarks>
public readonly struct SinCosQ31 : IEquatable<SinCosQ31>
{
    private readonly long _wideSin;
    private readonly long _wideCos;

    /// <summary>Takes a sine and a cosine in Q31.</summary>
    /// <param name="sin">The sine.</param>
    /// <param name="cos">The cosine.</param>
    public SinCosQ31(int sin, int cos)
    {
        _wideSin = (long)sin << 31;
        _wideCos = (long)cos << 31;
    }

    private SinCosQ31(long wideSin, long wideCos)
    {
        _wideSin = wideSin;
        _wideCos = wideCos;
    }

    /// <summary>The sine in Q31. 1 saturates to <see cref="int.MaxValue"/>.</summary>
    public int Sin => SaturateQ31((WideSin + (1 << 30)) >> 31);

    /// <summary>The cosine in Q31. 1 saturates to <see cref="int.MaxValue"/>.</summary>
    public int Cos => SaturateQ31((WideCos + (1 << 30)) >> 31);

    /// <summary>The sine in Q62, as kernels read it.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public long WideSin
    {
        get => _wideSin;
        [Obsolete(StoredAngle.ForSerializers)]
        init => _wideSin = StoredAngle.WithinOne(value, one: 1L << 62);
    }

    /// <summary>The cosine in Q62, as kernels read it.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public long WideCos
    {
        get => _wideCos;
        [Obsolete(StoredAngle.ForSerializers)]
        init => _wideCos = StoredAngle.WithinOne(value, one: 1L << 62);
    }

    /// <summary>Evaluates a binary angle: the whole range of the type is one turn, so 1073741824 is 90°.</summary>
    [MethodImpl(AggressiveInlining)]
    public static SinCosQ31 FromBinaryAngle(int angle)
    {
        long x = (long)angle << 34;
        long z = MultiplyHigh(x, x);
        long sin = S7 + MultiplyHigh(z, S9 + MultiplyHigh(z, S11));
        sin = MultiplyHigh(x, S1 + MultiplyHigh(z, S3 + MultiplyHigh(z, S5 + MultiplyHigh(z, sin))));
        long cos = C6 + MultiplyHigh(z, C8 + MultiplyHigh(z, C10));
        cos = (1L << 62) + MultiplyHigh(z, C2 + MultiplyHigh(z, C4 + MultiplyHigh(z, cos)));

        // The top two bits of this sum count quarter turns, which swap the two and give their signs.
        long half = ((long)angle << 32) + (1L << 61);
        long odd = half << 1;
        long swap = (sin ^ cos) & (odd >> 63);
        long sinSign = half >> 63;
        long cosSign = (half ^ odd) >> 63;
        return new SinCosQ31((sin ^ swap ^ sinSign) - sinSign, (cos ^ swap ^ cosSign) - cosSign);
    }

    /// <summary>The sum of two angles.</summary>
    [MethodImpl(AggressiveInlining)]
    public static SinCosQ31 operator +(SinCosQ31 left, SinCosQ31 right) =>
        new(
            FromProduct(MultiplyHigh(left.WideSin, right.WideCos) + MultiplyHigh(left.WideCos, right.WideSin)),
            FromProduct(MultiplyHigh(left.WideCos, right.WideCos) - MultiplyHigh(left.WideSin, right.WideSin))
        );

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
    private static long FromProduct(long value) => Math.Max(-ProductOne, Math.Min(value, ProductOne)) << 2;
}

using System.ComponentModel;
using static Transforms.Coefficients.Q15;
using static Transforms.CompilerServices.FixedPoint;

namespace Transforms;

/// <summary>
/// The sine and cosine of one angle, so that one evaluation serves several Q15 kernels.
/// It uses integer arithmetic only.
/// </summary>
/// <remarks>
/// It keeps 15 more bits than <see cref="Sin"/> and <see cref="Cos"/> show. So 1 is exact, and sums of angles,
/// harmonics and gains do not multiply the rounding of a Q15 sine.
/// </remarks>
public readonly struct SinCosQ15 : IEquatable<SinCosQ15>
{
    private readonly int _wideSin;
    private readonly int _wideCos;

    /// <summary>Takes a sine and a cosine in Q15.</summary>
    /// <param name="sin">The sine.</param>
    /// <param name="cos">The cosine.</param>
    public SinCosQ15(short sin, short cos)
    {
        _wideSin = sin << 15;
        _wideCos = cos << 15;
    }

    private SinCosQ15(int wideSin, int wideCos)
    {
        _wideSin = wideSin;
        _wideCos = wideCos;
    }

    /// <summary>The sine in Q15. 1 saturates to <see cref="short.MaxValue"/>.</summary>
    public short Sin => SaturateQ15((WideSin + (1 << 14)) >> 15);

    /// <summary>The cosine in Q15. 1 saturates to <see cref="short.MaxValue"/>.</summary>
    public short Cos => SaturateQ15((WideCos + (1 << 14)) >> 15);

    /// <summary>The sine in Q30, as kernels read it.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public int WideSin
    {
        get => _wideSin;
        [Obsolete(StoredAngle.ForSerializers)]
        init => _wideSin = (int)StoredAngle.WithinOne(value, one: 1 << 30);
    }

    /// <summary>The cosine in Q30, as kernels read it.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public int WideCos
    {
        get => _wideCos;
        [Obsolete(StoredAngle.ForSerializers)]
        init => _wideCos = (int)StoredAngle.WithinOne(value, one: 1 << 30);
    }

    /// <summary>Evaluates a binary angle: the whole range of the type is one turn, so 16384 is 90°.</summary>
    [MethodImpl(AggressiveInlining)]
    public static SinCosQ15 FromBinaryAngle(short angle)
    {
        int x = angle << 18;
        int z = MultiplyHigh(x, x);
        int sin = MultiplyHigh(x, S1 + MultiplyHigh(z, S3 + MultiplyHigh(z, S5 + MultiplyHigh(z, S7))));
        int cos = (1 << 30) + MultiplyHigh(z, C2 + MultiplyHigh(z, C4 + MultiplyHigh(z, C6 + MultiplyHigh(z, C8))));

        // The top two bits of this sum count quarter turns, which swap the two and give their signs.
        int half = (angle << 16) + (1 << 29);
        int odd = half << 1;
        int swap = (sin ^ cos) & (odd >> 31);
        int sinSign = half >> 31;
        int cosSign = (half ^ odd) >> 31;
        return new SinCosQ15((sin ^ swap ^ sinSign) - sinSign, (cos ^ swap ^ cosSign) - cosSign);
    }

    /// <summary>The sum of two angles.</summary>
    [MethodImpl(AggressiveInlining)]
    public static SinCosQ15 operator +(SinCosQ15 left, SinCosQ15 right) =>
        new(
            FromProduct(MultiplyHigh(left.WideSin, right.WideCos) + MultiplyHigh(left.WideCos, right.WideSin)),
            FromProduct(MultiplyHigh(left.WideCos, right.WideCos) - MultiplyHigh(left.WideSin, right.WideSin))
        );

    /// <summary>The difference of two angles.</summary>
    [MethodImpl(AggressiveInlining)]
    public static SinCosQ15 operator -(SinCosQ15 left, SinCosQ15 right) => left + -right;

    /// <summary>The opposite angle.</summary>
    [MethodImpl(AggressiveInlining)]
    public static SinCosQ15 operator -(SinCosQ15 angle) => new(-angle.WideSin, angle.WideCos);

    /// <summary>Whether two values hold the same sine and cosine.</summary>
    public static bool operator ==(SinCosQ15 left, SinCosQ15 right) => left.Equals(right);

    /// <summary>Whether two values differ in sine or cosine.</summary>
    public static bool operator !=(SinCosQ15 left, SinCosQ15 right) => !left.Equals(right);

    /// <inheritdoc/>
    public bool Equals(SinCosQ15 other) => WideSin.Equals(other.WideSin) && WideCos.Equals(other.WideCos);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is SinCosQ15 other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => (WideSin.GetHashCode() * 31) + WideCos.GetHashCode();

    /// <inheritdoc/>
    public override string ToString() => FormattableString.Invariant($"(Sin = {Sin}, Cos = {Cos})");

    // Kernels choose their shifts for a sine within ±1, even from a pair that is no true sine and cosine.
    [MethodImpl(AggressiveInlining)]
    private static int FromProduct(int value) => Math.Max(-ProductOne, Math.Min(value, ProductOne)) << 2;
}

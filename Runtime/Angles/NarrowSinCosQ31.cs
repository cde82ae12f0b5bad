using System.ComponentModel;
using Transforms.CompilerServices;
using static Transforms.Coefficients.NarrowQ31;
using static Transforms.CompilerServices.FixedPoint;

namespace Transforms;

/// <summary>
/// The sine and cosine of one angle, so that one evaluation serves several narrow Q31 kernels.
/// No product is wider than 64 bits.
/// </summary>
/// <remarks>
/// Each is within three steps of the truth. It keeps its binary angle and adds that,
/// so sums of angles and harmonics are as accurate as a single angle.
/// </remarks>
public readonly struct NarrowSinCosQ31 : IEquatable<NarrowSinCosQ31>
{
    private readonly int _wideSin;
    private readonly int _wideCos;
    private readonly int _binaryAngle;

    /// <summary>
    /// Takes the direction of a sine and a cosine in Q31, such as a resolver's. A pair of another length than 1 is
    /// scaled to it, and (0, 0) is the angle 0. This costs an arctangent.
    /// </summary>
    /// <param name="sin">The sine.</param>
    /// <param name="cos">The cosine.</param>
    public NarrowSinCosQ31(int sin, int cos)
    {
        // Within 4 steps of the circle. The kernels' proofs rest on that.
        ulong squares = (ulong)((long)sin * sin) + (ulong)((long)cos * cos);
        bool isOnCircle = squares is >= (1L << 62) - (1L << 34) and <= (1L << 62) + (1L << 34);

        long unitSin = sin;
        long unitCos = cos;
        if (!isOnCircle)
        {
            FixedGeometry.Direction(cos, sin, out unitSin, out unitCos);
        }

        int angle = (int)FixedGeometry.Angle((long)cos, sin);
        this = new NarrowSinCosQ31(angle, (int)((unitSin + 1) >> 1), (int)((unitCos + 1) >> 1));
    }

    [MethodImpl(AggressiveInlining)]
    private NarrowSinCosQ31(int binaryAngle, int wideSin, int wideCos)
    {
        _binaryAngle = binaryAngle;
        _wideSin = wideSin;
        _wideCos = wideCos;
    }

    /// <summary>The sine in Q31. 1 saturates to <see cref="int.MaxValue"/>.</summary>
    public int Sin => SaturateQ31(2L * WideSin);

    /// <summary>The cosine in Q31. 1 saturates to <see cref="int.MaxValue"/>.</summary>
    public int Cos => SaturateQ31(2L * WideCos);

    /// <summary>The sine in Q30, as kernels read it.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public int WideSin
    {
        get => _wideSin;
        [Obsolete(StoredAngle.ForSerializers)]
        init => _wideSin = StoredAngle.WithinCircle(value, _wideCos, one: 1 << 30);
    }

    /// <summary>The cosine in Q30, as kernels read it.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public int WideCos
    {
        get => _wideCos;
        [Obsolete(StoredAngle.ForSerializers)]
        init => _wideCos = StoredAngle.WithinCircle(value, _wideSin, one: 1 << 30);
    }

    /// <summary>The angle, as <see cref="FromBinaryAngle"/> takes it.</summary>
    public int BinaryAngle
    {
        get => _binaryAngle;
        [Obsolete(StoredAngle.ForSerializers)]
        init => _binaryAngle = value;
    }

    /// <summary>Evaluates a binary angle: the whole range of the type is one turn, so 1073741824 is 90°.</summary>
    [MethodImpl(AggressiveInlining)]
    public static NarrowSinCosQ31 FromBinaryAngle(int angle)
    {
        // x is the rest after the nearest quarter turn, with an eighth of a turn as 2³¹. z is its square in Q30.
        int x = angle << 2;
        int z = MultiplyHigh(x, x);

        // The highest powers are so small that a 32-bit product serves.
        int roughZ = z >> 14;

        int sin = S7 + ((roughZ * S9) >> 15);
        sin = S5 + MultiplyHigh(z, sin);
        sin = S3 + MultiplyHigh(z, sin);
        sin = S1 + MultiplyHigh(z, sin);
        sin = MultiplyHigh(x, sin);

        int cos = C6 + ((roughZ * C8) >> 13);
        cos = C4 + MultiplyHigh(z, cos);
        cos = C2 + MultiplyHigh(z, cos);
        cos = (1 << 30) + MultiplyHigh(z, cos);

        Quadrant.Turn(angle, ref sin, ref cos);
        return new NarrowSinCosQ31(angle, sin, cos);
    }

    /// <summary>
    /// Takes an angle with its sine and cosine in Q31 as a CORDIC or a table gives them, with no arctangent.
    /// They are kept as they are, unless they are longer than 1 by enough to make a kernel wrap, and are then shortened.
    /// </summary>
    /// <param name="angle">The binary angle, from which sums of angles and kernels of high gain evaluate again.</param>
    /// <param name="sin">Its sine.</param>
    /// <param name="cos">Its cosine.</param>
    [MethodImpl(AggressiveInlining)]
    public static NarrowSinCosQ31 FromEvaluated(int angle, int sin, int cos)
    {
        // The high halves are up to √2 of their steps shorter than the pair.
        if (!LongPair.Is(sin >> 16, cos >> 16, beyond: 6))
        {
            return new NarrowSinCosQ31(angle, sin - (sin >> 1), cos - (cos >> 1));
        }

        int factor = LongPair.Shortening(sin >> 16, cos >> 16);
        return new NarrowSinCosQ31(angle, (sin >> 16) * factor, (cos >> 16) * factor);
    }

    /// <summary>The sum of two angles.</summary>
    [MethodImpl(AggressiveInlining)]
    public static NarrowSinCosQ31 operator +(NarrowSinCosQ31 left, NarrowSinCosQ31 right) =>
        FromBinaryAngle(left.BinaryAngle + right.BinaryAngle);

    /// <summary>The difference of two angles.</summary>
    [MethodImpl(AggressiveInlining)]
    public static NarrowSinCosQ31 operator -(NarrowSinCosQ31 left, NarrowSinCosQ31 right) =>
        FromBinaryAngle(left.BinaryAngle - right.BinaryAngle);

    /// <summary>The opposite angle.</summary>
    [MethodImpl(AggressiveInlining)]
    public static NarrowSinCosQ31 operator -(NarrowSinCosQ31 angle) =>
        new(-angle.BinaryAngle, -angle.WideSin, angle.WideCos);

    /// <summary>Whether two values hold the same angle, sine and cosine.</summary>
    public static bool operator ==(NarrowSinCosQ31 left, NarrowSinCosQ31 right) => left.Equals(right);

    /// <summary>Whether two values differ in angle, sine or cosine.</summary>
    public static bool operator !=(NarrowSinCosQ31 left, NarrowSinCosQ31 right) => !left.Equals(right);

    /// <inheritdoc/>
    public bool Equals(NarrowSinCosQ31 other) =>
        BinaryAngle == other.BinaryAngle && WideSin == other.WideSin && WideCos == other.WideCos;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is NarrowSinCosQ31 other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => BinaryAngle;

    /// <inheritdoc/>
    public override string ToString() => FormattableString.Invariant($"(Sin = {Sin}, Cos = {Cos})");
}

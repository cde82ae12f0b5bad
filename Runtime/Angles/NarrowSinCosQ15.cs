using System.ComponentModel;
using Transforms.CompilerServices;
using static Transforms.Coefficients.NarrowQ15;
using static Transforms.CompilerServices.FixedPoint;

namespace Transforms;

/// <summary>
/// The sine and cosine of one angle, so that one evaluation serves several narrow Q15 kernels.
/// No product is wider than 32 bits.
/// </summary>
/// <remarks>
/// Each is within a step of the truth. It keeps its binary angle and adds that,
/// so sums of angles and harmonics are as accurate as a single angle.
/// </remarks>
public readonly struct NarrowSinCosQ15 : IEquatable<NarrowSinCosQ15>
{
    private readonly int _wideSin;
    private readonly int _wideCos;
    private readonly short _binaryAngle;

    /// <summary>
    /// Takes the direction of a sine and a cosine in Q15, such as a resolver's. A pair of another length than 1 is
    /// scaled to it, and (0, 0) is the angle 0. This costs an arctangent.
    /// </summary>
    /// <param name="sin">The sine.</param>
    /// <param name="cos">The cosine.</param>
    public NarrowSinCosQ15(short sin, short cos)
    {
        // Within 4 steps of the circle. The kernels' proofs rest on that.
        uint squares = (uint)(sin * sin) + (uint)(cos * cos);
        bool isOnCircle = squares is >= (1 << 30) - (1 << 18) and <= (1 << 30) + (1 << 18);

        int unitSin = sin;
        int unitCos = cos;
        if (!isOnCircle)
        {
            FixedGeometry.Direction(cos, sin, out unitSin, out unitCos);
        }

        this = new NarrowSinCosQ15((short)FixedGeometry.Angle(cos, sin), unitSin, unitCos);
    }

    [MethodImpl(AggressiveInlining)]
    private NarrowSinCosQ15(short binaryAngle, int wideSin, int wideCos)
    {
        _binaryAngle = binaryAngle;
        _wideSin = wideSin;
        _wideCos = wideCos;
    }

    /// <summary>The sine in Q15. 1 saturates to <see cref="short.MaxValue"/>.</summary>
    public short Sin => SaturateQ15(WideSin);

    /// <summary>The cosine in Q15. 1 saturates to <see cref="short.MaxValue"/>.</summary>
    public short Cos => SaturateQ15(WideCos);

    /// <summary>The sine in Q15, with 1 as 32768, as kernels read it.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public int WideSin
    {
        get => _wideSin;
        [Obsolete(StoredAngle.ForSerializers)]
        init => _wideSin = StoredAngle.WithinCircle(value, _wideCos, one: 1 << 15);
    }

    /// <summary>The cosine in Q15, with 1 as 32768, as kernels read it.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public int WideCos
    {
        get => _wideCos;
        [Obsolete(StoredAngle.ForSerializers)]
        init => _wideCos = StoredAngle.WithinCircle(value, _wideSin, one: 1 << 15);
    }

    /// <summary>The angle, as <see cref="FromBinaryAngle"/> takes it.</summary>
    public short BinaryAngle
    {
        get => _binaryAngle;
        [Obsolete(StoredAngle.ForSerializers)]
        init => _binaryAngle = value;
    }

    /// <summary>Evaluates a binary angle: the whole range of the type is one turn, so 16384 is 90°.</summary>
    [MethodImpl(AggressiveInlining)]
    public static NarrowSinCosQ15 FromBinaryAngle(short angle)
    {
        // x is the rest after the nearest quarter turn, with an eighth of a turn as 2¹³. z is its square in Q15.
        int x = (angle << 18) >> 18;
        int z = (x * x) >> 11;

        int sin = S3 + ((z * S5) >> 15);
        sin = S1 + ((z * sin) >> 16);
        sin = ((x * sin) + (1 << 15)) >> 16;

        int cos = C4 + ((z * C6) >> 15);
        cos = C2 + ((z * cos) >> 17);
        cos = (1 << 15) + (((z * cos) + (1 << 16)) >> 17);

        Quadrant.Turn(angle << 16, ref sin, ref cos);
        return new NarrowSinCosQ15(angle, sin, cos);
    }

    /// <summary>
    /// Takes an angle with its sine and cosine in Q15 as a CORDIC or a table gives them, with no arctangent.
    /// They are kept as they are, unless they are longer than 1 by enough to make a kernel wrap, and are then shortened.
    /// </summary>
    /// <param name="angle">The binary angle, from which sums of angles and kernels of high gain evaluate again.</param>
    /// <param name="sin">Its sine.</param>
    /// <param name="cos">Its cosine.</param>
    [MethodImpl(AggressiveInlining)]
    public static NarrowSinCosQ15 FromEvaluated(short angle, short sin, short cos)
    {
        if (!LongPair.Is(sin, cos, beyond: 8))
        {
            return new NarrowSinCosQ15(angle, sin, cos);
        }

        int factor = LongPair.Shortening(sin, cos);
        return new NarrowSinCosQ15(angle, (sin * factor) >> 15, (cos * factor) >> 15);
    }

    /// <summary>The sum of two angles.</summary>
    [MethodImpl(AggressiveInlining)]
    public static NarrowSinCosQ15 operator +(NarrowSinCosQ15 left, NarrowSinCosQ15 right) =>
        FromBinaryAngle((short)(left.BinaryAngle + right.BinaryAngle));

    /// <summary>The difference of two angles.</summary>
    [MethodImpl(AggressiveInlining)]
    public static NarrowSinCosQ15 operator -(NarrowSinCosQ15 left, NarrowSinCosQ15 right) =>
        FromBinaryAngle((short)(left.BinaryAngle - right.BinaryAngle));

    /// <summary>The opposite angle.</summary>
    [MethodImpl(AggressiveInlining)]
    public static NarrowSinCosQ15 operator -(NarrowSinCosQ15 angle) =>
        new((short)-angle.BinaryAngle, -angle.WideSin, angle.WideCos);

    /// <summary>Whether two values hold the same angle, sine and cosine.</summary>
    public static bool operator ==(NarrowSinCosQ15 left, NarrowSinCosQ15 right) => left.Equals(right);

    /// <summary>Whether two values differ in angle, sine or cosine.</summary>
    public static bool operator !=(NarrowSinCosQ15 left, NarrowSinCosQ15 right) => !left.Equals(right);

    /// <inheritdoc/>
    public bool Equals(NarrowSinCosQ15 other) =>
        BinaryAngle == other.BinaryAngle && WideSin == other.WideSin && WideCos == other.WideCos;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is NarrowSinCosQ15 other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => BinaryAngle;

    /// <inheritdoc/>
    public override string ToString() => FormattableString.Invariant($"(Sin = {Sin}, Cos = {Cos})");
}

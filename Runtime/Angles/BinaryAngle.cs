using static Transforms.Coefficients.InverseTurn;

namespace Transforms;

/// <summary>An angle as a 96-bit fraction of a turn. It wraps by overflowing, so sums never drift.</summary>
internal readonly struct BinaryAngle
{
    private const double RadiansPerUnit = 2 * Math.PI / 18446744073709551616.0;

    private readonly ulong _high;
    private readonly uint _low;

    private BinaryAngle(ulong high, ulong low)
    {
        _high = high;
        _low = (uint)(low >> 32);
    }

    /// <summary>The top 64 bits, signed: the whole range is one turn.</summary>
    public long Units => (long)_high;

    /// <summary>
    /// Reduces any finite angle exactly, by Payne and Hanek's method:
    /// only the bits of 1/2π that reach the fraction are multiplied.
    /// </summary>
    public static BinaryAngle FromRadians(double radians)
    {
        long bits = BitConverter.DoubleToInt64Bits(radians);
        int exponent = ((int)(bits >> 52) & 0x7FF) - 1075;
        ulong mantissa = (ulong)(bits & ((1L << 52) - 1)) | (1UL << 52);

        ulong middle = InverseTurnBits(exponent + 64);
        ulong carried = Scalar.MultiplyHigh(mantissa, InverseTurnBits(exponent + 128));
        ulong low = (mantissa * middle) + carried;
        ulong carry = low < carried ? 1UL : 0UL;
        ulong high = (mantissa * InverseTurnBits(exponent)) + Scalar.MultiplyHigh(mantissa, middle) + carry;
        if (bits >= 0)
        {
            return new BinaryAngle(high, low);
        }

        ulong borrow = low == 0 ? 0UL : 1UL;
        return new BinaryAngle(0 - high - borrow, 0 - low);
    }

    /// <summary>
    /// The same for a float of 2¹⁹ or more, to 32 bits. It is short enough to inline,
    /// and a call, however rare, would make the caller keep its values on the stack.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    public static int UnitsOfLarge(float radians)
    {
        // The words of 1/2π, with four zeros before them so that no position is negative.
        const ulong First = Word0 >> 4;
        const ulong Second = (Word0 << 60) | (Word1 >> 4);
        const ulong Third = (Word1 << 60) | (Word2 >> 4);

        int bits = Scalar.Bits(radians);
        uint mantissa = (uint)((bits & 0x7FFFFF) | 0x800000);
        int position = ((bits >> 23) & 0xFF) - 150 + 4;
        int shift = position & 63;

        ulong high = position < 64 ? First : Second;
        ulong low = position < 64 ? Second : Third;
        ulong window = (high << shift) | (low >> 1 >> (63 - shift));
        int units = (int)((window * mantissa) >> 32);
        return bits < 0 ? -units : units;
    }

    /// <summary>Converts units to radians, with the product in two parts so that it is rounded only once.</summary>
    [MethodImpl(AggressiveInlining)]
    public static double ToRadians(long units)
    {
        const double Scale = 4 / 18446744073709551616.0;
        const double Head = Coefficients.Float64.QuarterHead * Scale;
        const double Tail = Coefficients.Float64.QuarterAfterHead * Scale;
        long top = units & (-1L << 38);
        return (top * Head) + ((top * Tail) + ((units - top) * RadiansPerUnit));
    }

    /// <summary>The units of this angle plus <paramref name="count"/> steps.</summary>
    [MethodImpl(AggressiveInlining)]
    public long After(BinaryAngle step, uint count) =>
        (long)(_high + (step._high * count) + ((_low + ((ulong)step._low * count)) >> 32));

    // The 64 bits of 1/2π that follow the first `position` bits after the point.
    private static ulong InverseTurnBits(int position)
    {
        int word = position >> 6;
        int shift = position & 63;
        return shift == 0
            ? InverseTurnWord(word)
            : (InverseTurnWord(word) << shift) | (InverseTurnWord(word + 1) >> (64 - shift));
    }

    // A switch, since an array would need a static constructor.
    private static ulong InverseTurnWord(int index) =>
        index switch
        {
            0 => Word0,
            1 => Word1,
            2 => Word2,
            3 => Word3,
            4 => Word4,
            5 => Word5,
            6 => Word6,
            7 => Word7,
            8 => Word8,
            9 => Word9,
            10 => Word10,
            11 => Word11,
            12 => Word12,
            13 => Word13,
            14 => Word14,
            15 => Word15,
            16 => Word16,
            17 => Word17,
            18 => Word18,
            _ => 0,
        };
}

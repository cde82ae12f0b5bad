namespace Transforms;

/// <summary>An angle as a 96-bit fraction of a turn. It wraps by overflowing, so sums and multiples never drift.</summary>
internal readonly struct BinaryAngle
{
    private const double RadiansPerUnit = 2 * Math.PI / 18446744073709551616.0;
    private const ulong Word0 = 0x28BE60DB9391054A, Word1 = 0x7F09D5F47D4D3770, Word2 = 0x36D8A5664F10E410;

    private readonly ulong _high;
    private readonly uint _low;

    private BinaryAngle(ulong high, ulong low)
    {
        _high = high;
        _low = (uint)(low >> 32);
    }

    /// <summary>The top 64 bits, signed: the whole range is one turn.</summary>
    public long Units => (long)_high;

    /// <summary>Reduces any finite angle exactly, by Payne and Hanek's method: only the bits of 1/2π that reach the fraction are multiplied.</summary>
    public static BinaryAngle FromRadians(double radians)
    {
        long bits = BitConverter.DoubleToInt64Bits(radians);
        int exponent = ((int)(bits >> 52) & 0x7FF) - 1075;
        ulong mantissa = (ulong)(bits & ((1L << 52) - 1)) | (1UL << 52);

        ulong middle = InverseTurnBits(exponent + 64);
        ulong carried = Scalar.MultiplyHigh(mantissa, InverseTurnBits(exponent + 128));
        ulong low = (mantissa * middle) + carried;
        ulong high = (mantissa * InverseTurnBits(exponent)) + Scalar.MultiplyHigh(mantissa, middle) + (low < carried ? 1UL : 0UL);
        return bits >= 0 ? new BinaryAngle(high, low) : new BinaryAngle(~high + (low == 0 ? 1UL : 0UL), 0 - low);
    }

    /// <summary>
    /// The same for a float of 2¹⁹ or more, to 32 bits. It is short enough to inline,
    /// and a call, however rare, would make the caller keep its values on the stack.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    public static int UnitsOfLarge(float radians)
    {
        int bits = Scalar.Bits(radians), position = ((bits >> 23) & 0xFF) - 150 + 4, shift = position & 63;

        // The words of 1/2π, with four zeros before them so that no position is negative.
        ulong high = position < 64 ? Word0 >> 4 : (Word0 << 60) | (Word1 >> 4), low = position < 64 ? (Word0 << 60) | (Word1 >> 4) : (Word1 << 60) | (Word2 >> 4);
        int units = (int)((((high << shift) | (low >> 1 >> (63 - shift))) * (uint)((bits & 0x7FFFFF) | 0x800000)) >> 32);
        return bits < 0 ? -units : units;
    }

    /// <summary>Converts units to radians, with the product in two parts so that it is rounded only once.</summary>
    [MethodImpl(AggressiveInlining)]
    public static double ToRadians(long units)
    {
        const double Scale = 4 / 18446744073709551616.0;
        const double Head = 1.5707963109016418 * Scale, Tail = 1.5893254773528196e-8 * Scale;
        long top = units & (-1L << 38);
        return (top * Head) + ((top * Tail) + ((units - top) * RadiansPerUnit));
    }

    /// <summary>The units of this angle plus <paramref name="count"/> steps.</summary>
    [MethodImpl(AggressiveInlining)]
    public long After(BinaryAngle step, uint count) => (long)(_high + (step._high * count) + ((_low + ((ulong)step._low * count)) >> 32));

    // The 64 bits of 1/2π that follow the first `position` bits after the point.
    private static ulong InverseTurnBits(int position)
    {
        int word = position >> 6, shift = position & 63;
        return shift == 0 ? InverseTurnWord(word) : (InverseTurnWord(word) << shift) | (InverseTurnWord(word + 1) >> (64 - shift));
    }

    // A switch, since an array would need a static constructor.
    private static ulong InverseTurnWord(int index) => index switch
    {
        0 => Word0,
        1 => Word1,
        2 => Word2,
        3 => 0x7F9458EAF7AEF158,
        4 => 0x6DC91B8E909374B8,
        5 => 0x01924BBA82746487,
        6 => 0x3F877AC72C4A69CF,
        7 => 0xBA208D7D4BAED121,
        8 => 0x3A671C09AD17DF90,
        9 => 0x4E64758E60D4CE7D,
        10 => 0x272117E2EF7E4A0E,
        11 => 0xC7FE25FFF7816603,
        12 => 0xFBCBC462D6829B47,
        13 => 0xDB4D9FB3C9F2C26D,
        14 => 0xD3D18FD9A797FA8B,
        15 => 0x5D49EEB1FAF97C5E,
        16 => 0xCF41CE7DE294A4BA,
        17 => 0x9AFED7EC47E35742,
        18 => 0x1580CC11BF1EDAEA,
        _ => 0,
    };
}

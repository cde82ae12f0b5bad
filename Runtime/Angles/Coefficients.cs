namespace Transforms;

/// <summary>
/// The constants of every sine and cosine. The generator compiles this file too and prints them into the C header,
/// so it depends on nothing. Sn and Cn are the minimax coefficients of the nth power in the sine and in the cosine.
/// </summary>
internal static class Coefficients
{
    /// <summary>For a rest within ±0.975 rad: near the limit, the count of quarters is up to 0.12 off.</summary>
    internal static class Float32
    {
        /// <summary>The largest angle that is reduced in this type: nearly two hours at 50 Hz.</summary>
        public const float Limit = 1 << 21;

        /// <summary>1.5·2²³: a sum with it is rounded to a whole number, which then stands in the low bits.</summary>
        public const float Rounder = 12582912f;
        public const int RounderBits = 0x4B400000;

        public const float QuartersPerRadian = 0.636619747f;
        public const int QuartersAtLimit = (int)(Limit * QuartersPerRadian) + 2;

        // π/2 in two parts.
        public const float Quarter = 1.57079637f;
        public const float QuarterTail = -4.37113883e-8f;

        /// <summary>For the rest of a binary angle, shifted so that an eighth of a turn is 2³¹.</summary>
        public const float RadiansPerRest = Quarter / (1L << 32);

        public const float S3 = -0.16666624f;
        public const float S5 = 0.00833069999f;
        public const float S7 = -0.000193544445f;

        public const float C4 = 0.041666612f;
        public const float C6 = -0.00138858752f;
        public const float C8 = 2.42865372e-5f;
    }

    /// <summary>For a rest within ±0.79 rad.</summary>
    internal static class Float64
    {
        // The largest angles that are reduced in this type, with and without a fused multiply-add.
        public const double FusedLimit = 1L << 44;
        public const double PlainLimit = 1L << 27;

        /// <summary>1.5·2⁵²: a sum with it is rounded to a whole number, which then stands in the low bits.</summary>
        public const double Rounder = 6755399441055744.0;

        public const double QuartersPerRadian = 2 / Math.PI;

        // π/2 is Quarter + QuarterTail. Plain products need Quarter itself in two parts of 26 bits.
        public const double Quarter = Math.PI / 2;
        public const double QuarterTail = 6.123233995736766e-17;
        public const double QuarterHead = 1.5707963109016418;
        public const double QuarterMiddle = 1.5893254712295857e-8;

        /// <summary>π/2 less <see cref="QuarterHead"/>.</summary>
        public const double QuarterAfterHead = 1.5893254773528196e-8;

        public const double S3 = -0.16666666666666596;
        public const double S5 = 0.008333333333315464;
        public const double S7 = -0.0001984126982519837;
        public const double S9 = 2.7557312306152637e-6;
        public const double S11 = -2.5050564578406272e-8;
        public const double S13 = 1.588658666408009e-10;

        public const double C4 = 0.041666666666666595;
        public const double C6 = -0.0013888888888873247;
        public const double C8 = 2.4801587288910908e-5;
        public const double C10 = -2.7557314181113033e-7;
        public const double C12 = 2.0875699225141354e-9;
        public const double C14 = -1.1358365544874561e-11;
    }

    /// <summary>In eighths of a turn, each scaled so that a 64-bit product's high half lines up with the next.</summary>
    internal static class Q15
    {
        public const int S1 = 1686629690;
        public const int S3 = -693597423;
        public const int S5 = 85551349;
        public const int S7 = -4930933;

        public const int C2 = -1324675872;
        public const int C4 = 272375277;
        public const int C6 = -22398564;
        public const int C8 = 970686;

        /// <summary>A quarter of 1 in Q30, and 1 in a product of two such numbers.</summary>
        public const int ProductOne = 1 << 28;

        // The arctangent's series: one radian as a binary angle with two more bits, and the last power.
        public const uint Radian = 41722;
        public const int LastPower = 9;
    }

    /// <summary>In eighths of a turn, each scaled so that a 128-bit product's high half lines up with the next.</summary>
    internal static class Q31
    {
        public const long S1 = 7244019458076921620;
        public const long S3 = -2978983596853074525;
        public const long S5 = 367517369509314941;
        public const long S7 = -21590770180408414;
        public const long S9 = 739838250064507;
        public const long S11 = -16384721894261;

        public const long C2 = -5689439577937381315;
        public const long C4 = 1169844119951985147;
        public const long C6 = -96215768425427196;
        public const long C8 = 4238904518697950;
        public const long C10 = -114632968896718;

        /// <summary>A quarter of 1 in Q62, and 1 in a product of two such numbers.</summary>
        public const long ProductOne = 1L << 60;

        // The arctangent's series: one radian as a binary angle with two more bits, and the last power.
        public const uint Radian = 2734261102;
        public const int LastPower = 21;
    }

    /// <summary>In eighths of a turn. The last digits make up for the bits that the shifts drop.</summary>
    internal static class NarrowQ15
    {
        public const int S1 = 205885; // Q18
        public const int S3 = -42316; // Q19
        public const int S5 = 1276; // Q19

        public const int C2 = -40428; // Q17
        public const int C4 = 8315; // Q19
        public const int C6 = -162; // Q19

        /// <summary>The greatest distance of (sin, cos) from the true point of the circle, in steps.</summary>
        public const double Error = 0.92;

        /// <summary>The same for the fine sine and cosine.</summary>
        public const double FineError = 1.0 / (1 << 12);
    }

    /// <inheritdoc cref="NarrowQ15"/>
    internal static class NarrowQ31
    {
        public const int S1 = 1686629713; // Q31
        public const int S3 = -693598663; // Q33
        public const int S5 = 85569237; // Q35
        public const int S7 = -5026337; // Q37
        public const int S9 = 21204; // Q36

        public const int C2 = -1324675870; // Q32
        public const int C4 = 272375277; // Q34
        public const int C6 = -22398568; // Q36
        public const int C8 = 30334; // Q33

        /// <inheritdoc cref="NarrowQ15.Error"/>
        public const double Error = 3.25;

        /// <inheritdoc cref="NarrowQ15.FineError"/>
        public const double FineError = 1.0 / (1 << 12);
    }

    /// <summary>The bits of 1/2π after the point, 64 to a word: enough to reduce the largest double.</summary>
    internal static class InverseTurn
    {
        public const ulong Word0 = 0x28BE60DB9391054A;
        public const ulong Word1 = 0x7F09D5F47D4D3770;
        public const ulong Word2 = 0x36D8A5664F10E410;
        public const ulong Word3 = 0x7F9458EAF7AEF158;
        public const ulong Word4 = 0x6DC91B8E909374B8;
        public const ulong Word5 = 0x01924BBA82746487;
        public const ulong Word6 = 0x3F877AC72C4A69CF;
        public const ulong Word7 = 0xBA208D7D4BAED121;
        public const ulong Word8 = 0x3A671C09AD17DF90;
        public const ulong Word9 = 0x4E64758E60D4CE7D;
        public const ulong Word10 = 0x272117E2EF7E4A0E;
        public const ulong Word11 = 0xC7FE25FFF7816603;
        public const ulong Word12 = 0xFBCBC462D6829B47;
        public const ulong Word13 = 0xDB4D9FB3C9F2C26D;
        public const ulong Word14 = 0xD3D18FD9A797FA8B;
        public const ulong Word15 = 0x5D49EEB1FAF97C5E;
        public const ulong Word16 = 0xCF41CE7DE294A4BA;
        public const ulong Word17 = 0x9AFED7EC47E35742;
        public const ulong Word18 = 0x1580CC11BF1EDAEA;
    }
}

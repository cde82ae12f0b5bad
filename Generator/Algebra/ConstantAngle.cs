using System.Numerics;

namespace Transforms.Generator.Algebra;

/// <summary>The sine and cosine of an angle that is known at build time.</summary>
public readonly record struct ConstantAngle(Real Sin, Real Cos)
{
    private const int PiBits = 1200;

    // A huge argument's rounding is no sign that the user meant a rounder angle.
    private const double MaximumUncertainty = 1e-14;

    private static readonly Real Pi = new(Math.PI, 1.2246467991473532e-16);

    // Machin's formula, in units of 2^−PiBits.
    private static readonly Lazy<BigInteger> LongPi = new(() =>
        (16 * InverseCotangent(5)) - (4 * InverseCotangent(239))
    );

    public static ConstantAngle FromDegrees(double degrees) =>
        FromQuarters(new Real(degrees % 360) / 90, RadiansOfDoubt(degrees));

    /// <summary>A whole multiple of an angle, with no rounding of the product.</summary>
    public static ConstantAngle FromDegrees(double degrees, int multiple) =>
        FromQuarters(new Real(degrees % 360) * multiple / 90, RadiansOfDoubt(degrees) * Math.Abs(multiple));

    public static ConstantAngle FromRadians(double radians) =>
        FromQuarters(
            Math.Abs(radians) < 1000 ? new Real(radians) * 2 / Pi : QuartersOfHuge(radians),
            Real.FromArgument(radians).Uncertainty
        );

    public static ConstantAngle FromTurns(Real turns) => FromQuarters(turns * 4, 0);

    private static double RadiansOfDoubt(double degrees) => Real.FromArgument(degrees).Uncertainty * (Math.PI / 180);

    // Taylor's series for what is left after whole quarter turns, which only swap and negate.
    private static ConstantAngle FromQuarters(Real quarters, double uncertainty)
    {
        double whole = Math.Floor(quarters.High + 0.5);
        Real rest = (quarters - new Real(whole)) * Pi / 2;
        Real square = rest * rest;
        Real sin = 1;
        Real cos = 1;
        for (int power = 28; power > 0 && !rest.IsZero; power -= 2)
        {
            sin = 1 - (sin * square / (power * (power + 1)));
            cos = 1 - (cos * square / (power * (power - 1)));
        }

        sin *= rest;
        uncertainty = Math.Min(uncertainty, MaximumUncertainty);
        sin = sin.WithUncertainty(sin.Uncertainty + (uncertainty * cos.High));
        cos = cos.WithUncertainty(cos.Uncertainty + (uncertainty * Math.Abs(sin.High)));

        // acos √(2/3) cannot be written exactly, but its sine can.
        if (ClosedForm.Find(sin) is { } exact)
        {
            sin = exact.Value;
            cos = Real.Sqrt(1 - (sin * sin));
        }

        return ((long)whole & 3) switch
        {
            0 => new(sin, cos),
            1 => new(cos, -sin),
            2 => new(-sin, -cos),
            _ => new(-cos, sin),
        };
    }

    private static Real QuartersOfHuge(double radians)
    {
        // Scaled by 2⁶⁴, a double this large is a whole number.
        BigInteger scaled =
            Math.Abs(radians) < 1e200
                ? new BigInteger(radians * 18446744073709551616.0)
                : new BigInteger(radians) << 64;

        // The quarter turns modulo 4, as 2 whole bits and 104 of fraction, which two doubles then share.
        BigInteger quarters = ((scaled << (PiBits + 41)) / LongPi.Value) & ((BigInteger.One << 106) - 1);
        const double Unit = 1.0 / (1L << 52);
        return new Real((long)(quarters >> 52) / 2 * 2 * Unit)
            + new Real((long)(quarters & ((1L << 53) - 1)) * Unit * Unit);
    }

    private static BigInteger InverseCotangent(int x)
    {
        BigInteger sum = 0;
        BigInteger power = (BigInteger.One << PiBits) / x;
        for (int divisor = 1; !power.IsZero; divisor += 2)
        {
            sum += power / divisor;
            power /= -x * x;
        }

        return sum;
    }
}

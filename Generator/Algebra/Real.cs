namespace Transforms.Generator.Algebra;

/// <summary>
/// A number of about 106 bits, held as the sum of two doubles, with a bound on how far the rounding of attribute
/// arguments may have moved it. It uses only operations that IEEE 754 rounds exactly, so every machine folds the same
/// constants.
/// </summary>
public readonly struct Real
{
    // Well above what one operation loses, and far below what a double can show.
    private const double Noise = 1e-29;

    public Real(double high, double low = 0, double uncertainty = 0)
    {
        High = high + low;
        Low = low - (High - high);
        Uncertainty = uncertainty;
    }

    /// <summary>The nearest double.</summary>
    public double High { get; }

    public double Low { get; }

    public double Uncertainty { get; }

    public bool IsZero => High == 0;

    public Real Magnitude => High < 0 ? -this : this;

    public static implicit operator Real(int value) => new(value);

    public static Real operator -(Real value) => new(-value.High, -value.Low, value.Uncertainty);

    public static Real operator -(Real left, Real right) => left + -right;

    public static Real operator +(Real left, Real right)
    {
        double sum = left.High + right.High;
        double share = sum - left.High;
        double lost = left.High - (sum - share) + (right.High - share);
        double noise = (Math.Abs(left.High) + Math.Abs(right.High)) * Noise;
        return new Real(sum, lost + (left.Low + right.Low), left.Uncertainty + right.Uncertainty + noise);
    }

    public static Real operator *(Real left, Real right)
    {
        double product = left.High * right.High;
        (double a, double aTail) = Halves(left.High);
        (double b, double bTail) = Halves(right.High);
        double lost = (a * b) - product + (a * bTail) + (aTail * b) + (aTail * bTail);
        double uncertainty =
            (Math.Abs(left.High) * right.Uncertainty)
            + (Math.Abs(right.High) * left.Uncertainty)
            + (Math.Abs(product) * Noise);
        return new Real(product, lost + ((left.High * right.Low) + (left.Low * right.High)), uncertainty);
    }

    public static Real operator /(Real left, Real right)
    {
        double quotient = left.High / right.High;
        Real rest = left - (right * new Real(quotient));
        return new Real(quotient, rest.High / right.High, rest.Uncertainty / Math.Abs(right.High));
    }

    public static Real Sqrt(Real value)
    {
        if (value.IsZero)
        {
            return 0;
        }

        Real root = new(Math.Sqrt(value.High));
        Real rest = value - (root * root);
        return new Real(root.High, rest.High / (2 * root.High), rest.Uncertainty / (2 * root.High));
    }

    /// <summary>
    /// Takes a number as a user wrote it. One that fills its mantissa is itself rounded; a short one such as 45 or 0.5
    /// is exact.
    /// </summary>
    public static Real FromArgument(double value)
    {
        bool isRounded = (BitConverter.DoubleToInt64Bits(value) & 0xFFFFF) != 0;
        return new Real(value, 0, isRounded ? Math.Abs(value) * 2.3e-16 : 0);
    }

    /// <summary>Whether the two differ by no more than their uncertainty.</summary>
    public bool IsCloseTo(Real other) =>
        Math.Abs(High - other.High + (Low - other.Low)) <= Uncertainty + other.Uncertainty;

    public Real WithUncertainty(double uncertainty) => new(High, Low, uncertainty);

    /// <summary>The nearest float. Making the double odd first keeps it from being rounded twice.</summary>
    public float ToSingle()
    {
        long bits = BitConverter.DoubleToInt64Bits(High);
        if (Low == 0 || (bits & 1) != 0)
        {
            return (float)High;
        }

        bool isFartherFromZero = Low > 0 == High > 0;
        return (float)BitConverter.Int64BitsToDouble(isFartherFromZero ? bits + 1 : bits - 1);
    }

    // Veltkamp's split into two numbers of 26 bits, whose products are exact.
    private static (double Head, double Tail) Halves(double value)
    {
        double spread = value * ((1 << 27) + 1);
        double head = spread - (spread - value);
        return (head, value - head);
    }
}

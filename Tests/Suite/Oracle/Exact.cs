namespace Transforms.Tests.Oracle;

/// <summary>Arithmetic to 28 digits, which is enough to judge the last bit of a double.</summary>
internal static class Exact
{
    public const decimal Pi = 3.1415926535897932384626433833m;

    // A cast would keep only 15 digits.
    public static decimal Of(double value) => decimal.Parse(value.ToString("F28", System.Globalization.CultureInfo.InvariantCulture), System.Globalization.CultureInfo.InvariantCulture);

    public static decimal Sqrt(decimal value)
    {
        decimal root = (decimal)Math.Sqrt((double)value);
        return (root + (value / root)) / 2;
    }

    public static (decimal Sin, decimal Cos) SinCos(decimal radians)
    {
        decimal x = radians - (2 * Pi * decimal.Round(radians / (2 * Pi))), term = 1;
        decimal[] sums = new decimal[4];
        for (int power = 0; term != 0; power++)
        {
            sums[power % 4] += term;
            term = term * x / (power + 1);
        }

        return (sums[1] - sums[3], sums[0] - sums[2]);
    }
}

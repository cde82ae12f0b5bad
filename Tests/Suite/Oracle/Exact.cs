using System.Globalization;

namespace Transforms.Tests.Oracle;

/// <summary>Arithmetic to 28 digits, which is enough to judge the last bit of a double.</summary>
internal static class Exact
{
    public const decimal Pi = 3.1415926535897932384626433833m;

    // A cast would keep only 15 digits.
    public static decimal Of(double value) =>
        decimal.Parse(value.ToString("F28", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);

    public static decimal Sqrt(decimal value)
    {
        decimal root = (decimal)Math.Sqrt((double)value);
        return (root + (value / root)) / 2;
    }

    public static (decimal Sin, decimal Cos) SinCos(decimal radians)
    {
        decimal x = radians - (2 * Pi * decimal.Round(radians / (2 * Pi)));
        decimal term = 1;
        decimal[] sums = new decimal[4];
        for (int power = 0; term != 0; power++)
        {
            sums[power % 4] += term;
            term = term * x / (power + 1);
        }

        return (sums[1] - sums[3], sums[0] - sums[2]);
    }

    public static (decimal Sin, decimal Cos) SinCosOfDegrees(decimal degrees) => SinCos(degrees % 360 / 180 * Pi);

    public static decimal Dot(decimal[] left, IEnumerable<decimal> right) => left.Zip(right, (x, y) => x * y).Sum();

    /// <summary>Solves linear equations, each of which is its factors and then its right side.</summary>
    public static decimal[] Solve(List<decimal[]> equations)
    {
        if (equations.Count == 0)
        {
            return [];
        }

        // One equation gives the first unknown in terms of the others, and takes it out of the rest.
        decimal[] chosen = equations.MaxBy(equation => Math.Abs(equation[0]));
        decimal[] first = [.. chosen.Skip(1).Select(factor => factor / chosen[0])];
        decimal[] others = Solve([.. equations.Where(equation => equation != chosen).Select(WithoutFirst)]);
        return [first[^1] - Dot(others, first), .. others];

        decimal[] WithoutFirst(decimal[] equation) =>
            [.. equation.Skip(1).Zip(first, (factor, part) => factor - (equation[0] * part))];
    }
}

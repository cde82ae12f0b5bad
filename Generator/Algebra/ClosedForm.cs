using System.Globalization;

namespace Transforms.Generator.Algebra;

/// <summary>A number whose square is a small fraction, such as √(2/3) or 1/2.</summary>
public readonly record struct ClosedForm(int Numerator, int Denominator, bool IsNegative)
{
    private const int MaximumDenominator = 54;
    private const int MaximumNumerator = 100;

    public Real Value => Real.Sqrt((Real)Numerator / Denominator) * (IsNegative ? -1 : 1);

    /// <summary>Finds the closed form that a number equals, within its uncertainty.</summary>
    public static ClosedForm? Find(Real value)
    {
        double square = value.High * value.High;
        for (int denominator = 1; denominator <= MaximumDenominator; denominator++)
        {
            if (!(square * denominator < MaximumNumerator + 0.5))
            {
                break;
            }

            double numerator = Math.Floor((square * denominator) + 0.5);
            var form = new ClosedForm((int)numerator, denominator, value.High < 0);
            if (Math.Abs(numerator - (square * denominator)) < 1e-4 && form.Value.IsCloseTo(value))
            {
                return form;
            }
        }

        return null;
    }

    /// <summary>Writes a number for a reader: in closed form if it has one.</summary>
    public static string Describe(Real value) =>
        Find(value)?.ToString() ?? value.High.ToString("G7", CultureInfo.InvariantCulture);

    /// <summary>Takes a number as a user wrote it, and 0.7071067811865476 as the 1/√2 that it stands for.</summary>
    public static Real Meant(double written) => Find(Real.FromArgument(written))?.Value ?? Real.FromArgument(written);

    public override string ToString() => IsNegative ? "−" + Magnitude() : Magnitude();

    private string Magnitude()
    {
        string top = Root(Numerator);
        string bottom = Root(Denominator);
        if (Denominator == 1)
        {
            return top;
        }

        bool areBothRoots = top[0] == '√' && bottom[0] == '√';
        return areBothRoots ? FormattableString.Invariant($"√({Numerator}/{Denominator})") : $"{top}/{bottom}";
    }

    private static string Root(int square)
    {
        int root = (int)Math.Sqrt(square);
        return root * root == square
            ? root.ToString(CultureInfo.InvariantCulture)
            : "√" + square.ToString(CultureInfo.InvariantCulture);
    }
}

using static System.FormattableString;

namespace Transforms.Analyzers.Formulas;

/// <summary>Writes one row of a declared transform for a message, such as <c>−sin θ·Alpha + cos θ·Beta</c>.</summary>
internal static class FormulaText
{
    private const double Negligible = 1e-9;

    public static string Of(DeclaredTransform declared, AxisRow output)
    {
        List<string> terms =
        [
            .. declared.Source.Frame.Components.SelectMany(input => TermsOf(declared, output, input)),
        ];
        string sum = string.Join(" ", terms);
        return sum switch
        {
            "" => "0",
            ['+', ..] => sum.Substring(2),
            _ => "−" + sum.Substring(2),
        };
    }

    private static IEnumerable<string> TermsOf(DeclaredTransform declared, AxisRow output, Component input)
    {
        double[] unit =
        [
            .. declared.Source.Axes.Select(axis => axis.Axis == input.Axis ? axis.Sign * output.Sign : 0.0),
        ];
        bool isAmbiguous = declared.Target.Frame.Components.Any(component => component.Name == input.Name);
        string name = isAmbiguous ? $"{declared.Source.Frame.Name}.{input.Name}" : input.Name;
        int multiple = Math.Max(1, Math.Abs(declared.Multiple));
        string angle = multiple == 1 ? "θ" : Invariant($"{multiple}θ");

        // An entry is constant + cosine·cos θ + sine·sin θ, so its values at 0°, 90° and 180° give all three.
        double constant = (At(0) + At(Math.PI)) / 2;
        (double Coefficient, string Wave)[] parts =
        [
            (constant, ""),
            (At(0) - constant, $"cos {angle}·"),
            (At(Math.PI / 2) - constant, $"sin {angle}·"),
        ];
        return parts
            .Where(part => Math.Abs(part.Coefficient) > Negligible)
            .Select(part => Signed(part.Coefficient) + part.Wave + name);

        double At(double turned) => declared.Apply(output, unit, turned / multiple);
    }

    private static string Signed(double coefficient)
    {
        string sign = coefficient < 0 ? "− " : "+ ";
        double size = Math.Abs(coefficient);
        return Math.Abs(size - 1) < Negligible ? sign : Invariant($"{sign}{size:G4}·");
    }
}

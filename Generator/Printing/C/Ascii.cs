using System.Globalization;
using System.Text.RegularExpressions;

namespace Transforms.Generator.Printing.C;

/// <summary>Spells names and prose in ASCII, which is all that every C compiler and editor takes.</summary>
internal static class Ascii
{
    private const string SmallGreek = "αβγδεζηθικλμνξοπρστυφχψω";
    private const string CapitalGreek = "ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣΤΥΦΧΨΩ";

    private static readonly string[] GreekNames = (
        "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu "
        + "nu xi omicron pi rho sigma tau upsilon phi chi psi omega"
    ).Split(' ');

    /// <summary>A Greek letter becomes its name, any other non-ASCII letter its code, and punctuation an underscore.</summary>
    public static string Identifier(string name) =>
        string.Concat(name.Replace("@", "").Select(letter => IsPunctuation(letter) ? "_" : Letter(letter)));

    /// <summary>Text that can neither end its comment nor mean anything to the preprocessor or to the helpers.</summary>
    public static string Comment(string text)
    {
        string roots = Regex.Replace(text, @"√([0-9]+)", "√($1)");
        string plain = string.Concat(roots.Select(Symbol));

        // A space splits each of /*, */, // and the ?? of a trigraph.
        return Regex.Replace(plain, @"(/(?=[*/])|\*(?=/)|\?(?=\?))", "$1 ");
    }

    private static bool IsPunctuation(char letter) => letter < 128 && !char.IsLetterOrDigit(letter);

    private static string Symbol(char symbol) =>
        symbol switch
        {
            '√' => "sqrt",
            '·' or '×' => "*",
            '−' or '–' => "-",
            '±' => "+/-",
            '≤' => "<=",
            '²' => "^2",
            'ᵀ' => "^T",
            '⁻' => "^-",
            '¹' => "1",
            '½' => "1/2",
            '°' => " degrees",
            '→' => "->",
            'Σ' => "sum of",
            < ' ' or '\\' or '$' or '\u007f' => Code(symbol),
            _ => Letter(symbol),
        };

    private static string Letter(char letter)
    {
        if (SmallGreek.IndexOf(letter) is >= 0 and var small)
        {
            return GreekNames[small];
        }

        if (CapitalGreek.IndexOf(letter) is >= 0 and var capital)
        {
            return Names.Capitalised(GreekNames[capital]);
        }

        return letter < 128 ? letter.ToString() : Code(letter);
    }

    private static string Code(char letter) => "u" + ((int)letter).ToString("X4", CultureInfo.InvariantCulture);
}

using System.Globalization;
using Transforms.Generator.Planning;

namespace Transforms.Generator.Printing.C;

/// <summary>How C writes numbers and their types, whatever the width of <c>int</c>.</summary>
internal static class Literals
{
    public static string TypeOf(Word word) =>
        word switch
        {
            { IsInteger: true } => FormattableString.Invariant($"int{word.Bits}_t"),
            { Bits: 32 } => "float",
            _ => "double",
        };

    public static string TypeOf(NumberType number) =>
        number.IsComplex ? "$TransformsComplex" : TypeOf(Word.Holding(number));

    /// <summary>The end of the name of a helper that works in a word: f32, f64, i32 or i64.</summary>
    public static string SuffixOf(Word word) =>
        FormattableString.Invariant($"{(word.IsInteger ? 'i' : 'f')}{word.Bits}");

    public static string Of(Node constant, Word word) =>
        word switch
        {
            { IsInteger: true } => Integer(constant.Integer, word.Bits),
            { Bits: 32 } => Of(constant.Value.ToSingle()),
            _ => Of(constant.Value.High),
        };

    /// <summary>A literal that reads back as exactly the value.</summary>
    public static string Of(object value) =>
        value switch
        {
            float single => WithPoint(single.ToString("G9", CultureInfo.InvariantCulture)) + "f",
            double real => WithPoint(real.ToString("G17", CultureInfo.InvariantCulture)),
            ulong bits => FormattableString.Invariant($"0x{bits:X16}ULL"),
            uint bits => FormattableString.Invariant($"0x{bits:X8}u"),
            long whole => Integer(whole, bits: 64),
            _ => Integer(Convert.ToInt32(value, CultureInfo.InvariantCulture), bits: 32),
        };

    public static string Integer(long value, int bits)
    {
        if (value == -1L << (bits - 1))
        {
            return FormattableString.Invariant($"INT{bits}_MIN");
        }

        return FormattableString.Invariant($"{(value < 0 ? "-" : "")}INT{bits}_C({Math.Abs(value)})");
    }

    private static string WithPoint(string digits) =>
        digits.Contains('.') || digits.Contains('E') ? digits.Replace('E', 'e') : digits + ".0";
}

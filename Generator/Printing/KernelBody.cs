using Transforms.Generator.Planning;

namespace Transforms.Generator.Printing;

/// <summary>Writes the statements of a single-value kernel.</summary>
internal static class KernelBody
{
    /// <summary>An expression for the sine and cosine of an angle that is a number.</summary>
    public static string Evaluate(KernelPlan plan, string angle) => $"{plan.Arithmetic.SinCosType}.{(plan.Arithmetic.IsFixed ? "FromBinaryAngle" : "FromRadians")}({angle})";

    /// <param name="code">The writer, inside the method's braces.</param>
    /// <param name="plan">The kernel.</param>
    /// <param name="source">The expression of the source value.</param>
    /// <param name="angles">The names that hold each angle's sine and cosine.</param>
    /// <param name="names">The method's scope.</param>
    public static void Write(CodeWriter code, KernelPlan plan, string source, IReadOnlyList<string> angles, Names names)
    {
        NumberType from = plan.Source.Number, to = plan.Target.Number;
        string widen = from.Keyword == plan.Word ? "" : $"({plan.Word})";
        var printer = new ScalarPrinter(plan.Word, plan.Arithmetic, [.. FrameSyntax.Members(source, plan.Source).Select(member => widen + member)], angles);
        (List<string> statements, List<string> results) = printer.Print(plan.Code, names);

        // Nothing can wrap; this only spares a checked build the tests.
        if (plan.Arithmetic.IsFixed)
        {
            code.Open("unchecked");
        }

        code.Lines(statements);
        code.Line($"return {FrameSyntax.New(plan.Target, results.Select(Narrow))};");
        if (plan.Arithmetic.IsFixed)
        {
            code.Close();
        }

        string Narrow(string result) => to.IsFixed ? FormattableString.Invariant($"{CodeWriter.Services}.FixedPoint.SaturateQ{to.Bits - 1}({result})")
            : to.Keyword == plan.Word ? result
            : $"({to.Keyword})({result})";
    }
}

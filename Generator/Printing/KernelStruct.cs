using Transforms.Generator.Planning;
using static System.FormattableString;

namespace Transforms.Generator.Printing;

/// <summary>The private struct that hands a formula to the span loops in Runtime.</summary>
internal sealed class KernelStruct(KernelPlan plan, Host host, string name)
{
    private static readonly string[] Columns = ["first", "second", "third"];

    private readonly string _typeArguments = string.Join(
        ", ", plan.Source.Type.Qualified, plan.Target.Type.Qualified, plan.Source.Number.Keyword, plan.Target.Number.Keyword, plan.Angles.Keyword, plan.Arithmetic.SinCosType);

    /// <summary>The class whose methods run this kernel over spans.</summary>
    public string Loops => $"{CodeWriter.Services}.SpanLoops<{host.Qualified}.{name}, {_typeArguments}>";

    /// <summary>A call of the struct's own single-value kernel.</summary>
    public string Convert(string value, IEnumerable<string> angles) => $"{host.Qualified}.{name}.Convert({string.Join(", ", angles.Prepend(value))})";

    /// <param name="code">The writer, inside the host.</param>
    /// <param name="single">Writes a call of the public single-value kernel. Where there is none, the struct gets its own.</param>
    /// <param name="hasSpans">Whether the compilation has spans.</param>
    public void Write(CodeWriter code, Func<string, IEnumerable<string>, string>? single, bool hasSpans)
    {
        code.Gap();
        code.Open($"private struct {name}{(hasSpans ? $" : {CodeWriter.Services}.IKernel<{_typeArguments}>" : "")}");
        if (hasSpans)
        {
            WriteElementMembers(code, single ?? Convert);
            WriteLanes(code);
        }

        if (single is null)
        {
            IReadOnlyList<string> angles = Names.OfAngles(plan.Route.Angles);
            var names = new Names(angles);
            string value = names.Take("value");
            IEnumerable<string> parameters = angles.Select(angle => $"{plan.Arithmetic.SinCosType} {angle}").Prepend($"{plan.Source.Type.Qualified} {value}");
            code.Gap();
            code.Open(CodeWriter.Inline, $"public static {plan.Target.Type.Qualified} Convert({string.Join(", ", parameters)})");
            KernelBody.Write(code, plan, value, angles, names);
            code.Close();
        }

        code.Close();
    }

    private void WriteElementMembers(CodeWriter code, Func<string, IEnumerable<string>, string> single)
    {
        string source = plan.Source.Type.Qualified, target = plan.Target.Type.Qualified, sinCos = plan.Arithmetic.SinCosType;
        code.Line(Invariant($"public int Inputs => {plan.Source.Components.Count};"));
        code.Line(Invariant($"public int Outputs => {plan.Target.Components.Count};"));
        code.Line(Invariant($"public int Angles => {plan.Route.Angles.Count};"));
        code.Line($"public {CodeWriter.Services}.VectorForms VectorForms => {CodeWriter.Services}.VectorForms.{plan.VectorForms};");
        code.Line($"public {sinCos} Evaluate({plan.Angles.Keyword} angle) => {KernelBody.Evaluate(plan, "angle")};");

        code.Gap();
        code.Line(CodeWriter.Inline);
        code.Arrow($"public {source} Join({string.Join(", ", Columns.Select(column => $"{plan.Source.Number.Keyword} {column}"))})", FrameSyntax.New(plan.Source, Columns));

        code.Gap();
        code.Open(CodeWriter.Inline, $"public void Split({target} value, {string.Join(", ", Columns.Select(column => $"out {plan.Target.Number.Keyword} {column}"))})");
        code.Lines(Columns.Zip(FrameSyntax.Members("value", plan.Target).Append("0"), (column, member) => $"{column} = {member};"));
        code.Close();

        code.Gap();
        code.Line(CodeWriter.Inline);
        code.Arrow(
            $"public {target} Apply<TAngles>({source} value, ref TAngles angles, int index) where TAngles : struct, {CodeWriter.Services}.IAngleSource<{sinCos}>",
            single("value", plan.Route.Angles.Select((_, angle) => Invariant($"angles.At({angle}, index)"))));
    }

    private void WriteLanes(CodeWriter code)
    {
        code.Gap();
        code.Open(
            CodeWriter.Inline,
            "public void ApplyToLanes<TVector, TMath, TLanes>(TMath math, ref TLanes lanes)",
            "    where TVector : struct",
            $"    where TMath : struct, {CodeWriter.Services}.ILaneMath<TVector>",
            $"    where TLanes : struct, {CodeWriter.Services}.ILanes<TVector>");
        if (plan.VectorForms == VectorForms.None)
        {
            code.Line("throw new global::System.NotSupportedException(\"This kernel goes element by element.\");");
        }
        else
        {
            var names = new Names(["math", "lanes", "TVector", "TMath", "TLanes", .. Columns]);
            List<string> angles = [.. Names.OfAngles(plan.Route.Angles).Select(angle => names.Take(angle.TrimStart('@')))];
            code.Lines(angles.Select((angle, index) => Invariant($"{LanePrinter.AngleType} {angle} = lanes.Angle({index});")));
            code.Line($"lanes.Read({string.Join(", ", Columns.Select(column => "out TVector " + column))});");
            (List<string> statements, List<string> results) = new LanePrinter(plan.Word, Columns, angles).Print(plan.Code, names);
            code.Lines(statements);
            code.Line($"lanes.Write({string.Join(", ", results.Append("default(TVector)").Take(Columns.Length))});");
        }

        code.Close();
    }
}

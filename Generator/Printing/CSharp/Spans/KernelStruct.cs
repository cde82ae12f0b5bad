using Transforms.Generator.Planning;
using static System.FormattableString;

namespace Transforms.Generator.Printing.CSharp;

/// <summary>The private struct that hands a formula to the span loops in Runtime.</summary>
internal sealed class KernelStruct(CodeWriter code, KernelPlan plan, Host host, string name)
{
    // The most columns on a side that the loops take one by one, and not as a list.
    private const int FewColumns = 3;

    private readonly string _source = plan.Source.Type.Qualified;
    private readonly string _target = plan.Target.Type.Qualified;
    private readonly string _sinCos = code.Spelling.Of(plan.SinCos);
    private readonly string _services = code.Spelling.Services;

    /// <summary>The fields that hold a block's parameters, where one is an attitude. Other kernels have none.</summary>
    private readonly string[] _held =
        plan.Route.Attitudes.Count == 0 ? [] : [.. plan.Route.Angles.Select((_, index) => Invariant($"Held{index}"))];

    private string[] TypeArguments =>
        [
            _source,
            _target,
            plan.Source.Number.Part.Keyword,
            plan.Target.Number.Part.Keyword,
            plan.Angles.Keyword,
            _sinCos,
        ];

    private VectorForms VectorForms =>
        LanePrinter.CanPrint(plan)
            ? (VectorForms)Math.Min((int)plan.Source.VectorForms, (int)plan.Target.VectorForms)
            : VectorForms.None;

    /// <summary>Writes the expression that runs this kernel over spans of structs, and its semicolon.</summary>
    public void WriteStructsCall(KernelForm form, string source, string destination, IReadOnlyList<string> angles)
    {
        if (_held.Length > 0)
        {
            string fields = string.Join(", ", _held.Zip(angles, (field, angle) => $"{field} = {angle}"));
            WriteLoopCall("BlockWith", [source, destination, $"new {host.Qualified}.{name} {{ {fields} }}"]);
            return;
        }

        IEnumerable<string> angleArguments = angles switch
        {
            { Count: 0 } => ["angle: default"],
            { Count: > 1 } when form == KernelForm.Structs => [ColumnList(plan.Angles, angles)],
            _ => angles,
        };
        WriteLoopCall(form.ToString(), [source, destination, .. angleArguments]);
    }

    /// <summary>Writes the expression that runs this kernel over columns, and its semicolon.</summary>
    public void WriteColumnsCall(
        IReadOnlyList<string> inputs,
        IReadOnlyList<string> outputs,
        IReadOnlyList<string> angles
    )
    {
        if (inputs.Count <= FewColumns && outputs.Count <= FewColumns && angles.Count <= 1)
        {
            WriteLoopCall(
                "Columns",
                [.. Padded(inputs, FewColumns), .. Padded(outputs, FewColumns), .. Padded(angles, 1)]
            );
            return;
        }

        string inputList = ColumnList(plan.Source.Number, inputs);
        string outputList = ColumnList(plan.Target.Number, outputs);
        WriteLoopCall("Columns", [inputList, outputList, ColumnList(plan.Angles, angles)]);
    }

    /// <summary>A call of the struct's own single-value kernel.</summary>
    public string Convert(string value, IEnumerable<string> angles) =>
        $"{host.Qualified}.{name}.Convert({string.Join(", ", angles.Prepend(value))})";

    /// <param name="single">Writes a call of the public single-value kernel, or else the struct gets its own.</param>
    /// <param name="hasSpans">Whether the compilation has spans.</param>
    public void Write(Func<string, IEnumerable<string>, string>? single, bool hasSpans)
    {
        code.Gap();
        code.MarkGenerated();
        if (hasSpans)
        {
            code.List($"private struct {name} : {_services}.ISpanKernel<", TypeArguments, ">");
            code.Open();
            WriteFacts();
            WriteJoinAndSplit("Source", plan.Source);
            WriteJoinAndSplit("Result", plan.Target);
            WriteApply(single ?? Convert);
            WriteLanes();
        }
        else
        {
            code.Open("private struct " + name);
        }

        if (single is null)
        {
            WriteConvert();
        }

        code.Close();
    }

    private static IEnumerable<string> Padded(IReadOnlyList<string> columns, int count) =>
        columns.Concat(Enumerable.Repeat("default", count - columns.Count));

    private string ColumnList(NumberType number, IReadOnlyList<string> columns) =>
        columns.Count == 0 ? "default" : $"new {_services}.ColumnList<{number.Keyword}>({string.Join(", ", columns)})";

    private void WriteLoopCall(string loop, IReadOnlyList<string> arguments)
    {
        code.List($"{_services}.KernelLoops<", [$"{host.Qualified}.{name}", .. TypeArguments], ">");
        code.Indented(() => code.List($".{loop}(", arguments, ");"));
    }

    private void WriteConvert()
    {
        var member = MemberPlan.Of(plan, "Convert", MemberKind.Static);
        IReadOnlyList<string> arguments = PlannedMembers.Arguments(member);
        IEnumerable<string> parameters = member.Parameters.Zip(arguments, (port, argument) =>
            $"{code.Spelling.Of(port.Quantity)} {argument}"
        );
        StartInlined($"public static {_target} Convert(", parameters, ")");
        code.Open();
        new MemberBody(code, member).Write(arguments, new Names(arguments));
        code.Close();
    }

    private void WriteFacts()
    {
        code.Lines(
            _held.Zip(plan.Route.Angles, (field, angle) =>
                $"public {code.Spelling.Of(plan.QuantityOf(angle))} {field};"
            )
        );
        code.Line(Invariant($"public int Inputs => {plan.Source.Parts.Count};"));
        code.Line(Invariant($"public int Outputs => {plan.Target.Parts.Count};"));
        code.Line(Invariant($"public int Angles => {plan.Route.Angles.Count - _held.Length};"));
        code.Line($"public {_services}.VectorForms VectorForms => {_services}.VectorForms.{VectorForms};");
        code.Line($"public bool HasTiles => {(LanePrinter.CanPrint(plan) ? "true" : "false")};");
        string evaluated = code.Spelling.Evaluate(plan.SinCos, "angle");
        code.Line($"public {_sinCos} Evaluate({plan.Angles.Keyword} angle) => {evaluated};");
    }

    private void WriteJoinAndSplit(string side, UserStruct frame)
    {
        string constraint = $"    where TRow : struct, {_services}.IComponentRow<{frame.Number.Part.Keyword}>";
        List<string> row = [.. frame.Parts.Select((_, index) => Invariant($"row[{index}]"))];

        StartInlined($"public {frame.Type.Qualified} Join{side}<TRow>(", ["TRow row"], ")");
        code.Line(constraint + " =>");
        code.Indented(() => code.Line(FrameSyntax.New(frame, row) + ";"));

        StartInlined($"public void Split{side}<TRow>(", [$"{frame.Type.Qualified} value", "ref TRow row"], ")");
        code.Open(constraint);
        code.Lines(row.Zip(FrameSyntax.Members("value", frame), (slot, member) => $"{slot} = {member};"));
        code.Close();
    }

    private void WriteApply(Func<string, IEnumerable<string>, string> single)
    {
        IEnumerable<string> angles =
            _held.Length > 0 ? _held : plan.Route.Angles.Select((_, angle) => Invariant($"angles.At({angle}, index)"));
        StartInlined($"public {_target} Apply<TAngles>(", [$"{_source} value", "ref TAngles angles", "int index"], ")");
        code.Line($"    where TAngles : struct, {_services}.IAngleSource<{_sinCos}> =>");
        code.Indented(() => code.Line(single("value", angles) + ";"));
    }

    private void WriteLanes()
    {
        StartInlined("public void ApplyToLanes<TVector, TMath, TLanes>(", ["TMath math", "ref TLanes lanes"], ")");
        code.Open(
            "    where TVector : struct",
            $"    where TMath : struct, {_services}.ILaneArithmetic<TVector>",
            $"    where TLanes : struct, {_services}.IComponentLanes<TVector>"
        );
        if (LanePrinter.CanPrint(plan))
        {
            LanePrinter.Write(code, plan, _held);
        }
        else
        {
            code.Line("throw new global::System.NotSupportedException(\"This kernel goes element by element.\");");
        }

        code.Close();
    }

    private void StartInlined(string before, IEnumerable<string> parameters, string after)
    {
        code.Gap();
        code.MarkInline();
        code.List(before, parameters, after);
    }
}

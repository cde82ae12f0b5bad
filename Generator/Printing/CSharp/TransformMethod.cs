using System.Globalization;
using Transforms.Generator.Planning;
using Transforms.Generator.Planning.Attitudes;

namespace Transforms.Generator.Printing.CSharp;

/// <summary>Writes the body of a <c>[Transform]</c> method.</summary>
internal sealed class TransformMethod(CodeWriter code, TransformDeclaration method)
{
    private readonly List<string> _parameters =
    [
        .. method.Parameters.Select(parameter => Names.Escape(parameter.Name)),
    ];

    /// <summary>Writes a body that only keeps the compiler from adding an error to ours.</summary>
    public void WriteStub()
    {
        const string Message = "A TRF error kept this transform from being generated.";
        code.OpenHost(method.Host, []);
        WriteHeader(angleOf: _ => null, ") =>");
        code.Indented(() => code.Line($"throw new global::System.InvalidOperationException(\"{Message}\");"));
    }

    public void Write(TransformBinding binding, KernelPlan plan)
    {
        var member = MemberPlan.Of(plan, method.Name, MemberKind.Static);
        Start(member);
        if (binding.Form == KernelForm.SingleValue)
        {
            WriteSingleValue(binding, plan, member);
        }
        else
        {
            WriteOverSpans(binding, plan);
        }
    }

    public void WriteQuaternion(Route route)
    {
        MemberPlan member = AttitudeMembers.InConvention(route, method.Name);
        Start(member);
        code.MarkInline();
        WriteHeader(_ => route.Angles[0], ")");
        code.Open();
        new MemberBody(code, member).Write(_parameters, new Names(_parameters));
        code.Close();
    }

    private void Start(MemberPlan member)
    {
        code.OpenHost(method.Host, []);
        code.Lines(method.IsDocumented ? [] : [.. XmlDocs.Summary(member.Summary), .. XmlDocs.Formula(member)]);
        code.MarkGenerated();
    }

    private void WriteSingleValue(TransformBinding binding, KernelPlan plan, MemberPlan member)
    {
        code.MarkInline();
        WriteHeader(name => AngleNamed(name, binding, plan), ")");
        code.Open();
        var names = new Names(_parameters);
        string source = binding.SourceIsThis ? "this" : _parameters[0];
        List<string> arguments = [source, .. binding.Angles.Select(angle => EvaluateOnce(plan, angle, names))];
        new MemberBody(code, member).Write(arguments, names);
        code.Close();
    }

    private void WriteOverSpans(TransformBinding binding, KernelPlan plan)
    {
        // Overloads share a name and a type, so the id tells their structs apart.
        string id = (StableHash.Of(method.Id) >> 32).ToString("X8", CultureInfo.InvariantCulture);
        var kernel = new KernelStruct(code, plan, method.Host, $"{method.Name}Kernel{id}");
        IEnumerable<string> angles = binding.Angles.Select(angle =>
            angle.IsSinCos ? SinCos(plan, angle) : Names.Escape(angle.Name)
        );

        WriteHeader(name => AngleNamed(name, binding, plan), ") =>");
        string destination = _parameters[_parameters.Count - 1];
        code.Indented(() => kernel.WriteStructsCall(binding.Form, _parameters[0], destination, [.. angles]));
        kernel.Write(single: null, hasSpans: true);
    }

    private void WriteHeader(Func<string, RunTimeAngle?> angleOf, string end)
    {
        IEnumerable<Formal> parameters = method.Parameters.Select(parameter => new Formal(
            parameter.Prefix,
            Names.Escape(parameter.Name),
            parameter.IsLabelled ? "" : code.Spelling.AngleOf(angleOf(parameter.Name))
        ));
        code.List(method.Header + "(", parameters.Select(parameter => parameter.ToString()), end);
    }

    private static RunTimeAngle? AngleNamed(string name, TransformBinding binding, KernelPlan plan) =>
        plan.Route.Angles.Where((_, index) => binding.Angles[index].Name == name).FirstOrDefault();

    private string EvaluateOnce(KernelPlan plan, AngleArgument angle, Names names)
    {
        string expression = SinCos(plan, angle);
        if (expression == Names.Escape(angle.Name))
        {
            return expression;
        }

        string local = names.Take(angle.Name + "SinCos");
        code.Line($"{code.Spelling.Of(plan.SinCos)} {local} = {expression};");
        return local;
    }

    private string SinCos(KernelPlan plan, AngleArgument angle)
    {
        string name = Names.Escape(angle.Name);
        if (angle.IsNumber)
        {
            return code.Spelling.Evaluate(plan.SinCos, name);
        }

        return plan.Angles == plan.Arithmetic ? name : $"new {code.Spelling.Of(plan.SinCos)}({name}.Sin, {name}.Cos)";
    }
}

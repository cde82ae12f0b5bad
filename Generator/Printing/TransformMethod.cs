using System.Globalization;
using Transforms.Generator.Planning;

namespace Transforms.Generator.Printing;

/// <summary>Writes the body of a <c>[Transform]</c> method.</summary>
internal static class TransformMethod
{
    /// <summary>Returns the code, and the route if its gain kept it from being written.</summary>
    public static (CodeWriter Code, Route? Failed) Write(TransformDeclaration method)
    {
        var code = new CodeWriter(method.Host);
        Route? route = method.Binding is null ? null : Route.Between(method.Binding.Source, method.Binding.Target);
        if (method.Binding is not { } binding || KernelPlan.For(route!) is not { } plan)
        {
            code.Arrow(Header(method, _ => ""), "throw new global::System.InvalidOperationException(\"A TRF error kept this transform from being generated.\")");
            return (code, route);
        }

        string header = Header(method, parameter => parameter.IsLabelled ? "" : string.Concat(
            binding.Angles.Zip(plan.Route.Angles, (argument, angle) => argument.Name == parameter.Name ? FrameSyntax.AngleOf(angle) : "")));
        List<string> parameters = [.. method.Parameters.Select(parameter => Names.Escape(parameter.Name))];
        if (binding.Form == KernelForm.SingleValue)
        {
            var names = new Names(parameters);
            code.Open(CodeWriter.Inline, header);
            List<string> angles = [.. binding.Angles.Select(angle => EvaluateOnce(code, plan, angle, names))];
            KernelBody.Write(code, plan, binding.SourceIsThis ? "this" : parameters[0], angles, names);
            code.Close();
        }
        else
        {
            // Overloads share a name and a type, so the id tells their structs apart.
            var kernel = new KernelStruct(plan, method.Host, $"{method.Name}Kernel{(StableHash.Of(method.Id) >> 32).ToString("X8", CultureInfo.InvariantCulture)}");
            IEnumerable<string> angles = binding.Form == KernelForm.Steady ? parameters.GetRange(1, 2)
                : binding.Angles.Select(angle => angle.IsSinCos ? SinCos(plan, angle) : Names.Escape(angle.Name));
            code.Arrow(header, $"{kernel.Loops}.{binding.Form}({string.Join(", ", [parameters[0], parameters[parameters.Count - 1], .. angles])})");
            kernel.Write(code, single: null, hasSpans: true);
        }

        return (code, null);
    }

    private static string Header(TransformDeclaration method, Func<Parameter, string> label) =>
        $"{method.Header}({string.Join(", ", method.Parameters.Select(parameter => $"{label(parameter)}{parameter.Prefix} {Names.Escape(parameter.Name)}"))})";

    private static string EvaluateOnce(CodeWriter code, KernelPlan plan, AngleArgument angle, Names names)
    {
        string expression = SinCos(plan, angle);
        if (expression == Names.Escape(angle.Name))
        {
            return expression;
        }

        string local = names.Take(angle.Name + "SinCos");
        code.Line($"{plan.Arithmetic.SinCosType} {local} = {expression};");
        return local;
    }

    private static string SinCos(KernelPlan plan, AngleArgument angle)
    {
        string name = Names.Escape(angle.Name);
        return !angle.IsSinCos ? KernelBody.Evaluate(plan, name) : plan.Angles == plan.Arithmetic ? name : $"new {plan.Arithmetic.SinCosType}({name}.Sin, {name}.Cos)";
    }
}

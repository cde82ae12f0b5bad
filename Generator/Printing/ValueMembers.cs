using Transforms.Generator.Planning;

namespace Transforms.Generator.Printing;

/// <summary>Writes what control code does with a floating-point frame's value: arithmetic, power, length and angle.</summary>
internal sealed class ValueMembers(MemberWriter members, Frame frame)
{
    private const string Geometry = CodeWriter.Services + ".Geometry";

    private readonly string _type = frame.Type.Qualified, _number = frame.Number.Keyword;

    public void Write()
    {
        WriteOperators();
        if (PowerPlanner.ToPhases(frame) is { } toPhases)
        {
            WritePower("ActivePower", PowerPlanner.Plan(frame, toPhases, StepAlgebra.Identity), "The instantaneous active power of the phases: va·ia + vb·ib + vc·ic.");
            WritePower(
                "ReactivePower",
                PowerPlanner.Plan(frame, toPhases, StepAlgebra.ReactivePower),
                "The instantaneous reactive power of the phases: ((vb − vc)·ia + (vc − va)·ib + (va − vb)·ic)/√3.");
        }

        // Phase values have no direction of their own.
        if (!frame.Kind.IsPhaseFrame)
        {
            WriteGeometry();
        }
    }

    private void WriteOperators()
    {
        Formal left = new(_type, "left"), right = new(_type, "right"), value = new(_type, "value"), factor = new(_number, "factor");
        Write("+", [left, right], name => $"left.{name} + right.{name}", "Adds each component.");
        Write("-", [left, right], name => $"left.{name} - right.{name}", "Subtracts each component.");
        Write("-", [value], name => $"-value.{name}", "Negates each component.");
        Write("*", [value, factor], name => $"value.{name} * factor", "Multiplies each component by a number.");
        Write("*", [factor, value], name => $"factor * value.{name}", "Multiplies each component by a number.");
        Write("/", [value, new(_number, "divisor")], name => $"value.{name} / divisor", "Divides each component by a number.");

        void Write(string symbol, Formal[] parameters, Func<string, string> component, string summary) => members.Arrow(
            "public static " + _type, "operator " + symbol, parameters, FrameSyntax.New(frame, frame.Components.Select(each => component(Names.Escape(each.Name)))), summary);
    }

    private void WritePower(string name, Formula? formula, string summary)
    {
        string[] inputs = [.. FrameSyntax.Members("voltage", frame), .. FrameSyntax.Members("current", frame)];
        if (formula is not null
            && members.Begin("public static " + _number, name, [new(_type, "voltage"), new(_type, "current")], summary, DocsPrinter.Remarks(formula, inputs, [], ["power"])) is { } header)
        {
            (List<string> statements, List<string> results) = new ScalarPrinter(_number, frame.Number, inputs, []).Print(formula, new Names([]));
            members.Code.Open(header);
            members.Code.Lines(statements);
            members.Code.Line($"return {results[0]};");
            members.Code.Close();
        }
    }

    // Methods, not properties, so that serializers and a record's ToString see only the user's own members.
    private void WriteGeometry()
    {
        List<Component> vector = [.. frame.Components.Where(component => !frame.Kind.HasZeroAxis || component.Axis < 2).OrderBy(component => component.Axis)];
        string arguments = string.Join(", ", vector.Select(component => FrameSyntax.Member("this", component))), length = $"{Geometry}.Length({arguments})";
        string described = $"the vector ({string.Join(", ", vector.Select(component => component.Name))})";
        members.Arrow("public " + _number, "Length", [], length, $"The length of {described}.");
        if (vector.Count == 2)
        {
            members.Arrow("public " + _number, "Angle", [], $"{Geometry}.Angle({arguments})", $"The angle of {described} from {vector[0].Name} toward {vector[1].Name}, in radians within ±π.");
        }

        if (members.Begin("public " + _type, "LimitLength", [new(_number, "maximum")], $"Shortens {described} to a maximum length, keeping its direction. A negative maximum counts as 0.") is { } header)
        {
            members.Code.Open(header);
            members.Code.Line($"{_number} factor = {Geometry}.LimitFactor({length}, maximum);");
            members.Code.Line($"return {FrameSyntax.New(frame, frame.Components.Select(component => FrameSyntax.Member("this", component) + (vector.Contains(component) ? " * factor" : "")))};");
            members.Code.Close();
        }
    }
}

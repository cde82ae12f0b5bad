using Transforms.Generator.Planning;

namespace Transforms.Generator.Printing;

/// <summary>Prints a formula as mathematics, for the XML docs.</summary>
internal sealed class DocsPrinter(IReadOnlyList<string> inputs, IReadOnlyList<string> angles) : FormulaPrinter(inputs, angles)
{
    /// <summary>The <c>remarks</c> element that shows a formula and what it returns.</summary>
    public static IReadOnlyList<string> Remarks(Formula formula, IReadOnlyList<string> inputs, IReadOnlyList<string> angles, IEnumerable<string> results)
    {
        (List<string> statements, List<string> values) = new DocsPrinter(inputs, [.. angles.Select(angle => angle.TrimStart('@'))]).Print(formula, new Names(inputs.Concat(angles)));
        string returned = string.Join(", ", results.Zip(values, (name, value) => $"{name} = {value}"));
        return ["/// <remarks><code>", .. statements.Append("→ " + returned).Select(line => "/// " + line), "/// </code></remarks>"];
    }

    /// <summary>Says in words what a route does.</summary>
    public static string Summary(Route route)
    {
        List<string> steps = [.. route.Up.Reverse().Where(frame => frame.Parent is not null).Select(frame => "the inverse of " + Conventions.Describe(frame.Step)),
            .. route.Down.Where(frame => frame.Parent is not null).Select(frame => Conventions.Describe(frame.Step))];
        return $"<c>{route.Source.Name}</c> to <c>{route.Target.Name}</c>{(steps.Count == 0 ? "" : ": " + string.Join(", then ", steps))}.";
    }

    protected override string Assignment(Node node, string name, string expression) => $"{name} = {expression}";

    protected override string Operate(Node node) => node.Operation switch
    {
        Operation.Constant => ClosedForm.Describe(node.Value),
        Operation.Sin => $"sin({Text(node.Left)})",
        Operation.Cos => $"cos({Text(node.Left)})",
        Operation.Add or Operation.AddAngles => Infix(node, " + "),
        Operation.Subtract or Operation.SubtractAngles => Infix(node, " − "),
        Operation.Multiply => Infix(node, " · "),
        _ => "−" + Operand(node.Left, Precedence(node) + 1),
    };
}

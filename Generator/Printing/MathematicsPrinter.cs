using System.Globalization;
using Transforms.Generator.Planning;

namespace Transforms.Generator.Printing;

/// <summary>Prints a member's formula as a textbook would, for its docs in any language.</summary>
internal sealed class MathematicsPrinter(Formula formula, IReadOnlyList<string> inputs, IReadOnlyList<string> angles)
    : FormulaPrinter(formula, inputs, angles)
{
    /// <summary>The steps, and a last line with what is returned, in plain text.</summary>
    public static IReadOnlyList<string> Lines(MemberPlan member)
    {
        bool hasOneFrame = member.Parameters.Count(port => port.Quantity is StructValue && port.Angle is null) == 1;
        List<string> inputs = [.. member.Inputs.Select(input => NameOf(input, hasOneFrame))];
        List<string> angles = [.. member.Angles.Select(port => port.Name)];
        var printer = new MathematicsPrinter(member.Mathematics, inputs, angles);
        (List<string> steps, List<string> values) = printer.Print(new Names(inputs.Concat(angles)));

        IEnumerable<string> results = ResultNames(member).Zip(values, (name, value) => $"{name} = {value}");
        return [.. steps, "→ " + string.Join(", ", results)];
    }

    protected override string Assignment(Node node, string name, string expression) => $"{name} = {expression}";

    protected override IEnumerable<string> Results(Node call, IReadOnlyList<string> locals) =>
        locals.Select((local, index) => $"{local} = {Notation(call, index)}");

    protected override Binding BindingOf(Node node) => IsQuotient(node) ? Binding.Product : base.BindingOf(node);

    protected override string Operate(Node node) =>
        node.Operation switch
        {
            Operation.Constant => ClosedForm.Describe(node.Value),
            Operation.Sin => $"sin({Arguments(node)})",
            Operation.Cos => $"cos({Arguments(node)})",
            Operation.Add or Operation.AddAngles => Infix(node, "+"),
            Operation.Subtract or Operation.SubtractAngles => Infix(node, "−"),
            Operation.Multiply => Infix(node, "·"),
            Operation.Divide => Infix(node, "/"),
            Operation.Less => Infix(node, "<"),
            Operation.AtMost => Infix(node, "≤"),
            Operation.And => Infix(node, "and"),
            Operation.Choose =>
                $"{Text(node.Operands[1])} if {Text(node.Operands[0])}, and else {Text(node.Operands[2])}",
            Operation.Call => Notation(node, result: 0),
            _ => "−" + Operand(node.Operands[0], Binding.Atom),
        };

    private string Notation(Node call, int result)
    {
        string notation = call.Routine!.Notations[result];
        Binding binding = notation.Contains(", ") ? Binding.Sum : Binding.Product;
        object[] arguments = [.. call.Operands.Select(operand => Operand(operand, binding))];
        return string.Format(CultureInfo.InvariantCulture, notation, arguments);
    }

    private static bool IsQuotient(Node node) =>
        node.Routine is { Notations: [var notation] } && notation.Contains(" / ");

    private static string NameOf(Input input, bool hasOneFrame) =>
        input.Component switch
        {
            null => input.Port.Name,
            { } component when hasOneFrame && input.Port is { Quantity: StructValue, Angle: null } => component.Name
                + component.Suffix,
            { } component => $"{input.Port.Name}.{component.Name}{component.Suffix}",
        };

    private static IEnumerable<string> ResultNames(MemberPlan member) =>
        member.Result switch
        {
            StructValue value => value.Struct.Parts.Select(part => part.Name + part.Suffix),
            NumberValue { Number.IsComplex: true } => Enum.GetNames(typeof(ComplexPart)),
            PwmValue value => value.Fields,
            NumbersValue value => value.Fields,
            SinCosValue => ["Sin", "Cos"],
            _ => [member.Name],
        };
}

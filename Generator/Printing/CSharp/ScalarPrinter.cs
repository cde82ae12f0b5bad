using Transforms.Generator.Planning;

namespace Transforms.Generator.Printing.CSharp;

/// <summary>Prints a member's formula as C# over single numbers.</summary>
internal sealed class ScalarPrinter(
    MemberPlan member,
    Spelling spelling,
    IReadOnlyList<string> inputs,
    IReadOnlyList<string> angles
) : FormulaPrinter(member.Code, inputs, angles)
{
    private readonly Word _word = member.Word;

    private SinCosValue SinCos => (SinCosValue)member.Angles[0].Quantity;

    protected override string Assignment(Node node, string name, string expression)
    {
        string type =
            node.IsAngle ? spelling.Of(SinCos)
            : node.IsCondition ? "bool"
            : node.IsOrdinal ? "int"
            : Spelling.Of(_word);
        string explanation = Explanation(node, _word);
        return $"{type} {name} = {expression};{(explanation.Length == 0 ? "" : " // " + explanation)}";
    }

    protected override IEnumerable<string> Results(Node call, IReadOnlyList<string> locals)
    {
        IEnumerable<string> results = locals.Select(local => $"out {Spelling.Of(_word)} {local}");
        yield return $"{NameOf(call.Routine!)}({Arguments(call)}, {string.Join(", ", results)});";
    }

    protected override string Declaration(string local) => $"{Spelling.Of(_word)} {local};";

    protected override string Operate(Node node) =>
        node.Operation switch
        {
            _ when node.IsConstant => Spelling.Literal(node, _word),
            _ when !_word.IsInteger && Formula.IsFused(node) =>
                $"{spelling.Services}.Fused.Multiply{node.Operation}({FusedArguments(node)})",
            Operation.Sin or Operation.Cos => SineOrCosine(node),
            Operation.Add or Operation.AddAngles => Infix(node, "+"),
            Operation.Subtract or Operation.SubtractAngles => Infix(node, "-"),
            Operation.Multiply or Operation.MultiplyHalves => Infix(node, "*"),
            Operation.Divide => Infix(node, "/"),
            Operation.Negate => "-" + Operand(node.Operands[0], Binding.Atom),
            Operation.Absolute or Operation.Root => $"{spelling.Services}.Bounded.{node.Operation}({Arguments(node)})",
            Operation.MultiplyHigh => $"{spelling.Services}.FixedPoint.MultiplyHigh({Arguments(node)})",
            Operation.ShiftLeft => Shift(node, "<<"),
            Operation.ShiftRight => Shift(node, ">>"),
            _ => Logic(node) ?? $"{NameOf(node.Routine!)}({Arguments(node)})",
        };

    protected override Binding BindingOf(Node node) =>
        node.Operation == Operation.MultiplyHalves ? Binding.Product : base.BindingOf(node);

    private string NameOf(Routine routine) => $"{spelling.Services}.{routine.Family}.{routine.Name}";

    private string Shift(Node node, string symbol) =>
        FormattableString.Invariant($"{Operand(node.Operands[0], Binding.Product)} {symbol} {node.Integer}");

    private string SineOrCosine(Node node)
    {
        if (!_word.IsInteger)
        {
            return $"{Arguments(node)}.{node.Operation}";
        }

        string widen = Word.For(SinCos.Number) == _word ? "" : $"({Spelling.Of(_word)})";
        return $"{widen}{Arguments(node)}.Wide{node.Operation}";
    }
}

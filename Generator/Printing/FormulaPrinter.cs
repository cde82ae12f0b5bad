using Transforms.Generator.Planning;

namespace Transforms.Generator.Printing;

/// <summary>Prints a formula as assignments and result expressions. A subclass supplies the notation.</summary>
/// <param name="inputs">The expression of each input.</param>
/// <param name="angles">The expression of each angle parameter.</param>
internal abstract class FormulaPrinter(IReadOnlyList<string> inputs, IReadOnlyList<string> angles)
{
    private readonly Dictionary<Node, string> _locals = [];

    /// <summary>Gives a local to each value that has a name or several uses, and writes the rest in place.</summary>
    public (List<string> Statements, List<string> Results) Print(Formula formula, Names names)
    {
        List<string> statements = [];
        foreach (Node node in formula.Nodes.Where(node => !node.IsLeaf && (node.Name is not null || node.IsAngle || formula.IsShared(node))))
        {
            string name = names.Take(node.Name ?? DefaultName(node));
            statements.Add(Assignment(node, name, Text(node)));
            _locals[node] = name;
        }

        return (statements, [.. formula.Results.Select(Text)]);
    }

    protected abstract string Assignment(Node node, string name, string expression);

    /// <summary>Writes an operation that is neither an input nor an angle parameter.</summary>
    protected abstract string Operate(Node node);

    protected string Text(Node? node) =>
        _locals.TryGetValue(node!, out string local) ? local
        : node!.Operation == Operation.Input ? inputs[(int)node.Integer]
        : node.Operation == Operation.Angle ? angles[(int)node.Integer]
        : Operate(node);

    protected bool IsLocal(Node node) => _locals.ContainsKey(node);

    /// <summary>
    /// The call that fuses a turn's first product with its sum, or null for any other node.
    /// Products with constants stay apart, so that what cancels exactly, such as a common mode, still does.
    /// </summary>
    protected string? Fused(Node node) =>
        node is { Operation: Operation.Add or Operation.Subtract, Left: { Operation: Operation.Multiply, Right.Operation: Operation.Sin or Operation.Cos } product } && !IsLocal(product)
            ? $"Multiply{node.Operation}({Text(product.Left)}, {Text(product.Right)}, {Text(node.Right)})"
            : null;

    /// <summary>Writes an operator, with the parentheses that keep the order of evaluation: floating-point sums do not associate.</summary>
    protected string Infix(Node node, string symbol) => Operand(node.Left, Precedence(node)) + symbol + Operand(node.Right, Precedence(node) + 1);

    protected string Operand(Node? node, int precedence) => !IsLocal(node!) && Precedence(node!) < precedence ? $"({Text(node)})" : Text(node);

    protected static int Precedence(Node node) => node.Operation switch
    {
        Operation.ShiftLeft or Operation.ShiftRight => 0,
        Operation.Add or Operation.Subtract or Operation.AddAngles or Operation.SubtractAngles => 1,
        Operation.Multiply => 2,
        Operation.Negate => 3,
        _ => 4,
    };

    private static string DefaultName(Node node) => node.Operation switch
    {
        Operation.Add => "sum",
        Operation.Subtract => "difference",
        Operation.AddAngles or Operation.SubtractAngles => "angle",
        Operation.ShiftLeft or Operation.ShiftRight => "shifted",
        _ => "term",
    };
}

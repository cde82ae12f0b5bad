using static Transforms.Generator.Planning.Multiple;

namespace Transforms.Generator.Planning.FixedPoint;

/// <summary>
/// Multiplies out the constant part of a formula: k·(a + 2·b) becomes k·a + 2k·b.
/// The sum in brackets would not fit a narrow factor, and each input and each <see cref="TurnedAxis"/> does.
/// </summary>
internal sealed class LinearForms
{
    private readonly Dictionary<Node, IReadOnlyList<Multiple>> _forms = [];

    public IReadOnlyList<Multiple> Of(Node node)
    {
        if (!_forms.TryGetValue(node, out IReadOnlyList<Multiple> form))
        {
            _forms[node] = form = Expand(node);
        }

        return form;
    }

    private IReadOnlyList<Multiple> Expand(Node node)
    {
        if (node.Operation == Operation.Input || TurnedAxis.Of(node) is not null)
        {
            return [new Multiple(1, node)];
        }

        return (node.Operation, node.Operands) switch
        {
            (Operation.Constant, _) when node.Value.IsZero => [],
            (Operation.Negate, [var value]) => Scale(-1, Of(value)),
            (Operation.Add, [var left, var right]) => Sum(Of(left), Of(right)),
            (Operation.Subtract, [var left, var right]) => Sum(Of(left), Scale(-1, Of(right))),
            (Operation.Multiply, [{ IsConstant: true } factor, var value]) => Scale(factor.Value, Of(value)),
            _ => throw new ArgumentException($"A kernel is linear, and this {node.Operation} is not.", nameof(node)),
        };
    }
}

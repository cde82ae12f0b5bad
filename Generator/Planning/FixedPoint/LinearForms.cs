namespace Transforms.Generator.Planning.FixedPoint;

/// <summary>A constant times an input or a <see cref="TurnedAxis"/>.</summary>
internal readonly record struct Multiple(Real Coefficient, Node Atom);

/// <summary>
/// Multiplies out the constant part of a formula: k·(a + 2·b) becomes k·a + 2k·b.
/// The sum in brackets would not fit a narrow factor, and each input does.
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

    private static IReadOnlyList<Multiple> Scale(Real factor, IEnumerable<Multiple> form) =>
        [.. form.Select(multiple => multiple with { Coefficient = factor * multiple.Coefficient })];

    private static List<Multiple> Sum(IReadOnlyList<Multiple> left, IReadOnlyList<Multiple> right)
    {
        List<Multiple> totals = new(left.Count + right.Count);
        totals.AddRange(left);
        foreach (Multiple next in right)
        {
            int same = totals.FindIndex(total => total.Atom == next.Atom);
            if (same < 0)
            {
                totals.Add(next);
            }
            else
            {
                totals[same] = next with { Coefficient = totals[same].Coefficient + next.Coefficient };
            }
        }

        totals.RemoveAll(total => total.Coefficient.IsZero);
        return totals;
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

namespace Transforms.Generator.Planning.FixedPoint;

/// <summary>One axis after a turn, such as β·cos θ − α·sin θ. It has one product where the other axis is 0.</summary>
/// <param name="First">A value times a sine or a cosine.</param>
/// <param name="Second">Another value times the other function of the same angle.</param>
/// <param name="IsDifference">Whether the second is subtracted.</param>
internal sealed record TurnedAxis(Node First, Node? Second, bool IsDifference)
{
    public static TurnedAxis? Of(Node node)
    {
        if (FunctionOf(node) is not null)
        {
            return new TurnedAxis(node, Second: null, IsDifference: false);
        }

        if (node is not { Operation: Operation.Add or Operation.Subtract, Operands: [var first, var second] })
        {
            return null;
        }

        return AreSineAndCosine(FunctionOf(first), FunctionOf(second))
            ? new TurnedAxis(first, second, node.Operation == Operation.Subtract)
            : null;
    }

    private static Node? FunctionOf(Node node) =>
        node is { Operation: Operation.Multiply, Right.Operation: Operation.Sin or Operation.Cos } ? node.Right : null;

    private static bool AreSineAndCosine(Node? first, Node? second) =>
        first is not null && second is not null && first != second && first.Left == second.Left;
}

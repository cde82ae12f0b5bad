namespace Transforms.Generator.Planning;

/// <summary>The operations that some results need, in an order in which they can run.</summary>
internal sealed class Formula
{
    private readonly Dictionary<Node, int> _uses = [];

    public Formula(IReadOnlyList<Node> results)
    {
        Results = results;
        foreach (Node result in results)
        {
            Use(result);
        }

        Nodes = [.. _uses.Keys.OrderBy(node => node.Id)];
    }

    public IReadOnlyList<Node> Results { get; }

    public IReadOnlyList<Node> Nodes { get; }

    /// <summary>Fewest multiplications first, then fewest operations.</summary>
    public int Cost => Nodes.Sum(node => node.Operation == Operation.Multiply ? 100 : node.IsLeaf ? 0 : 1);

    public bool IsShared(Node node) => _uses[node] > 1;

    private void Use(Node? node)
    {
        if (node is null)
        {
            return;
        }

        _uses.TryGetValue(node, out int earlier);
        _uses[node] = earlier + 1;
        if (earlier == 0)
        {
            Use(node.Left);
            Use(node.Right);
        }
    }
}

namespace Transforms.Generator.Planning;

/// <summary>The operations that some results need, in an order in which they can run.</summary>
internal sealed class Formula
{
    private const int CostOfProduct = 100;

    private readonly Dictionary<Node, int> _uses = [];

    private ILookup<Arm?, Node>? _byArm;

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
    public int Cost =>
        Nodes.Where(node => !node.IsLeaf).Sum(node => node.Operation == Operation.Multiply ? CostOfProduct : 1);

    /// <summary>The nodes that run on one side of a branch and nowhere else, or with null those that always run.</summary>
    public IEnumerable<Node> NodesIn(Arm? arm) => (_byArm ??= Arm.Place(Nodes, Results))[arm];

    public bool IsShared(Node node) => _uses[node] > 1;

    /// <summary>Whether a value is computed in a step of its own, and not where it is used.</summary>
    public bool IsStep(Node node) => !node.IsLeaf && (node.Name is not null || node.IsAngle || IsShared(node));

    /// <summary>
    /// Whether a floating-point sum is fused with the product on its left, which only a turn's or an attitude's is.
    /// Products with constants stay apart, so that what cancels exactly, such as a common mode, still does.
    /// </summary>
    public bool IsFused(Node node) =>
        node is { Operation: Operation.Add or Operation.Subtract, Left: { } product }
        && product
            is { Operation: Operation.Multiply }
                and ({ Right.Operation: Operation.Sin or Operation.Cos } or { Integer: 1 })
        && !IsStep(product);

    private void Use(Node node)
    {
        _uses.TryGetValue(node, out int earlier);
        _uses[node] = earlier + 1;
        if (earlier > 0)
        {
            return;
        }

        foreach (Node operand in node.Operands)
        {
            Use(operand);
        }
    }
}

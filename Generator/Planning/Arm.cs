namespace Transforms.Generator.Planning;

/// <summary>One side of a branch.</summary>
/// <param name="Outer">The side that the branch itself is on, or null if it always runs.</param>
/// <param name="Branch">The branch.</param>
/// <param name="Holds">Whether this side runs where the condition holds.</param>
internal sealed record Arm(Arm? Outer, Node Branch, bool Holds)
{
    /// <summary>What a merge of the branch is on this side.</summary>
    public Node ValueOf(Node merge) => merge.Operands[Holds ? 1 : 2];

    /// <summary>Puts each node on the innermost side that has all its uses.</summary>
    /// <param name="nodes">The nodes, each after its operands.</param>
    /// <param name="results">Those that are always needed.</param>
    public static ILookup<Arm?, Node> Place(IReadOnlyList<Node> nodes, IEnumerable<Node> results)
    {
        Dictionary<Node, Arm?> arms = [];
        Use(results, arm: null);
        foreach (Node node in nodes.Reverse())
        {
            Use(node.Operation == Operation.Merge ? [node.Operands[0]] : node.Operands, arms[node]);
            if (node.Operation == Operation.Branch)
            {
                UseValues(new Arm(arms[node], node, Holds: true));
                UseValues(new Arm(arms[node], node, Holds: false));
            }
        }

        return nodes.ToLookup(node => arms[node]);

        void UseValues(Arm side) => Use(nodes.Where(node => node.Left == side.Branch).Select(side.ValueOf), side);

        void Use(IEnumerable<Node> used, Arm? arm)
        {
            foreach (Node node in used)
            {
                arms[node] = arms.TryGetValue(node, out Arm? earlier) ? AroundBoth(earlier, arm) : arm;
            }
        }
    }

    private static Arm? AroundBoth(Arm? one, Arm? other) =>
        one is null || one.Contains(other) ? one : AroundBoth(one.Outer, other);

    private bool Contains(Arm? other) => other is not null && (other == this || Contains(other.Outer));
}

namespace Transforms.Generator.Planning;

/// <summary>Builds nodes, and returns the one it has when the same operation is asked for again.</summary>
/// <param name="round">Rounds a constant to the type that the formula computes in.</param>
internal sealed class Graph(Func<Real, double> round)
{
    private readonly Dictionary<(Operation, Node?, Node?, long), Node> _nodes = [];

    public Func<Real, double> Round => round;

    public Node Make(Operation operation, Node? left = null, Node? right = null, long integer = 0, Real value = default)
    {
        (Operation, Node?, Node?, long) key = (operation, left, right, integer);
        if (!_nodes.TryGetValue(key, out Node node))
        {
            _nodes[key] = node = new Node(_nodes.Count, operation, left, right, integer, value);
        }

        return node;
    }

    public Node Constant(Real value) => Make(Operation.Constant, integer: BitConverter.DoubleToInt64Bits(round(value)), value: value);

    public Term Scale(Real magnitude, Term term) => round(magnitude) == 1 ? term : Multiply(new Term(Constant(magnitude)), term);

    public Term Multiply(Term left, Term right) => new(Make(Operation.Multiply, left.Node, right.Node), left.IsNegative != right.IsNegative);

    public Term Add(Term left, Term right) =>
        left.IsNegative == right.IsNegative ? new(Make(Operation.Add, left.Node, right.Node), left.IsNegative)
        : right.IsNegative ? new(Make(Operation.Subtract, left.Node, right.Node))
        : new(Make(Operation.Subtract, right.Node, left.Node));

    /// <summary>The sum, or null for 0.</summary>
    public Term? Sum(IEnumerable<Term> terms) => terms.Aggregate((Term?)null, (sum, term) => sum is { } earlier ? Add(earlier, term) : term);

    /// <summary>Applies a term's sign, for free where a constant or an order can carry it.</summary>
    public Node Resolve(Term? value) => value switch
    {
        not { } => Constant(0),
        { IsNegative: false } term => term.Node,
        { Node: { Operation: Operation.Multiply, Left: { Operation: Operation.Constant } constant } node } => Make(Operation.Multiply, Constant(-constant.Value), node.Right),
        { Node: { Operation: Operation.Subtract } node } => Make(Operation.Subtract, node.Right, node.Left),
        { } term => Make(Operation.Negate, term.Node),
    };
}

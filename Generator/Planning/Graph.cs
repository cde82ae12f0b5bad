namespace Transforms.Generator.Planning;

/// <summary>Builds nodes, and returns the one it has when the same operation is asked for again.</summary>
/// <param name="round">Rounds a constant to the type that the formula computes in.</param>
internal sealed class Graph(Func<Real, double> round)
{
    private readonly Dictionary<(Operation, int, int, long), Node> _operations = [];
    private readonly Dictionary<(Operation, Routine?, EquatableArray<Node>), Node> _calls = [];

    public Func<Real, double> Round => round;

    public Doubling Doubling { get; init; }

    private int NextId => _operations.Count + _calls.Count;

    public Node Make(Operation operation, Node? left = null, Node? right = null, long integer = 0, Real value = default)
    {
        (Operation, int, int, long) key = (operation, left?.Id ?? -1, right?.Id ?? -1, integer);
        if (!_operations.TryGetValue(key, out Node node))
        {
            Node[] operands =
                left is null ? []
                : right is null ? [left]
                : [left, right];
            node = new Node(NextId, operation, operands) { Integer = integer, Value = value };
            _operations.Add(key, node);
        }

        return node;
    }

    public Node Call(Routine routine, params Node[] arguments) => Make(Operation.Call, routine, arguments);

    /// <summary>The results of a routine that has several.</summary>
    public Node[] CallForResults(Routine routine, params Node[] arguments)
    {
        Node call = Call(routine, arguments);
        return [.. Enumerable.Range(0, routine.Results).Select(index => Make(Operation.Result, call, integer: index))];
    }

    public Node Choose(Node condition, Node then, Node otherwise) =>
        Make(Operation.Choose, routine: null, [condition, then, otherwise]);

    public Node[] Branch(Node condition, IReadOnlyList<Node> then, IReadOnlyList<Node> otherwise)
    {
        // Always a new one, since it must come after what its sides need.
        Node branch = Make(Operation.Branch, condition, integer: NextId);
        return [.. then.Zip(otherwise, (one, other) => Make(Operation.Merge, routine: null, [branch, one, other]))];
    }

    /// <summary>Another graph's operation, on operands of this one.</summary>
    public Node Copy(Node node, Node[] operands) =>
        node.Operation switch
        {
            Operation.Call or Operation.Choose or Operation.Merge => Make(node.Operation, node.Routine, operands),
            Operation.Branch => Make(Operation.Branch, operands[0], integer: NextId),
            _ => Make(
                node.Operation,
                operands.FirstOrDefault(),
                operands.ElementAtOrDefault(1),
                node.Integer,
                node.Value
            ),
        };

    /// <summary>Builds another graph's arithmetic again, on other inputs.</summary>
    public Node Repeat(Node node, IReadOnlyList<Node> inputs) =>
        node.Operation == Operation.Input
            ? inputs[(int)node.Integer]
            : Copy(node, [.. node.Operands.Select(operand => Repeat(operand, inputs))]);

    public Node Constant(Real value) =>
        Make(Operation.Constant, integer: BitConverter.DoubleToInt64Bits(round(value)), value: value);

    public Term Scale(Real magnitude, Term term) =>
        round(magnitude) switch
        {
            1 => term,
            2 when Doubling != Doubling.Product => Add(term, term),
            _ => Multiply(new Term(Constant(magnitude)), term),
        };

    public Term Multiply(Term left, Term right) =>
        new(Make(Operation.Multiply, left.Node, right.Node), left.IsNegative != right.IsNegative);

    public Term Add(Term left, Term right)
    {
        if (left.IsNegative == right.IsNegative)
        {
            return new Term(Make(Operation.Add, left.Node, right.Node), left.IsNegative);
        }

        (Term positive, Term negative) = right.IsNegative ? (left, right) : (right, left);
        return new Term(Make(Operation.Subtract, positive.Node, negative.Node));
    }

    /// <summary>A product and a sum that are fused where the processor can. The result has the product's sign.</summary>
    public Term MultiplyAdd(Term left, Node right, Term addend)
    {
        Operation sum = left.IsNegative == addend.IsNegative ? Operation.Add : Operation.Subtract;
        return left with { Node = Make(sum, Make(Operation.Multiply, left.Node, right, integer: 1), addend.Node) };
    }

    /// <summary>The sum, or null for 0.</summary>
    public Term? Sum(IEnumerable<Term> terms) =>
        terms.Aggregate((Term?)null, (sum, term) => sum is { } earlier ? Add(earlier, term) : term);

    /// <summary>Applies a term's sign, for free where a constant or an order can carry it.</summary>
    public Node Resolve(Term? value) =>
        value switch
        {
            null => Constant(0),
            { IsNegative: false } term => term.Node,
            { } term => Negated(term.Node),
        };

    private Node Make(Operation operation, Routine? routine, Node[] operands)
    {
        (Operation, Routine?, EquatableArray<Node>) key = (operation, routine, [.. operands]);
        if (!_calls.TryGetValue(key, out Node node))
        {
            node = new Node(NextId, operation, operands) { Routine = routine };
            _calls.Add(key, node);
        }

        return node;
    }

    private Node Negated(Node node) =>
        node switch
        {
            { Operation: Operation.Multiply, Left: { Operation: Operation.Constant } constant } => Make(
                Operation.Multiply,
                Constant(-constant.Value),
                node.Right
            ),
            { Operation: Operation.Subtract } => Make(Operation.Subtract, node.Right, node.Left),
            _ => Make(Operation.Negate, node),
        };
}

/// <summary>How a formula doubles a value.</summary>
internal enum Doubling
{
    Product,

    /// <summary>As x + x.</summary>
    Sum,

    /// <summary>The same, and 2k·x + k·y is k·(x + x + y). That saves a product unless another row shares it.</summary>
    Nested,
}

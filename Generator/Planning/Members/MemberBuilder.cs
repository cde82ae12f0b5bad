namespace Transforms.Generator.Planning.Members;

/// <summary>Collects the parameters and the formula of one member of a frame or a matrix.</summary>
internal sealed class MemberBuilder(UserStruct frame, string name, MemberKind kind)
{
    private readonly List<Port> _parameters = [];

    public Graph Graph { get; } = new(KernelPlan.Rounding(frame.Number));

    /// <summary>Adds a parameter that is the frame, and gives its parts in declaration order.</summary>
    public Node[] TakeFrame(string parameter) => TakeStruct(parameter, frame);

    public Node[] TakeStruct(string parameter, UserStruct type) => Take(new Port(parameter, new StructValue(type)));

    /// <summary>Adds a parameter of the frame's number type.</summary>
    public Node TakeNumber(string parameter) => Take(parameter, new NumberValue(frame.Number));

    /// <summary>The same, as the one or two real numbers that it is made of.</summary>
    public Node[] TakeParts(string parameter) => Take(new Port(parameter, new NumberValue(frame.Number)));

    public Node Take(string parameter, Quantity quantity) => Take(new Port(parameter, quantity))[0];

    /// <summary>Adds a parameter that has several numbers, such as a timer, and gives them.</summary>
    public Node[] TakeFields(string parameter, Quantity value) => Take(new Port(parameter, value));

    public Node Add(Node left, Node right) => Graph.Make(Operation.Add, left, right);

    public Node Subtract(Node left, Node right) => Graph.Make(Operation.Subtract, left, right);

    public Node Multiply(Node left, Node right) => Graph.Make(Operation.Multiply, left, right);

    /// <summary>left·right + addend, fused where the processor can.</summary>
    public Node MultiplyAdd(Node left, Node right, Node addend) =>
        Graph.MultiplyAdd(new Term(left), right, new Term(addend)).Node;

    /// <summary>left·right − subtrahend, fused where the processor can.</summary>
    public Node MultiplySubtract(Node left, Node right, Node subtrahend) =>
        Graph.MultiplyAdd(new Term(left), right, new Term(subtrahend, IsNegative: true)).Node;

    public Node Divide(Node left, Node right) => Graph.Make(Operation.Divide, left, right);

    public Node Negate(Node value) => Graph.Make(Operation.Negate, value);

    public Node Absolute(Node value) => Graph.Make(Operation.Absolute, value);

    public Node Root(Node value) => Graph.Make(Operation.Root, value);

    public Node Less(Node left, Node right) => Graph.Make(Operation.Less, left, right);

    public Node AtMost(Node left, Node right) => Graph.Make(Operation.AtMost, left, right);

    public Node And(Node left, Node right) => Graph.Make(Operation.And, left, right);

    public Node Choose(Node condition, Node then, Node otherwise) => Graph.Choose(condition, then, otherwise);

    public Node[] Branch(Node condition, IEnumerable<Node> then, IEnumerable<Node> otherwise) =>
        Graph.Branch(condition, [.. then], [.. otherwise]);

    /// <summary>If either is NaN, the right one.</summary>
    public Node Larger(Node left, Node right) => Call(Routines.Larger, left, right);

    /// <inheritdoc cref="Larger"/>
    public Node Smaller(Node left, Node right) => Call(Routines.Smaller, left, right);

    /// <summary>Whether a number is from one power of two up to another, which it may not reach.</summary>
    public Node IsBetween(Node value, int leastExponent, int beyondExponent) =>
        Call(Routines.IsBetween, value, PowerOfTwo(leastExponent), PowerOfTwo(beyondExponent));

    public Node Number(double value) => Graph.Constant(new Real(value));

    public Node PowerOfTwo(int exponent) => Number(FixedPoint.Fraction.PowerOfTwo(exponent));

    /// <summary>Whether a number is from 0 up to a power of two, or by default to the largest that there is.</summary>
    public Node IsBelow(Node value, int? exponent = null) =>
        Call(Routines.IsBetween, value, Number(0), PowerOfTwo(exponent ?? (frame.Number.Bits == 32 ? 127 : 1023)));

    /// <summary>A whole number, in the member's word.</summary>
    public Node Whole(int value) => frame.Number.IsFixed ? Integer(value) : Number(value);

    public Node Integer(long value) => Graph.Make(Operation.IntegerConstant, integer: value);

    public Node ShiftRight(Node value, int count) =>
        count == 0 ? value : Graph.Make(Operation.ShiftRight, value, integer: count);

    public Node Call(Routine routine, params Node[] arguments) => Graph.Call(InOwnWord(routine), arguments);

    public Node[] CallForResults(Routine routine, params Node[] arguments) =>
        Graph.CallForResults(InOwnWord(routine), arguments);

    /// <summary>Starts a routine that members share. Its name, its size and its word must decide its steps.</summary>
    public MemberBuilder StartRoutine(string routine, int size) =>
        new(frame, FormattableString.Invariant($"{routine}{size}"), MemberKind.Routine);

    /// <summary>Adds a number parameter for each component or phase.</summary>
    public Node[] TakeNumbers(string letters, int count) =>
        [.. letters.Take(count).Select(letter => TakeNumber(letter.ToString()))];

    /// <summary>A name for each of some letters, such as dutyA and dutyB.</summary>
    public static IEnumerable<string> Lettered(string stem, string letters, int count) =>
        letters.Take(count).Select(letter => stem + char.ToUpperInvariant(letter));

    public Node Flag(bool holds) => Graph.Make(Operation.Ordinal, integer: holds ? 1 : 0);

    public Node[] Call(MemberPlan body, params Node[] arguments)
    {
        Routine routine = new("", body.Name, [.. body.Code.Results.Select(_ => "")]) { Body = body };
        return routine.Results == 1 ? [Graph.Call(routine, arguments)] : Graph.CallForResults(routine, arguments);
    }

    public MemberPlan GiveNumbers(IEnumerable<Node> numbers, IEnumerable<string> names, string summary) =>
        Give(new NumberValue(frame.Number), new Formula([.. numbers]), summary) with
        {
            ResultNames = [.. names],
        };

    public MemberPlan GiveFrame(IEnumerable<Node> components, string summary) =>
        Give(new StructValue(frame), new Formula([.. components]), summary);

    public MemberPlan GiveNumber(Node number, string summary) =>
        Give(new NumberValue(frame.Number.Part), new Formula([number]), summary);

    public MemberPlan Give(Quantity result, Formula code, string summary) =>
        new(name, kind, _parameters, result, code, Word.For(frame.Number), summary);

    private Node[] Take(Port port)
    {
        int first = MemberPlan.InputsOf(_parameters).Count;
        _parameters.Add(port);
        IEnumerable<int> indices = Enumerable.Range(first, MemberPlan.InputsOf([port]).Count);
        return [.. indices.Select(index => Graph.Make(Operation.Input, integer: index))];
    }

    private Routine InOwnWord(Routine routine) =>
        frame.Number.IsFixed ? routine with { Family = "Fixed" + routine.Family } : routine;
}

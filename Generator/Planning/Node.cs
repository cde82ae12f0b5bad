namespace Transforms.Generator.Planning;

internal enum Operation
{
    /// <summary>The input component at <see cref="Node.Integer"/>.</summary>
    Input,

    /// <summary>The sine and cosine of the angle parameter at <see cref="Node.Integer"/>.</summary>
    Angle,
    AddAngles,
    SubtractAngles,
    Sin,
    Cos,
    Constant,
    Add,
    Subtract,
    Multiply,
    Negate,

    // Fixed point only. The constant or the count is Node.Integer.
    IntegerConstant,
    MultiplyHigh,
    ShiftLeft,
    ShiftRight,
}

/// <summary>One operation of a formula. Its operands come before it in its graph.</summary>
internal sealed class Node(int id, Operation operation, Node? left, Node? right, long integer, Real value)
{
    public int Id => id;

    public Operation Operation => operation;

    public Node? Left => left;

    public Node? Right => right;

    public long Integer => integer;

    /// <summary>A constant before it is rounded.</summary>
    public Real Value => value;

    /// <summary>What a reader would call the result, if anything.</summary>
    public string? Name { get; set; }

    public bool IsAngle => operation is Operation.Angle or Operation.AddAngles or Operation.SubtractAngles;

    /// <summary>Whether it costs nothing to write again wherever it is used.</summary>
    public bool IsLeaf => operation is Operation.Input or Operation.Angle or Operation.Sin or Operation.Cos or Operation.Constant or Operation.IntegerConstant;
}

/// <summary>A node with a sign that has not been applied yet, and that the next sum will usually absorb.</summary>
internal readonly record struct Term(Node Node, bool IsNegative = false)
{
    public Term Times(bool negative) => new(Node, IsNegative != negative);
}

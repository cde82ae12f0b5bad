namespace Transforms.Generator.Planning;

/// <summary>One operation of a formula. Its operands come before it in its graph.</summary>
internal sealed class Node(int id, Operation operation, IReadOnlyList<Node> operands)
{
    public int Id => id;

    public Operation Operation => operation;

    public IReadOnlyList<Node> Operands => operands;

    public Node? Left => operands is [var left, ..] ? left : null;

    public Node? Right => operands is [_, var right, ..] ? right : null;

    /// <summary>An index, a count or an integer constant, as its <see cref="Operation"/> says.</summary>
    public long Integer { get; init; }

    /// <summary>A constant before it is rounded.</summary>
    public Real Value { get; init; }

    /// <summary>What a call calls.</summary>
    public Routine? Routine { get; init; }

    /// <summary>What a reader would call the result, if anything.</summary>
    public string? Name { get; set; }

    public bool IsAngle => operation is Operation.Angle or Operation.AddAngles or Operation.SubtractAngles;

    public bool IsConstant => operation is Operation.Constant or Operation.IntegerConstant;

    /// <summary>Whether it costs nothing to write again wherever it is used.</summary>
    public bool IsLeaf =>
        IsConstant
        || operation is Operation.Input or Operation.Angle or Operation.Sin or Operation.Cos or Operation.Ordinal;

    public bool IsCondition =>
        operation is Operation.Less or Operation.AtMost or Operation.And || Routine is { IsCondition: true };

    public bool IsOrdinal => operation == Operation.Ordinal || (operation == Operation.Choose && operands[1].IsOrdinal);

    public bool HasSeveralResults => Routine is { Results: > 1 };

    public Node Named(string name)
    {
        Name = name;
        return this;
    }
}

/// <summary>A node with a sign that has not been applied yet, and that the next sum will usually absorb.</summary>
internal readonly record struct Term(Node Node, bool IsNegative = false)
{
    public Term Times(bool negative) => new(Node, IsNegative != negative);
}

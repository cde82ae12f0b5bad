namespace Transforms.Generator.Planning;

/// <summary>What a node computes. Every number of a formula is in its one <see cref="Word"/>.</summary>
internal enum Operation
{
    /// <summary>The input at <see cref="Node.Integer"/>.</summary>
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

    /// <summary>With a <see cref="Node.Integer"/> of 1, a sum may be fused with it.</summary>
    Multiply,
    Divide,
    Negate,
    Absolute,
    Root,

    /// <summary>A small whole number that names a case or sets a flag. It is no number of the formula's word.</summary>
    Ordinal,

    // Conditions, which are no numbers. A comparison with NaN does not hold.
    Less,
    AtMost,
    And,

    /// <summary>The second operand if the first holds, and else the third. Steps that they need run either way.</summary>
    Choose,

    /// <summary>A fork on its one operand. A step that only one of its sides needs runs only there.</summary>
    Branch,

    /// <summary>What a branch gives: the second operand if its condition holds, and else the third.</summary>
    Merge,

    /// <summary>A call of <see cref="Node.Routine"/>. One with several results is only read by <see cref="Result"/>.</summary>
    Call,

    /// <summary>The result at <see cref="Node.Integer"/> of a call that has several.</summary>
    Result,

    // Integer words only. The constant or the count is Node.Integer, and a right shift keeps the sign.
    IntegerConstant,
    MultiplyHigh,

    /// <summary>The product, in a 64-bit word, of two operands that each fit 32 bits.</summary>
    MultiplyHalves,
    ShiftLeft,
    ShiftRight,
}

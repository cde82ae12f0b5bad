namespace Transforms.Analyzers.Flow;

/// <summary>Correct code of which one part, taken alone, looks like a mismatch. That finding is dropped if the body has the other part too.</summary>
internal abstract record Idiom;

/// <summary>A group of stores that puts a negated component on another axis of a frame. That is (−q, d), and no swap.</summary>
internal sealed record QuarterTurn(SyntaxNode Group, FrameRows Frame) : Idiom;

/// <summary>A group of stores that puts a copy, or a difference, on another axis of a frame.</summary>
internal sealed record Across(SyntaxNode Group, FrameRows Frame, bool IsDifference) : Idiom
{
    /// <summary>The other part of (size.Y − p.Y, p.X), a quarter turn and a shift. A swap has two of a kind.</summary>
    public Across Counterpart => this with { IsDifference = !IsDifference };

    public static Across? Of(Label? value, SyntaxNode group, FrameRows frame) =>
        value is FrameValue { IsScaled: false } given ? new(group, frame, given.IsSignUnknown) : null;
}

/// <summary>A point with a coordinate of no known frame. The other may count from the far edge: (size.Y − y, x).</summary>
internal sealed record PlainCoordinate(SyntaxNode Group, FrameRows Frame) : Idiom;

/// <summary>A vector with a constant on one axis. Its other axis may then take any value, as (iq, 0) does to align a rotor.</summary>
internal sealed record FixedAxis(SyntaxNode Group, int Axis) : Idiom;

/// <summary>A group of stores that fills α from some variable. With one phase, β is made from an earlier α.</summary>
internal sealed record AlphaFrom(SyntaxNode Group, ISymbol? Source) : Idiom;

/// <summary>A group of stores that makes one of a frame's phases from a mix of axes. In some sectors, a modulator's other phases are plain ±β.</summary>
internal sealed record Modulator(SyntaxNode Group, FrameRows Frame) : Idiom;

/// <summary>A group of stores that moves or negates an axis of an unrelated frame, as from NED to ENU.</summary>
internal sealed record Remapping(SyntaxNode Group, FrameRows Frame) : Idiom;

/// <summary>A constant that is given as an angle, at which a test may expect d to be α.</summary>
internal sealed record FixedAngle : Idiom
{
    public static FixedAngle? Excusing(Mismatch mismatch, SyntaxNode place) =>
        Intent.IsExpectation(mismatch, place) ? new() : null;
}

/// <summary>A set of phases of which one is 0. In an open delta, the other two are then line voltages.</summary>
internal sealed record GroundedPhase(SyntaxNode Group) : Idiom;

/// <summary>The real or the imaginary part of a complex sum.</summary>
internal abstract record ComplexPart : Idiom
{
    public abstract ComplexPart Counterpart { get; }
}

/// <summary>A sum across two sequences on one axis: the variables that its terms came from, and whether they have one sign.</summary>
internal sealed record Conjugation(ISymbol? First, ISymbol? Second, int Axis, bool IsSum) : ComplexPart
{
    /// <summary>The other part of V⁺ + conj V⁻, which is phase a's phasor. A wrong frame would have one sign in both.</summary>
    public override ComplexPart Counterpart => this with { Axis = 1 - Axis, IsSum = !IsSum };
}

/// <summary>A sum across two axes: the variables that the lower and the higher axis came from, and whether the terms have one sign.</summary>
internal sealed record Coupling(ISymbol? Lower, ISymbol? Higher, bool IsSum) : ComplexPart
{
    /// <summary>The other part of x + j·y, as in a sequence calculator's α − qβ and β + qα. Swapped axes would have one sign in both.</summary>
    public override ComplexPart Counterpart => new Coupling(Higher, Lower, !IsSum);

    /// <summary>The other part of (d − q) / (d + q), by which a machine's saliency is measured.</summary>
    public Coupling Opposite => this with { IsSum = !IsSum };
}

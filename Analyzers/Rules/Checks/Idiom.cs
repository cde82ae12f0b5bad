namespace Transforms.Analyzers.Checks;

/// <summary>Correct code of which one part, taken alone, looks like a mismatch. That finding is dropped if the body has the other part too.</summary>
internal abstract record Idiom;

/// <summary>A group of stores that puts a negated component on another axis of a frame. That is (−q, d), and no swap.</summary>
internal sealed record QuarterTurn(SyntaxNode Group, FrameRows Frame) : Idiom;

/// <summary>A group of stores that makes one of a frame's phases from a mix of axes. In some sectors, a modulator's other phases are plain ±β.</summary>
internal sealed record Modulator(SyntaxNode Group, FrameRows Frame) : Idiom;

/// <summary>A sum across two axes: the variables that the lower and the higher axis came from, and whether the terms have one sign.</summary>
internal sealed record Coupling(ISymbol? Lower, ISymbol? Higher, bool IsSum) : Idiom
{
    /// <summary>The other part of x + j·y, as in a sequence calculator's α − qβ and β + qα. Swapped axes would have one sign in both.</summary>
    public Coupling Counterpart => new(Higher, Lower, !IsSum);
}

using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Transforms.Analyzers.Judging;

/// <summary>Two values that some code treats as being on one axis.</summary>
internal abstract class Meeting(Fact left, Fact right, SyntaxNode code)
{
    public Fact Left => left;

    public Fact Right => right;

    public SyntaxNode Code => code;

    /// <summary>Whether it was found in the stores of a whole type, and not in the order of one body.</summary>
    public bool IsTraced { get; init; }

    /// <summary>How their rows differ. A name has no row.</summary>
    public Mismatch? Mismatch => left.Value is { } first && right.Value is { } second ? Compare(first, second) : null;

    /// <summary>How they differ, by their rows or else by their names. Null if nothing is known to.</summary>
    public MismatchKind? Difference =>
        (left.Value, right.Value) switch
        {
            _ when left.Measure != right.Measure => MismatchKind.TwoMeasures,
            ({ }, { }) => Mismatch?.Kind,
            _ => IsTraced && left.Tag?.Crosses(right.Tag) == true ? MismatchKind.TwoAxes : null,
        };

    protected virtual Mismatch? Compare(FrameValue first, FrameValue second) => FrameValues.Compare(first, second);
}

/// <summary>Two terms of a sum, or two arguments that a helper adds. <c>code</c> is the operation that joins them.</summary>
internal sealed class Sum(Fact left, Fact right, SyntaxNode code) : Meeting(left, right, code)
{
    /// <summary>The sum with all its terms.</summary>
    public SyntaxNode Whole { get; init; } = code;

    /// <summary>Whether one is subtracted from the other as it is written, whatever signs they came with.</summary>
    public bool IsSubtraction { get; init; }

    public bool HasOneSign => IsSubtraction == (Left.IsNegated != Right.IsNegated);
}

internal sealed class Comparison(Fact left, Fact right, SyntaxNode code) : Meeting(left, right, code)
{
    /// <summary>Whether it is made by <c>Min</c>, <c>Max</c> or <c>Clamp</c>.</summary>
    public bool IsBound { get; init; }
}

/// <summary>The two vectors of a dot or a cross product. They need the same axes, but not the same scale.</summary>
internal sealed class Projection(Fact left, Fact right, SyntaxNode code) : Meeting(left, right, code)
{
    protected override Mismatch? Compare(FrameValue first, FrameValue second) =>
        base.Compare(first, second) is { Kind: not MismatchKind.TwoScalings } mismatch ? mismatch : null;
}

/// <summary>An entry of a matrix, as the component that its column takes, and what it multiplies in another frame.</summary>
internal sealed class MatrixProduct(Fact column, Fact value, SyntaxNode code) : Meeting(column, value, code)
{
    /// <summary>Whether the value stands in the column's place in its own frame.</summary>
    public bool IsInPlace => Left.Value!.Axis!.Axis == Right.Value!.Axis!.Axis;

    // A gain or a sign on the vector is the same on the product. An estimated or a harmonic frame borrows Ld and Lq.
    protected override Mismatch? Compare(FrameValue first, FrameValue second) =>
        base.Compare(first, second) is { } mismatch
        && (
            mismatch.Kind is MismatchKind.StillAndTurning or MismatchKind.TwoAlignments or MismatchKind.TwoAxes
            || (mismatch.Kind == MismatchKind.TwoAngles && first.Frame.IsGeometric)
        )
            ? mismatch
            : null;
}

/// <summary>The arguments of an arctangent, which are two axes of one frame in either order.</summary>
internal sealed class Arctangent(Fact y, Fact x, SyntaxNode code) : Meeting(y, x, code)
{
    protected override Mismatch? Compare(FrameValue first, FrameValue second) =>
        base.Compare(first, second) is not null && base.Compare(first, second with { Axis = null }) is not null
            ? base.Compare(first with { Axis = null }, second)
            : null;
}

/// <summary>A value, on the right, that goes to a component, or to a place with a label or an axis in its name.</summary>
internal sealed class Store(Fact place, Fact value, ISymbol target) : Meeting(place, value, value.Code)
{
    /// <summary>What receives the value. For a return value, the method.</summary>
    public ISymbol Target => target;

    /// <summary>Whether an <c>[InFrame]</c> label, and no frame's own component, says what the place holds.</summary>
    public bool IsToLabel { get; init; }

    /// <summary>The assignment or the argument.</summary>
    public SyntaxNode Statement { get; init; } = value.Code;

    /// <summary>What the place has in common with those for the other axes: its frame, or the stem of its name.</summary>
    public object Stem { get; init; } = place.Value?.Frame ?? (object)place.Tag!.Stem;

    /// <summary>The argument list, initializer, tuple or block that holds all the stores to one value.</summary>
    public SyntaxNode Group
    {
        get => field ??= Code.Ancestors().FirstOrDefault(node => IsList(node) || IsBlock(node)) ?? Code;
        init;
    }

    public bool IsInList => IsList(Group);

    /// <summary>Whether the value is on another axis of the place's own frame, with a factor or without.</summary>
    public bool IsCrossed => Left.Tag?.Crosses(Right.Tag) == true;

    public static bool IsBlock(SyntaxNode node) => node is BlockSyntax or SwitchSectionSyntax or CompilationUnitSyntax;

    private static bool IsList(SyntaxNode node) =>
        node is BaseArgumentListSyntax or InitializerExpressionSyntax or TupleExpressionSyntax;
}

namespace Transforms.Analyzers.Mirrors;

/// <summary>Checks what a circle leaves for the other axis: <c>Sqrt(max * max - id * id)</c>.</summary>
internal sealed class SquareCheck(Outlines outlines, Helpers helpers, StoredValues stores, List<Finding> found)
{
    private const int LargestRoot = 160;

    /// <summary>Checks that what is taken from the limit is a square.</summary>
    public void CheckRoot(Term call)
    {
        if (
            TakenIn(call) is { Kind: TermKind.Product, Parts: [var first, var second] } taken
            && outlines[first] is { IsSignal: true, Tag: { Family: not FrameKind.Cartesian } one }
            && outlines[second] is { IsSignal: true, Tag: { } other }
            && (
                one.Family != other.Family
                || (one.Axis != other.Axis && outlines[first].Shape == outlines[second].Shape)
            )
        )
        {
            found.Add(MirrorMessages.BrokenSquare(taken));
        }
    }

    /// <summary>Checks that a value is not limited by what it leaves over itself, nor by one axis's bound below and the other's above.</summary>
    public void CheckLimit(Term call)
    {
        if (
            call.Parts is [_, .., { IsNegation: true, Value: var low }, var high]
            && outlines[high] is { IsOwnTag: true, IsSetting: true, Tag: { IsGeometric: false } upper }
            && outlines[low].Shape == outlines[high].Shape
            && upper.Crosses(outlines[low].Tag)
            && Lexicon.Limit.IsIn(call.Method!.Parameters.Last().Name)
        )
        {
            found.Add(MirrorMessages.TwoBounds(low, high));
        }

        Term limited = call.Parts[0];
        if (outlines[limited] is not { IsSignal: true, Tag: { Twin: not null } tag } own || !limited.IsReference)
        {
            return;
        }

        IParameterSymbol? limit = call.Method!.Parameters.LastOrDefault(each =>
            each.Ordinal > 0 && Lexicon.Limit.IsIn(each.Name)
        );
        Term? bound = limit is null ? null : call.Parts.ElementAtOrDefault(limit.Ordinal);
        bound = bound?.Symbol is ILocalSymbol local && stores.Of(local) is [var only] ? only : bound;
        if (
            bound is not null
            && TakenIn(bound) is { } taken
            && BaseOf(taken) is { } used
            && outlines[used].Shape == own.Shape
            && outlines[used].Tag?.Axis == tag.Axis
        )
        {
            found.Add(MirrorMessages.OwnRemainder(limited, used, tag));
        }
    }

    /// <summary>Checks for one axis where both belong, as in <c>Ld - Ld</c> and <c>Square(d) + Square(d)</c>.</summary>
    public void CheckSum(Term sum)
    {
        if (
            sum.Parts is not [var first, var second]
            || first.Unsigned.Kind != second.Unsigned.Kind
            || first.Size > 4
            || !outlines[first].HasSignal && outlines[first.Unsigned].Tag is not { IsInductance: true }
        )
        {
            return;
        }

        (Term? one, Term? other) =
            first.Unsigned.Kind == TermKind.Call ? (BaseOf(first.Unsigned), BaseOf(second.Unsigned))
            : second.IsNegation && !first.IsNegation && outlines[first].Tag is { IsInductance: true }
                ? (first, second.Value)
            : (null, null);
        if (
            one is not null
            && other is not null
            && outlines[one].Tag is { Twin: not null, IsGeometric: false } tag
            && one.Syntax.IsEquivalentTo(other.Syntax, topLevel: false)
        )
        {
            found.Add(MirrorMessages.Twice(other, one, tag));
        }
    }

    private Term? TakenIn(Term root) =>
        root is { Method.Name: "Sqrt", Size: <= LargestRoot }
            ? root.Descendants()
                .Find(sum =>
                    sum is { Kind: TermKind.Sum, Parts: [var whole, { IsNegation: true }] } && BaseOf(whole) is not null
                )
                ?.Value.Value
            : null;

    /// <summary>The x of a square, whether that is written out or a call.</summary>
    private Term? BaseOf(Term square) =>
        square switch
        {
            { Kind: TermKind.Product, Parts: [{ Symbol: { } first } value, var second] } when first.Is(second.Symbol) =>
                value,
            { Method.Name: "Pow", Parts: [var value, { Detail: 2 or 2f or 2.0 }] } => value,
            { Kind: TermKind.Call, Parts: [var value] }
                when helpers.Of(square.Method!)?.Routine.Results() is [{ Kind: TermKind.Product } result]
                    && BaseOf(result)?.Symbol is IParameterSymbol => value,
            _ => null,
        };
}

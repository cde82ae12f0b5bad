namespace Transforms.Analyzers.Mirrors;

/// <summary>Checks what a circle leaves for the other axis: <c>Sqrt(max * max - id * id)</c>.</summary>
internal sealed class SquareCheck(Outlines outlines, Helpers helpers, StoredValues stores, List<Finding> found)
{
    private const int LargestRoot = 160;

    /// <summary>Checks that the two terms of a sum are two squares of one vector, or two inductances.</summary>
    public void CheckSum(Term sum)
    {
        if (sum.Parts is not [var first, var second])
        {
            return;
        }

        if (
            second.IsNegation
            && IsBrokenSquare(second.Value)
            && !outlines[first].HasSignal
            && BaseOf(first) is not null
        )
        {
            found.Add(MirrorMessages.BrokenSquare(second.Value));
        }
        else if (
            first.Kind == TermKind.Call
            && outlines[first].HasSignal
            && (BaseOf(first), BaseOf(second.Unsigned)) is ({ } one, { } other)
        )
        {
            CheckAxes(one, other);
        }
        else if (second.IsNegation && first.IsReference && outlines[first].Tag is { IsInductance: true })
        {
            CheckAxes(first, second.Value);
        }
    }

    /// <summary>Checks the bounds of a call that limits its first argument.</summary>
    public void CheckLimit(Term call)
    {
        if (
            !outlines[call].HasSignal
            || call.Method!.Parameters is not [_, .., var limit]
            || !(Lexicon.Limit.IsIn(limit.Name) || call.Method.Name == "Min")
        )
        {
            return;
        }

        (Term limited, Term high) = (call.Parts[0], call.Value);
        Term root = high.Symbol is ILocalSymbol local && stores.Of(local) is [var only] ? only : high;
        if (
            call.Parts is [_, .., { IsNegation: true, Value: var low }, _]
            && outlines[high] is { IsOwnTag: true, IsSetting: true, Tag.IsGeometric: false }
            && AreTwins(low, high)
        )
        {
            found.Add(MirrorMessages.TwoBounds(low, high));
        }
        else if (
            outlines[limited] is { IsSignal: true, Tag: { Twin: not null } tag }
            && TakenIn(root) is { } taken
            && BaseOf(taken) is { } used
            && outlines.AreSame(limited, used)
        )
        {
            found.Add(MirrorMessages.OwnRemainder(limited, used, tag));
        }
    }

    private void CheckAxes(Term first, Term second)
    {
        if (outlines[first].Tag is { Twin: not null, IsGeometric: false } tag && outlines.AreSame(first, second))
        {
            found.Add(MirrorMessages.Twice(second, first, tag));
        }
    }

    private bool AreTwins(Term first, Term second) =>
        outlines[first].Shape == outlines[second].Shape && outlines[first].Tag?.Axis + outlines[second].Tag?.Axis == 1;

    private bool IsBrokenSquare(Term taken) =>
        taken is { Kind: TermKind.Product, Parts: [var first, var second] }
        && outlines[first] is { IsSignal: true, Tag: { Family: not FrameKind.Cartesian } one }
        && outlines[second] is { IsSignal: true, Tag: { } other }
        && (one.Family != other.Family || AreTwins(first, second));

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

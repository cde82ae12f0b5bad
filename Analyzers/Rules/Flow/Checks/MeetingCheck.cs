namespace Transforms.Analyzers.Flow;

/// <summary>Checks two values that meet in a comparison, a bound or an arctangent.</summary>
internal static class MeetingCheck
{
    public static void Comparison(Operand left, Operand right, SyntaxNode place, Findings findings)
    {
        if (Conflict(left, right) is { } mismatch)
        {
            findings.Add(
                MismatchRules.For(mismatch.Kind),
                place,
                mismatch.Explain(left.Quoted, right.Quoted),
                unless: [FixedAngle.Excusing(mismatch, place)]
            );
        }
    }

    /// <summary>Checks a value against a bound of <c>Min</c>, <c>Max</c> or <c>Clamp</c>.</summary>
    public static void Bound(Operand value, Operand bound, SyntaxNode place, Findings findings)
    {
        // One axis may well bound another.
        bool hasSize = value.Label is FrameValue { IsSize: true } || bound.Label is FrameValue { IsSize: true };
        if (!hasSize && Conflict(value, bound) is { Kind: not MismatchKind.TwoAxes })
        {
            Comparison(value, bound, place, findings);
        }
    }

    /// <summary>The two arguments of an arctangent are two axes of one frame, in either order.</summary>
    public static void Arctangent(Operand y, Operand x, SyntaxNode place, Findings findings)
    {
        if (
            y.Label is FrameValue first
            && x.Label is FrameValue second
            && FrameValues.Compare(first with { Axis = null }, second) is { } mismatch
            && AreInTwoFrames(first, second)
            && !FrameValues.IsHarmless(mismatch, first, second)
        )
        {
            findings.Add(MismatchRules.For(mismatch.Kind), place, mismatch.Explain(y.Quoted, x.Quoted));
        }
    }

    private static bool AreInTwoFrames(FrameValue first, FrameValue second) =>
        FrameValues.Compare(first, second with { Axis = null }) is not null
        && FrameValues.Compare(first, second) is not null;

    // In a frame that is locked to the phases, d is their amplitude, and a multiple of it is a trip level.
    private static bool BoundsAPhase(FrameValue level, FrameValue phase) =>
        level is { IsScaled: true, Axis: { Axis: 0, Frame.Kind: FrameKind.Rotating } }
        && phase.Frame.Frame.Kind.IsPhaseFrame;

    private static Mismatch? Conflict(Operand left, Operand right)
    {
        if (left.Label is not FrameValue first || right.Label is not FrameValue second)
        {
            return null;
        }

        if (BoundsAPhase(first, second) || BoundsAPhase(second, first))
        {
            return null;
        }

        return FrameValues.Compare(first, second) is { } mismatch && !FrameValues.IsHarmless(mismatch, first, second)
            ? mismatch
            : null;
    }
}

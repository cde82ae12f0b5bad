namespace Transforms.Analyzers.Frames;

/// <summary>Tells how two labelled values differ, with no regard to what is done with them.</summary>
internal static class FrameValues
{
    public static Mismatch? Compare(FrameValue left, FrameValue right)
    {
        bool isScaled = left.IsScaled || right.IsScaled;
        if (left.IsSize || right.IsSize)
        {
            return isScaled ? null : CompareSizes(left, right);
        }

        Func<AxisRow, AxisRow, Mismatch?> compare = isScaled ? RowComparer.Motion : RowComparer.Exact;
        return (left.Axis, right.Axis) switch
        {
            ({ } first, { } second) => compare(first, second),
            (null, null) when isScaled => compare(left.AnyAxis, right.AnyAxis),
            (null, null) => RowComparer.Whole(left.Frame, right.Frame),
            (null, { } second) => Fits(left.Frame, second) ? null : compare(left.Frame.Counterpart(second), second),
            ({ } first, null) => Fits(right.Frame, first) ? null : compare(first, right.Frame.Counterpart(first)),
        };

        bool Fits(FrameRows frame, AxisRow axis) => frame.Stored.Any(each => compare(each, axis) is null);
    }

    public static bool HaveOneSource(FrameValue left, FrameValue right) =>
        left.Source is not null && left.Source.Is(right.Source);

    public static bool AreOnTwoAxes(FrameValue left, FrameValue right) =>
        left.AnyAxis.Axis != right.AnyAxis.Axis && !RowComparer.IsParallel(left.AnyAxis, right.AnyAxis);

    // A size keeps its scaling, but may meet any axis or frame.
    private static Mismatch? CompareSizes(FrameValue left, FrameValue right)
    {
        (AxisRow first, AxisRow second) = (left.AnyAxis, right.AnyAxis);
        Mismatch? mismatch = RowComparer.Exact(first, second);
        if (mismatch is { Kind: MismatchKind.TwoScalings } && left.Axis is not null && right.Axis is not null)
        {
            return mismatch;
        }

        if (mismatch is null or { Kind: MismatchKind.Unrelated } || !IsInPlainPlane(first) || !IsInPlainPlane(second))
        {
            return null;
        }

        double factor = first.Row.Length / second.Row.Length;
        return Row.IsOne(factor) ? null : new Mismatch(MismatchKind.TwoScalings, first, second, factor);
    }

    // With gains of their own, a per-unit current and a per-unit voltage may rightly meet.
    private static bool IsInPlainPlane(AxisRow axis) =>
        axis is { Axis: < 2, Frame.Kind: FrameKind.Stationary or FrameKind.Rotating }
        && axis.Frame.Lineage.All(frame => frame.Step is RootStep or ClarkeStep or ParkStep);
}

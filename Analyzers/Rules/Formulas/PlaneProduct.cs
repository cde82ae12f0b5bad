namespace Transforms.Analyzers.Formulas;

/// <summary>A constant times the dot or the cross product of two values, in the first plane of their frame.</summary>
/// <param name="Frame">The frame of the first value. The other's has the same axes.</param>
/// <param name="Factor">The size of the constant.</param>
internal sealed record PlaneProduct(FrameRows Frame, IReadOnlyList<Input> Holders, double Factor, bool IsCross)
{
    public static PlaneProduct? Read(Polynomial sum)
    {
        List<Monomial> terms = [.. sum.Terms.Where(term => !IsZeroSequence(term))];
        if (
            terms
            is not [{ Factors: [AxisValue left, AxisValue right] } first, { Factors: [AxisValue, AxisValue] } second]
        )
        {
            return null;
        }

        bool isCross = left.Axis.Axis != right.Axis.Axis;
        bool hasOtherAxes = second.Factors.Contains(Beside(left)) && second.Factors.Contains(Beside(right));
        bool hasOneFactor = Samples.AreClose(second.Coefficient, isCross ? -first.Coefficient : first.Coefficient);
        return left.Holder != right.Holder && AreInOnePlane(left.Axis, right.Axis) && hasOtherAxes && hasOneFactor
            ? new(left.Axis.Owner, [left.Holder, right.Holder], Math.Abs(first.Coefficient), isCross)
            : null;
    }

    private static bool IsZeroSequence(Monomial term) =>
        term.Factors is [AxisValue { Axis.IsZeroSequence: true }, AxisValue { Axis.IsZeroSequence: true }];

    /// <summary>The same value on the plane's other axis.</summary>
    private static AxisValue Beside(AxisValue value) =>
        value with
        {
            Axis = value.Axis.Owner.Axes[value.Axis.Axis == 0 ? 1 : 0],
        };

    private static bool AreInOnePlane(AxisRow left, AxisRow right) =>
        left.Axis < 2
        && right.Axis < 2
        && left.Frame.Kind is FrameKind.Stationary or FrameKind.Rotating
        && left.Owner.Axes[0].Anonymous.IsCloseTo(right.Owner.Axes[0].Anonymous);
}

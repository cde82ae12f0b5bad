namespace Transforms.Analyzers.Frames;

/// <summary>What becomes of labels in negations, products and sums.</summary>
internal static class Arithmetic
{
    private const double DegreesPerRadian = 180 / Math.PI;

    public static Label? Negate(Label? value) =>
        value switch
        {
            FrameValue inFrame => inFrame.Negated,
            Constant constant => new Constant(-constant.Value),
            Trigonometric => Trigonometric.Some,
            MixedAxes => value,

            // The opposite of a frame's angle is how one turns the other way by hand.
            Angle angle => angle with { Frame = null },
            _ => null,
        };

    public static Label? Multiply(Label? left, Label? right) =>
        (left, right) switch
        {
            (FrameValue first, FrameValue second) when FrameValues.AreOnTwoAxes(first, second) => new MixedAxes(),
            (FrameValue, MixedAxes) or (MixedAxes, FrameValue) => new MixedAxes(),
            (FrameValue, FrameValue or Trigonometric or TupleLabel) or (Trigonometric or TupleLabel, FrameValue) =>
                null,
            (FrameValue inFrame, _) => inFrame.Scaled,
            (_, FrameValue inFrame) => inFrame.Scaled,
            (Trigonometric, _) or (_, Trigonometric) => Trigonometric.Some,
            (MixedAxes, _) or (_, MixedAxes) => new MixedAxes(),
            (Constant first, Constant second) => new Constant(first.Value * second.Value),
            (Constant { Value: { } factor }, _) => Times(right, factor),
            (_, Constant { Value: { } factor }) => Times(left, factor),
            _ => null,
        };

    public static Label? Divide(Label? left, Label? right) =>
        right switch
        {
            FrameValue => null,
            Constant constant => Multiply(left, new Constant(1 / constant.Value)),
            _ => Multiply(left, right),
        };

    /// <summary>The sum of terms of which none is in a frame. Subtracted terms come negated.</summary>
    public static Label? Sum(IReadOnlyList<Label?> terms, bool isFloating)
    {
        if (terms.All(term => term is Constant))
        {
            return new Constant(terms.Aggregate((double?)0, (sum, term) => sum + ((Constant)term!).Value));
        }

        if (terms.Any(term => term is Trigonometric))
        {
            return Trigonometric.Some;
        }

        // Whole turns leave an angle what it is. Anything else may make it another frame's, as a slip angle does.
        if (terms[0] is Angle first && terms.Skip(1).All(term => IsWholeTurn(term, first.InDegrees)))
        {
            return first;
        }

        bool inDegrees = terms.Any(term =>
            term is Angle { InDegrees: true } || (isFloating && term is Constant { IsRoundDegrees: true })
        );
        bool isMechanical = terms[0] is Angle { IsMechanical: true };
        return inDegrees || isMechanical ? new Angle(null, inDegrees, isMechanical) : null;
    }

    private static Label Times(Label? value, double factor)
    {
        Multiple earlier = value as Multiple ?? new Multiple(Factor: 1, value as Angle);
        Multiple product = earlier with { Factor = earlier.Factor * factor };
        bool fromDegrees = product.Of is { InDegrees: true };
        if (IsNear(product.Factor, fromDegrees ? 1 / DegreesPerRadian : DegreesPerRadian))
        {
            return new Angle(product.Of?.Frame, InDegrees: !fromDegrees, product.Of?.IsMechanical ?? false);
        }

        return product;
    }

    private static bool IsWholeTurn(Label? term, bool inDegrees) =>
        term is Constant { Value: { } value } && IsNear(Math.Abs(value), inDegrees ? 360 : 2 * Math.PI);

    public static bool IsNear(double value, double wanted) => Math.Abs((value / wanted) - 1) < 1e-3;
}

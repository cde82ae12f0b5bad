namespace Transforms.Analyzers.Flow;

/// <summary>What the functions of <c>Math</c> and its kin do with labels.</summary>
internal static class MathFunctions
{
    /// <summary>Records the arguments that meet in a function, and returns the label of its result.</summary>
    public static Label? Apply(IInvocationOperation call, Operand[] arguments, Observations observed)
    {
        string name = call.TargetMethod.Name;
        Label? first = arguments[0].Label;
        switch (name, arguments)
        {
            case ("Sin" or "Cos", _):
                return new Trigonometric(IsSine: name == "Sin", first as Angle);
            case ("SinCos", _):
                return Trigonometric.PairOf(first as Angle);
            case ("Abs", _):
                return (first as FrameValue)?.Size;
            case ("Atan2", [var y, var x]):
                observed.Add(new Arctangent(y.Fact, x.Fact, call.Syntax));
                return null;
            case ("Min" or "Max", [var value, var bound]):
                value.Compare(bound, call.Syntax, observed, isBound: true);
                return EitherOf(first as FrameValue, bound.Label as FrameValue);
            case ("Clamp", [var value, var lowest, var highest]):
                value.Compare(lowest, call.Syntax, observed, isBound: true);
                value.Compare(highest, call.Syntax, observed, isBound: true);
                return first is FrameValue or Angle ? first : null;
            case ("Dot" or "Cross", [var left, var right]):
                observed.Add(new Projection(Leading(left, right), Leading(right, left), call.Syntax));
                return null;
            case ("Distance" or "DistanceSquared" or "Lerp" or "Add" or "Subtract", [var left, var right, ..]):
                observed.Add(
                    new Sum(Leading(left, right), Leading(right, left), call.Syntax) { IsSubtraction = name != "Add" }
                );
                return name == "Lerp" && right.Label is FrameValue end ? (first as FrameValue)?.Merge(end) : null;
            case ("Normalize", _):
                return (first as FrameValue)?.Scaled;
            case ("IEEERemainder" or "Ieee754Remainder", _):
                return first as Angle;
            case ("DegreesToRadians" or "RadiansToDegrees", _):
                return (first as Angle ?? new Angle(null)) with { InDegrees = name == "RadiansToDegrees" };
            default:
                return name == "Tan" || NameHints.Of(name) is Trigonometric ? Trigonometric.Some : null;
        }
    }

    // Two vectors that are built from components in their order are in the frames of their first ones.
    private static Fact Leading(Operand vector, Operand other) =>
        FirstOf(vector) is { } first && FirstOf(other) is not null ? new(first, vector.Syntax) : vector.Fact;

    private static FrameValue? FirstOf(Operand vector) =>
        (vector.Label as TupleLabel)?.Items[0] is FrameValue { Axis.Axis: 0, HasPlainSign: true } first ? first : null;

    private static FrameValue? EitherOf(FrameValue? first, FrameValue? second) =>
        first is null || second is null ? first ?? second : first.Merge(second);
}

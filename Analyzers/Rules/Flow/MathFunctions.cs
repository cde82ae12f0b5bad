namespace Transforms.Analyzers.Flow;

/// <summary>What the functions of <c>Math</c> and its kin do with labels.</summary>
internal static class MathFunctions
{
    /// <summary>Checks the arguments that meet in a function, and returns the label of its result.</summary>
    public static Label? Apply(IInvocationOperation call, Operand[] arguments, Findings findings)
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
                MeetingCheck.Arctangent(y, x, call.Syntax, findings);
                return null;
            case ("Min" or "Max", [var value, var bound]):
                MeetingCheck.Bound(value, bound, call.Syntax, findings);
                return EitherOf(first as FrameValue, bound.Label as FrameValue);
            case ("Clamp", [var value, var lowest, var highest]):
                MeetingCheck.Bound(value, lowest, call.Syntax, findings);
                MeetingCheck.Bound(value, highest, call.Syntax, findings);
                return first is FrameValue or Angle ? first : null;
            case ("IEEERemainder" or "Ieee754Remainder", _):
                return first as Angle;
            case ("DegreesToRadians" or "RadiansToDegrees", _):
                return (first as Angle ?? new Angle(null)) with { InDegrees = name == "RadiansToDegrees" };
            default:
                return name == "Tan" || NameHints.Of(name) is Trigonometric ? Trigonometric.Some : null;
        }
    }

    private static FrameValue? EitherOf(FrameValue? first, FrameValue? second) =>
        first is null || second is null ? first ?? second : first.Merge(second);
}

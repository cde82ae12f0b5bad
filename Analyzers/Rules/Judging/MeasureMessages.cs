namespace Transforms.Analyzers.Judging;

/// <summary>
/// Puts a conflict of two measures into words: what each value is, how that is known, and the way out.
/// </summary>
internal static class MeasureMessages
{
    public static Finding Of(Conflict mistake)
    {
        (Fact left, Fact right) = (mistake.Left, mistake.Right);
        var demand = mistake.Meeting as Demand;
        (DiagnosticDescriptor rule, string advice) = Advise(left.Measure!.Value, right.Measure!.Value, demand);
        string message = demand is { Need: { } need }
            ? $"{Describe(right)}, but {need}: {advice}"
            : $"{Describe(left)}, but {Describe(right)}: {advice}";
        var finding = new Finding(rule, mistake.Code, message)
        {
            Evidence = [.. new[] { left.Witness, right.Witness }.OfType<SyntaxNode>()],
            Extent = [mistake.Code],
        };
        return demand?.Cure?.Invoke(finding) ?? finding;
    }

    private static (DiagnosticDescriptor, string) Advise(Measure wanted, Measure given, Demand? demand) =>
        (wanted, given) switch
        {
            (Measure.Smooth, _) => (
                MeasureRules.Unwrapped,
                "the result is far off once a turn. Call Angles.Wrap on the difference of the two angles, "
                    + "as in a + k * Angles.Wrap(b - a)."
            ),
            (Measure.HalfSide, _) => (
                MeasureRules.Square,
                "the vector can reach √2 of it. Call LimitLength on the vector."
            ),
            (Measure.Fraction, _) => (
                MeasureRules.OtherUnit,
                "the result is about 0. Add or negate the vector, or write the factor as a part of full scale."
            ),
            (Measure.Speed, Measure.ShaftSpeed) => Unit("the voltage is too low. Multiply it by the pole pairs."),
            (Measure.Speed, Measure.Rpm) => Unit(
                "an rpm is only 0.105 rad/s. Multiply it by 2π/60, and a shaft's by the pole pairs."
            ),
            (Measure.Speed, Measure.Hertz) => Unit("the voltage is 2π times too low. Multiply it by 2π."),
            (_, Measure.Speed or Measure.ShaftSpeed or Measure.Rpm or Measure.Hertz) => (
                AngleRules.Speed,
                "the frame stands still at a steady speed. Pass the angle, which is the speed's integral."
            ),
            (Measure.Speed, _) => Unit("the voltage swings once a turn. Pass the speed."),
            (_, Measure.Winding) => Unit("the frame does not turn. Pass the angle."),
            (_, Measure.ShaftAngle) => (
                MismatchRules.MechanicalAngle,
                "the frame turns too slowly by the number of pole pairs. Pass the electrical angle."
            ),
            _ when wanted.IsAngle() => Unit($"the frame turns by the wrong angle. Convert it, or call From{given}."),
            _ when demand is { IsExchanged: true } => Quantity("the sign is wrong. Swap the two."),
            _ => Quantity("the result has no meaning. Use the value that was meant, or put in the missing factor."),
        };

    private static (DiagnosticDescriptor, string) Unit(string advice) => (MeasureRules.OtherUnit, advice);

    private static (DiagnosticDescriptor, string) Quantity(string advice) => (MeasureRules.OtherQuantity, advice);

    private static string Describe(Fact value)
    {
        string claim = $"{value.Code.Quoted()} {Claim(value.Measure!.Value)}";
        return (value.Witness, value.Evidence) switch
        {
            (null, _) => claim,
            (var own, var evidence) when own == value.Code => evidence == Evidence.Name
                ? $"{claim}, by its name"
                : claim,
            ({ } name, Evidence.Name) => $"{claim}, by the name of {name.Quoted()} on line {name.Line()}",
            ({ } source, _) => $"{claim}, from {source.Quoted()} on line {source.Line()}",
        };
    }

    private static string Claim(Measure measure) =>
        measure switch
        {
            Measure.Voltage => "is a voltage",
            Measure.Current => "is a current",
            Measure.Flux => "is a flux",
            Measure.TurningCurrent => "is a current times a speed, with no inductance",
            Measure.Winding => "is a winding's constant",
            Measure.Radians => "is an angle in radians",
            Measure.Degrees => "is an angle in degrees",
            Measure.Turns => "is an angle in turns",
            Measure.ShaftAngle => "is the shaft's angle",
            Measure.Speed => "is a speed",
            Measure.ShaftSpeed => "is the shaft's speed",
            Measure.Rpm => "is in rpm",
            Measure.Hertz => "is in hertz, or turns a second",
            Measure.WholeNumber => "is a small whole number",
            Measure.Jumping => "jumps by 2π where an angle wraps",
            _ => "is the limit of the vector's length",
        };
}

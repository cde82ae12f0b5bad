namespace Transforms.Analyzers.Measures;

// What our own members give, and the functions of Math.
internal sealed partial class MeasureReader
{
    private Fact? OfCall(IInvocationOperation call)
    {
        IMethodSymbol method = call.TargetMethod;
        IOperation? first = call.Argument(0);
        FrameRows? frame = labels.GeneratedIn(method);
        bool isAngles = method.ContainingType is { Name: "Angles", IsOurs: true };
        return method.Name switch
        {
            "Angle" when frame is { Frame.Number.IsFixed: false } => Angle(call, WrappingOf(frame)),
            "FromEncoder" when isAngles => Angle(call, Wrapping.Turning),
            "Wrap" when isAngles => Angle(call, IsError(first) ? Wrapping.None : Wrapping.Wrapped),
            "Atan2" when method.IsMathematics() => Angle(call, WrappingOfAxes(call)),
            "Atan" or "Asin" or "Acos" or "DegreesToRadians" when method.IsMathematics() => Angle(call, Wrapping.None),
            "RadiansToDegrees" when method.IsMathematics() => Fact.Of(Measure.Degrees, call.Syntax),
            "Abs" or "Clamp" when method.IsMathematics() => Add(Of(first), null),
            "MaximumLength" when frame is not null => Of(first) is { Measure: Measure.Current }
                ? null
                : Fact.Of(Measure.Voltage, call.Syntax),
            "SpeedVoltage" when frame is not null => OfTurning(call),
            "Length" or "LimitLength" or "WithBestTwo" when frame is not null => Of(call.Instance),
            _ when frame is not null || method.Transform is not null => OfKernel(call),
            _ => null,
        };
    }

    private static Fact Angle(IOperation call, Wrapping wrapping) =>
        Fact.Of(Measure.Radians, call.Syntax) with
        {
            Wrapping = wrapping,
        };

    // In a frame that turns with it, a vector's angle is steady, and may never come near ±π.
    private static Wrapping WrappingOf(FrameRows frame) =>
        frame.Axes[0].Turns ? Wrapping.None
        : frame.IsGeometric ? Wrapping.Wrapped
        : Wrapping.Turning;

    // An arctangent in space may be a tilt.
    private Wrapping WrappingOfAxes(IInvocationOperation arctangent) =>
        arctangent.Arguments.All(argument =>
            Products.FactorsOf(argument.Value) is [{ Value: var value }]
            && value.SymbolOf() is { } symbol
            && (
                labels.ComponentOf(symbol) is { Frame: var frame }
                    ? WrappingOf(frame) == Wrapping.Turning
                    : Spelling
                        .Of(symbol.Name)
                        .Readings.Any(reading => reading is { Family: FrameKind.Stationary, IsBare: false })
            )
        )
            ? Wrapping.Turning
            : Wrapping.None;

    /// <summary>Whether an angle is the gap between two others. Wrapped, that stays near 0.</summary>
    private bool IsError(IOperation? angle) =>
        angle is null
        || AngleNames.IsGap(angle.Name())
        || (
            variables.Behind(angle).Operands() is (BinaryOperatorKind.Subtract, _, var right)
            && !right.ConstantValue.HasValue
            && !AngleNames.IsGap(right.Name())
        );

    // Given a reactance or a step of the angle, SpeedVoltage gives something else.
    private Fact? OfTurning(IInvocationOperation call) =>
        call.Argument(1).Name() is var speed && !(AngleNames.IsSpeed(speed, omegaIsSpeed: true) || speed == "w")
            ? null
            : Of(call.Argument(0)) switch
            {
                { Measure: Measure.Flux } flux => flux with { Measure = Measure.Voltage },
                { Measure: Measure.Current } current => current with { Measure = Measure.TurningCurrent },
                _ => null,
            };

    // A gain on the route may turn counts into amperes, or amperes into volts.
    private Fact? OfKernel(IInvocationOperation call)
    {
        IOperation? value = call.Instance ?? call.Argument(0);
        return
            labels.FrameOf(value?.Type) is { } source
            && labels.FrameOf(call.Type) is { } target
            && source != target
            && source.Gains.SequenceEqual(target.Gains)
            ? Of(value)
            : null;
    }
}

namespace Transforms.Analyzers.Measures;

/// <summary>Records the values that go to our members, with the measure that each takes, and those that meet.</summary>
internal sealed class Demands(MeasureReader reader, DeclaredLabels labels, Observations observed)
{
    public void Add(IInvocationOperation call)
    {
        IMethodSymbol method = call.TargetMethod;
        (IOperation? first, IOperation? second) = (call.Argument(0), call.Argument(1));
        if (method.IsMathematics())
        {
            if (method.Name is "Min" or "Max" or "Clamp")
            {
                Meet(first, call.Argument(call.Arguments.Length - 1), (left, right) =>
                    new Comparison(left, right, call.Syntax)
                );
            }
        }
        else if (labels.GeneratedIn(method) is { } frame)
        {
            switch (method.Name)
            {
                case "LimitLength"
                    when reader.Of(call.Instance) is { } vector
                        && Quantity(first) is { } limit
                        && vector.Measure!.Value.IsQuantity():
                    observed.Add(new Comparison(vector, limit, limit.Code));
                    break;
                case "ReactivePower" or "Torque":
                    AddCrossProduct(call, first!, second!);
                    break;
                case "SpeedVoltage":
                    AddSpeed(call, frame, second!);
                    break;
                default:
                    AddModulator(call);
                    break;
            }
        }
    }

    public void AddOperator(IOperation operation)
    {
        (BinaryOperatorKind kind, IOperation left, IOperation right) = operation.Operands()!.Value;
        switch (kind)
        {
            case BinaryOperatorKind.Add or BinaryOperatorKind.Subtract:
                bool subtracts = kind == BinaryOperatorKind.Subtract;
                Meet(left, right, (first, second) =>
                    new Sum(first, second, operation.Syntax) { IsSubtraction = subtracts }
                );
                break;
            case >= BinaryOperatorKind.LessThan and <= BinaryOperatorKind.GreaterThan:
                Meet(left, right, (first, second) => new Comparison(first, second, operation.Syntax));
                break;
            case BinaryOperatorKind.Multiply when labels.FrameOf(operation.Type) is { Frame.Number.IsFixed: true }:
                FixedFactors.Add(operation, reader.Variables, labels, observed);
                break;
        }
    }

    private static Fact Wanted(Measure measure, IOperation value) => new(null, value.Syntax) { Measure = measure };

    private Fact? Quantity(IOperation? value) =>
        reader.Of(value) is { } fact && fact.Measure!.Value.IsQuantity() ? fact : null;

    // Numbers that have nothing to do with a frame are none of our business.
    private void Meet(IOperation? left, IOperation? right, Func<Fact, Fact, Meeting> meeting)
    {
        if (
            !left.IsProduct()
            && Quantity(right) is { } second
            && Quantity(left) is { } first
            && first.Measure != second.Measure
            && (IsOfFrame(left!) || IsOfFrame(right!))
        )
        {
            observed.Add(meeting(first, second));
        }
    }

    // In per-unit values, a factor may be 1.
    private bool IsOfFrame(IOperation value) =>
        reader
            .Variables.Behind(value)
            .DescendantsAndSelf()
            .Select(part => labels.FrameOf(part.Type))
            .OfType<FrameRows>()
            .ToList()
            is [_, ..] frames
        && frames.TrueForAll(frame => !frame.Gains.Any() && !frame.Frame.Number.IsFixed);

    // Any two vectors have a cross product, so only an exchange is plainly wrong, or a power in place of a torque.
    private void AddCrossProduct(IInvocationOperation call, IOperation first, IOperation second)
    {
        if (
            Quantity(first) is { Measure: Measure.Current } given
            && Quantity(second) is { } other
            && other.Measure != Measure.Current
        )
        {
            string need =
                $"'{call.TargetMethod.Name}' takes the {call.TargetMethod.Parameters[0].Name} first, and is given {other.Code.Quoted()} second";
            observed.Add(
                new Demand(other, given, need)
                {
                    IsExchanged = true,
                    HasFactor =
                        Products.Around(call).DescendantsAndSelf().Any(MayNegate)
                        || MayNegate(Products.Around(call).Parent),
                    Cure = finding => finding.Swapping(first.Syntax, second.Syntax),
                }
            );
        }
        else if (
            call.TargetMethod.Name == "Torque"
            && Quantity(first) is { Measure: Measure.Voltage } voltage
            && Quantity(second) is { Measure: Measure.Current }
        )
        {
            observed.Add(
                new Demand(Wanted(Measure.Flux, first), voltage, "'Torque' takes a flux") { HasFactor = IsScaled(call) }
            );
        }

        static bool MayNegate(IOperation? operation) =>
            operation is IUnaryOperation
            || operation.Operands() is (BinaryOperatorKind.Subtract, _, _)
            || operation?.Number() < 0;
    }

    private void AddSpeed(IInvocationOperation call, FrameRows frame, IOperation speed)
    {
        bool hasPolePairs = !new Angle(frame).IsElectrical;
        if (
            reader.Of(speed) is { Measure: { } unit } given
            && (unit.IsSpeed() ? !(hasPolePairs && unit == Measure.ShaftSpeed) : given.Wrapping > Wrapping.None)
        )
        {
            string need = $"'SpeedVoltage' takes the rate of the angle of {frame.Frame.Name}, in rad/s";
            observed.Add(
                new Demand(Wanted(Measure.Speed, speed), given, need)
                {
                    HasFactor = IsScaled(call) || MayConvertSpeed(call.Argument(0)!),
                }
            );
        }
    }

    private bool IsScaled(IOperation value) =>
        reader.Variables.UsesOf(value).Any(use => Products.FactorsOf(Products.Around(use)).Count > 1);

    // A motor's constant in volts per rpm stands for its flux.
    private bool MayConvertSpeed(IOperation flux) =>
        reader
            .Variables.Behind(flux)
            .DescendantsAndSelf()
            .Prepend(flux)
            .Any(part =>
                part.SymbolOf()?.Name is { } name
                && (
                    Lexicon.Poles.IsIn(name)
                    || Lexicon.Ratio.IsIn(name)
                    || Lexicon.Conversion.IsIn(name)
                    || Lexicon.Radians.IsIn(name)
                )
            );

    // A current-source inverter modulates currents, from a bus that is a current too.
    private void AddModulator(IInvocationOperation call)
    {
        if (
            call is { Instance: { } phases, TargetMethod.Parameters: [{ Name: "busVoltage" }, ..] }
            && Quantity(call.Argument(0)) is var bus
        )
        {
            Fact? given = Quantity(phases) ?? bus;
            if (given is not null && (given == bus || given.Measure != bus?.Measure))
            {
                given = given.Measure == Measure.Voltage ? bus ?? given : given;
                observed.Add(
                    new Demand(Wanted(Measure.Voltage, phases), given, $"'{call.TargetMethod.Name}' takes voltages")
                );
            }
        }
    }
}

namespace Transforms.Analyzers.Measures;

/// <summary>
/// Records the voltages, currents and fluxes that meet, or that go to a member which takes one of them.
/// </summary>
internal sealed class Quantities(MeasureReader reader, DeclaredLabels labels, Observations observed)
{
    public void Add(BodyIndex body)
    {
        if (body.Frames.Any(frame => !frame.IsGeometric))
        {
            body.Calls.ForEach(AddCall);
            body.Operators.ForEach(AddOperator);
        }
    }

    private void AddCall(IInvocationOperation call)
    {
        IMethodSymbol method = call.TargetMethod;
        switch (method.Name)
        {
            case "Min" or "Clamp" when method.IsMathematics():
                IOperation? bound = call.Argument(call.Arguments.Length - 1);
                Meet(call.Argument(0), bound, (left, right) => new Comparison(left, right, call.Syntax));
                break;
            case var _ when labels.GeneratedIn(method) is null:
                break;
            case "LimitLength" when (Of(call.Instance), Of(call.Argument(0))) is ({ } vector, { } limit):
                observed.Add(new Comparison(vector, limit, limit.Code));
                break;
            case "ComplexPower"
                when call.Parent is IPropertyReferenceOperation { Property.Name: "Real" or "Magnitude" }:
                break;
            case "ReactivePower"
            or "ComplexPower"
            or "Torque" when (Of(call.Argument(0)), Of(call.Argument(1))) is ({ } first, { } second):
                AddCrossProduct(call, first, second);
                break;
            case var _ when method is { IsStatic: false, Parameters: [{ Name: "busVoltage" }, ..] }:
                AddModulator(call, Of(call.Instance), Of(call.Argument(0)));
                break;
        }
    }

    private void AddOperator(IOperation operation)
    {
        (BinaryOperatorKind kind, IOperation left, IOperation right) = operation.Operands()!.Value;
        if (kind is BinaryOperatorKind.Add or BinaryOperatorKind.Subtract)
        {
            bool subtracts = kind == BinaryOperatorKind.Subtract;
            Meet(left, right, (first, second) =>
                new Sum(first, second, operation.Syntax) { IsSubtraction = subtracts }
            );
        }
        else if (kind is >= BinaryOperatorKind.LessThan and <= BinaryOperatorKind.GreaterThan)
        {
            Meet(left, right, (first, second) => new Comparison(first, second, operation.Syntax));
        }
    }

    private static bool MayNegate(IOperation? operation) =>
        operation is IUnaryOperation
        || operation.Operands() is (BinaryOperatorKind.Subtract, _, _)
        || operation?.Number() < 0;

    private Fact? Of(IOperation? value) =>
        !value.IsProduct() && reader.Of(value) is { } fact && fact.Measure!.Value.IsQuantity() ? fact : null;

    private void Meet(IOperation? left, IOperation? right, Func<Fact, Fact, Meeting> meeting)
    {
        if (
            !left.IsProduct()
            && Of(right) is { } second
            && Of(left) is { } first
            && first.Measure != second.Measure
            && (IsInTrueUnits(left!) || IsInTrueUnits(right!))
        )
        {
            observed.Add(meeting(first, second));
        }
    }

    // Numbers that have nothing to do with a frame are none of our business. Per unit, a factor may be 1.
    private bool IsInTrueUnits(IOperation value)
    {
        IEnumerable<IOperation> parts = reader.Variables.Behind(value).DescendantsAndSelf();
        List<FrameRows> frames = [.. parts.Select(part => labels.FrameOf(part.Type)).OfType<FrameRows>()];
        return frames.Count > 0 && frames.TrueForAll(frame => !frame.Gains.Any() && !frame.Frame.Number.IsFixed);
    }

    // Any two vectors have a cross product, so only an exchange is plainly wrong, or a power in place of a torque.
    private void AddCrossProduct(IInvocationOperation call, Fact first, Fact second)
    {
        (string member, string wanted) = (call.TargetMethod.Name, call.TargetMethod.Parameters[0].Name);
        if (first.Measure == Measure.Current && second.Measure == (member == "Torque" ? Measure.Flux : Measure.Voltage))
        {
            IOperation product = Products.Around(call);
            IEnumerable<IOperation?> signs = product.DescendantsAndSelf().Append(product.Parent);
            string need = $"'{member}' takes the {wanted} first, and is given {second.Code.Quoted()} second";
            observed.Add(
                new Demand(second.Measure!.Value, first, need)
                {
                    IsExchanged = true,
                    HasFactor = signs.Any(MayNegate),
                    Cure = finding => finding.Swapping(first.Code, second.Code),
                }
            );
        }
        else if ((member, first.Measure, second.Measure) is ("Torque", Measure.Voltage, Measure.Current))
        {
            bool isScaled = reader.Variables.IsScaled(call);
            observed.Add(new Demand(Measure.Flux, first, $"'{member}' takes a flux") { HasFactor = isScaled });
        }
    }

    // A current-source inverter modulates currents, from a bus that is a current too.
    private void AddModulator(IInvocationOperation call, Fact? phases, Fact? bus)
    {
        Fact? given = phases is null or { Measure: Measure.Voltage } ? bus : phases;
        if (
            given is not null
            && phases?.Measure != bus?.Measure
            && (phases is not null || !Lexicon.Current.MayBeIn(call.Instance.Name()))
        )
        {
            observed.Add(new Demand(Measure.Voltage, given, $"'{call.TargetMethod.Name}' takes voltages"));
        }
    }
}

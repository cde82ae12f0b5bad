namespace Transforms.Analyzers.Measures;

/// <summary>Records what goes to <c>SpeedVoltage</c>, which takes the rate of its frame's angle.</summary>
internal sealed class Speeds(MeasureReader reader, DeclaredLabels labels, Observations observed)
{
    private static readonly Vocabulary[] Conversions =
    [
        Lexicon.Poles,
        Lexicon.Ratio,
        Lexicon.Conversion,
        Lexicon.Radians,
    ];

    public void Add(IInvocationOperation call)
    {
        if (
            call.TargetMethod.Name == "SpeedVoltage"
            && labels.GeneratedIn(call.TargetMethod) is { } frame
            && reader.Of(call.Argument(1)) is { } given
            && MayBeWrong(given, frame)
        )
        {
            string need = $"'SpeedVoltage' takes the rate of the angle of {frame.Frame.Name}, in rad/s";
            bool hasFactor = reader.Variables.IsScaled(call) || MayConvert(call.Argument(0)!);
            observed.Add(
                new Demand(Measure.Speed, given, need)
                {
                    HasFactor = hasFactor,
                    Cure = CureOf(call.Argument(1)!, given),
                }
            );
        }
    }

    // Without the pole pairs in it, a speed may be the shaft's or the field's.
    private static Func<Finding, Finding>? CureOf(IOperation speed, Fact given)
    {
        if (
            given.Measure is not (Measure.Rpm or Measure.Hertz)
            || !speed.WithoutConversions().IsProduct()
            || !Products.FactorsOf(speed).Exists(factor => Lexicon.Poles.IsIn(factor.Name))
        )
        {
            return null;
        }

        string pi = $"{speed.NameOfType("System.Math")}.PI";
        string factor = given.Measure == Measure.Rpm ? $"{pi} / 30" : $"2 * {pi}";
        factor = speed.Type?.Number == NumberType.Float32 ? $"(float)({factor})" : factor;
        return finding => finding.Replacing(given.Code.GetLocation(), $"{factor} * {given.Code}");
    }

    // A small angle is a speed for each step. A frame that has the pole pairs takes the shaft's speed.
    private static bool MayBeWrong(Fact given, FrameRows frame) =>
        given.Measure switch
        {
            Measure.ShaftSpeed => new Angle(frame).IsElectrical,
            Measure.Rpm or Measure.Hertz => true,
            _ => given.Wrapping == Wrapping.Turning,
        };

    // A motor's constant in volts per rpm stands for its flux.
    private bool MayConvert(IOperation flux) =>
        reader
            .Variables.Behind(flux)
            .DescendantsAndSelf()
            .Prepend(flux)
            .Any(part => Array.Exists(Conversions, words => words.IsIn(part.Name())));
}

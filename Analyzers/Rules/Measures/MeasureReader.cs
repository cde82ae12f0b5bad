namespace Transforms.Analyzers.Measures;

/// <summary>Finds the measure of an expression. This part reads operators.</summary>
internal sealed partial class MeasureReader(VariableIndex variables, DeclaredLabels labels)
{
    // A measure that lies further off than this is not known, which keeps long chains linear.
    private const int MaximumDepth = 40;

    private readonly Dictionary<IOperation, Fact?> _known = [];
    private int _depth;

    /// <summary>Whether only voltages, currents and fluxes are asked for. No product is one, so none need be read.</summary>
    public bool IsForQuantities { get; init; }

    public VariableIndex Variables => variables;

    public Fact? Of(IOperation? operation)
    {
        if (operation?.WithoutConversions() is not { } value || _depth >= MaximumDepth)
        {
            return null;
        }

        if (!_known.TryGetValue(value, out Fact? fact))
        {
            _known[value] = null;
            _depth++;
            fact = Read(value);
            _depth--;
            _known[value] = fact = fact is null || fact.Code == value.Syntax ? fact : fact with { Code = value.Syntax };
        }

        return fact;
    }

    /// <summary>What two values that may stand in one place have in common.</summary>
    private static Fact? Join(Fact? first, Fact? second) =>
        first is not null && first.Measure == second?.Measure
            ? (second!.Certainty < first.Certainty ? second : first) with
            {
                Wrapping = first.Wrapping < second.Wrapping ? first.Wrapping : second.Wrapping,
            }
            : null;

    // The terms of a sum have one measure, so one that is known speaks for the rest.
    private static Fact? Add(Fact? first, Fact? second) =>
        (first is null || second is null ? first ?? second : Join(first, second)) is { } sum
        && !sum.Measure!.Value.IsSpeed()
            ? sum with
            {
                Wrapping = Wrapping.None,
            }
            : null;

    // An angle that is moved by less than a turn still wraps.
    private static bool IsShift(IOperation term) => term.Number() is > -6 and < 6;

    private static bool IsPartOfPi(double number) =>
        Math.Abs(number) is > 0.1 and < 7 && Math.Abs(Math.IEEERemainder(number, Math.PI / 12)) < 1e-5;

    private Fact? Read(IOperation value) =>
        value switch
        {
            _ when value.Number() is { } number && IsPartOfPi(number) => Fact.Of(Measure.Radians, value.Syntax),
            _ when value.IsVariable() => OfVariable(value),
            _ when value.Operands() is (BinaryOperatorKind.Add or BinaryOperatorKind.Subtract, var left, var right) =>
                IsShift(right) ? Of(left) : Add(Of(left), Of(right)),
            _ when value.IsProduct() => value.Type?.Number is null || IsForQuantities ? null : OfProduct(value),
            IUnaryOperation { OperatorKind: UnaryOperatorKind.Minus } negation => Of(negation.Operand),
            IConditionalOperation choice => Join(Of(choice.WhenTrue), Of(choice.WhenFalse)),
            IInvocationOperation call => OfCall(call),
            IObjectCreationOperation { Arguments: [var first, var second, ..] }
                when labels.FrameOf(value.Type) is not null => Join(Of(first.Value), Of(second.Value)) is { } both
            && both.Measure!.Value.IsQuantity()
                ? both
                : null,
            _ => null,
        };

    // Any other factor may convert anything to anything.
    private Fact? OfProduct(IOperation product)
    {
        List<Multiplier> factors = Products.FactorsOf(product);
        double constant = Products.ConstantOf(factors);
        List<Multiplier> varying = factors.FindAll(factor => factor.Constant is null);
        return varying switch
        {
            _ when varying.Exists(factor => factor.IsDivisor) => null,
            [var angle] when Arithmetic.IsNear(constant, Math.PI / 180) && !AngleNames.MayBeRate(angle.Name) => Fact.Of(
                Measure.Radians,
                product.Syntax
            ),
            [var one, var other]
                when Arithmetic.IsNear(constant, 2 * Math.PI) && (IsPhase(one, other) || IsPhase(other, one)) =>
                Fact.Of(Measure.Radians, product.Syntax),
            [var speed]
                when Arithmetic.IsNear(constant, Math.PI / 30)
                    && Lexicon.Mechanical.IsIn(speed.Name)
                    && Of(speed.Value) is { Measure: Measure.Rpm } rpm => rpm with
            {
                Measure = Measure.ShaftSpeed,
            },
            _ when factors.FindAll(factor => !factor.IsWhole) is [{ IsDivisor: false } only]
                    && Of(only.Value) is { Measure: Measure.Rpm or Measure.Hertz or Measure.Radians } unit => unit with
            {
                Wrapping = Wrapping.None,
            },
            _ => null,
        };

        static bool IsPhase(Multiplier frequency, Multiplier time) =>
            AngleNames.MayBeRate(frequency.Name) && AngleNames.IsTime(time.Name);
    }
}

using Transforms.Generator.Planning.FixedPoint;
using Transforms.Generator.Planning.Matrices;

namespace Transforms.Generator.Planning;

/// <summary>All that the printers need to know of one direction of one route.</summary>
/// <param name="Route">The route.</param>
/// <param name="Mathematics">The formula over real numbers, for the docs.</param>
/// <param name="Code">The formula that runs. For floating point it is the same one.</param>
/// <param name="Word">The word of the values in <paramref name="Code"/>.</param>
internal sealed record KernelPlan(Route Route, Formula Mathematics, Formula Code, Word Word)
{
    /// <summary>The route's source, or a matrix on it.</summary>
    public UserStruct Source { get; private init; } = Route.Source;

    public UserStruct Target { get; private init; } = Route.Target;

    /// <summary>The type of an angle parameter that is a number.</summary>
    public NumberType Angles => NumberType.OfAngles(Source.Number, Target.Number);

    public NumberType Arithmetic => NumberType.OfArithmetic(Source.Number, Target.Number);

    /// <summary>The sine and cosine that the formula reads.</summary>
    public SinCosValue SinCos => new(Arithmetic, Route.IsNarrow);

    /// <summary>The type in which the formula takes one of the route's angles.</summary>
    public Quantity QuantityOf(RunTimeAngle angle) =>
        Route.AttitudeFor(angle) is { } attitude ? new StructValue(attitude) : SinCos;

    /// <summary>The plan, or null if the route's gain is too large for its number type.</summary>
    public static KernelPlan? For(Route route)
    {
        NumberType source = route.Source.Number;
        NumberType target = route.Target.Number;
        NumberType arithmetic = NumberType.OfArithmetic(source, target);

        // Floating-point arithmetic sees fixed-point values as counts of steps.
        Real steps = new(arithmetic.IsFixed ? 1 : target.FullScale / source.FullScale);
        Chain chain = route.Chain.Then(steps * Matrix.Identity(route.Chain.Size));
        Formula formula = new RoutePlanner(route, Rounding(arithmetic)).Plan(chain);
        if (!ConstantsFit(formula, arithmetic))
        {
            return null;
        }

        if (!arithmetic.IsFixed)
        {
            return new KernelPlan(route, formula, formula, Word.For(arithmetic));
        }

        return FixedPointPlanner.Plan(formula, route) is var (code, word)
            ? new KernelPlan(route, formula, code, word)
            : null;
    }

    /// <inheritdoc cref="For(Route)"/>
    public static KernelPlan? For(TransformBinding ends)
    {
        Route route = ends.Route;
        if (ends is not { Source: FrameMatrix source, Target: FrameMatrix target })
        {
            return For(route);
        }

        NumberType arithmetic = NumberType.OfArithmetic(source.Number, target.Number);
        return MatrixPlanner.Plan(source, target, route, Rounding(arithmetic)) is { } formula
            ? new KernelPlan(route, formula, formula, Word.For(arithmetic)) { Source = source, Target = target }
            : null;
    }

    /// <summary>Why a route has no plan.</summary>
    public static string Refusal(Route route)
    {
        NumberType arithmetic = NumberType.OfArithmetic(route.Source.Number, route.Target.Number);
        string gain = $"The gain from '{route.Source.Name}' to '{route.Target.Name}' is too large";
        if (!arithmetic.IsFixed)
        {
            return $"{gain} for {arithmetic.Keyword}: a folded constant is not finite. Use a gain nearer 1.";
        }

        int steps = FixedPointPlanner.PromisedSteps(route);
        string promised = steps == 1 ? "1 step" : FormattableString.Invariant($"{steps} steps");
        string format = FormattableString.Invariant($"Q{route.Target.Number.Bits - 1}");
        string problem = $"the result's error could pass the promised {promised}. Use a gain nearer 1";
        return route.IsNarrow
            ? $"{gain} for narrow {format}: {problem}, a root without Narrow, or a floating-point frame."
            : $"{gain} for {format}: {problem}, or a floating-point frame.";
    }

    public static Func<Real, double> Rounding(NumberType number) =>
        number == NumberType.Float32 ? value => value.ToSingle() : value => value.High;

    public static bool ConstantsFit(Formula formula, NumberType number) =>
        formula
            .Nodes.Where(node => node.Operation == Operation.Constant)
            .All(constant => Math.Abs(Rounding(number)(constant.Value)) <= double.MaxValue);
}

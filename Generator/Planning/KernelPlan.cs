namespace Transforms.Generator.Planning;

/// <summary>All that the printers need to know of one direction of one route.</summary>
/// <param name="Route">The route.</param>
/// <param name="Mathematics">The formula over real numbers, for the docs.</param>
/// <param name="Code">The formula that runs. For floating point it is the same one.</param>
/// <param name="Word">The C# type of the values in <paramref name="Code"/>.</param>
internal sealed record KernelPlan(Route Route, Formula Mathematics, Formula Code, string Word)
{
    public Frame Source => Route.Source;

    public Frame Target => Route.Target;

    public NumberType Angles => NumberType.OfAngles(Source.Number, Target.Number);

    public NumberType Arithmetic => NumberType.OfArithmetic(Source.Number, Target.Number);

    public bool HasBlockForms => Route.Angles.Count == 1 && !Angles.IsFixed;

    /// <summary>Lanes are float, double or int, and only Q15 is converted on its way in or out of them.</summary>
    public VectorForms VectorForms => Word != "long" && new[] { Source.Number, Target.Number }.All(number => number == Arithmetic || (number == NumberType.Q15 && Word == "float"))
        ? (VectorForms)Math.Min((int)Source.VectorForms, (int)Target.VectorForms)
        : VectorForms.None;

    /// <summary>The plan, or null if the route's gain is too large for its number type.</summary>
    public static KernelPlan? For(Route route)
    {
        NumberType source = route.Source.Number, target = route.Target.Number, arithmetic = NumberType.OfArithmetic(source, target);

        // Floating-point arithmetic sees fixed-point values as counts of steps.
        Chain chain = arithmetic.IsFixed ? route.Chain : route.Chain.Then(new Real(target.FullScale / source.FullScale) * StepAlgebra.Identity);
        Formula formula = new RoutePlanner(route, Rounding(arithmetic)).Plan(chain);
        if (!ConstantsFit(formula, arithmetic))
        {
            return null;
        }

        return !arithmetic.IsFixed ? new KernelPlan(route, formula, formula, arithmetic.Keyword)
            : arithmetic == NumberType.Q15 && FixedPointPlanner.Plan(formula, route, arithmetic, 32) is { } narrow ? new KernelPlan(route, formula, narrow, "int")
            : FixedPointPlanner.Plan(formula, route, arithmetic, 64) is { } wide ? new KernelPlan(route, formula, wide, "long")
            : null;
    }

    public static Func<Real, double> Rounding(NumberType number) => number == NumberType.Float32 ? value => value.ToSingle() : value => value.High;

    public static bool ConstantsFit(Formula formula, NumberType number) =>
        formula.Nodes.All(node => node.Operation != Operation.Constant || Math.Abs(Rounding(number)(node.Value)) <= double.MaxValue);
}

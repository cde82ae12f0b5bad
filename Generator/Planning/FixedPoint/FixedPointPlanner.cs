namespace Transforms.Generator.Planning.FixedPoint;

/// <summary>
/// Rewrites a formula over real numbers as one over integer words, and proves it. Every value carries a bound on its
/// size, from which its binary point is placed so that nothing can wrap, and a bound on its error. The ways to lower a
/// formula are tried from the cheapest, and the first whose errors keep the promise is taken.
/// </summary>
/// <example>
/// β = (a + 2b)/√3 in narrow Q15. It is at most √3, so a 32-bit word holds it with 30 bits after the point. The inputs
/// have 15, which leaves 15 for the constants: 18919·a + 37837·b. These are 0.39 and 0.23 of a step off, and rounding
/// the sum adds a half. That is 1.12 steps, and 2 are promised.
/// </example>
internal static class FixedPointPlanner
{
    /// <summary>How many steps a result may be from the exact one.</summary>
    public static int PromisedSteps(Route route)
    {
        bool isQ15 = route.Target.Number == NumberType.Q15;
        (int still, int turning) = (isNarrow: route.IsNarrow, isQ15) switch
        {
            (isNarrow: false, isQ15: true) => (1, 3),
            (isNarrow: false, isQ15: false) => (2, 8),
            (isNarrow: true, isQ15: true) => (2, 5),
            (isNarrow: true, isQ15: false) => (4, 16),
        };
        return route.Angles.Count > 0 ? turning : still;
    }

    /// <summary>The formula in words, with results that only need saturating. Null if none keeps the promise.</summary>
    public static (Formula Code, Word Word)? Plan(Formula real, Route route)
    {
        NumberType target = route.Target.Number;
        double promised = PromisedSteps(route) / target.FullScale;
        foreach (Lowering lowering in route.IsNarrow ? NarrowWays(route) : WideWays(route))
        {
            if (lowering.Lower(real, target) is { } results && results.All(result => result.Error <= promised))
            {
                return (new Formula([.. results.Select(result => result.Node)]), lowering.Word);
            }
        }

        return null;
    }

    private static IEnumerable<Lowering> WideWays(Route route)
    {
        NumberType source = route.Source.Number;
        NumberType arithmetic = NumberType.OfArithmetic(source, route.Target.Number);
        if (arithmetic == NumberType.Q15)
        {
            yield return new WideLowering(Word.Int32, source, arithmetic);
        }

        yield return new WideLowering(Word.Int64, source, arithmetic);
    }

    private static IEnumerable<Lowering> NarrowWays(Route route)
    {
        NumberType source = route.Source.Number;
        NumberType arithmetic = NumberType.OfArithmetic(source, route.Target.Number);

        // Adding half a step to a 64-bit sum costs a small core two instructions, for a gain that the sine drowns.
        if (route.Target.Number == NumberType.Q31 && route.Angles.Count > 0)
        {
            yield return new DotProductLowering(source, arithmetic, Care.Truncate);
        }

        yield return new DotProductLowering(source, arithmetic, Care.Round);
        yield return new DotProductLowering(source, arithmetic, Care.AlignProducts);
        yield return new HalvesLowering(source, arithmetic);
    }
}

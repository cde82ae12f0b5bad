using static Transforms.Benchmarks.MainJob;

namespace Transforms.Benchmarks;

/// <summary>The main job, one value at a time.</summary>
internal static class SingleValues
{
    public static IEnumerable<Contest> All()
    {
        var random = new Buffers<float>(Length);
        Buffers<float> rising = WithRisingAngles(new(Length));
        return [.. FromAngles(random, "random"), .. FromAngles(rising, "rising"), FromSinCos(random)];
    }

    private static IEnumerable<Contest> FromAngles(Buffers<float> b, string angles)
    {
        yield return b.Contest(
            $"Single values from {angles} angles",
            Tolerance,
            Singles<OurPark>(b, "Transforms"),
            Singles<HandPark>(b, HandLoop)
        );
        yield return b.Contest(
            $"Single values in a dependent chain, {angles} angles",
            Tolerance,
            Chain<OurPark>(b, "Transforms"),
            Chain<HandPark>(b, HandLoop)
        );
    }

    private static Contest FromSinCos(Buffers<float> b)
    {
        SinCosF[] pairs = Array.ConvertAll(b.Theta.ToArray(), SinCosF.FromRadians);
        return b.Contest(
            "Single values from a SinCos",
            Tolerance,
            Each<OurFromSinCos>("Transforms"),
            Each<HandFromSinCos>("Inlined by hand")
        );

        Entrant Each<TStep>(string name)
            where TStep : IStep<Abc, SinCosF, Dq0> =>
            b.Structs(name, () =>
                UserLoops.Each<TStep, Abc, SinCosF, Dq0>(b.Source<Abc>(), pairs, b.Destination<Dq0>())
            );
    }

    private static Entrant Chain<TStep>(Buffers<float> b, string name)
        where TStep : IStep<Abc, float, Dq0> =>
        b.Structs(name, () => UserLoops.Chain<TStep>(b.Source<Abc>(), b.Theta, b.Destination<Dq0>()));
}

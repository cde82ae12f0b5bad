using static Transforms.Benchmarks.MainJob;

namespace Transforms.Benchmarks;

/// <summary>Inputs on which vector code tends to fall off a cliff.</summary>
internal static class Cliffs
{
    public static IEnumerable<Contest> All()
    {
        foreach (int length in new[] { 1, 2, 3, 4, 7, 8, 15, 16, 31, 64 })
        {
            var b = new Buffers<float>(length);
            yield return b.Contest($"Short: {length} structs", 0, OurStructs(b), Singles<OurPark>(b, "A loop over our single values"));
            yield return b.Contest(
                $"Short: columns of {length}", 0, OurColumns(b), b.Columns("A loop over our single values", () => Loops.Columns<OurPark>(b.A, b.B, b.C, b.Theta, b.X, b.Y, b.Z)));
        }

        yield return new Contest(
            "Placement of the columns",
            Length,
            0,
            () => { },
            OurColumns(new(Length), "As the runtime places arrays"),
            OurColumns(new(Length, offset: column => 576 * column), "On cache lines"),
            OurColumns(new(Length, offset: _ => 0), "A power of two apart"),
            OurColumns(new(Length, offset: column => (576 * column) + 4), "All 4 bytes past a line"),
            OurColumns(new(Length, offset: column => (580 * column) + 4), "Each differently unaligned"));

        yield return new Contest(
            "Unusual angles",
            Length,
            0,
            () => { },
            WithAngles("Wrapped", _ => 0),
            WithAngles("An hour at 50 Hz, 1.1e6 rad", _ => 1.1e6f),
            WithAngles("One NaN", sample => sample == 1000 ? float.NaN : 0),
            WithAngles("One angle of 1e20 rad", sample => sample == 1000 ? 1e20f : 0),
            WithAngles("A day at 50 Hz, 2.7e7 rad", _ => 2.7e7f));
    }

    private static Entrant WithAngles(string name, Func<int, float> added)
    {
        var b = new Buffers<float>(Length);
        for (int sample = 0; sample < Length; sample++)
        {
            b.Theta[sample] += added(sample);
        }

        return OurColumns(b, name) with { Results = null };
    }
}

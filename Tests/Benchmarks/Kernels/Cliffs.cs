using static Transforms.Benchmarks.MainJob;

namespace Transforms.Benchmarks;

/// <summary>Inputs on which vector code tends to fall off a cliff.</summary>
internal static class Cliffs
{
    private const string SingleValueLoop = "A loop over our single values";

    public static IEnumerable<Contest> All() => ShortSpans().Concat(Placements()).Concat(UnusualAngles());

    private static IEnumerable<Contest> ShortSpans()
    {
        foreach (int length in new[] { 1, 2, 3, 4, 7, 8, 15, 16, 31, 64 })
        {
            var b = new Buffers<float>(length);
            yield return b.Contest(
                $"Short: {length} structs",
                tolerance: 0,
                OurStructs(b),
                Singles<OurPark>(b, SingleValueLoop)
            );
            yield return b.Contest(
                $"Short: columns of {length}",
                tolerance: 0,
                OurColumns(b),
                b.Columns(SingleValueLoop, () => UserLoops.Columns<OurPark>(b.A, b.B, b.C, b.Theta, b.X, b.Y, b.Z))
            );
        }
    }

    // Each gives the place of the nth column in its page. The outputs are the last three of seven.
    private static IEnumerable<Contest> Placements()
    {
        yield return Placement("on cache lines", column => 576 * column);
        yield return Placement("a power of two apart", _ => 0);
        yield return Placement("all 16 bytes past a line", column => (576 * column) + 16);
        yield return Placement("each differently unaligned", column => (580 * column) + 4);
        yield return Placement("each 24 bytes past the last", column => 24 * column);
        yield return Placement("each 64 bytes past the last", column => 64 * column);
        yield return Placement("each 24 bytes before the last", column => 2048 - (24 * column));

        // Neither direction avoids this one.
        int[] mixed = [104, 112, 136, 88, 96, 224, 80];
        yield return Placement("outputs before and past the inputs", column => mixed[column % mixed.Length]);
    }

    private static Contest Placement(string name, Func<int, int> offset)
    {
        var b = new Buffers<float>(Length, offset: offset);
        return b.Contest(
            "Placement: " + name,
            Tolerance,
            [OurColumns(b), .. CEntrants.LibmvecColumns(b), .. CEntrants.SleefColumns(b), LoadsAndStores.Of(b)]
        );
    }

    private static IEnumerable<Contest> UnusualAngles()
    {
        yield return new Contest(
            "Unusual angles",
            Length,
            Tolerance: 0,
            Clear: () => { },
            WithAngles("Wrapped", _ => 0),
            WithAngles("An hour at 50 Hz, 1.1e6 rad", _ => 1.1e6f),
            WithAngles("One NaN", sample => sample == 1000 ? float.NaN : 0),
            WithAngles("One angle of 1e20 rad", sample => sample == 1000 ? 1e20f : 0),
            WithAngles("A day at 50 Hz, 2.7e7 rad", _ => 2.7e7f)
        );
    }

    private static Entrant WithAngles(string name, Func<int, float> added)
    {
        // One placement for all, since it matters more than most angles do.
        var b = new Buffers<float>(Length, offset: column => 576 * column);
        for (int sample = 0; sample < Length; sample++)
        {
            b.Theta[sample] += added(sample);
        }

        return new Entrant(name, OurColumns(b).Run);
    }
}

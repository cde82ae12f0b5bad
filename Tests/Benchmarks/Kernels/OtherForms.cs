using static Transforms.Benchmarks.MainJob;

namespace Transforms.Benchmarks;

/// <summary>The main job's samples in other layouts and number types, against the same float loop.</summary>
internal static partial class OtherForms
{
    public static IEnumerable<Contest> All()
    {
        var f = new Buffers<float>(Length);
        var s = new Buffers<short>(Length);
        var w = new Buffers<int>(Length);
        StampedAbc[] stamped = [.. f.Source<Abc>().ToArray().Select(Stamp)];
        var stampedResults = new StampedDq0[Length];

        // Q15 rounds the samples, the angle and the results.
        const double TenQ15Steps = 10.0 / 32768;
        yield return new Contest(
            "Other forms of abc to dq0",
            Length,
            TenQ15Steps,
            Clear,
            Singles<HandPark>(f, HandLoop),
            f.Structs("Sources with a time stamp", () => ToDq0(stamped, f.Theta, f.Destination<Dq0>())),
            new Entrant(
                "Sources and results with a time stamp",
                () => StampedDq0.FromStampedAbc(stamped, f.Theta, stampedResults),
                () => stampedResults.SelectMany(result => new double[] { result.D, result.Q, result.Zero })
            ),
            s.Columns("Q15 columns", () => Dq0Q15.FromAbcQ15(s.A, s.B, s.C, s.Theta, s.X, s.Y, s.Z)),
            w.Columns("Q31 columns", () => Dq0Q31.FromAbcQ31(w.A, w.B, w.C, w.Theta, w.X, w.Y, w.Z)),
            s.Columns("Narrow Q15 columns", () => NarrowDq0Q15.FromNarrowAbcQ15(s.A, s.B, s.C, s.Theta, s.X, s.Y, s.Z)),
            w.Columns("Narrow Q31 columns", () => NarrowDq0Q31.FromNarrowAbcQ31(w.A, w.B, w.C, w.Theta, w.X, w.Y, w.Z))
        );

        void Clear()
        {
            f.Clear();
            s.Clear();
            w.Clear();
            Array.Clear(stampedResults);
        }
    }

    private static StampedAbc Stamp(Abc sample, int time) => new(time, sample.A, sample.B, sample.C);

    [Transform]
    private static partial void ToDq0(ReadOnlySpan<StampedAbc> source, ReadOnlySpan<float> theta, Span<Dq0> results);
}

namespace Transforms.Benchmarks;

/// <summary>The headline job: float abc to dq0, with an angle for each sample.</summary>
internal static class MainJob
{
    public const string Name = "abc to dq0, 4,096 samples";
    public const string HandLoop = "Hand loop over MathF.SinCos";
    public const int Length = 4096;
    public const double Tolerance = 1e-6;

    public static Entrant OurColumns(Buffers<float> b, string name = "Transforms, columns") =>
        b.Columns(name, () => Dq0.FromAbc(b.A, b.B, b.C, b.Theta, b.X, b.Y, b.Z));

    public static Entrant OurStructs(Buffers<float> b, string name = "Transforms, structs") =>
        b.Structs(name, () => Dq0.FromAbc(b.Source<Abc>(), b.Theta, b.Destination<Dq0>()));

    public static Entrant Singles<TStep>(Buffers<float> b, string name)
        where TStep : IStep<Abc, float, Dq0> =>
        b.Structs(name, () => UserLoops.Each<TStep, Abc, float, Dq0>(b.Source<Abc>(), b.Theta, b.Destination<Dq0>()));

    /// <summary>Random angles defeat the branch predictor in the framework's sine. A motor's do not.</summary>
    public static Buffers<float> WithRisingAngles(Buffers<float> b)
    {
        Angles.Sweep(0, 2 * Math.PI * 50 / 20_000, b.Theta);
        return b;
    }

    public static IEnumerable<Contest> All()
    {
        var b = new Buffers<float>(Length);

        // Unaligned, a bare loop of loads and stores is slower than ours, and so no limit.
        var onCacheLines = new Buffers<float>(Length, offset: column => 576 * column);
        yield return b.Contest(
            Name,
            Tolerance,
            [
                OurColumns(b),
                OurStructs(b),
                Singles<HandPark>(b, HandLoop),
                Singles<ByMatrix>(b, "Matrix4x4"),
                b.Columns("TensorPrimitives", new ByTensors(b).Run),
                .. CEntrants.LibmvecColumns(b),
                .. CEntrants.LibmvecStructs(b),
                .. CEntrants.SleefColumns(b),
                LoadsAndStores.Of(onCacheLines) with
                {
                    Name = "Only the loads and stores, aligned",
                },
            ]
        );

        Buffers<float> ramp = WithRisingAngles(new(Length));
        yield return ramp.Contest(
            "abc to dq0, steadily rising angles",
            Tolerance,
            OurColumns(ramp),
            OurStructs(ramp),
            Singles<HandPark>(ramp, HandLoop)
        );

        var large = new Buffers<float>(8_000_000);
        yield return large.Contest(
            "abc to dq0, 8 million samples",
            Tolerance,
            LoadsAndStores.Of(large),
            OurColumns(large),
            OurStructs(large)
        );
    }
}

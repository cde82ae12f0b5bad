using System.Numerics;
using System.Numerics.Tensors;

namespace Transforms.Benchmarks;

/// <summary>The headline job: float abc to dq0, with an angle for each sample.</summary>
internal static class MainJob
{
    public const string Name = "abc to dq0, 4,096 samples", HandLoop = "Hand loop over MathF.SinCos";
    public const int Length = 4096;
    public const double Tolerance = 1e-6;

    public static Entrant OurColumns(Buffers<float> b, string name = "Transforms, columns") => b.Columns(name, () => Dq0.FromAbc(b.A, b.B, b.C, b.Theta, b.X, b.Y, b.Z));

    public static Entrant OurStructs(Buffers<float> b, string name = "Transforms, structs") => b.Structs(name, () => Dq0.FromAbc(b.Source<Abc>(), b.Theta, b.Destination<Dq0>()));

    public static Entrant Singles<TStep>(Buffers<float> b, string name)
        where TStep : IStep<Abc, float, Dq0> => b.Structs(name, () => Loops.Each<TStep, Abc, float, Dq0>(b.Source<Abc>(), b.Theta, b.Destination<Dq0>()));

    public static IEnumerable<Contest> All()
    {
        var b = new Buffers<float>(Length);
        float[] sin = new float[Length], cos = new float[Length], alpha = new float[Length], beta = new float[Length];
        yield return b.Contest(Name, Tolerance,
        [
            OurColumns(b),
            OurStructs(b),
            Singles<HandPark>(b, HandLoop),
            b.Structs("Matrix4x4", () => Loops.Each<ByMatrix, Abc, float, Dq0>(b.Source<Abc>(), b.Theta, b.Destination<Dq0>())),
            b.Columns("TensorPrimitives", () => ByTensors(b, sin, cos, alpha, beta)),
            .. Gcc.Entrants(b),
            Copy(b),
        ]);

        // Random angles defeat the branch predictor in the framework's sine. A motor's angles do not, so both are timed.
        var ramp = new Buffers<float>(Length);
        Angles.Sweep(0, 2 * Math.PI * 50 / 20_000, ramp.Theta);
        yield return ramp.Contest("abc to dq0, steadily rising angles", Tolerance, OurColumns(ramp), OurStructs(ramp), Singles<HandPark>(ramp, HandLoop));
        foreach ((Buffers<float> each, string angles) in new[] { (b, "random"), (ramp, "rising") })
        {
            yield return each.Contest($"Single values from {angles} angles", Tolerance, Singles<OurPark>(each, "Transforms"), Singles<HandPark>(each, HandLoop));
            yield return each.Contest($"Single values in a dependent chain, {angles} angles", Tolerance, Chain<OurPark>(each, "Transforms"), Chain<HandPark>(each, HandLoop));
        }

        SinCosF[] pairs = Array.ConvertAll(b.Theta.ToArray(), SinCosF.FromRadians);
        yield return b.Contest(
            "Single values from a SinCos",
            Tolerance,
            b.Structs("Transforms", () => Loops.Each<OurFromSinCos, Abc, SinCosF, Dq0>(b.Source<Abc>(), pairs, b.Destination<Dq0>())),
            b.Structs("Inlined by hand", () => Loops.Each<HandFromSinCos, Abc, SinCosF, Dq0>(b.Source<Abc>(), pairs, b.Destination<Dq0>())));

        var large = new Buffers<float>(8_000_000);
        yield return large.Contest("abc to dq0, 8 million samples", Tolerance, Copy(large), OurColumns(large), OurStructs(large));
    }

    private static Entrant Chain<TStep>(Buffers<float> b, string name)
        where TStep : IStep<Abc, float, Dq0> => b.Structs(name, () => Loops.Chain<TStep>(b.Source<Abc>(), b.Theta, b.Destination<Dq0>()));

    private static Entrant Copy(Buffers<float> b) => new("A copy of three columns", () =>
    {
        b.A.CopyTo(b.X);
        b.B.CopyTo(b.Y);
        b.C.CopyTo(b.Z);
    });

    private static void ByTensors(Buffers<float> b, Span<float> sin, Span<float> cos, Span<float> alpha, Span<float> beta)
    {
        TensorPrimitives.SinCos<float>(b.Theta, sin, cos);
        TensorPrimitives.Add<float>(b.A, b.B, b.Z);
        TensorPrimitives.AddMultiply<float>(b.Z, b.C, 1f / 3, b.Z);
        TensorPrimitives.Subtract<float>(b.A, b.Z, alpha);
        TensorPrimitives.Subtract<float>(b.B, b.C, beta);
        TensorPrimitives.Multiply<float>(beta, 0.577350269f, beta);
        TensorPrimitives.Multiply<float>(alpha, cos, b.X);
        TensorPrimitives.MultiplyAddEstimate<float>(beta, sin, b.X, b.X);
        TensorPrimitives.Multiply<float>(alpha, sin, alpha);
        TensorPrimitives.Multiply<float>(beta, cos, beta);
        TensorPrimitives.Subtract<float>(beta, alpha, b.Y);
    }

    private struct ByMatrix : IStep<Abc, float, Dq0>
    {
        private static readonly Matrix4x4 Clarke = new(2f / 3, 0, 1f / 3, 0, -1f / 3, 0.577350269f, 1f / 3, 0, -1f / 3, -0.577350269f, 1f / 3, 0, 0, 0, 0, 1);

        public static Dq0 Apply(Abc value, float angle)
        {
            Vector3 result = Vector3.TransformNormal(Vector3.TransformNormal(new Vector3(value.A, value.B, value.C), Clarke), Matrix4x4.CreateRotationZ(-angle));
            return new(result.X, result.Y, result.Z);
        }
    }
}

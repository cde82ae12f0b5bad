using System.Numerics;
using static Transforms.Benchmarks.MainJob;

namespace Transforms.Benchmarks;

/// <summary>The other transforms, number types and forms.</summary>
internal static class OtherKernels
{
    public static IEnumerable<Contest> All() => Floats().Concat(OtherNumbers()).Concat(Blocks());

    private static IEnumerable<Contest> Floats()
    {
        var b = new Buffers<float>(Length);
        yield return Against<HandInverse, Dq0, float, Abc>(
            b,
            "dq0 to abc",
            Tolerance,
            () => Dq0.ToAbc(b.A, b.B, b.C, b.Theta, b.X, b.Y, b.Z),
            () => Dq0.ToAbc(b.Source<Dq0>(), b.Theta, b.Destination<Abc>())
        );
        yield return Against<HandClarke, Abc, float, AlphaBeta0>(
            b,
            "Clarke alone",
            Tolerance,
            () => AlphaBeta0.FromAbc(b.A, b.B, b.C, b.X, b.Y, b.Z),
            () => AlphaBeta0.FromAbc(b.Source<Abc>(), b.Destination<AlphaBeta0>())
        );
        yield return Against<HandRotation, Abc, float, Turned>(
            b,
            "A rotation",
            Tolerance,
            () => Turned.FromAbc(b.A, b.B, b.C, b.Theta, b.X, b.Y, b.Z),
            () => Turned.FromAbc(b.Source<Abc>(), b.Theta, b.Destination<Turned>())
        );
        yield return Against<HandFifth, Abc, float, Dq0>(
            b,
            "The fifth harmonic",
            5 * Tolerance,
            () => Fifth.FromAbc(b.A, b.B, b.C, b.Theta, b.X, b.Y, b.Z),
            () => Fifth.FromAbc(b.Source<Abc>(), b.Theta, b.Destination<Fifth>())
        );

        var two = new Buffers<float>(Length, inputs: 2, outputs: 2);
        yield return Against<HandSensors, Sensors, float, Dq>(
            two,
            "Two sensors to dq",
            Tolerance,
            () => Dq.FromSensors(two.A, two.B, two.Theta, two.X, two.Y),
            () => Dq.FromSensors(two.Source<Sensors>(), two.Theta, two.Destination<Dq>())
        );
    }

    private static IEnumerable<Contest> OtherNumbers()
    {
        var d = new Buffers<double>(Length);
        yield return Against<HandDouble, AbcDouble, double, Dq0Double>(
            d,
            "double",
            tolerance: 1e-15,
            () => Dq0Double.FromAbcDouble(d.A, d.B, d.C, d.Theta, d.X, d.Y, d.Z),
            () => Dq0Double.FromAbcDouble(d.Source<AbcDouble>(), d.Theta, d.Destination<Dq0Double>())
        );
        yield return d.Contest(
            "double, single values",
            tolerance: 1e-15,
            Loop<OurDouble, AbcDouble, double, Dq0Double>(d, "Transforms"),
            Loop<HandDouble, AbcDouble, double, Dq0Double>(d, "Hand loop")
        );

        var s = new Buffers<short>(Length);
        yield return Against<OurQ15, AbcQ15, short, Dq0Q15>(
            s,
            "Q15",
            tolerance: 0,
            () => Dq0Q15.FromAbcQ15(s.A, s.B, s.C, s.Theta, s.X, s.Y, s.Z),
            () => Dq0Q15.FromAbcQ15(s.Source<AbcQ15>(), s.Theta, s.Destination<Dq0Q15>())
        );

        var w = new Buffers<int>(Length);
        yield return Against<OurQ31, AbcQ31, int, Dq0Q31>(
            w,
            "Q31",
            tolerance: 0,
            () => Dq0Q31.FromAbcQ31(w.A, w.B, w.C, w.Theta, w.X, w.Y, w.Z),
            () => Dq0Q31.FromAbcQ31(w.Source<AbcQ31>(), w.Theta, w.Destination<Dq0Q31>())
        );
    }

    private static IEnumerable<Contest> Blocks()
    {
        const double Start = 0.3;
        const double Step = 0.0157;
        var block = new Buffers<float>(Length);
        yield return block.Contest(
            "Block form: a steady frequency",
            Tolerance,
            block.Structs("No angle array", () =>
                Dq0.FromAbc(block.Source<Abc>(), Start, Step, block.Destination<Dq0>())
            ),
            block.Structs("Sweep, then the span kernel", () =>
            {
                Angles.Sweep(Start, Step, block.Theta);
                Dq0.FromAbc(block.Source<Abc>(), block.Theta, block.Destination<Dq0>());
            })
        );

        block.Theta.Fill(1);
        yield return block.Contest(
            "Block form: one angle",
            tolerance: 0,
            block.Structs("One SinCos", () =>
                Dq0.FromAbc(block.Source<Abc>(), SinCosF.FromRadians(1), block.Destination<Dq0>())
            ),
            OurStructs(block, "An array of that angle")
        );
    }

    private static Entrant Loop<TStep, TSource, T, TResult>(Buffers<T> b, string name)
        where TStep : IStep<TSource, T, TResult>
        where TSource : struct
        where T : unmanaged, INumber<T>
        where TResult : struct =>
        b.Structs(name, () =>
            UserLoops.Each<TStep, TSource, T, TResult>(b.Source<TSource>(), b.Theta, b.Destination<TResult>())
        );

    private static Contest Against<TStep, TSource, T, TResult>(
        Buffers<T> b,
        string name,
        double tolerance,
        Action columns,
        Action structs
    )
        where TStep : IStep<TSource, T, TResult>
        where TSource : struct
        where T : unmanaged, INumber<T>
        where TResult : struct =>
        b.Contest(
            name,
            tolerance,
            b.Columns("Columns", columns),
            b.Structs("Structs", structs),
            Loop<TStep, TSource, T, TResult>(b, "A loop over single values")
        );
}

using System.Numerics;
using System.Runtime.CompilerServices;
using static Transforms.Benchmarks.MainJob;

namespace Transforms.Benchmarks;

/// <summary>Phasors to sequences and back, against the textbook's formula on <see cref="Complex"/>.</summary>
internal static class SymmetricalComponents
{
    private static readonly Complex A = Complex.FromPolarCoordinates(1, 2 * Math.PI / 3);
    private static readonly Complex A2 = A * A;

    public static IEnumerable<Contest> All()
    {
        var b = new Buffers<double>(Length, inputs: 6, outputs: 6);
        yield return b.Contest(
            "Phasors to sequences",
            Tolerance,
            b.Structs("Transforms, spans", () => Sequence.FromPhasors(b.Source<Phasors>(), b.Destination<Sequence>())),
            UserLoops.Entrant<Ours, Phasors, double, Sequence>(b, "Transforms, single values", b.Theta.ToArray()),
            UserLoops.Entrant<ByHand, Phasors, double, Sequence>(b, "Complex by hand", b.Theta.ToArray())
        );
        yield return b.Contest(
            "Sequences to phasors",
            Tolerance,
            b.Structs("Transforms, spans", () => Sequence.ToPhasors(b.Source<Sequence>(), b.Destination<Phasors>())),
            UserLoops.Entrant<Ours, Sequence, double, Phasors>(b, "Transforms, single values", b.Theta.ToArray()),
            UserLoops.Entrant<ByHand, Sequence, double, Phasors>(b, "Complex by hand", b.Theta.ToArray()),
            new Entrant("A copy of the same bytes", () => b.Source<Phasors>().CopyTo(b.Destination<Phasors>()))
        );
    }

    private struct Ours : IStep<Phasors, double, Sequence>, IStep<Sequence, double, Phasors>
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Sequence Apply(Phasors value, double angle) => Sequence.FromPhasors(value);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Phasors Apply(Sequence value, double angle) => value.ToPhasors();
    }

    private struct ByHand : IStep<Phasors, double, Sequence>, IStep<Sequence, double, Phasors>
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Sequence Apply(Phasors value, double angle) =>
            new(
                (value.A + value.B + value.C) / 3,
                (value.A + (A * value.B) + (A2 * value.C)) / 3,
                (value.A + (A2 * value.B) + (A * value.C)) / 3
            );

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Phasors Apply(Sequence value, double angle) =>
            new(
                value.Zero + value.Positive + value.Negative,
                value.Zero + (A2 * value.Positive) + (A * value.Negative),
                value.Zero + (A * value.Positive) + (A2 * value.Negative)
            );
    }
}

[Phases]
internal readonly partial record struct Phasors(Complex A, Complex B, Complex C);

[Sequences(typeof(Phasors), Scaling.PowerVariant)]
internal readonly partial record struct Sequence(Complex Zero, Complex Positive, Complex Negative);

using System.Numerics;

namespace Transforms.Tests.Phasors;

[Phases]
internal readonly partial record struct Three(Complex A, Complex B, Complex C);

[Phases]
internal readonly partial record struct TwoOfThree(Complex A, Complex C);

[LineToLine]
internal readonly partial record struct Lines(Complex Vab, Complex Vcb);

[Phases(150, 30, 270)]
internal readonly partial record struct Shifted(Complex B, Complex A, Complex C);

[Sequences(typeof(Three), Scaling.PowerVariant)]
internal readonly partial record struct Sequence(Complex Zero, Complex Positive, Complex Negative);

[Sequences(typeof(Three), Scaling.PowerInvariant)]
internal readonly partial record struct Unitary(Complex I1, Complex I2, Complex I0);

[Sequences(typeof(TwoOfThree), Scaling.PowerVariant)]
internal readonly partial record struct OfTwo(Complex VNeg, Complex VPos);

[Sequences(typeof(Lines), Scaling.PowerVariant)]
internal readonly partial record struct OfLines(Complex V0, Complex V1, Complex V2);

[Sequences(typeof(Shifted), Scaling.PowerVariant)]
internal readonly partial record struct OfShifted(Complex Zero, Complex Positive, Complex Negative);

[Scaled(typeof(Unitary), 3, 0.5, 0.25)]
internal readonly partial record struct Stamped(
    long Time,
    [Component(2)] Complex Back,
    [Component(1)] Complex Forth,
    [Component(0)] Complex Earth
);

[Clarke(typeof(Three), Scaling.PowerInvariant)]
internal readonly partial record struct Modes(Complex Alpha, Complex Beta, Complex Zero);

[MatrixOn(typeof(Three))]
internal readonly partial record struct Wires(
    Complex Aa,
    Complex Ab,
    Complex Ac,
    Complex Ba,
    Complex Bb,
    Complex Bc,
    Complex Ca,
    Complex Cb,
    Complex Cc
);

[MatrixOn(typeof(Three))]
internal readonly partial record struct SymmetricWires(
    Complex Aa,
    Complex Ab,
    Complex Ac,
    Complex Bb,
    Complex Bc,
    Complex Cc
);

[MatrixOn(typeof(Sequence))]
internal readonly partial record struct Z012(
    Complex Z00,
    Complex Z01,
    Complex Z02,
    Complex Z10,
    Complex Z11,
    Complex Z12,
    Complex Z20,
    Complex Z21,
    Complex Z22
);

[MatrixOn(typeof(Unitary))]
internal readonly partial record struct Line(Complex Z0, Complex Z1, Complex Z2);

[Phases]
internal readonly partial record struct Instant(double A, double B, double C);

[Park(typeof(Instant), Scaling.PowerVariant)]
internal readonly partial record struct Forward(double D, double Q);

[Park(typeof(Instant), Scaling.PowerVariant, Harmonic = -1)]
internal readonly partial record struct Backward(double D, double Q);

internal static partial class Routes
{
    [Transform]
    public static partial Z012 ToSequences(this Wires value);

    [Transform]
    public static partial Z012 ToSequences(this SymmetricWires value);

    [Transform]
    public static partial Wires ToWires(this Line value);

    [Transform]
    public static partial void ToUnitary(ReadOnlySpan<Sequence> source, Span<Unitary> destination);
}

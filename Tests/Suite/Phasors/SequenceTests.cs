using System.Numerics;
using System.Runtime.InteropServices;
using static Transforms.Tests.Phasors.Phasor;

namespace Transforms.Tests.Phasors;

/// <summary>Phasors against the balanced sets that they are made of, and against the waves that they stand for.</summary>
public class SequenceTests
{
    private const double Rounding = 4e-15;

    private readonly Random _random = new(24);

    [Fact]
    public void Every_frame_finds_the_three_sets_that_the_phases_are_made_of()
    {
        for (int trial = 0; trial < 100; trial++)
        {
            (Complex zero, Complex positive, Complex negative) = _random.NextThree();
            Three phases = Superposed(zero, positive, negative);
            Three floating = Superposed(0, positive, negative);
            double root = Math.Sqrt(3);

            Sequence usual = Sequence.FromThree(phases);
            AssertNear(Rounding, (zero, usual.Zero), (positive, usual.Positive), (negative, usual.Negative));
            Unitary unitary = Unitary.FromThree(phases);
            AssertNear(
                Rounding,
                (root * zero, unitary.I0),
                (root * positive, unitary.I1),
                (root * negative, unitary.I2)
            );
            Stamped scaled = Stamped.FromThree(phases);
            AssertNear(
                Rounding,
                (3 * root * zero, scaled.Earth),
                (root / 2 * positive, scaled.Forth),
                (root / 4 * negative, scaled.Back)
            );
            OfTwo ofTwo = OfTwo.FromTwoOfThree(new(floating.A, floating.C));
            AssertNear(Rounding, (positive, ofTwo.VPos), (negative, ofTwo.VNeg));
            OfLines ofLines = OfLines.FromLines(new(phases.A - phases.B, phases.C - phases.B));
            AssertNear(Rounding, (0, ofLines.V0), (positive, ofLines.V1), (negative, ofLines.V2));
            OfShifted shifted = OfShifted.FromShifted(new(phases.B, phases.A, phases.C));
            AssertNear(Rounding, (zero, shifted.Zero), (positive, shifted.Positive), (negative, shifted.Negative));

            AssertNear(Rounding, phases, usual.ToThree());
            AssertNear(Rounding, phases, unitary.ToThree());
            AssertNear(Rounding, phases, scaled.ToThree());
            AssertNear(Rounding, (floating.C, ofTwo.ToTwoOfThree().C), (phases.C - phases.B, ofLines.ToLines().Vcb));
            double unbalance = negative.Magnitude / positive.Magnitude;
            Near.Equal(
                1e-13 * unbalance,
                (unbalance, usual.Unbalance()),
                (unbalance, unitary.Unbalance()),
                (unbalance, ofTwo.Unbalance())
            );
        }
    }

    [Fact]
    public void The_complex_power_is_that_of_the_phases_in_every_frame()
    {
        (Three v, Three i) = (_random.NextThree(), _random.NextThree());
        Complex power = PowerOf(v, i);
        AssertNear(
            Rounding,
            (power, Three.ComplexPower(v, i)),
            (power, Sequence.ComplexPower(Sequence.FromThree(v), Sequence.FromThree(i))),
            (power, Unitary.ComplexPower(Unitary.FromThree(v), Unitary.FromThree(i))),
            (power, Stamped.ComplexPower(Stamped.FromThree(v), Stamped.FromThree(i))),
            (power, Modes.ComplexPower(Modes.FromThree(v), Modes.FromThree(i))),
            (
                PowerOf(v with { B = -v.A - v.C }, i with { B = -i.A - i.C }),
                TwoOfThree.ComplexPower(new(v.A, v.C), new(i.A, i.C))
            )
        );

        static Complex PowerOf(Three v, Three i) =>
            (v.A * Complex.Conjugate(i.A)) + (v.B * Complex.Conjugate(i.B)) + (v.C * Complex.Conjugate(i.C));
    }

    [Fact]
    public void A_frame_that_turns_backward_holds_the_conjugate_of_the_negative_sequence()
    {
        const int Samples = 8;
        Three phases = _random.NextThree();
        (Complex forward, Complex backward) = (0, 0);
        for (int sample = 0; sample < Samples; sample++)
        {
            double theta = Math.Tau * sample / Samples;
            Three now = phases * Complex.FromPolarCoordinates(1, theta);
            var instant = new Instant(now.A.Real, now.B.Real, now.C.Real);
            forward += Forward.FromInstant(instant, theta).ToComplex() / Samples;
            backward += Backward.FromInstant(instant, theta).ToComplex() / Samples;
        }

        Sequence sequence = Sequence.FromThree(phases);
        AssertNear(Rounding, (sequence.Positive, forward), (Complex.Conjugate(sequence.Negative), backward));
    }

    [Theory]
    [InlineData(0.3, -2)]
    [InlineData(-5, 0.25)]
    [InlineData(3e200, 4e200)]
    [InlineData(0, 1e-200)]
    public void The_operators_are_those_of_Complex_on_each_component(double real, double imaginary)
    {
        var k = new Complex(real, imaginary);
        (Three x, Three y) = (_random.NextThree(), _random.NextThree());
        Assert.Equal(new Three(x.A + y.A, x.B + y.B, x.C + y.C), x + y);
        Assert.Equal(new Three(x.A - y.A, x.B - y.B, x.C - y.C), x - y);
        Assert.Equal(new Three(-x.A, -x.B, -x.C), -x);
        Assert.Equal(new Three(x.A * k, x.B * k, x.C * k), x * k);
        Assert.Equal(x * k, k * x);
        Assert.Equal(new Three(x.A / k, x.B / k, x.C / k), x / k);
    }

    [Fact]
    public void Spans_of_any_length_give_the_bits_of_single_values_and_touch_no_more()
    {
        for (int length = 0; length < 140; length += length < 20 ? 1 : 37)
        {
            Three[] phases = [.. Enumerable.Range(0, length).Select(_ => _random.NextThree())];
            var sequences = new Sequence[length + 1];
            Sequence.FromThree(phases, sequences);
            Assert.Equal([.. phases.Select(Sequence.FromThree), default], sequences);

            var stamped = new Stamped[length];
            Stamped.FromThree(phases, stamped);
            Assert.Equal(phases.Select(Stamped.FromThree), stamped);

            Lines[] lines = Array.ConvertAll(phases, each => new Lines(each.A, each.B));
            var ofLines = new OfLines[length];
            OfLines.FromLines(lines, ofLines);
            Assert.Equal(lines.Select(OfLines.FromLines), ofLines);

            Span<Three> inPlace = MemoryMarshal.Cast<Sequence, Three>(sequences.AsSpan());
            Three[] back = Array.ConvertAll(sequences, each => each.ToThree());
            Sequence.ToThree(sequences, inPlace);
            Assert.Equal(back, inPlace.ToArray());
        }
    }

    [Fact]
    public void A_transform_over_spans_reorders_and_rescales_with_no_allocation()
    {
        Sequence[] source = [.. Enumerable.Repeat(new Sequence(1, new Complex(0, 2), 3), 40)];
        var destination = new Unitary[source.Length];
        Routes.ToUnitary(source, destination);
        long before = GC.GetAllocatedBytesForCurrentThread();
        Routes.ToUnitary(source, destination);
        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());

        double root = Math.Sqrt(3);
        Assert.All(destination, each =>
            AssertNear(Rounding, (root, each.I0), (new(0, 2 * root), each.I1), (3 * root, each.I2))
        );
    }

    [Fact]
    public void An_impedance_gives_the_same_drop_in_the_phases_and_in_the_sequences()
    {
        (Three a, Three b, Three c, Three i) = (
            _random.NextThree(),
            _random.NextThree(),
            _random.NextThree(),
            _random.NextThree()
        );
        var wires = new Wires(a.A, a.B, a.C, b.A, b.B, b.C, c.A, c.B, c.C);
        var drop = new Three(Dot(a), Dot(b), Dot(c));
        AssertNear(Rounding, drop, wires * i);
        AssertNear(Rounding, drop, (wires.ToSequences() * Sequence.FromThree(i)).ToThree());

        var symmetric = new SymmetricWires(a.A, a.B, a.C, b.B, b.C, c.C);
        drop = new Three(Dot(a), Dot(b with { A = a.B }), Dot(new(a.C, b.C, c.C)));
        AssertNear(Rounding, drop, symmetric * i);
        AssertNear(Rounding, drop, (symmetric.ToSequences() * Sequence.FromThree(i)).ToThree());

        var line = new Line(a.A, a.B, a.C);
        Sequence parts = Sequence.FromThree(i);
        AssertNear(
            Rounding,
            Superposed(a.A * parts.Zero, a.B * parts.Positive, a.C * parts.Negative),
            line.ToWires() * i
        );
        AssertNear(Rounding, line.ToWires() * i, (line * Unitary.FromThree(i)).ToThree());

        Complex Dot(Three row) => (row.A * i.A) + (row.B * i.B) + (row.C * i.C);
    }
}

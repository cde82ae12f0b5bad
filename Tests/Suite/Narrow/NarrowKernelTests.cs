using static Transforms.Tests.Numbers.Steps;

namespace Transforms.Tests.Narrow;

public class NarrowKernelTests
{
    private const double Gain = 37.7;

    [Fact]
    public void Every_Q15_angle_is_right_at_every_corner_and_at_random()
    {
        var random = new Random(15);
        (short, short)[] corners = [.. Pairs([short.MinValue, short.MaxValue])];
        foreach (short angle in AllShorts)
        {
            foreach ((short first, short second) in corners.Append((Draw(), Draw())))
            {
                CheckQ15(first, second, Draw(), angle);
            }
        }

        short Draw() => (short)(random.Next(short.MinValue, short.MaxValue) >> random.Pick(0, 0, 5));
    }

    [Fact]
    public void Random_Q31_values_are_right()
    {
        var random = new Random(31);
        for (int trial = 0; trial < 200_000; trial++)
        {
            CheckQ31(Draw(), Draw(), Draw(), random.Next(int.MinValue, int.MaxValue));
        }

        int Draw() => random.Pick(int.MinValue, int.MaxValue, Any(), Any(), Any() >> 5);
        int Any() => random.Next(int.MinValue, int.MaxValue);
    }

    [Fact]
    public void Every_combination_of_extremes_is_right_at_every_eighth_of_a_turn()
    {
        foreach (int eighth in Enumerable.Range(-4, 8))
        {
            foreach (int aside in Enumerable.Range(-1, 3))
            {
                short shortAngle = (short)((eighth << 13) + aside);
                int intAngle = (eighth << 29) + aside;
                Assert.All(Triples(ShortEdges), each => CheckQ15(each.First, each.Second, each.Third, shortAngle));
                Assert.All(Triples(IntEdges), each => CheckQ31(each.First, each.Second, each.Third, intAngle));
            }
        }
    }

    [Fact]
    public void Sums_that_wrapped_in_other_libraries_do_not()
    {
        const int NineTenths = (int)(0.9 * (1L << 31));
        StatorN31 fromTwo = StatorN31.FromSensorsN31(new(-NineTenths / 2, NineTenths));
        Near.Equal(1e-4, (0.7794, Math.ScaleB(fromTwo.Beta, -31)));

        Near.Equal(4, (NineTenths, VariantN31.FromAbcN31(new(NineTenths, -NineTenths, 0)).Alpha));
        Near.Equal(2, (29491, VariantN15.FromAbcN15(new(29491, -29491, 0)).Alpha));

        Assert.Equal(new DqN31(int.MaxValue, 0), DqN31.FromStatorN31(new(int.MinValue, 0), int.MinValue));
        Assert.Equal(short.MaxValue, new DqN15(30000, 30000).ToStatorN15((short)8192).Beta);
        Assert.Equal(short.MaxValue, NarrowSinCosQ15.FromBinaryAngle(16384).Sin);
        Near.Equal(1e-6, (0.004102, Math.ScaleB(NarrowSinCosQ31.FromBinaryAngle(-1070938165).Cos, -31)));
    }

    [Fact]
    public void Zero_stays_zero_at_any_angle()
    {
        foreach (short angle in AllShorts)
        {
            Assert.Equal(default, DqN15.FromSensorsN15(default, angle));
            Assert.Equal(default, DqN31.FromSensorsN31(default, angle * 65521));
        }
    }

    [Fact]
    public void A_pair_that_is_no_sine_and_cosine_does_not_wrap()
    {
        var q15 = new NarrowSinCosQ15(short.MinValue, short.MinValue);
        Assert.Equal(new DqN15(short.MaxValue, 0), DqN15.FromStatorN15(new(short.MinValue, short.MinValue), q15));
        var q31 = new NarrowSinCosQ31(int.MinValue, int.MinValue);
        Assert.Equal(new DqN31(int.MaxValue, 0), DqN31.FromStatorN31(new(int.MinValue, int.MinValue), q31));
    }

    [Fact]
    public void A_direction_turns_its_vector_onto_d()
    {
        var random = new Random(7);
        for (int trial = 0; trial < 10_000; trial++)
        {
            var q15 = new StatorN15((short)random.Next(-23000, 23000), (short)random.Next(-23000, 23000));
            double length = double.Hypot(q15.Alpha, q15.Beta);
            NarrowSinCosQ15 direction = q15.Direction();
            Q15.AssertWithin(
                2,
                (32768 * q15.Beta / length, 32768 * q15.Alpha / length),
                (direction.Sin, direction.Cos)
            );

            (short d, short q) = DqN15.FromStatorN15(q15, direction);
            Q15.AssertWithin(5, (length, 0), (d, q));

            var q31 = new StatorN31(q15.Alpha << 16, q15.Beta << 16);
            (int wideD, int wideQ) = DqN31.FromStatorN31(q31, q31.Direction());
            Q31.AssertWithin(16, (length * 65536, 0), (wideD, wideQ));
        }
    }

    private static void CheckQ15(short x, short y, short z, short angle)
    {
        (double Alpha, double Beta) stator = ClarkeOfTwo(x, y);
        (double D, double Q) rotor = Q15.Park(stator, angle);
        (short alpha, short beta) = StatorN15.FromSensorsN15(new(x, y));
        Q15.AssertWithin(2, stator, (alpha, beta));

        (short d, short q) = DqN15.FromSensorsN15(new(x, y), angle);
        Q15.AssertWithin(5, rotor, (d, q));

        (d, q) = AmplifiedN15.FromSensorsN15(new(x, y), angle);
        Q15.AssertWithin(5, (Gain * rotor.D, Gain * rotor.Q), (d, q));

        (alpha, beta) = new DqN15(x, y).ToStatorN15(angle);
        Q15.AssertWithin(5, Q15.Park((x, y), -angle), (alpha, beta));

        (d, q, short zero) = ThirteenthN15.FromAbcN15(new(x, y, z), angle);
        Q15.AssertWithin(5, Q15.Park(InvariantClarke(x, y, z), -13.0 * angle), (d, q));
        Q15.AssertWithin(5, (x + y + z) / Math.Sqrt(3), zero);
    }

    private static void CheckQ31(int x, int y, int z, int angle)
    {
        (double Alpha, double Beta) stator = ClarkeOfTwo(x, y);
        (double D, double Q) rotor = Q31.Park(stator, angle);
        (int alpha, int beta) = StatorN31.FromSensorsN31(new(x, y));
        Q31.AssertWithin(4, stator, (alpha, beta));

        (int d, int q) = DqN31.FromSensorsN31(new(x, y), angle);
        Q31.AssertWithin(16, rotor, (d, q));

        (d, q) = AmplifiedN31.FromSensorsN31(new(x, y), angle);
        Q31.AssertWithin(16, (Gain * rotor.D, Gain * rotor.Q), (d, q));

        (alpha, beta) = new DqN31(x, y).ToStatorN31(angle);
        Q31.AssertWithin(16, Q31.Park((x, y), -(double)angle), (alpha, beta));

        (d, q, int zero) = ThirteenthN31.FromAbcN31(new(x, y, z), angle);
        Q31.AssertWithin(16, Q31.Park(InvariantClarke(x, y, z), -13.0 * angle), (d, q));
        Q31.AssertWithin(16, ((double)x + y + z) / Math.Sqrt(3), zero);
    }
}

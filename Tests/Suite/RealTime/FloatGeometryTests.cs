using static Transforms.Tests.RealTime.Draws;

namespace Transforms.Tests.RealTime;

/// <summary>Lengths, angles and limits in float alone, against double, in which no float's square loses a bit.</summary>
public class FloatGeometryTests
{
    private const int Trials = 300_000;
    private const float Infinity = float.PositiveInfinity;

    [Fact]
    public void A_length_keeps_its_bound_at_every_size()
    {
        var random = new Random(1);
        for (int trial = 0; trial < Trials; trial++)
        {
            float[] v = random.OfOneSize(3);
            AssertLength(Length(v[0], v[1]), new PlaneF(v[0], v[1]).Length());
            AssertLength(Length(v[0], v[1], v[2]), new SpaceF(v[0], v[1], v[2]).Length());
        }

        static void AssertLength(double exact, float found) =>
            Near.Equal(Allowed(exact), (Math.Min(exact, float.MaxValue), Math.Min(found, float.MaxValue)));
    }

    [Fact]
    public void An_angle_keeps_its_bound_at_every_size()
    {
        var random = new Random(2);
        for (int trial = 0; trial < Trials; trial++)
        {
            float[] v = random.OfOneSize(2);
            float found = new PlaneF(v[0], v[1]).Angle();
            double exact = Math.Atan2(v[1] + 0.0, v[0] + 0.0);
            Near.Equal(Bound * Math.PI, (0, Math.IEEERemainder(exact - found, Math.Tau)));
            Assert.InRange(found, -MathF.PI, MathF.PI);
        }
    }

    [Theory]
    [InlineData(0, 0, 0)]
    [InlineData(2, 0, 0)]
    [InlineData(0, 2, MathF.PI / 2)]
    [InlineData(-2, 0, MathF.PI)]
    [InlineData(1, -Infinity, -MathF.PI / 2)]
    [InlineData(float.NaN, 1, float.NaN)]
    [InlineData(0, float.NaN, float.NaN)]
    public void An_angle_is_exact_on_the_axes_and_hides_no_NaN(float d, float q, float angle) =>
        Assert.Equal(angle, new PlaneF(d, q).Angle());

    [Fact]
    public void A_circular_limit_keeps_its_bound_and_leaves_a_shorter_vector_alone()
    {
        var random = new Random(3);
        for (int trial = 0; trial < Trials; trial++)
        {
            float[] v = random.OfOneSize(4);
            float maximum = Maximum(random, v[3]);
            PlaneF plane = new PlaneF(v[0], v[1]).LimitLength(maximum);
            SpaceF space = new SpaceF(v[0], v[1], v[2]).LimitLength(maximum);
            AssertLimited([v[0], v[1]], maximum, [plane.D, plane.Q]);
            AssertLimited([v[0], v[1], v[2]], maximum, [space.X, space.Y, space.Z]);
        }

        static void AssertLimited(double[] vector, double maximum, double[] found)
        {
            double length = Length(vector);
            double factor = length <= maximum ? 1 : maximum / length;
            double allowed = length * (1 + Bound) < maximum - float.Epsilon ? 0 : Allowed(length * factor);
            Near.Equal(allowed, [.. vector.Select(component => component * factor).Zip(found)]);
            Assert.True(Length(found) <= maximum + Allowed(maximum));
        }
    }

    [Fact]
    public void A_limit_by_axes_serves_the_first_and_gives_the_other_what_is_left()
    {
        var random = new Random(4);
        for (int trial = 0; trial < Trials; trial++)
        {
            float[] v = random.OfOneSize(3);
            double maximum = random.Next(8) == 0 ? MathF.BitIncrement(Math.Abs(v[0])) : Maximum(random, v[2]);
            double first = Math.Clamp(v[0], -maximum, maximum);
            double rest = Math.Sqrt((maximum - first) * (maximum + first));

            PlaneF limited = new PlaneF(v[0], v[1]).LimitLength((float)maximum, Axis.X);
            Assert.Equal(first, limited.D);
            Near.Equal(Allowed(rest), (Math.Clamp(v[1], -rest, rest), limited.Q));
            Assert.Equal(new PlaneF(limited.Q, limited.D), new PlaneF(v[1], v[0]).LimitLength((float)maximum, Axis.Y));
        }
    }

    [Fact]
    public void No_edge_passes_a_limit()
    {
        foreach ((float d, float q, float maximum) in Numbers.Steps.Triples(Edges))
        {
            var vector = new PlaneF(d, q);
            double most = Math.Max(maximum, 0);
            foreach (PlaneF limited in new[] { vector.LimitLength(maximum), vector.LimitLength(maximum, Axis.X) })
            {
                bool hasNaN = float.IsNaN(d) || float.IsNaN(q) || float.IsNaN(maximum);
                double length = Length(limited.D, limited.Q);
                Assert.True(
                    hasNaN ? double.IsNaN(length) : length <= most + Allowed(most),
                    $"{vector} to {maximum}: {limited}"
                );
            }
        }
    }

    [Theory]
    [InlineData(Infinity, 5, 2, 2, 0)]
    [InlineData(-Infinity, Infinity, 1, -0.70710678f, 0.70710678f)]
    [InlineData(3, 4, -1, 0, 0)]
    public void An_infinite_vector_keeps_its_direction(float d, float q, float maximum, float rightD, float rightQ)
    {
        PlaneF limited = new PlaneF(d, q).LimitLength(maximum);
        Near.Equal(Bound, (rightD, limited.D), (rightQ, limited.Q));
    }

    [Fact]
    public void The_axes_go_by_their_roles_and_the_zero_sequence_stays()
    {
        var value = new InvariantF(Q: 50, D: -30, Zero: 99);
        Assert.Equal(value with { Q = 40 }, value.LimitLength(50, Axis.X));
        Assert.Equal(new InvariantF(Q: 4, D: 3, Zero: 99), new InvariantF(Q: 8, D: 6, Zero: 99).LimitLength(5));
        Assert.Equal(MathF.PI / 2, (value with { D = 0 }).Angle());
        Assert.Throws<ArgumentOutOfRangeException>(() => value.LimitLength(1, Axis.Z));
    }

    private static float Maximum(Random random, float ofSameSize) =>
        Math.Abs(random.Next(4) == 0 ? random.OfOneSize(1)[0] : ofSameSize);

    // A denormal result has no finer step.
    private static double Allowed(double length) => (Bound * length) + float.Epsilon;

    private static double Length(params double[] vector) => Math.Sqrt(vector.Sum(component => component * component));
}

namespace Transforms.Tests.Numbers;

[Cartesian]
public readonly partial record struct World(double X, double Y, double Z);

[Rotation(typeof(World), Axis.X)]
public readonly partial record struct Rolled(double X, double Y, double Z);

[Rotation(typeof(World), Axis.Y)]
public readonly partial record struct Pitched(double X, double Y, double Z);

[Rotation(typeof(World), Axis.Z)]
public readonly partial record struct Yawed(double X, double Y, double Z);

[Rotation(typeof(Abc), Axis.X, Degrees = -45)]
public readonly partial record struct Tilted(double X, double Y, double Z);

[Rotation(typeof(Tilted), Axis.Y, Degrees = 35.264389682754654)]
public readonly partial record struct Levelled(double X, double Y, double Z);

[Rotation(typeof(World), Axis.Z, Radians = 1e300)]
public readonly partial record struct Spun(double X, double Y);

/// <summary>The facts that define the transforms.</summary>
public class FactTests
{
    private const double Tolerance = 1e-15;
    private const double Theta = 0.7;
    private static readonly Abc Unbalanced = new(0.9, -0.2, 0.4);

    private static Abc Balanced(double angle) =>
        new(Math.Cos(angle), Math.Cos(angle - (2 * Math.PI / 3)), Math.Cos(angle + (2 * Math.PI / 3)));

    private static double Norm(double x, double y, double z) => Math.Sqrt((x * x) + (y * y) + (z * z));

    [Fact]
    public void A_rotation_leaves_its_axis_untouched_and_keeps_the_length()
    {
        var v = new World(0.3, -0.5, 0.8);
        Rolled x = Rolled.FromWorld(v, Theta);
        Pitched y = Pitched.FromWorld(v, Theta);
        Yawed z = Yawed.FromWorld(v, Theta);
        Assert.Equal((v.X, v.Y, v.Z), (x.X, y.Y, z.Z));
        double length = Norm(v.X, v.Y, v.Z);
        Near.Equal(
            Tolerance,
            (length, Norm(x.X, x.Y, x.Z)),
            (length, Norm(y.X, y.Y, y.Z)),
            (length, Norm(z.X, z.Y, z.Z))
        );
    }

    [Fact]
    public void Two_turns_are_the_power_invariant_Clarke_transform_to_the_last_bit()
    {
        var random = new Random(2);
        for (int trial = 0; trial < 100; trial++)
        {
            var v = new Abc(random.Within(1), random.Within(1), random.Within(1));
            Levelled turned = Levelled.FromAbc(v);
            Invariant clarke = Invariant.FromAbc(v);
            Assert.Equal((clarke.Alpha, clarke.Beta, clarke.Zero), (turned.X, turned.Y, turned.Z));
            Assert.Equal(clarke.ToAbc(), turned.ToAbc());
        }
    }

    [Fact]
    public void Power_invariant_Clarke_keeps_the_length_and_its_inverse_is_its_transpose()
    {
        Invariant v = Invariant.FromAbc(Unbalanced);
        Near.Equal(Tolerance, (Norm(Unbalanced.A, Unbalanced.B, Unbalanced.C), Norm(v.Alpha, v.Beta, v.Zero)));

        Invariant[] columns =
        [
            Invariant.FromAbc(new(1, 0, 0)),
            Invariant.FromAbc(new(0, 1, 0)),
            Invariant.FromAbc(new(0, 0, 1)),
        ];
        Assert.Equal(new Abc(columns[0].Alpha, columns[1].Alpha, columns[2].Alpha), new Invariant(1, 0, 0).ToAbc());
        Assert.Equal(new Abc(columns[0].Beta, columns[1].Beta, columns[2].Beta), new Invariant(0, 1, 0).ToAbc());
        Assert.Equal(new Abc(columns[0].Zero, columns[1].Zero, columns[2].Zero), new Invariant(0, 0, 1).ToAbc());
    }

    [Fact]
    public void A_balanced_set_has_no_zero_component()
    {
        Assert.Equal(0, Invariant.FromAbc(new(0.75, -0.25, -0.5)).Zero);
        Assert.Equal(0, Variant.FromAbc(new(0.75, -0.25, -0.5)).Zero);
        Assert.Equal(0, Rms.FromAbc(new(3, 4, -7)).Zero);
    }

    [Fact]
    public void Power_variant_is_power_invariant_scaled()
    {
        Invariant invariant = Invariant.FromAbc(Unbalanced);
        Variant variant = Variant.FromAbc(Unbalanced);
        double gain = Math.Sqrt(2.0 / 3);
        Near.Equal(
            Tolerance,
            (gain * invariant.Alpha, variant.Alpha),
            (gain * invariant.Beta, variant.Beta),
            (gain / Math.Sqrt(2) * invariant.Zero, variant.Zero),
            (1.1 / 3, variant.Zero)
        );

        Abc balanced = Balanced(Theta);
        Near.Equal(Tolerance, (gain * Norm(balanced.A, balanced.B, balanced.C), Variant.FromAbc(balanced).Length()));
    }

    [Theory]
    [InlineData(0.0)]
    [InlineData(0.7)]
    [InlineData(-2.9)]
    public void A_balanced_set_is_a_unit_vector_that_Park_holds_still(double angle)
    {
        Variant stator = Variant.FromAbc(Balanced(angle));
        Near.Equal(Tolerance, (Math.Cos(angle), stator.Alpha), (Math.Sin(angle), stator.Beta), (0, stator.Zero));

        VariantDq0 variant = VariantDq0.FromAbc(Balanced(angle), angle);
        InvariantDq0 invariant = InvariantDq0.FromAbc(Balanced(angle), angle);
        Near.Equal(Tolerance, (1, variant.D), (0, variant.Q), (Math.Sqrt(1.5), invariant.D), (0, invariant.Q));
    }

    [Fact]
    public void A_huge_constant_angle_is_reduced_exactly()
    {
        Spun turned = Spun.FromWorld(new World(1, 0, 0));
        Near.Equal(2e-16, (Math.Cos(1e300), turned.X), (-Math.Sin(1e300), turned.Y));
    }
}

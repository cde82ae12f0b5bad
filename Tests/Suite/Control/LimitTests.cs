using System.Numerics;
using Transforms.Tests.Numbers;

namespace Transforms.Tests.Control;

/// <summary>The limits, the direction and the conversions of floating-point vectors.</summary>
public class LimitTests
{
    private const float Infinity = float.PositiveInfinity;

    [Fact]
    public void The_first_axis_is_served_first_whatever_the_declaration_order()
    {
        Assert.Equal(new DqF(-30, 40), new DqF(-30, 50).LimitLength(50, Axis.X));
        Assert.Equal(new DqF(-40, 30), new DqF(-50, 30).LimitLength(50, Axis.Y));
        Assert.Equal(new Krause(Q: 40, D: -30, Zero: 99), new Krause(Q: 50, D: -30, Zero: 99).LimitLength(50, Axis.X));
        Assert.Throws<ArgumentOutOfRangeException>(() => new DqF(1, 1).LimitLength(1, Axis.Z));
    }

    [Theory]
    [InlineData(3, -4, 6, 3, -4)]
    [InlineData(70, 1, 50, 50, 0)]
    [InlineData(3, 4, -1, 0, 0)]
    [InlineData(3, -Infinity, 5, 3, -4)]
    [InlineData(-Infinity, 1, 5, -5, 0)]
    [InlineData(3e30f, 9e30f, 5e30f, 3e30f, 4e30f)]
    [InlineData(3e-30f, 9e-30f, 5e-30f, 3e-30f, 4e-30f)]
    [InlineData(3e38f, 3e38f, Infinity, 3e38f, 3e38f)]
    public void A_limit_by_axes_holds_at_every_size(float d, float q, float maximum, float rightD, float rightQ) =>
        AssertClose(rightD, rightQ, new DqF(d, q).LimitLength(maximum, Axis.X));

    [Theory]
    [InlineData(3e38f, -3e38f, 1, 0.70710678f, -0.70710678f)]
    [InlineData(3e37f, 4e37f, 5e-20f, 3e-20f, 4e-20f)]
    [InlineData(Infinity, 5, 2, 2, 0)]
    [InlineData(-Infinity, Infinity, 1, -0.70710678f, 0.70710678f)]
    [InlineData(Infinity, 5, 0, 0, 0)]
    public void A_huge_vector_keeps_its_direction(float d, float q, float maximum, float rightD, float rightQ) =>
        AssertClose(rightD, rightQ, new DqF(d, q).LimitLength(maximum));

    [Fact]
    public void A_huge_vector_of_three_doubles_keeps_its_direction()
    {
        World limited = new World(0.5e308, 0.75e308, 1.5e308).LimitLength(7e-10);
        Near.Equal(1e-24, (2e-10, limited.X), (3e-10, limited.Y), (6e-10, limited.Z));
    }

    [Fact]
    public void A_limit_keeps_the_other_fields()
    {
        var logged = new LoggedDq(Time: 1234, D: 6, Q: 8);
        Assert.Equal(new LoggedDq(1234, 3, 4), logged.LimitLength(5));
        Assert.Equal(new LoggedDq(1234, 5, 0), logged.LimitLength(5, Axis.X));
    }

    [Fact]
    public void A_limit_hides_no_NaN()
    {
        Assert.Equal(float.NaN, new DqF(float.NaN, 1).LimitLength(5).D);
        Assert.Equal(float.NaN, new DqF(1, float.NaN).LimitLength(5, Axis.X).Q);
        Assert.Equal(new DqF(float.NaN, float.NaN), new DqF(1, 1).LimitLength(float.NaN, Axis.X));
    }

    [Theory]
    [InlineData(3, -4)]
    [InlineData(-3e38f, 2e38f)]
    [InlineData(3e-40f, 4e-40f)]
    [InlineData(0, 0)]
    [InlineData(-Infinity, 1)]
    public void The_direction_is_that_of_the_angle(float d, float q)
    {
        (double sin, double cos) = Math.SinCos(Math.Atan2(q, d));
        SinCosF single = new DqF(d, q).Direction();
        SinCos wide = new Cmsis(d * 1e269, q * 1e269).Direction();
        Near.Equal(2e-7, (sin, single.Sin), (cos, single.Cos));
        Near.Equal(4e-16, (sin, wide.Sin), (cos, wide.Cos));
    }

    [Fact]
    public void Vectors_and_complex_numbers_are_in_axis_order()
    {
        Assert.Equal(new Complex(1, 2), new Krause(Q: 2, D: 1, Zero: 3).ToComplex());
        Assert.Equal(new Krause(Q: 2, D: 1, Zero: 0), Krause.FromComplex(new(1, 2)));
        Assert.Equal(new Vector3(1, 2, 3), new QdzF(Q: 2, Zero: 3, D: 1).ToVector3());
        Assert.Equal(new QdzF(Q: 2, Zero: 3, D: 1), QdzF.FromVector3(new(1, 2, 3)));
        Assert.Equal(new DqF(1, 2), DqF.FromVector2(DqF.FromComplex(new(1, 2)).ToVector2()));
    }

    private static void AssertClose(float d, float q, DqF actual) =>
        Near.Equal(3e-7 * Math.Max(Math.Abs(d), Math.Abs(q)), (d, actual.D), (q, actual.Q));
}

[Park(typeof(AbcF), Scaling.Rms)]
public readonly partial record struct QdzF(float Q, float Zero, float D);

[Park(typeof(AbcF), Scaling.Rms)]
public readonly partial record struct LoggedDq(long Time, [Component(Axis.X)] float D, [Component(Axis.Y)] float Q);

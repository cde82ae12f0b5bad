using System.Numerics;

namespace Transforms.Tests.Phasors;

internal static class Phasor
{
    /// <summary>A phasor that is some degrees late.</summary>
    public static Complex Behind(this Complex value, double degrees) =>
        value * Complex.FromPolarCoordinates(1, -double.DegreesToRadians(degrees));

    /// <summary>What three sets add up to: one in phase, one in the order a, b, c, and one in the order a, c, b.</summary>
    public static Three Superposed(Complex zero, Complex positive, Complex negative) =>
        new(
            zero + positive + negative,
            zero + positive.Behind(120) + negative.Behind(240),
            zero + positive.Behind(240) + negative.Behind(120)
        );

    public static Complex NextPhasor(this Random random) => new(random.Within(1), random.Within(1));

    public static Three NextThree(this Random random) =>
        new(random.NextPhasor(), random.NextPhasor(), random.NextPhasor());

    public static void AssertNear(double tolerance, params (Complex Expected, Complex Actual)[] pairs) =>
        Near.Equal(tolerance, [.. pairs.Select(pair => (0.0, (pair.Expected - pair.Actual).Magnitude))]);

    public static void AssertNear(double tolerance, Three expected, Three actual) =>
        AssertNear(tolerance, (expected.A, actual.A), (expected.B, actual.B), (expected.C, actual.C));
}

[Phases]
public readonly partial record struct Floats(float A, float B, float C);

[Phases]
public readonly partial record struct Doubles(double A, double B, double C);

[Phases]
public readonly partial record struct Shorts(short A, short B, short C);

[Phases]
public readonly partial record struct Ints(int A, int B, int C);

/// <summary>Floating point to fixed point: to the nearest step, ties to even, saturated, and NaN to 0.</summary>
public static partial class Rounding
{
    // It takes a vector of every width, and a single value.
    private const int Length = 31;

    public static void Check()
    {
        foreach ((double steps, long rounded) in Cases(one: 1 << 15))
        {
            var results = new Shorts[Length];
            ToQ15([.. Enumerable.Repeat(new Floats((float)(steps / (1 << 15)), 0, 0), Length)], results);
            Require(results.All(result => result.A == rounded), steps);
        }

        foreach ((double steps, long rounded) in Cases(one: 1L << 31))
        {
            var results = new Ints[Length];
            var back = new Doubles[Length];
            ToQ31([.. Enumerable.Repeat(new Doubles(steps / (1L << 31), 0, 0), Length)], results);
            FromQ31(results, back);
            Require(results.All(result => result.A == rounded), steps);
            Require(back.All(result => result.A * (1L << 31) == rounded), steps);
        }
    }

    private static (double Steps, long Rounded)[] Cases(long one) =>
        [
            (0.5, 0),
            (1.5, 2),
            (-2.5, -2),
            (-2.75, -3),
            (1.25 - one, 1 - one),
            (0.75 - one, 1 - one),
            (0.5 - one, -one),
            (-0.75 - one, -one),
            (one - 1.5, one - 2),
            (one - 0.5, one - 1),
            (1e30, one - 1),
            (double.NegativeInfinity, -one),
            (double.NaN, 0),
        ];

    private static void Require(bool holds, double steps)
    {
        if (!holds)
        {
            throw new InvalidOperationException($"{steps} steps are misrounded.");
        }
    }

    [Transform]
    private static partial void ToQ15(ReadOnlySpan<Floats> source, Span<Shorts> results);

    [Transform]
    private static partial void ToQ31(ReadOnlySpan<Doubles> source, Span<Ints> results);

    [Transform]
    private static partial void FromQ31(ReadOnlySpan<Ints> source, Span<Doubles> results);
}

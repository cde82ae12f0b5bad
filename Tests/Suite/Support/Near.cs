namespace Transforms.Tests.Support;

internal static class Near
{
    public static void Equal(double tolerance, params ReadOnlySpan<(double Expected, double Actual)> pairs)
    {
        Assert.False(pairs.IsEmpty, "There is nothing to compare.");
        foreach ((double expected, double actual) in pairs)
        {
            if (!(Math.Abs(expected - actual) <= tolerance))
            {
                Assert.Fail($"Expected {expected:R} within {tolerance}, but got {actual:R}.");
            }
        }
    }

    /// <summary>A number between −limit and limit.</summary>
    public static double Within(this Random random, double limit) => ((2 * random.NextDouble()) - 1) * limit;

    public static T Pick<T>(this Random random, params T[] choices) => choices[random.Next(choices.Length)];
}

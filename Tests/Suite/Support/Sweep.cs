namespace Transforms.Tests.Support;

/// <summary>Plain <c>dotnet test</c> runs a fixed part of each long sweep, and .ci/run runs all of it.</summary>
internal static class Sweep
{
    private const string Variable = "TRANSFORMS_TEST_EXHAUSTIVE";

    public static bool IsExhaustive { get; } = Environment.GetEnvironmentVariable(Variable) is { Length: > 0 };

    /// <summary>All the cases, or else a seeded choice of <paramref name="count"/> of them, in their order.</summary>
    public static T[] Sample<T>(IEnumerable<T> cases, int count)
    {
        if (IsExhaustive)
        {
            return [.. cases];
        }

        var random = new Random(1);
        IEnumerable<(int Index, T Item)> chosen = cases.Index().OrderBy(_ => random.Next()).Take(count);
        return [.. chosen.OrderBy(each => each.Index).Select(each => each.Item)];
    }

    /// <summary>How many seeded draws to make: all of them, or else the first quarter.</summary>
    public static int Draws(int count) => IsExhaustive ? count : count / 4;

    /// <summary>
    /// The seeds of some rounds of random cases, or a sample of them. TRANSFORMS_TEST_SEEDS sets the number of rounds,
    /// and all of those run.
    /// </summary>
    public static int[] Seeds(int rounds, int sample, int perRound = 1) =>
        Environment.GetEnvironmentVariable("TRANSFORMS_TEST_SEEDS") is { Length: > 0 } asked
            ? [.. Enumerable.Range(0, int.Parse(asked) * perRound)]
            : Sample(Enumerable.Range(0, rounds * perRound), sample);

    /// <summary>Skips a test that has no cheap part.</summary>
    /// <param name="cost">What takes it so long, as in "It packs a past release".</param>
    public static void RequireExhaustive(string cost) => Skip.IfNot(IsExhaustive, $"{cost}, so it needs {Variable}=1.");
}

namespace Transforms.Tests.Packaging.Release;

/// <summary>What was written against 1.0.0 builds with warnings as errors, and prints the same bits.</summary>
[Collection(nameof(Feed))]
public class ReleaseTests(Feed feed)
{
    private const int DifferencesShown = 25;

    private FirstRelease First => feed.FirstRelease;

    [SkippableFact]
    public void Rebuilt_with_this_package() =>
        AssertSameOutput(First.RunRebuilt(library: feed.Version, app: feed.Version));

    [SkippableFact]
    public void With_only_the_library_left_old() =>
        AssertSameOutput(First.RunRebuilt(library: First.Version, app: feed.Version));

    [SkippableFact]
    public void With_only_Runtime_replaced() =>
        AssertSameOutput(First.RunOn(PackageFiles.Read(feed.Package)["lib/net10.0/Transforms.Runtime.dll"]));

    private void AssertSameOutput(string output)
    {
        string[] before = First.Output.Split('\n');
        string[] now = output.Split('\n');
        Assert.True(before.Length > 2000, $"Only {before.Length} calls were made, so some members were not found.");
        Assert.Equal(before.Length, now.Length);

        string[] differences = [.. before.Zip(now).Where(line => line.First != line.Second).Select(Describe)];
        string shown = string.Join("\n", differences.Take(DifferencesShown));
        Assert.True(differences.Length == 0, $"{differences.Length} of {before.Length} lines differ:\n{shown}");
    }

    private static string Describe((string Before, string Now) line)
    {
        string call = line.Before.Split('\t')[0];
        (int index, (string before, string now)) = Numbers(line.Before)
            .Zip(Numbers(line.Now))
            .Index()
            .First(pair => pair.Item.First != pair.Item.Second);
        return $"{call}: number {index} was {before} and is {now}";
    }

    private static string[] Numbers(string line) => [.. line.Split('\t')[^1].Split(' '), "the line's end"];
}

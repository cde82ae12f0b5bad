using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Transforms.Tests.Packaging.Release;

/// <summary>What was written against a release builds with warnings as errors, and prints the same bits.</summary>
[Collection(nameof(Feed))]
public class ReleaseTests(Feed feed)
{
    private const int DifferencesShown = 25;

    public static TheoryData<string> Releases => [.. PastRelease.Commits.Keys];

    [SkippableTheory]
    [MemberData(nameof(Releases))]
    public void Rebuilt_with_this_package(string release) =>
        AssertSameOutput(release, program => program.RunRebuilt(library: feed.Version, app: feed.Version));

    [SkippableTheory]
    [MemberData(nameof(Releases))]
    public void With_only_the_library_left_old(string release) =>
        AssertSameOutput(release, program => program.RunRebuilt(feed.Release(release).Version, app: feed.Version));

    [SkippableTheory]
    [MemberData(nameof(Releases))]
    public void With_only_Runtime_replaced(string release) =>
        AssertSameOutput(release, program =>
            program.RunOn(PackageFiles.Read(feed.Package)[PinnedProgram.RuntimeInPackage])
        );

    [SkippableTheory]
    [MemberData(nameof(Releases))]
    public void A_released_declaration_gains_no_member(string release)
    {
        CSharpCompilation input = Build.Parse([.. feed.Release(release).Program.LibrarySources]);
        string[] latest = MembersOf(feed.Release(PastRelease.Commits.Keys.Last()).Compile(input));
        Assert.NotEmpty(latest);
        Assert.Equal(latest, MembersOf(new Build(input)));
    }

    private static string[] MembersOf(Build build) =>
        [
            .. build
                .Output.GetSymbolsWithName(_ => true, SymbolFilter.Type)
                .SelectMany(type => ((INamedTypeSymbol)type).GetMembers())
                .Where(member => member.DeclaredAccessibility != Accessibility.Private)
                .Select(member => member.ToDisplayString())
                .Order(),
        ];

    private void AssertSameOutput(string release, Func<PinnedProgram, string> run)
    {
        PinnedProgram program = feed.Release(release).Program;
        string[] before = program.Output.Split('\n');
        string[] now = run(program).Split('\n');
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

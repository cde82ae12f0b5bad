using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Transforms.Tests.Generation.Declarations;

/// <summary>Ordinary programs to which a release gave a wrong number in silence. Each is now right, or is warned.</summary>
public class WrongNumberTests
{
    private static readonly Dictionary<string, string> Programs = new[] { "WrongNumbers", "Guesses" }
        .Select(name => Places.Read($"Tests/Suite/Generation/Declarations/Inputs/{name}.txt").Split("// --- "))
        .SelectMany(
            sections => sections.Skip(1),
            (sections, section) => (section.Split('\n')[0], $"{sections[0]}// {section}")
        )
        .ToDictionary();

    public static TheoryData<string> Titles => [.. Programs.Keys];

    [Theory]
    [MemberData(nameof(Titles))]
    public void A_program_is_right_or_warned(string title)
    {
        CSharpCompilation input = Build.Parse(Programs[title]);
        var build = new Build(input.WithOptions(input.Options.WithOutputKind(OutputKind.ConsoleApplication)));
        List<Diagnostic> found = [.. build.GeneratorDiagnostics, .. build.Analyze(), .. build.CompilerProblems];

        string[] parts = title.Split(" TRF");
        string[] expected = [.. parts.Skip(1).Select(number => $"Warning TRF{number}")];
        Assert.True(
            expected.SequenceEqual(found.Select(each => $"{each.Severity} {each.Id}")),
            string.Join("\n", found)
        );
        if (expected is [] || parts[0].EndsWith(": right,", StringComparison.Ordinal))
        {
            Assert.Equal(0, build.Load().EntryPoint.Invoke(null, [Array.Empty<string>()]));
        }
    }
}

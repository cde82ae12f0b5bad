using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Transforms.Tests.Generation.Declarations;

/// <summary>Ordinary programs to which 1.0.0 gave a wrong number in silence. Each is now right, or is warned.</summary>
public class WrongNumberTests
{
    private static readonly string[] Sections = Places
        .Read("Tests/Suite/Generation/Declarations/Inputs/WrongNumbers.txt")
        .Split("// --- ");

    public static TheoryData<string> Titles => [.. Sections.Skip(1).Select(section => section.Split('\n')[0])];

    [Theory]
    [MemberData(nameof(Titles))]
    public void A_program_is_right_or_warned(string title)
    {
        string section = Sections.Single(each => each.StartsWith(title + "\n", StringComparison.Ordinal));
        CSharpCompilation input = Build.Parse(Sections[0] + "// " + section);
        var build = new Build(input.WithOptions(input.Options.WithOutputKind(OutputKind.ConsoleApplication)));
        List<Diagnostic> found = [.. build.GeneratorDiagnostics, .. build.Analyze(), .. build.CompilerProblems];

        if (title.Split(": TRF") is [_, var number])
        {
            Diagnostic warning = Assert.Single(found);
            Assert.Equal(("TRF" + number, DiagnosticSeverity.Warning), (warning.Id, warning.Severity));
            return;
        }

        Build.AssertNone(found);
        Assert.Equal(0, build.Load().EntryPoint.Invoke(null, [Array.Empty<string>()]));
    }
}

using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Transforms.Tests.Packaging.Release;

/// <summary>A guess never changes a number: seeded declarations are built with both releases and with today's code.</summary>
[Collection(nameof(Feed))]
public class DrawnDeclarationTests(Feed feed)
{
    private const int Batch = 150;

    private static readonly string[] Note = Places.Read("docs/upgrading.md").Split("\n## ");

    public static TheoryData<int> Seeds => [.. Sweep.Seeds(rounds: 2, sample: 1)];

    [SkippableTheory]
    [MemberData(nameof(Seeds))]
    public void A_result_changes_only_as_the_upgrade_note_says(int seed)
    {
        var random = new Random(seed);
        DrawnDeclaration[] drawn = [.. Enumerable.Range(0, Batch).Select(_ => DrawnDeclaration.Draw(random))];
        Outcome[] first = Run(drawn, feed.Release("1.0.0").Compile);
        Outcome[] second = Run(drawn, feed.Release("1.1.0").Compile);
        Outcome[] today = Run(drawn, input => new Build(input));

        IEnumerable<string> problems =
            from index in Enumerable.Range(0, Batch)
            let problem = Problem(drawn[index], first[index], second[index], today[index])
            where problem is not null
            select $"{problem}: {first[index]}, {second[index]}, {today[index]}\n{drawn[index].Types}";
        Assert.True(!problems.Any(), string.Join("\n\n", problems));
        Assert.Contains(second.Zip(today), pair => !pair.First.Gives(pair.Second.Results));
        Assert.Contains(first.Zip(second), pair => !pair.First.Gives(pair.Second.Results));
    }

    private static string Problem(DrawnDeclaration drawn, Outcome first, Outcome second, Outcome today)
    {
        bool isCorrected = IsListed(drawn.Since110, "Corrected since 1.1.0");
        bool isExplained = isCorrected || IsListed(drawn.Since100, "Corrected since 1.0.0");
        bool releasesDisagree = first.Builds && second.Builds && !first.Gives(second.Results);
        return today switch
        {
            { Builds: false } => first.Builds || second.Builds ? "It no longer builds" : null,
            _ when isCorrected && (drawn.Right ?? first.Results) is { } right && !today.Gives(right) =>
                "The correction is wrong",
            _ when !isCorrected && second.Builds && !today.Gives(second.Results) => "It differs from 1.1.0",
            { IsWarned: false } when releasesDisagree && !isExplained => "The releases disagree in silence",
            { IsWarned: false } when !drawn.IsPlain && second.Builds && !today.Gives(second.Results) =>
                "A guess has changed in silence",
            { IsWarned: true } when drawn.IsPlain => "The warning is false",
            _ => null,
        };
    }

    private static bool IsListed(string words, string heading) =>
        words is not null
        && Note.Single(section => section.StartsWith(heading, StringComparison.Ordinal)).Contains(words);

    // Each is a file of its own. Those that a generator refuses are left out, so that the rest can run.
    private static Outcome[] Run(DrawnDeclaration[] drawn, Func<CSharpCompilation, Build> compile)
    {
        string[] sources =
        [
            .. drawn.Select(
                (each, index) =>
                    $"namespace N{index}; {each.Types} public static class Probe {{ public static double[] Run() => {each.Results}; }}"
            ),
        ];
        ILookup<string, Diagnostic> found = compile(Build.Parse(sources))
            .GeneratorDiagnostics.ToLookup(each => each.Location.GetLineSpan().Path);
        Assembly program = compile(Build.Parse([.. sources.Where((_, index) => !Has(index, DiagnosticSeverity.Error))]))
            .Load();
        return
        [
            .. drawn.Select(
                (_, index) =>
                    new Outcome(
                        (double[])program.GetType($"N{index}.Probe")?.GetMethod("Run").Invoke(null, null),
                        Has(index, DiagnosticSeverity.Warning)
                    )
            ),
        ];

        bool Has(int index, DiagnosticSeverity severity) =>
            found[$"Source{index}.cs"].Any(each => each.Severity == severity);
    }

    private sealed record Outcome(double[] Results, bool IsWarned)
    {
        public bool Builds => Results is not null;

        public bool Gives(double[] others) =>
            Builds && others is not null
                ? Results.Zip(others).All(pair => Math.Abs(pair.First - pair.Second) < 1e-12)
                : !Builds && others is null;

        public override string ToString() =>
            Builds ? $"({string.Join(", ", Results)}){(IsWarned ? " warned" : "")}" : "refused";
    }
}

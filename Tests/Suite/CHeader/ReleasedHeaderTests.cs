using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.CSharp;
using Transforms.Tests.Packaging;
using Transforms.Tests.Packaging.Release;

namespace Transforms.Tests.CHeader;

/// <summary>A C program that was written against the header of 1.1.0 builds with today's, and gets the same bits.</summary>
[Collection(nameof(Feed))]
public partial class ReleasedHeaderTests(Feed feed)
{
    [SkippableTheory]
    [InlineData("")]
    [InlineData("foc_")]
    public void Every_name_stays(string prefix)
    {
        (Header released, Header today) = Headers(prefix);
        string[] declared = Declarations(released);
        Assert.True(declared.Length > 1000, $"Only {declared.Length} declarations were found.");
        Assert.Empty(declared.Except(Declarations(today)));
    }

    [SkippableTheory]
    [InlineData(false)]
    [InlineData(true)]
    public void Every_function_gives_the_same_bits(bool fuses)
    {
        (Header released, Header today) = Headers(prefix: "");
        var prototypes = new Prototypes(released.Text);
        IReadOnlyList<Prototype> functions = prototypes.Functions;
        string program = new CDriver(prototypes, new Arguments(band: 200, seed: 1), calls: 400).Write(functions);

        string[] before = Hashes(released);
        string[] now = Hashes(today);
        Assert.Equal(functions.Count, before.Length);
        Assert.Empty(functions.Where((_, index) => before[index] != now[index]).Select(function => function.Name));

        string[] Hashes(Header header) =>
            Target.Host.Run(header, program, ["-O0", .. fuses ? Twins.HostFusing : []]).Split('\n')[..^1];
    }

    // Types with their fields in order, the axes' constants, and the functions that are not the header's own helpers.
    [GeneratedRegex(@"typedef (struct|enum) \w*\s*\{[^}]*\} \w+;|(?<=static inline )\w+ (?!\w*trf_)\w+\([^)]*\)")]
    private static partial Regex Declaration();

    [GeneratedRegex(@"/\*.*?\*/|//[^\n]*", RegexOptions.Singleline)]
    private static partial Regex Comment();

    [GeneratedRegex(@"\s+")]
    private static partial Regex Space();

    private static string[] Declarations(Header header) =>
        [.. Declaration().Matches(Comment().Replace(header.Text, "")).Select(each => Space().Replace(each.Value, " "))];

    private (Header Released, Header Today) Headers(string prefix)
    {
        PastRelease release = feed.Release("1.1.0");
        CSharpCompilation input = Build.Parse([.. release.Program.LibrarySources]);
        return (new Header(release.Retarget(input), prefix, release.Generator), new Header(input, prefix));
    }
}

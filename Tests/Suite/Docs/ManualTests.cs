using System.Globalization;
using System.Reflection;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Transforms.Generator.Reading;
using Transforms.Tests.Analysis;

namespace Transforms.Tests.Docs;

/// <summary>
/// Each block of C# in the manual is compiled with the types of the blocks above it, and run. A line that ends in a
/// rule's id must get that diagnostic, and a line that ends in "prints" and a text must print it. A block that has
/// <c>using Transforms;</c> stands alone: it is compiled as the only file of a new console project.
/// </summary>
public partial class ManualTests
{
    private const string Generated = "// Generated";
    private const string ConsoleUsings =
        "global using System; global using System.Collections.Generic; global using System.IO; "
        + "global using System.Linq; global using System.Net.Http; global using System.Threading; "
        + "global using System.Threading.Tasks;";
    private const string Capture = """
        public static class Console
        {
            public static System.Collections.Generic.List<string> Lines = [];
            public static void WriteLine(object line) => Lines.Add($"{line}");
        }
        """;

    public static TheoryData<string> Pages =>
        [
            "README.md",
            .. Directory.GetFiles(Places.InCheckout("docs"), "*.md").Select(path => "docs/" + Path.GetFileName(path)),
        ];

    private static IEnumerable<string> Captured(Regex pattern, string text) =>
        pattern.Matches(text).Select(match => match.Groups[1].Value);

    [GeneratedRegex("^```csharp\n(.*?)^```", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Block();

    [GeneratedRegex("// prints (.*)")]
    private static partial Regex Printed();

    [GeneratedRegex(@"^warning (TRF.*?)\n```", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex QuotedWarning();

    [GeneratedRegex(@"\]\((?<file>[^)#\s]*)(#(?<heading>[^)]+))?\)")]
    private static partial Regex Link();

    [GeneratedRegex("^#+ (.*)", RegexOptions.Multiline)]
    private static partial Regex Heading();

    [GeneratedRegex(@"[^\w -]")]
    private static partial Regex Punctuation();

    [GeneratedRegex(@"\[global::.*?\] |global::(Transforms\.)?(CompilerServices\.)?|\s")]
    private static partial Regex Clutter();

    [Theory]
    [MemberData(nameof(Pages))]
    public void A_pages_code_does_what_it_says(string path)
    {
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        string page = Places.Read(path);
        string types = "";
        List<Diagnostic> reported = [];
        foreach (string block in Captured(Block(), page))
        {
            if (block.StartsWith(Generated, StringComparison.Ordinal))
            {
                AssertGenerated(block[block.IndexOf('\n')..], types);
                continue;
            }

            List<Diagnostic> found = Check(block, types);
            reported.AddRange(found);
            types = StandsAlone(block) ? TypesOf(block) : types + (found.Count > 0 ? "" : TypesOf(block));
        }

        string messages = string.Concat(reported.Select(each => $"{each.Id}: {each.GetMessage()}"));
        Assert.All(Captured(QuotedWarning(), page), quoted => Assert.Contains(quoted.Replace('\n', ' '), messages));
    }

    [Theory]
    [MemberData(nameof(Pages))]
    public void A_pages_first_example_stands_alone(string path) =>
        Assert.All(Captured(Block(), Places.Read(path)).Take(1), block => Assert.True(StandsAlone(block), block));

    [Fact]
    public void Each_example_of_the_readme_is_a_whole_program()
    {
        IEnumerable<string> examples = Captured(Block(), Places.Read("README.md"))
            .Where(block => !block.StartsWith(Generated, StringComparison.Ordinal));
        Assert.All(examples, block => Assert.True(StandsAlone(block) && Printed().IsMatch(block), block));
    }

    [Theory]
    [MemberData(nameof(Pages))]
    public void A_pages_links_lead_somewhere(string path)
    {
        string page = Places.InCheckout(path);
        foreach (Match link in Link().Matches(Block().Replace(File.ReadAllText(page), "")))
        {
            string file = link.Groups["file"].Value;
            string target = file.Length == 0 ? page : Path.Combine(Path.GetDirectoryName(page), file);
            Assert.True(Path.Exists(target), link.Value);
            if (link.Groups["heading"] is { Success: true } heading)
            {
                Assert.True(AnchorsOf(target).Contains(heading.Value), link.Value);
            }
        }
    }

    [Fact]
    public void Every_rule_has_an_entry_with_an_example_and_a_description_that_stands_alone()
    {
        string[] entries = Places.Read("docs/rules.md").Split("\n### ");
        List<DiagnosticDescriptor> rules = [.. Rules()];
        Assert.Equal(entries.Length - 1, rules.Count);
        foreach (DiagnosticDescriptor rule in rules)
        {
            string entry = Assert.Single(entries, entry => entry.StartsWith(rule.Id + "\n", StringComparison.Ordinal));

            // A block of C# cannot ask for a header, nor be a thousand levels deep.
            bool hasNoExample = entry.Contains("(c-header.md", StringComparison.Ordinal) || rule.Id == "TRF135";
            Assert.True(hasNoExample || entry.Contains($"// {rule.Id}\n", StringComparison.Ordinal), rule.Id);
            Assert.NotEmpty(rule.Description.ToString());
        }
    }

    private static IEnumerable<DiagnosticDescriptor> Rules()
    {
        const BindingFlags Statics = BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic;
        Assembly[] extensions = [typeof(DeclarationRules).Assembly, typeof(Analyzers.MismatchAnalyzer).Assembly];
        return extensions
            .SelectMany(assembly => assembly.GetTypes())
            .SelectMany(type => type.GetFields(Statics))
            .Where(field => field.FieldType == typeof(DiagnosticDescriptor))
            .Select(field => (DiagnosticDescriptor)field.GetValue(null))
            .DistinctBy(rule => rule.Id);
    }

    private static IEnumerable<string> AnchorsOf(string page) =>
        Captured(Heading(), File.ReadAllText(page))
            .Select(heading => Punctuation().Replace(heading, "").Replace(' ', '-').ToLowerInvariant());

    private static string TypesOf(string block)
    {
        IEnumerable<SyntaxNode> declarations = CSharpSyntaxTree.ParseText(block).GetRoot().ChildNodes();
        return string.Concat(declarations.OfType<TypeDeclarationSyntax>().Select(type => type.ToFullString()));
    }

    private static void AssertGenerated(string shown, string types)
    {
        string generated = string.Concat(Build.Of(types).Files.Select(file => file.SourceText));
        Assert.Contains(Clutter().Replace(shown, ""), Clutter().Replace(generated, ""));
    }

    private static bool StandsAlone(string block) => block.Split('\n').Contains("using Transforms;");

    private static CSharpCompilation InNewProject(string source)
    {
        CSharpCompilation input = Build.Parse(source, Capture, ConsoleUsings);
        return input.RemoveSyntaxTrees(input.SyntaxTrees.Single(tree => tree.ToString() == Build.Usings));
    }

    private static List<Diagnostic> Check(string block, string types)
    {
        // The directives of a single file are for the SDK.
        string source = block.Replace("#:", "//");
        CSharpCompilation input = StandsAlone(block) ? InNewProject(source) : Build.Parse(source, types, Capture);
        bool hasStatements = input.SyntaxTrees[0].GetRoot().ChildNodes().OfType<GlobalStatementSyntax>().Any();
        OutputKind kind = hasStatements ? OutputKind.ConsoleApplication : input.Options.OutputKind;
        var build = new Build(input.WithOptions(input.Options.WithOutputKind(kind)));
        DiagnosticSeverity least = block.Contains("// TRF132") ? DiagnosticSeverity.Info : DiagnosticSeverity.Warning;
        List<Diagnostic> found = [.. build.GeneratorDiagnostics, .. build.Analyze(least), .. build.CompilerProblems];
        RuleTests.AssertMarked(block, found);
        if (hasStatements)
        {
            Assembly program = build.Load();
            program.EntryPoint.Invoke(null, [Array.Empty<string>()]);
            var printed = (List<string>)program.GetType("Console").GetField("Lines").GetValue(null);
            Assert.Equal(Captured(Printed(), block), printed);
        }

        return found;
    }
}

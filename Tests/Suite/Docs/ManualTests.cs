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
/// Each block of C# in the manual is compiled with the types of the blocks above it, and run.
/// A line that ends in a rule's id must get that diagnostic, and a line that ends in "prints" and a text must print it.
/// </summary>
public partial class ManualTests
{
    private const string Generated = "// Generated";
    private const string Capture = "public static class Console { public static System.Collections.Generic.List<string> Lines = []; public static void WriteLine(object line) => Lines.Add($\"{line}\"); }";

    public static TheoryData<string> Pages => ["README.md", .. Directory.GetFiles(Places.InCheckout("docs"), "*.md").Select(path => "docs/" + Path.GetFileName(path))];

    private static IEnumerable<string> Captured(Regex pattern, string text) => pattern.Matches(text).Select(match => match.Groups[1].Value);

    [GeneratedRegex("^```csharp\n(.*?)^```", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Block();

    [GeneratedRegex("// prints (.*)")]
    private static partial Regex Printed();

    [GeneratedRegex(@"^warning (TRF.*?)\n```", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex QuotedWarning();

    [GeneratedRegex(@"\]\(([^)#]+)")]
    private static partial Regex Link();

    [GeneratedRegex(@"\[global::.*?\] |global::(Transforms\.)?(CompilerServices\.)?|\s")]
    private static partial Regex Clutter();

    [Theory]
    [MemberData(nameof(Pages))]
    public void A_pages_code_does_what_it_says_and_its_links_lead_somewhere(string path)
    {
        string page = Places.Read(path), types = "", messages = "";
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        foreach (string block in Captured(Block(), page))
        {
            if (block.StartsWith(Generated, StringComparison.Ordinal))
            {
                Assert.Contains(Clutter().Replace(block[block.IndexOf('\n')..], ""), Clutter().Replace(string.Concat(Build.Of(types).Files.Select(file => file.SourceText)), ""));
                continue;
            }

            List<Diagnostic> found = Check(block, types);
            messages += string.Concat(found.Select(each => $"{each.Id}: {each.GetMessage()}"));
            types += found.Count > 0 ? "" : string.Concat(CSharpSyntaxTree.ParseText(block).GetRoot().ChildNodes().OfType<TypeDeclarationSyntax>().Select(type => type.ToFullString()));
        }

        Assert.All(Captured(QuotedWarning(), page), quoted => Assert.Contains(quoted.Replace('\n', ' '), messages));
        Assert.All(Captured(Link(), page), link => Assert.True(Path.Exists(Path.Combine(Places.Checkout, Path.GetDirectoryName(path), link)), link));
    }

    [Fact]
    public void Every_rule_has_an_entry_with_an_example()
    {
        IEnumerable<DiagnosticDescriptor> rules = typeof(DeclarationRules).GetFields().Select(field => (DiagnosticDescriptor)field.GetValue(null)).Concat(new Analyzers.MismatchAnalyzer().SupportedDiagnostics);
        string[] entries = Places.Read("docs/rules.md").Split("\n### ");
        Assert.All(rules, rule => Assert.Contains($"// {rule.Id}\n", Assert.Single(entries, entry => entry.StartsWith(rule.Id + "\n", StringComparison.Ordinal))));
    }

    private static List<Diagnostic> Check(string block, string types)
    {
        CSharpCompilation input = Build.Parse(block, types, Capture);
        bool hasStatements = input.SyntaxTrees[0].GetRoot().ChildNodes().OfType<GlobalStatementSyntax>().Any();
        var build = new Build(hasStatements ? input.WithOptions(input.Options.WithOutputKind(OutputKind.ConsoleApplication)) : input);
        List<Diagnostic> found = [.. build.GeneratorDiagnostics, .. build.Analyze(), .. build.CompilerProblems];
        RuleTests.AssertMarked(block, found);
        if (hasStatements)
        {
            Assembly program = build.Load();
            program.EntryPoint.Invoke(null, [Array.Empty<string>()]);
            Assert.Equal(Captured(Printed(), block), (List<string>)program.GetType("Console").GetField("Lines").GetValue(null));
        }

        return found;
    }
}

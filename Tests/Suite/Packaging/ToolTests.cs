using System.Text.RegularExpressions;
using System.Xml.Linq;
using Newtonsoft.Json.Linq;

namespace Transforms.Tests.Packaging;

/// <summary>Diagnostics and fixes from the packed package, in the tools that people use.</summary>
[Collection(nameof(Feed))]
public partial class ToolTests(Feed feed)
{
    private static IEnumerable<string> Reported(string output) =>
        Diagnostic().Matches(output).Select(found => $"{found.Groups[1]} {found.Groups[2]}").Distinct().Order();

    [GeneratedRegex(@"\.(?:cs|razor)\((\d+),\d+\): (\w+ TRF\d+)")]
    private static partial Regex Diagnostic();

    [Fact]
    public void The_build_warns_and_format_fixes()
    {
        string consumer = feed.Fork("Mistakes");
        Assert.Equal(
            ["6 warning TRF108", "7 warning TRF109", "8 warning TRF114"],
            Reported(feed.Run(consumer, "dotnet", "build").Succeeded())
        );
        feed.Run(consumer, "dotnet", "format", "analyzers", "--diagnostics", "TRF108", "TRF109", "TRF114").Succeeded();
        Assert.Equal("2.000 1.000 -1.000 at 1.571", feed.Run(consumer, "dotnet", "run").Succeeded().Trim());
    }

    [Fact]
    public void A_team_sets_each_severity()
    {
        string consumer = feed.Fork("Mistakes");
        File.WriteAllText(
            feed.PathOf(consumer + "/.editorconfig"),
            "[*.cs]\ndotnet_diagnostic.TRF108.severity = none\ndotnet_diagnostic.TRF109.severity = error\n"
        );
        Assert.Equal(["7 error TRF109"], Reported(feed.Run(consumer, "dotnet", "build", "-p:NoWarn=TRF114").Failed()));
    }

    [Fact]
    public void A_bad_declaration_shows_in_the_build_beside_the_errors_that_it_causes()
    {
        string consumer = feed.Fork("Mistakes");
        File.WriteAllText(
            feed.PathOf(consumer + "/Bad.cs"),
            """
            [Transforms.Park(typeof(AlphaBeta))] record struct Whole(float D, float Q);
            partial class Routes { [Transforms.Transform] public static partial Dq NoAngle(Abc value); }
            class User { Whole Use(Abc value) => Whole.FromAbc(value, 0f); }
            """
        );
        string output = feed.Run(consumer, "dotnet", "build").Failed();
        Assert.Equal(["1 error TRF001", "2 error TRF021"], Reported(output).Where(found => found.Contains("error")));
        Assert.DoesNotMatch(@"\.g\.cs|CS8795|Program\.cs\S* error", output);
    }

    [Fact]
    public void The_package_and_a_parent_frame_work_under_extern_alias()
    {
        Assert.Equal(["13 warning TRF101"], Reported(feed.Run("Aliased/App", "dotnet", "build").Succeeded()));
        Assert.StartsWith("-1 -1 1 1", feed.Run("Aliased/App", "dotnet", "bin/Debug/net10.0/App.dll").Succeeded());
    }

    [Fact]
    public void Markup_and_code_in_a_Razor_file_are_checked()
    {
        string output = feed.Run("Razor", "dotnet", "build").Succeeded();
        Assert.Equal(["13 warning TRF101", "3 warning TRF101"], Reported(output));
        Assert.Contains("Gauge.razor(3,", output);
    }

    [Fact]
    public void A_default_coverlet_report_holds_only_the_users_own_methods()
    {
        feed.Run("Covered/Tests", "dotnet", "test", "--collect", "XPlat Code Coverage").Succeeded();
        string results = feed.PathOf("Covered/Tests/TestResults");
        string path = Assert.Single(Directory.GetFiles(results, "*.cobertura.xml", SearchOption.AllDirectories));

        XElement report = XElement.Load(path);
        IEnumerable<string> methods = report.Descendants("method").Select(method => (string)method.Attribute("name"));
        Assert.Equal(["Amplitude", "Untested"], methods.Order());
    }

    // This server loads no package's code fixes, so those are tried through dotnet format.
    [SkippableFact]
    public async Task A_language_server_shows_the_warnings()
    {
        Places.Required("TRANSFORMS_TEST_PLATFORMS");
        string consumer = feed.Fork("Mistakes");
        feed.Run(consumer, "dotnet", "restore").Succeeded();
        using var server = new LanguageServer(feed.PathOf(consumer));
        JToken report = await server.Ask(
            "textDocument/diagnostic",
            new { textDocument = await server.Open("Program.cs") }
        );
        Assert.Equal(
            [(5, "TRF108"), (6, "TRF109"), (7, "TRF114")],
            report["items"].Select(item => ((int)item["range"]["start"]["line"], (string)item["code"])).Order()
        );
    }
}

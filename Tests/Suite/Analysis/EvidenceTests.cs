using Microsoft.CodeAnalysis;
using Transforms.Analyzers;
using Transforms.Analyzers.Judging;
using static Transforms.Tests.Analysis.RuleTests;

namespace Transforms.Tests.Analysis;

/// <summary>The warnings that need no label: what they say, and that correct or unfinished code gets none.</summary>
public class EvidenceTests
{
    public static TheoryData<string> CorrectFiles =>
        [
            .. Directory
                .GetFiles(Inputs, "*.cs", SearchOption.AllDirectories)
                .Select(path => Path.GetRelativePath(Inputs, path)[..^".cs".Length]),
        ];

    private static string Inputs => Places.InCheckout("Tests/Mistakes/Inputs");

    [Theory]
    [MemberData(nameof(CorrectFiles))]
    public void Correct_code_gets_no_warning(string name) =>
        Build.AssertNone(Build.Of(Places.Read($"Tests/Mistakes/Inputs/{name}.cs")).Analyze());

    [Fact]
    public void A_broken_mirror_points_at_its_other_half_and_offers_the_twin()
    {
        Diagnostic found = OnlyWarning(
            """
            class C
            {
                float intD, intQ;
                void F(Dq error, float ki)
                {
                    intD += ki * error.Q;
                    intQ += ki * error.Q;
                }
            }
            """
        );
        Assert.Equal(
            "'error.Q' is on q, and stands both here and in the twin expression on line 7: "
                + "q is used twice and d not at all. Use 'D' here.",
            found.GetMessage()
        );
        Assert.Equal((5, "Q"), (Build.LineOf(found), TextAt(found.Location)));
        Assert.Equal(6, Assert.Single(found.AdditionalLocations).GetLineSpan().StartLinePosition.Line);
        Assert.Equal("D", found.Properties[MismatchRules.ReplacementProperty]);
    }

    [Theory]
    [InlineData("omega * l * i.Q", "omega * l * i.Q", null)]
    [InlineData("v.D - r * i.D", "v.Q + r * i.D", null)]
    [InlineData("v.D - omega * l * i.Q", "v.Q + omega * l * i.Q", "D")]
    public void A_twin_is_offered_only_where_it_is_plain_which_half_is_wrong(string d, string q, string offered)
    {
        Diagnostic found = OnlyWarning(
            $$"""
            class C
            {
                float feedD, feedQ;
                void F(Dq v, Dq i, float omega, float l, float r) { feedD = {{d}}; feedQ = {{q}}; }
            }
            """
        );
        Assert.Equal("TRF119", found.Id);
        Assert.Equal(offered, found.Properties.GetValueOrDefault(MismatchRules.ReplacementProperty));
    }

    [Fact]
    public void The_architecture_page_quotes_the_message_of_its_example()
    {
        string page = Places.Read("docs/architecture.md");
        string members = page.Split("```text\n")[1].Split("```")[0];

        Assert.Contains($"`{OnlyWarning($"class C {{ {members} }}").GetMessage()}`", page);
    }

    [Fact]
    public void A_field_is_traced_to_its_store_in_another_file()
    {
        const string Use = "partial class C { float Error(Dq target) => target.D - measured; }";
        const string Store = "partial class C { float measured; void Sample(Dq i) => measured = i.Q; }";
        Diagnostic found = Assert.Single(Build.Of(Use, Store, Input("Frames")).AssertClean().Analyze());
        Assert.Contains("'measured' is on Dq.Q, from 'i.Q' on line 1", found.GetMessage());
        Assert.Equal("i.Q", TextAt(Assert.Single(found.AdditionalLocations)));
    }

    [Theory]
    [InlineData("new Dq(vq, vd)", "new Dq(vd, vq)")]
    [InlineData("new Dq(vq, vq)", "new Dq(vd, vq)")]
    [InlineData("new Dq(-k * w * vd, k * w * vd)", "new Dq(-k * w * vq, k * w * vd)")]
    public void The_replacement_mends_the_mistake(string wrong, string right)
    {
        string source = $"class C {{ Dq F(float vd, float vq, float k, float w) => {wrong}; }}";
        Diagnostic found = OnlyWarning(source);
        (int start, int end) = (found.Location.SourceSpan.Start, found.Location.SourceSpan.End);
        string mended = source[..start] + found.Properties[MismatchRules.ReplacementProperty] + source[end..];
        Assert.Equal(source.Replace(wrong, right), mended);
    }

    [Fact]
    public async Task A_warning_that_rests_on_another_member_needs_no_more_than_its_file()
    {
        Compilation output = WithFrames(Input("Tracing")).Output;
        SemanticModel model = output.GetSemanticModel(output.SyntaxTrees.First());
        var editor = Microsoft.CodeAnalysis.Diagnostics.DiagnosticAnalyzerExtensions.WithAnalyzers(
            output,
            [new MismatchAnalyzer()]
        );
        IEnumerable<Diagnostic> found = await editor.GetAnalyzerSemanticDiagnosticsAsync(
            model,
            filterSpan: null,
            default
        );
        AssertMarked(Input("Tracing"), found.Where(each => each.Severity >= DiagnosticSeverity.Warning));
    }

    [Theory]
    [InlineData("Dq top = default; float idRef = 1, iqRef = 2; Console.Write(idRef - top.Q + iqRef * 2);", "TRF118")]
    [InlineData("Dq top = default, other = default; Console.Write(top.D - other.Q);", "TRF106")]
    [InlineData("static class E { extension(Dq i) { public float Error(Dq r) => r.D - i.Q; } }", "TRF106")]
    [InlineData("static class E { extension(Dq i) { public Dq Gain(float k) => new(k * i.Q, k * i.Q); } }", "TRF119")]
    [InlineData("record B(float X); record R(Dq Target, Dq Now) : B(Target.D - Now.Q);", "TRF106")]
    [InlineData("class C { event Func<Dq, Dq, float> E = (r, i) => r.D - i.Q; }", "TRF106")]
    [InlineData(
        "partial class C { public partial float this[Dq r, Dq i] { get; } public partial float this[Dq r, Dq i] => r.D - i.Q; }",
        "TRF106"
    )]
    [InlineData("namespace A { namespace B { interface I { float Error(Dq r, Dq i) => r.D - i.Q; } } }", "TRF106")]
    [InlineData("class Outer { struct Inner { float Error(Dq r, Dq i) => r.D - i.Q; } }", "TRF106")]
    public void Every_kind_of_type_is_reported_once(string source, string id) =>
        Assert.Equal(id, OnlyWarning(source).Id);

    [Fact]
    public void A_frames_own_member_is_reported_once()
    {
        Build build = WithFrames("partial record struct Dq { float Error(Dq r) => r.D - Q; }");
        Assert.Equal("TRF106", Assert.Single(build.AssertClean().Analyze()).Id);
    }

    // Analyze throws if an analyzer does.
    [Theory]
    [InlineData("Names")]
    [InlineData("Mirrors")]
    [InlineData("Tracing")]
    [InlineData("Measures")]
    [InlineData("Carriers")]
    public void Half_typed_code_does_not_crash_them(string name)
    {
        string source = Input(name);
        var random = new Random(Seed: 12);
        for (int round = 0; round < 4; round++)
        {
            string broken = source;
            for (int cut = 0; cut < 12; cut++)
            {
                broken = broken.Remove(random.Next(broken.Length - 8), random.Next(1, 8));
            }

            Assert.DoesNotContain(SharedFrames.UsedBy(broken).Analyze(DiagnosticSeverity.Info), each =>
                each.Id is "AD0001" or "TRF135"
            );
        }
    }

    [Fact]
    public void A_long_chain_of_helpers_that_each_call_the_next_twice_is_followed()
    {
        IEnumerable<string> chain = Enumerable
            .Range(0, 60)
            .Select(n => $"static float F{n}(float x) => x > 0 ? F{n + 1}(x) : F{n + 1}(x);");
        string source =
            $"class C {{ float E(Dq t, Dq i) => t.D - F0(i.Q); {string.Concat(chain)} static float F60(float x) => x; }}";
        Assert.Equal("TRF121", OnlyWarning(source).Id);
    }

    private static Diagnostic OnlyWarning(string source) =>
        Assert.Single(SharedFrames.UsedBy(source).AssertClean().Analyze());

    private static string TextAt(Location place) => place.SourceTree.GetText().ToString(place.SourceSpan);
}

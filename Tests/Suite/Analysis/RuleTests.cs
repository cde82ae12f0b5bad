using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Transforms.Tests.Analysis;

public partial class RuleTests
{
    private static readonly string[] Marked = ["Meetings", "Stores", "Members", "Names", "Mirrors", "Tracing"];

    public static TheoryData<string> MarkedInputs =>
        [.. Marked, "Flow", "Control", "Deliberate", "Geometry", "Measures", "Carriers", "Phasors"];

    public static IEnumerable<object[]> Trials =>
        from folder in new DirectoryInfo(Places.InCheckout("Tests/Suite/Analysis/Inputs/Trials")).GetDirectories()
        from file in folder.GetFiles()
        select new object[] { folder.Name, Path.GetFileNameWithoutExtension(file.Name) };

    internal static string Input(string name) => Places.Read($"Tests/Suite/Analysis/Inputs/{name}.cs");

    /// <summary>The source and the frames in one project. <see cref="SharedFrames"/> is much faster.</summary>
    internal static Build WithFrames(string source) => new(AsProgramIfTopLevel(Build.Parse(source, Input("Frames"))));

    internal static CSharpCompilation AsProgramIfTopLevel(CSharpCompilation input) =>
        input.SyntaxTrees[0].ToString().Contains("Dq top")
            ? input.WithOptions(input.Options.WithOutputKind(OutputKind.ConsoleApplication))
            : input;

    /// <summary>Asserts that the diagnostics are exactly those that the source's lines name in their comments.</summary>
    internal static void AssertMarked(string source, IEnumerable<Diagnostic> found)
    {
        string[] lines = source.Split('\n');
        List<(int Line, string Id)> wanted = [.. lines.Select(MarkOf).Where(mark => mark.Id.Length > 0)];
        List<string> problems = [];
        foreach (Diagnostic diagnostic in found)
        {
            if (!wanted.Remove((Build.LineOf(diagnostic), diagnostic.Id)))
            {
                problems.Add($"Unexpected: {diagnostic}");
            }
        }

        problems.AddRange(wanted.Select(mark => $"Missed: {lines[mark.Line].Trim()}"));
        Assert.True(problems.Count == 0, string.Join("\n", problems));
    }

    private static IEnumerable<int> FlaggedLines(string source) =>
        source
            .Split('\n')
            .Index()
            .Where(line =>
                line.Item.EndsWith("// flag", StringComparison.Ordinal)
                && !line.Item.StartsWith("//", StringComparison.Ordinal)
            )
            .Select(line => line.Index);

    private static (int Line, string Id) MarkOf(string line, int number) =>
        (number, Marker().Match(line).Groups[1].Value);

    private static MethodDeclarationSyntax WithLoop(MethodDeclarationSyntax method)
    {
        string keyword = method.ReturnType.ToString() == "void" ? "" : "return";
        string code = method.Body?.ToString() ?? $"{keyword} {method.ExpressionBody.Expression};";
        var body = (BlockSyntax)SyntaxFactory.ParseStatement($"{{ while (false) {{ }} {code} }}");
        return method.WithExpressionBody(null).WithSemicolonToken(default).WithBody(body).WithTriviaFrom(method);
    }

    [GeneratedRegex(@"// (TRF\d+)\s*$")]
    private static partial Regex Marker();

    [Theory]
    [MemberData(nameof(MarkedInputs))]
    public void Exactly_the_marked_lines_get_their_warnings(string name) =>
        AssertMarked(Input(name), WithFrames(Input(name)).AssertClean().Analyze());

    [Fact]
    public void Real_time_code_gets_only_its_marked_warnings() =>
        AssertMarked(Input("RealTime"), Build.Of(Input("RealTime")).AssertClean().Analyze());

    // Plain bodies are walked without a control-flow graph. A loop makes each take the graph.
    [Theory]
    [MemberData(nameof(MarkedInputs))]
    public void The_graph_gives_the_same_warnings(string name)
    {
        SyntaxNode root = CSharpSyntaxTree.ParseText(Input(name)).GetRoot();
        root = root.ReplaceNodes(root.DescendantNodes().OfType<MethodDeclarationSyntax>(), (_, method) =>
            WithLoop(method)
        );
        AssertMarked(root.ToFullString(), SharedFrames.UsedBy(root.ToFullString()).AssertClean().Analyze());
    }

    [Theory]
    [InlineData("Mismatches")]
    [InlineData("Correct")]
    [InlineData("Reported")]
    [InlineData("Field")]
    [InlineData("AnglesAndUnits")]
    [InlineData("FramesAndAxes")]
    [InlineData("QuantitiesAndLimits")]
    public void Exactly_the_flagged_lines_of_a_case_get_a_warning(string name)
    {
        string source = Input("Cases/" + name);
        string frames = name is not ("Mismatches" or "Correct" or "Reported") ? "" : Input("Cases/Frames");
        IEnumerable<Diagnostic> found = Build.Of(source, frames).AssertClean().Analyze();
        Assert.Equal(FlaggedLines(source), found.Select(Build.LineOf).Order());
    }

    [Theory]
    [MemberData(nameof(Trials))]
    public void Exactly_the_flagged_lines_of_a_trial_get_a_warning(string group, string name)
    {
        string source = Input($"Trials/{group}/{name}") + Input($"Trials/{group}");
        Build build = Build.Of(source);
        Build.AssertNone(build.CompilerProblems.Where(problem => problem.Severity == DiagnosticSeverity.Error));
        List<Diagnostic> found = [.. build.Analyze(DiagnosticSeverity.Info).Where(each => each.Id != "TRF132")];
        Assert.Equal(FlaggedLines(source), found.Select(Build.LineOf).Distinct().Order());
    }

    // A mistake with no id is beyond reach, and docs/rules.md lists its kind.
    [Theory]
    [InlineData("wanted.D - current.D", "wanted.D - current.Q", "TRF106")]
    [InlineData("wanted.D - current.D", "wanted.D - still.Alpha", "TRF101")]
    [InlineData("wanted.Q - current.Q", "wanted.Q - reported.Q", "TRF103")]
    [InlineData("Kp * errorD + integralD", "Kp * still.Alpha + integralD", "TRF101")]
    [InlineData("integralD += Ki * errorD", "integralD += errorQ", "TRF106")]
    [InlineData("rotorAngle = electricalAngle", "rotorAngle = mechanicalAngle", "TRF115")]
    [InlineData("Dq.FromAb0(still, turn)", "Dq.FromAb0(still, grid.Theta)", "TRF113")]
    [InlineData("Dq.FromAb0(still, turn)", "Dq.FromAb0(still, default(SinCosF))", "TRF117")]
    [InlineData(
        "MathF.Sin(rotorAngle), MathF.Cos(rotorAngle)",
        "MathF.Cos(rotorAngle), MathF.Sin(rotorAngle)",
        "TRF116"
    )]
    [InlineData("new Dq(vd, vq)", "new GridDq(vd, vq)", "TRF113")]
    [InlineData("var (alpha, beta, _)", "var (beta, alpha, _)", "TRF109")]
    [InlineData("var (ua, ub, uc) = voltage.ToAbc()", "var (ua, ub, uc) = voltage", "TRF108")]
    [InlineData("GridDq.FromAbc(volts, Theta)", "GridDq.FromAbc(volts, 90)", "TRF114")]
    [InlineData("flux.Alpha - L * amps.Alpha", "flux.Alpha - L * turning.D", "TRF101")]
    [InlineData("volts.Beta - R * amps.Beta", "volts.Beta - R * turning.Q", "TRF101")]
    [InlineData("Atan2(magnetBeta, magnetAlpha)", "Atan2(magnetBeta, turning.D)", "TRF101")]
    [InlineData("integralD += Ki * errorD", "integralD += Ki * errorQ", "TRF119")]
    [InlineData("new Dq(vd, vq)", "new Dq(vq, vd)", "TRF118")]
    [InlineData("- speed * Lq", "+ speed * Lq", null)]
    [InlineData("4 * mechanicalAngle", "3 * mechanicalAngle", null)]
    [InlineData("Atan2(locked.Q, locked.D)", "Atan2(locked.D, locked.Q)", null)]
    [InlineData("var (ua, ub, uc)", "var (ua, uc, ub)", null)]
    [InlineData("ToAb0(rotorAngle)", "ToAb0(speed)", "TRF125")]
    public void A_planted_mistake_is_caught_or_known_to_be_beyond_reach(string right, string wrong, string id)
    {
        Assert.Contains(right, Input("Control"));
        List<string> found =
        [
            .. SharedFrames
                .UsedBy(Input("Control").Replace(right, wrong))
                .AssertClean()
                .Analyze()
                .Select(each => each.Id),
        ];
        Assert.True(id is null ? found.Count == 0 : found.Contains(id), string.Join(", ", found));
    }

    [Fact]
    public void A_message_names_both_sides_the_factor_and_the_way_out()
    {
        Diagnostic found = Assert.Single(
            WithFrames("class C { float F(Dq measured, DqPower target) => measured.D - target.D; }").Analyze()
        );
        Assert.Equal(
            "'measured.D' is power-variant but 'target.D' is power-invariant: they differ by √(3/2). Convert DqPower to Dq first.",
            found.GetMessage()
        );
        Assert.Equal("docs/rules.md#trf103", found.Descriptor.HelpLinkUri);
    }

    [Fact]
    public void Labels_and_frames_reach_across_assemblies()
    {
        byte[] library = new Build(
            Build
                .Parse(
                    Input("Frames"),
                    """
                    public class Drive
                    {
                        [InFrame(typeof(Dq), "Q")] public float Torque;
                        [return: AngleOf(typeof(GridDq))] public float Phase() => 0;
                        public void Steer([InFrame(typeof(Boat))] Vector3 v) { }
                    }
                    """
                )
                .WithAssemblyName("Library")
        ).Emit();
        const string Source = """
            class C
            {
                float A(Drive d, Ab0 s) => d.Torque - s.Beta; // TRF101
                Dq B(Drive d, Abc v) => Dq.FromAbc(v, d.Phase()); // TRF113
                GridDq E(Drive d, Dq r) => r.ToGrid(d.Phase(), d.Phase()); // TRF113
                void F(Drive d, [InFrame(typeof(Earth))] Vector3 v) => d.Steer(v); // TRF111
                Dq G(Dq r) => new(r.Q, r.D); // TRF109
                float H(Drive d, Dq r) => d.Torque - r.Q;
            }
            """;
        AssertMarked(
            Source,
            new Build(Build.Parse(Source).AddReferences(MetadataReference.CreateFromImage(library)))
                .AssertClean()
                .Analyze()
        );
    }

    [Fact]
    public void Every_rule_can_be_switched_off_by_pragma_or_option()
    {
        string source = string.Concat(Marked.Select(Input));
        string[] ids = [.. Enumerable.Range(101, 23).Select(number => $"TRF{number}")];
        Assert.Equal(ids, WithFrames(source).Analyze().Select(each => each.Id).Distinct().Order());
        Assert.Empty(WithFrames($"#pragma warning disable {string.Join(", ", ids)}\n{source}").Analyze());

        CSharpCompilation input = Build.Parse(source, Input("Frames"));
        Assert.Empty(
            new Build(
                input.WithOptions(
                    input.Options.WithSpecificDiagnosticOptions(
                        ids.ToDictionary(id => id, _ => ReportDiagnostic.Suppress)
                    )
                )
            ).Analyze()
        );
    }

    [Fact]
    public void A_very_long_sum_is_followed() =>
        Assert.Equal(
            "TRF101",
            Assert
                .Single(
                    WithFrames(
                            $"class C {{ float F(Dq r, Ab0 s) => {string.Concat(Enumerable.Repeat("r.D + ", 3000))}s.Alpha; }}"
                        )
                        .Analyze()
                )
                .Id
        );
}

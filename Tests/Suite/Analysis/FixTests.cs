using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Transforms.CodeFixes;

namespace Transforms.Tests.Analysis;

/// <summary>Each fix is applied, and the result is compiled and run.</summary>
public class FixTests
{
    private static readonly CodeFixProvider[] Providers = [new CallKernelFix(), new SwapFix(), new DegreesFix(), new AddPartialFix()];

    // At θ = 90°, the stator vector (1, 2) is the rotor vector (2, −1).
    private static string Program(string body, string members = "") => $$"""
        public static class Probe
        {
            static Ab0 s = new(1, 2, 0);
            static Dq r = new(2, -1);
            static float Take(Dq value) => value.D;
            {{members}}
            public static float Run()
            {
                {{body}}
            }
        }
        """;

    private static ImmutableArray<Diagnostic> Problems(Build build) =>
        [.. build.GeneratorDiagnostics, .. build.Analyze(), .. build.Output.GetDiagnostics().Where(each => each.Severity == DiagnosticSeverity.Error)];

    /// <summary>The source after the fix for its first problem, or for all of that kind. Null if none is offered.</summary>
    private static async Task<string> Fix(string source, bool all = false)
    {
        Build build = RuleTests.WithFrames(source);
        using var workspace = new AdhocWorkspace();
        Project project = workspace.AddProject("User", LanguageNames.CSharp).WithMetadataReferences(Build.References)
            .WithCompilationOptions((CSharpCompilationOptions)build.Output.Options).WithParseOptions(Build.ParseOptions);
        project = build.Output.SyntaxTrees.Aggregate(project, (each, tree) => each.AddDocument(tree.FilePath, tree.GetText()).Project);
        Document document = project.Documents.First();
        SyntaxTree tree = await document.GetSyntaxTreeAsync();
        List<Diagnostic> problems = [.. Problems(build).OrderBy(each => each.Location.SourceSpan.Start)
            .Select(each => Diagnostic.Create(each.Descriptor, Location.Create(tree, each.Location.SourceSpan), each.Properties))];
        CodeFixProvider provider = Providers.Single(each => each.FixableDiagnosticIds.Contains(problems[0].Id));

        CodeAction action = null;
        await provider.RegisterCodeFixesAsync(new CodeFixContext(document, problems[0], (offered, _) => action = offered, default));
        if (all)
        {
            action = await provider.GetFixAllProvider().GetFixAsync(
                new FixAllContext(document, provider, FixAllScope.Document, action.EquivalenceKey, [problems[0].Id], new Found(problems), default));
        }

        return action is null ? null
            : (await (await action.GetOperationsAsync(default)).OfType<ApplyChangesOperation>().Single().ChangedSolution.GetDocument(document.Id).GetTextAsync()).ToString();
    }

    private static void AssertRight(string source, string expected, double result)
    {
        Assert.True(source?.Contains(expected), source);
        Build build = RuleTests.WithFrames(source);
        Assert.Empty(Problems(build));
        Near.Equal(1e-5, (result, build.Run<float>()));
    }

    [Theory]
    [InlineData("float theta = MathF.PI / 2; return new Dq(s.Alpha, s.Beta).D;", "return Dq.FromAb0(s, theta).D;", 2)]
    [InlineData("float theta = MathF.PI / 2; return new Ab0(r.D, r.Q, 0).Alpha;", "return r.ToAb0(theta).Alpha;", 1)]
    [InlineData("var rotor = SinCosF.FromDegrees(90); float grid = 0; return new PlainDq { D = s.Alpha, Q = s.Beta }.Q;", "PlainDq.FromAb0(s, rotor).Q;", -1)]
    [InlineData("return new DqPower(r.D, r.Q).D;", "Routes.ToPower(r).D", 2.4494897)]
    [InlineData("float rotorAngle = MathF.PI / 2, gridAngle = 0; GridDq g = r; return g.Q;", "g = Routes.ToGrid(r, rotorAngle, gridAngle);", 2)]
    [InlineData("float theta = 1; Qd k = r; return k.D;", "k = Qd.FromAb0(r.ToAb0(theta), theta);", 1)]
    [InlineData("float angle = MathF.PI / 2, gain = 3; return gain * Take(s);", "Take(Dq.FromAb0(s, angle))", 6)]
    [InlineData("Abc Phases() { return s; } return Phases().A;", "return s.ToAbc();", 1)]
    [InlineData("float theta = MathF.PI / 2; return r.Q - s.Beta;", "r.Q - Dq.FromAb0(s, theta).Q;", 0)]
    [InlineData("float theta = MathF.PI / 2; return (r with { Q = s.Beta }).Q;", "Q = Dq.FromAb0(s, theta).Q", -1)]
    [InlineData("float theta = MathF.PI / 2; Dq cast = Unsafe.As<Ab0, Dq>(ref s); return cast.D;", "cast = Dq.FromAb0(s, theta);", 2)]
    [InlineData("return new Dq(r.Q, r.D).D;", "new Dq(r.D, r.Q)", 2)]
    [InlineData("float x = r.D, y = r.Q; return new Dq(D: y + 1, Q: x).Q;", "new Dq(D: x, Q: y + 1)", 0)]
    [InlineData("return new Ab0 { Alpha = s.Beta, Beta = s.Zero, Zero = s.Alpha }.Beta;", "Alpha = s.Alpha, Beta = s.Beta, Zero = s.Zero", 2)]
    [InlineData("var (q, d) = r; return d;", "var (d, q) = r;", 2)]
    [InlineData("(float iq, var id) = r; return id;", "(var id, float iq) = r;", 2)]
    [InlineData("foreach (var (q, d) in new[] { r }) return q; return 0;", "var (d, q) in", -1)]
    [InlineData("return new SinCosF(MathF.Cos(s.Zero), MathF.Sin(s.Zero)).Cos;", "(MathF.Sin(s.Zero), MathF.Cos(s.Zero))", 1)]
    [InlineData("return Dq.FromAb0(s, 90f).D;", "s, 90f * (MathF.PI / 180f))", 2)]
    [InlineData("int degrees = 45; return Dq.FromAb0(s, degrees + 45).D;", "(degrees + 45) * (MathF.PI / 180f)", 2)]
    [InlineData("float theta = MathF.Acos(-1); return Dq.FromAb0(s, theta - 90).D;", "theta - 90 * (MathF.PI / 180f)", 2)]
    [InlineData("float degrees = 90; return Dq.FromAb0(s, SinCosF.FromRadians(degrees)).D;", "SinCosF.FromDegrees(degrees)", 2)]
    public async Task A_fix_compiles_and_gives_the_right_number(string body, string expected, double result) => AssertRight(await Fix(Program(body)), expected, result);

    [Fact]
    public async Task A_labelled_angle_wins_over_a_likely_name() => AssertRight(
        await Fix(Program("float theta = 0; return Take(s) + theta;", "[AngleOf(typeof(Dq))] static float encoder = MathF.PI / 2; [AngleOf(typeof(GridDq))] static float pll = 1;")),
        "Dq.FromAb0(s, encoder)",
        2);

    [Theory]
    [InlineData("return Take(s);")]
    [InlineData("float gain = 1; return Take(s);")]
    [InlineData("float theta = 1, angle = 2; return Take(s);")]
    [InlineData("float gridAngle = 1, angleDegrees = 2, mechanicalAngle = 3; return Take(s);")]
    [InlineData("float theta; return Take(s);")]
    [InlineData("float first = Take(s); float theta = 1; return first;")]
    [InlineData("float theta = 1; GridDq g = r; return g.D;")]
    [InlineData("float theta = 1; return r.D - s.Beta;")]
    [InlineData("return new Dq(r.Q, r.Q).D;")]
    [InlineData("int number = r; return number;")]
    public async Task No_fix_makes_up_an_angle_or_guesses(string body) => Assert.Null(await Fix(Program(body)));

    [Fact]
    public async Task Fix_All_mends_nested_and_neighbouring_mistakes()
    {
        AssertRight(await Fix(Program("return new Dq(new Dq(r.Q, r.D).Q, r.D).Q + new Dq(r.Q, r.D).Q;"), all: true), "new Dq(r.D, new Dq(r.D, r.Q).Q).Q + new Dq(r.D, r.Q).Q", -2);
        AssertRight(await Fix(Program("float theta = MathF.PI / 2; return Take(s) + Take(s);"), all: true), "Take(Dq.FromAb0(s, theta)) + Take(Dq.FromAb0(s, theta))", 4);
    }

    [Fact]
    public async Task A_missing_partial_is_added()
    {
        string source = "[Cartesian]\npublic readonly record struct Map(float X, float Y);\n[Cartesian]\n  struct Chart { public float X, Y; }\n" + Program("return new Map(3, 4).Length();");
        AssertRight(await Fix(source, all: true), "public readonly partial record struct Map(float X, float Y);\n[Cartesian]\n  partial struct Chart", 5);
    }

    private sealed class Found(List<Diagnostic> problems) : FixAllContext.DiagnosticProvider
    {
        public override Task<IEnumerable<Diagnostic>> GetDocumentDiagnosticsAsync(Document document, CancellationToken cancellationToken) =>
            Task.FromResult(problems.Where(each => each.Id == problems[0].Id));

        public override Task<IEnumerable<Diagnostic>> GetProjectDiagnosticsAsync(Project project, CancellationToken cancellationToken) => Task.FromResult(Enumerable.Empty<Diagnostic>());

        public override Task<IEnumerable<Diagnostic>> GetAllDiagnosticsAsync(Project project, CancellationToken cancellationToken) => GetDocumentDiagnosticsAsync(null, cancellationToken);
    }
}

using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using static Transforms.Tests.Analysis.RuleTests;

namespace Transforms.Tests.Analysis;

/// <summary>No code makes the analyzers fail, and no member costs another its warnings.</summary>
public class RobustnessTests
{
    /// <summary>A warning of each engine that needs the whole type, and one from the order of a body.</summary>
    private const string Mistakes = """
        float measured;
        void Sample(Dq i) => measured = i.Q;
        float Traced(Dq target) => target.D - measured; // TRF121
        Dq Twins(Dq e, float k) => new(k * e.Q, k * e.Q); // TRF119
        float Direct(Dq target, Dq i) => target.D - i.Q; // TRF106
        Dq Speed(Abc i, float omega) => Dq.FromAbc(i, omega); // TRF125

        """;

    private static readonly string[] OnlyInVisualBasic =
    [
        "End",
        "Stop",
        "RaiseEvent",
        "ReDim",
        "ReDimClause",
        "Parenthesized",
        "OmittedArgument",
    ];

    private static readonly string[] OnlyInGraphs =
    [
        "FlowCapture",
        "FlowCaptureReference",
        "IsNull",
        "CaughtException",
        "StaticLocalInitializationSemaphore",
        "FlowAnonymousFunction",
    ];

    // Obsolete, of code with errors, and of the language after C# 14.
    private static readonly string[] InNoValidProgram =
    [
        "CollectionElementInitializer",
        "Invalid",
        "InterpolatedStringAppendInvalid",
        "CollectionExpressionElementsPlaceholder",
    ];

    [Fact]
    public void A_mistake_is_found_in_every_kind_of_code() =>
        AssertMarked(Input("Syntax"), WithFrames(Input("Syntax")).AssertClean().Analyze());

    [Fact]
    public void That_code_has_every_kind_of_operation()
    {
        Compilation output = WithFrames(Input("Syntax")).Output;
        SemanticModel model = output.GetSemanticModel(output.SyntaxTrees.First());
        IEnumerable<OperationKind> found = model
            .SyntaxTree.GetRoot()
            .DescendantNodes()
            .Select(node => model.GetOperation(node))
            .Where(operation => operation is { Parent: null })
            .SelectMany(root => root.DescendantsAndSelf())
            .Select(operation => operation.Kind);
        IEnumerable<OperationKind> excused = Enum.GetNames<OperationKind>()
            .Intersect([.. OnlyInVisualBasic, .. OnlyInGraphs, .. InNoValidProgram])
            .Select(Enum.Parse<OperationKind>);

        AssertNoneLeft(Enum.GetValues<OperationKind>().Except(found).Except(excused).Select(kind => $"{kind}"));
    }

    [Fact]
    public void That_code_has_every_kind_of_statement_expression_and_pattern()
    {
        IEnumerable<Type> all = typeof(StatementSyntax)
            .Assembly.GetExportedTypes()
            .Where(type =>
                type.IsSealed
                && new[] { typeof(StatementSyntax), typeof(ExpressionSyntax), typeof(PatternSyntax) }.Any(
                    type.IsSubclassOf
                )
            );
        IEnumerable<Type> found = CSharpSyntaxTree
            .ParseText(Input("Syntax"))
            .GetRoot()
            .DescendantNodes()
            .Select(node => node.GetType());

        // An unsafe expression is of the language after C# 14.
        AssertNoneLeft(all.Except(found).Select(type => type.Name).Except(["UnsafeExpressionSyntax"]));
    }

    [Theory]
    [InlineData("Generator")]
    [InlineData("Analyzers/Rules")]
    [InlineData("Analyzers/CodeFixes")]
    [InlineData("Runtime")]
    [InlineData("Samples/Grid")]
    [InlineData("Samples/Motor")]
    [InlineData("Samples/Replay")]
    [InlineData("Tests/Mistakes")]
    public void This_repository_gets_no_warning(string project)
    {
        // The one mistake shows that the analyzers have run.
        const string Probe = """
            [Transforms.Cartesian] partial record struct ProbeFrame(float X, float Y);
            class ProbeCode { ProbeFrame Swapped(ProbeFrame p) => new(p.Y, p.X); } // TRF109
            """;
        CSharpCompilation input = OwnSource
            .Of(project)
            .AddSyntaxTrees(CSharpSyntaxTree.ParseText(Probe, Build.ParseOptions));

        AssertMarked(Probe, new Build(input).Analyze());
    }

    [Theory]
    [InlineData("bool Deep(Dq r) => r.D > 0", " && r.D > 0", ";")]
    [InlineData("float Deep(Dq r) => r.D", " % r.D", ";")]
    [InlineData("bool Deep(Dq r) => r.D is 0", " or 1", ";")]
    public void A_member_that_is_too_deep_gets_a_note_and_costs_the_others_nothing(
        string start,
        string step,
        string end
    )
    {
        string source =
            $"class C {{\n{Mistakes}{start}{string.Concat(Enumerable.Repeat(step, 1500))}{end} // TRF135\n}}";

        AssertMarked(source, SharedFrames.UsedBy(source).Analyze(DiagnosticSeverity.Info));
    }

    [Fact]
    public void What_such_a_member_stores_is_unknown_and_what_it_returns_too()
    {
        string deep = "r.D" + string.Concat(Enumerable.Repeat(" % r.D", 1500));
        string source = $$"""
            class C
            {
                float kept;
                void Sample(Dq i) => kept = i.Q;
                float Deep(Dq r) => kept = {{deep}};
                float Stored(Dq target) => target.D - kept;
                Dq Caller(Dq e, float k) => new(k * e.Q + Deep(e), k * e.Q + Deep(e)); // TRF119
            }
            """;

        AssertMarked(source, WithFrames(source).Analyze());
    }

    [Theory]
    [InlineData("public partial C(); public partial C() { }")]
    [InlineData("public partial C(Dq r, Dq i); public partial C(Dq r, Dq i) { Console.Write(r.D - i.Q); } // TRF106")]
    [InlineData(
        "partial class Inner { partial class Innermost { public partial Innermost(); public partial Innermost() { } } }"
    )]
    [InlineData("public partial event Action E; public partial event Action E { add { } remove { } }")]
    [InlineData("public partial float P { get; } public partial float P => 1; partial void Never();")]
    public void A_partial_member_silences_no_rule(string members)
    {
        string source = $"partial class C {{\n{Mistakes}{members}\n}}";

        AssertMarked(source, SharedFrames.UsedBy(source).AssertClean().Analyze());
    }

    private static void AssertNoneLeft(IEnumerable<string> kinds) => Assert.True(!kinds.Any(), string.Join(" ", kinds));
}

using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Transforms.Tests.Generation;

/// <summary>The source's stages depend one way. Each name in them is bound, and its folder looked up.</summary>
public class StageTests
{
    private const string Roslyn = "Roslyn";
    private const string Generator = "Generator";
    private static readonly string[] Foundations = ["Algebra", "Model", "Text"];
    private static readonly string[] BelowEngines = [Roslyn, Generator, "Words", "Frames", "Code", "Judging"];

    private static readonly Dictionary<string, string[]> GeneratorStages = new()
    {
        ["Algebra"] = [],
        ["Model"] = ["Algebra"],
        ["Text"] = ["Model", Roslyn],
        ["Reading"] = [.. Foundations, Roslyn],
        ["Planning"] = Foundations,
        ["Printing"] = [.. Foundations, "Planning"],
        ["Printing/CSharp"] = [.. Foundations, "Planning", "Printing"],
        ["Printing/C"] = [.. Foundations, "Planning", "Printing"],
    };

    private static readonly Dictionary<string, string[]> AnalyzerStages = new()
    {
        ["Words"] = [Generator],
        ["Frames"] = [Roslyn, Generator, "Words"],
        ["Code"] = [Roslyn, Generator, "Words", "Frames"],
        ["Judging"] = BelowEngines,
        ["Flow"] = BelowEngines,
        ["Tracing"] = BelowEngines,
        ["Mirrors"] = BelowEngines,
        ["Angles"] = BelowEngines,
        ["Formulas"] = BelowEngines,
        ["Measures"] = BelowEngines,
    };

    [Fact]
    public void A_stage_of_the_generator_uses_only_those_before_it() =>
        AssertOneWay(OwnSource.Of("Generator"), GeneratorStages);

    [Fact]
    public void A_stage_of_the_analyzers_uses_only_those_before_it() =>
        AssertOneWay(OwnSource.Of("Analyzers/Rules"), AnalyzerStages);

    private static void AssertOneWay(Compilation project, Dictionary<string, string[]> mayUse)
    {
        Assert.Equal(mayUse.Keys.Order(), project.SyntaxTrees.Select(StageOf).Distinct().Except([""]).Order());
        var uses = project
            .SyntaxTrees.Where(tree => StageOf(tree) != "")
            .SelectMany(
                tree => SymbolsIn(project, tree),
                (tree, symbol) => (From: StageOf(tree), To: HomeOf(symbol), Where: $"{symbol} in {tree.FilePath}")
            )
            .Where(use => use.To is not null && use.To != use.From)
            .ToList();

        Assert.NotEmpty(uses);
        Assert.Empty(uses.Where(use => !mayUse[use.From].Contains(use.To)).Select(use => use.Where).Distinct());

        // A folder that is no stage goes by its own name, and so fails. The files at the top have the empty one.
        string StageOf(SyntaxTree tree) =>
            mayUse
                .Keys.Where(stage => tree.FilePath.StartsWith(stage + "/", StringComparison.Ordinal))
                .MaxBy(stage => stage.Length)
            ?? Path.GetDirectoryName(tree.FilePath);

        string HomeOf(ISymbol symbol) =>
            symbol switch
            {
                INamespaceSymbol => null,
                { Locations: [{ SourceTree: { } tree }, ..] } => StageOf(tree),
                { ContainingAssembly.Name: "Microsoft.CodeAnalysis" or "Microsoft.CodeAnalysis.CSharp" } => Roslyn,
                { ContainingAssembly.Name: "Transforms.Generator" } => Generator,
                _ => null,
            };
    }

    private static IEnumerable<ISymbol> SymbolsIn(Compilation project, SyntaxTree tree)
    {
        SemanticModel model = project.GetSemanticModel(tree);
        IEnumerable<SimpleNameSyntax> names = tree.GetRoot().DescendantNodes().OfType<SimpleNameSyntax>();
        return names.Select(name => model.GetSymbolInfo(name).Symbol).OfType<ISymbol>();
    }
}

using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Transforms.Tests.Generation;

/// <summary>The generator's stages depend one way. Each name in their source is bound, and its folder looked up.</summary>
public class StageTests
{
    private const string Roslyn = "Roslyn";

    private static readonly string[] Foundations = ["Algebra", "Model", "Text"];

    private static readonly Dictionary<string, string[]> MayUse = new()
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

    private static readonly Lazy<List<(string From, string To, string Where)>> Uses = new(FindUses);

    public static TheoryData<string> Stages => [.. MayUse.Keys];

    [Theory]
    [MemberData(nameof(Stages))]
    public void A_stage_uses_only_those_before_it(string stage)
    {
        var uses = Uses.Value.Where(use => use.From == stage).ToList();
        Assert.Contains(uses, use => use.To == stage);
        Assert.Empty(uses.Where(use => use.To != stage && !MayUse[stage].Contains(use.To)).Select(use => use.Where));
    }

    private static List<(string From, string To, string Where)> FindUses()
    {
        Compilation generator = Compile();
        List<(string From, string To, string Where)> uses = [];
        foreach (SyntaxTree tree in generator.SyntaxTrees.Where(tree => StageOf(tree.FilePath) is not null))
        {
            SemanticModel model = generator.GetSemanticModel(tree);
            foreach (SimpleNameSyntax name in tree.GetRoot().DescendantNodes().OfType<SimpleNameSyntax>())
            {
                if (StageOf(model.GetSymbolInfo(name).Symbol) is { } used)
                {
                    uses.Add((StageOf(tree.FilePath), used, $"{name} in {tree.FilePath}"));
                }
            }
        }

        return uses;
    }

    private static CSharpCompilation Compile()
    {
        const string Usings = """
            global using System;
            global using System.Collections.Generic;
            global using System.Linq;
            global using Transforms.Generator.Algebra;
            global using Transforms.Generator.Model;
            global using Transforms.Generator.Text;
            """;
        string folder = Places.InCheckout("Generator");
        IEnumerable<SyntaxTree> trees = Directory
            .GetFiles(folder, "*.cs", SearchOption.AllDirectories)
            .Select(path => Path.GetRelativePath(folder, path).Replace('\\', '/'))
            .Where(path => !path.StartsWith("obj/", StringComparison.Ordinal))
            .Select(path => CSharpSyntaxTree.ParseText(Places.Read("Generator/" + path), path: path));
        IEnumerable<MetadataReference> roslyn = new[] { typeof(Compilation), typeof(CSharpCompilation) }.Select(type =>
            MetadataReference.CreateFromFile(type.Assembly.Location)
        );
        return CSharpCompilation.Create(
            "Generator",
            trees.Append(CSharpSyntaxTree.ParseText(Usings)),
            Basic.Reference.Assemblies.Net100.References.All.Concat(roslyn)
        );
    }

    private static string StageOf(string path) =>
        MayUse.Keys.Where(stage => path.StartsWith(stage + "/", StringComparison.Ordinal)).MaxBy(stage => stage.Length);

    private static string StageOf(ISymbol symbol) =>
        symbol switch
        {
            null or INamespaceSymbol => null,
            { Locations: [{ SourceTree: { } tree }, ..] } => StageOf(tree.FilePath),
            { ContainingAssembly.Name: "Microsoft.CodeAnalysis" or "Microsoft.CodeAnalysis.CSharp" } => Roslyn,
            _ => null,
        };
}

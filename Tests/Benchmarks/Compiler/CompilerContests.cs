using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Transforms.Generator;

namespace Transforms.Benchmarks;

/// <summary>What the generator and the analyzers cost, beside the compilation that they are part of.</summary>
internal static class CompilerContests
{
    private static readonly ImmutableArray<MetadataReference> References =
    [
        .. Basic.Reference.Assemblies.Net100.References.All,
        MetadataReference.CreateFromFile(typeof(SinCos).Assembly.Location),
    ];

    public static IEnumerable<Contest> All()
    {
        yield return Generation("100 frames", 100, [.. Projects.Frames(100)]);
        yield return Generation("1,000 frames", 1000, [.. Projects.Frames(1000)]);
        yield return Generation("18 phases", 1, [Projects.EighteenPhases()]);

        using var compiler = new CompilerServer();
        yield return Analysis(compiler, "50,000 lines full of frames", 50_000, Projects.Controllers);
        yield return Analysis(compiler, "5,000 lines full of frames", 5000, Projects.Controllers);
        yield return Analysis(compiler, "50,000 lines with no frame", 50_000, Projects.WithoutFrames);
        yield return Analysis(compiler, "one method of 1,000 lines", 1000, Projects.OneMethod);
        yield return Analysis(compiler, "one method of 10,000 lines", 10_000, Projects.OneMethod);
    }

    private static Contest Generation(string name, int frames, string[] sources)
    {
        SyntaxTree[] trees = [.. Parse(sources).SyntaxTrees];
        return new Contest(
            "Compiler: " + name,
            frames,
            0,
            () => { },
            new("The whole compilation", () => Emit(Generate(Parse(sources)))),
            new("The generator", () => Driver().RunGenerators(Create(trees)))
        )
        {
            IsSlow = true,
        };
    }

    private static Contest Analysis(
        CompilerServer compiler,
        string name,
        int lines,
        Func<int, IEnumerable<string>> project
    )
    {
        string files = compiler.Write(project(lines));
        return new Contest(
            "Compiler: " + name,
            lines,
            0,
            () => { },
            new("The SDK's analyzers, as in a default build", () =>
                compiler.Compile(files, sdkAnalyzers: true, ours: false)
            ),
            new("The SDK's and ours", () => compiler.Compile(files, sdkAnalyzers: true, ours: true)),
            new("No analyzer at all", () => compiler.Compile(files, sdkAnalyzers: false, ours: false)),
            new("Ours alone", () => compiler.Compile(files, sdkAnalyzers: false, ours: true))
        )
        {
            IsSlow = true,
        };
    }

    private static CSharpGeneratorDriver Driver() => CSharpGeneratorDriver.Create(new KernelGenerator());

    private static CSharpCompilation Parse(string[] sources) =>
        Create(sources.Select(source => CSharpSyntaxTree.ParseText(source)));

    private static CSharpCompilation Create(IEnumerable<SyntaxTree> trees) =>
        CSharpCompilation.Create("User", trees, References, new(OutputKind.DynamicallyLinkedLibrary));

    private static Compilation Generate(Compilation input)
    {
        Driver()
            .RunGeneratorsAndUpdateCompilation(input, out Compilation output, out ImmutableArray<Diagnostic> problems);
        return problems.IsEmpty ? output : throw new InvalidOperationException(problems[0].ToString());
    }

    private static void Emit(Compilation compilation)
    {
        if (compilation.Emit(Stream.Null) is { Success: false } result)
        {
            throw new InvalidOperationException(
                result.Diagnostics.First(each => each.Severity == DiagnosticSeverity.Error).ToString()
            );
        }
    }
}

using System.Collections.Immutable;
using System.Diagnostics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Transforms.Generator;
using Transforms.Tests.Windings;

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
        yield return Analysis(compiler, "a nested class of 300 methods", 300, Projects.NestedClass);
        yield return Analysis(compiler, "a nested class of 3,000 methods", 3000, Projects.NestedClass);
        yield return Analysis(compiler, "one method of 1,000 lines", 1000, Projects.OneMethod);
        yield return Analysis(compiler, "one method of 10,000 lines", 10_000, Projects.OneMethod);
    }

    /// <summary>One run of each, since a run takes up to a minute.</summary>
    public static void ReportLargestTree()
    {
        var clock = Stopwatch.StartNew();
        Generate(Parse([.. Projects.Frames(4)]));
        Report("Starting the compiler on four small frames");
        int errors = Driver().RunGenerators(Parse([.. LargestTree.Frames("short")])).GetRunResult().Diagnostics.Length;
        Report($"Refusing it in narrow Q15, with {errors} errors");
        Compilation generated = Generate(Parse([.. LargestTree.Frames("double")]));
        Report($"Generating it in double, as {generated.SyntaxTrees.Sum(tree => tree.Length) >> 20} MB of C#");
        Emit(generated);
        Report("Compiling that");

        void Report(string job)
        {
            long megabytes = Process.GetCurrentProcess().PeakWorkingSet64 >> 20;
            Console.WriteLine($"{job}: {clock.Elapsed.TotalSeconds:F1} s, {megabytes} MB at the peak");
            clock.Restart();
        }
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

using System.Collections.Immutable;
using System.Reflection;
using System.Runtime.Loader;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using Transforms.Analyzers;
using Transforms.Generator;

namespace Transforms.Tests.Support;

/// <summary>Some source, taken through the generator as the compiler would take it.</summary>
internal sealed class Build
{
    public const string Usings =
        "global using System; global using System.Linq; global using System.Numerics; "
        + "global using System.Runtime.CompilerServices; global using System.Runtime.InteropServices; global using Transforms;";

    public static readonly CSharpParseOptions ParseOptions = new(LanguageVersion.Latest, DocumentationMode.Diagnose);
    public static readonly ImmutableArray<MetadataReference> References =
    [
        .. Basic.Reference.Assemblies.Net100.References.All,
        MetadataReference.CreateFromFile(typeof(SinCos).Assembly.Location),
    ];

    /// <param name="input">The source.</param>
    /// <param name="generator">Another release's generator, in place of today's.</param>
    public Build(CSharpCompilation input, IIncrementalGenerator generator = null)
    {
        Driver = NewDriver((CSharpParseOptions)input.SyntaxTrees[0].Options, generator)
            .RunGeneratorsAndUpdateCompilation(
                input,
                out Compilation output,
                out ImmutableArray<Diagnostic> diagnostics
            );
        Assert.Null(Driver.GetRunResult().Results[0].Exception);
        (Output, GeneratorDiagnostics) = (output, diagnostics);
    }

    public GeneratorDriver Driver { get; }

    public Compilation Output { get; }

    public ImmutableArray<Diagnostic> GeneratorDiagnostics { get; }

    public ImmutableArray<GeneratedSourceResult> Files => Driver.GetRunResult().Results[0].GeneratedSources;

    /// <summary>
    /// The compiler's errors, and its warnings in generated code with that code's own pragma taken out.
    /// </summary>
    public IEnumerable<Diagnostic> CompilerProblems =>
        Files.Aggregate(Output, WithWarningsOn).GetDiagnostics().Where(IsProblem);

    public static Build Of(params string[] sources) => new(Parse(sources));

    public static CSharpCompilation Parse(params string[] sources) =>
        CSharpCompilation.Create(
            "User",
            sources
                .Append(Usings)
                .Select((source, index) => CSharpSyntaxTree.ParseText(source, ParseOptions, $"Source{index}.cs")),
            References,
            new CSharpCompilationOptions(
                OutputKind.DynamicallyLinkedLibrary,
                checkOverflow: true,
                allowUnsafe: true,
                warningLevel: 9999,
                optimizationLevel: OptimizationLevel.Release
            )
        );

    public static GeneratorDriver NewDriver(CSharpParseOptions options, IIncrementalGenerator generator = null) =>
        CSharpGeneratorDriver.Create(
            [(generator ?? new KernelGenerator()).AsSourceGenerator()],
            parseOptions: options,
            driverOptions: new(default, trackIncrementalGeneratorSteps: true)
        );

    public static bool IsGenerated(Diagnostic diagnostic) =>
        diagnostic.Location.SourceTree?.FilePath.EndsWith(".g.cs", StringComparison.Ordinal) ?? false;

    public static int LineOf(Diagnostic diagnostic) => diagnostic.Location.GetLineSpan().StartLinePosition.Line;

    /// <summary>Unlike <c>Assert.Empty</c>, this shows every diagnostic in full.</summary>
    public static void AssertNone(IEnumerable<Diagnostic> diagnostics)
    {
        string listed = string.Join("\n", diagnostics);
        Assert.True(listed.Length == 0, listed);
    }

    public Build AssertClean()
    {
        AssertNone(GeneratorDiagnostics.Concat(CompilerProblems));
        return this;
    }

    public string SourceOf(string name) =>
        Files.Single(file => file.HintName.StartsWith(name + ".", StringComparison.Ordinal)).SourceText.ToString();

    public ImmutableArray<Diagnostic> Analyze(DiagnosticSeverity least = DiagnosticSeverity.Warning)
    {
        List<Exception> crashes = [];
        var options = new CompilationWithAnalyzersOptions(
            new AnalyzerOptions([]),
            (exception, _, _) => crashes.Add(exception),
            concurrentAnalysis: false,
            logAnalyzerExecutionTime: false
        );
        ImmutableArray<Diagnostic> found = Output
            .WithAnalyzers([new MismatchAnalyzer()], options)
            .GetAnalyzerDiagnosticsAsync()
            .GetAwaiter()
            .GetResult();
        crashes.AddRange(found.Where(IsNoteOfACrash).Select(note => new InvalidOperationException(note.ToString())));
        return crashes.Count == 0
            ? [.. found.Where(each => each.Severity >= least)]
            : throw new AggregateException(crashes);
    }

    public byte[] Emit()
    {
        using var image = new MemoryStream();
        AssertNone(
            GeneratorDiagnostics
                .Concat(Output.Emit(image).Diagnostics)
                .Where(each => each.Severity == DiagnosticSeverity.Error)
        );
        return image.ToArray();
    }

    public Assembly Load(params byte[][] libraries)
    {
        var context = new AssemblyLoadContext(null);
        return libraries.Append(Emit()).Select(image => context.LoadFromStream(new MemoryStream(image))).ToList()[^1];
    }

    /// <summary>Runs the static method <c>Probe.Run</c>.</summary>
    public T Run<T>(params byte[][] libraries) =>
        (T)Load(libraries).GetType("Probe").GetMethod("Run").Invoke(null, null);

    private static Compilation WithWarningsOn(Compilation compilation, GeneratedSourceResult file)
    {
        const string Pragma = "#pragma warning disable";
        string text = file.SourceText.ToString().Replace(Pragma, Pragma + " CS0612, CS0618, CS8981");
        SyntaxTree tree = file.SyntaxTree;
        return compilation.ReplaceSyntaxTree(
            tree,
            CSharpSyntaxTree.ParseText(text, (CSharpParseOptions)tree.Options, tree.FilePath)
        );
    }

    private static bool IsNoteOfACrash(Diagnostic diagnostic) =>
        diagnostic.Id == "TRF135" && !diagnostic.GetMessage().Contains("too deeply", StringComparison.Ordinal);

    private static bool IsProblem(Diagnostic diagnostic) =>
        diagnostic.Severity == DiagnosticSeverity.Error
        || (diagnostic.Severity == DiagnosticSeverity.Warning && IsGenerated(diagnostic));
}

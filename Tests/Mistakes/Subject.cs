using System.Collections.Immutable;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;
using Transforms.Analyzers;
using Transforms.Generator;

namespace Transforms.Mistakes;

/// <summary>A correct program in one file, with its kernels generated.</summary>
internal sealed class Subject
{
    private static readonly CSharpParseOptions Parsing = new(
        LanguageVersion.Latest,
        preprocessorSymbols: ["NET", "NET8_0_OR_GREATER", "NET10_0_OR_GREATER"]
    );

    private static readonly string[] Libraries =
    [
        "Private.CoreLib",
        "Runtime",
        "Memory",
        "Linq",
        "Collections",
        "Numerics.Vectors",
        "Runtime.Numerics",
        "Runtime.Intrinsics",
        "Runtime.InteropServices",
        "Console",
    ];

    private static readonly MetadataReference[] References =
    [
        .. Libraries.Select(name => MetadataReference.CreateFromFile(FrameworkFile($"System.{name}.dll"))),
        MetadataReference.CreateFromFile(typeof(SinCos).Assembly.Location),
    ];

    private readonly SyntaxTree _tree;
    private readonly Compilation _compilation;

    public Subject(string path)
    {
        _tree = CSharpSyntaxTree.ParseText(SourceText.From(File.ReadAllText(path)), Parsing, Path.GetFileName(path));
        var options = new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary, concurrentBuild: false);
        CSharpGeneratorDriver
            .Create([new KernelGenerator().AsSourceGenerator()], parseOptions: Parsing)
            .RunGeneratorsAndUpdateCompilation(
                CSharpCompilation.Create("Subject", [_tree], References, options),
                out _compilation,
                out ImmutableArray<Diagnostic> ofGenerator
            );
        if (
            ofGenerator.Concat(_compilation.GetSemanticModel(_tree).GetDiagnostics()).FirstOrDefault(IsError) is
            { } error
        )
        {
            throw new InvalidDataException($"A correct program does not compile: {error}");
        }

        Warnings = Analyze(_compilation);
    }

    /// <summary>The warnings that it gets as it is, all of which are false.</summary>
    public IReadOnlyList<Diagnostic> Warnings { get; }

    public IEnumerable<Trial> TryMistakes()
    {
        var runner = new Runner(_compilation);
        ulong behaviour = runner.Fingerprint(_tree);
        HashSet<string> tried = [];
        foreach (Mistake mistake in Planter.MistakesIn(_compilation.GetSemanticModel(_tree)))
        {
            SourceText text = _tree.GetText().WithChanges(mistake.Changes);
            if (tried.Add(text.ToString()))
            {
                yield return Try(mistake, _tree.WithChangedText(text), runner, behaviour);
            }
        }
    }

    private static string FrameworkFile(string name) =>
        Path.Combine(Path.GetDirectoryName(typeof(object).Assembly.Location)!, name);

    private static bool IsError(Diagnostic diagnostic) => diagnostic.Severity == DiagnosticSeverity.Error;

    private static List<Diagnostic> Analyze(Compilation compilation)
    {
        Exception? crash = null;
        var options = new CompilationWithAnalyzersOptions(
            new AnalyzerOptions([]),
            (exception, _, _) => crash = exception,
            concurrentAnalysis: false,
            logAnalyzerExecutionTime: false
        );
        ImmutableArray<Diagnostic> found = compilation
            .WithAnalyzers([new MismatchAnalyzer()], options)
            .GetAnalyzerDiagnosticsAsync()
            .GetAwaiter()
            .GetResult();
        Diagnostic? failure = found.FirstOrDefault(diagnostic => diagnostic.Id == "TRF135");
        return crash is null && failure is null
            ? [.. found.Where(diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning)]
            : throw new InvalidOperationException(
                $"An analyzer threw. {failure}\n{compilation.SyntaxTrees.First()}",
                crash
            );
    }

    // An edit keeps the lines where they are.
    private static (string Id, int Line) KeyOf(Diagnostic warning) =>
        (warning.Id, warning.Location.GetLineSpan().StartLinePosition.Line);

    private Trial Try(Mistake mistake, SyntaxTree changed, Runner runner, ulong behaviour)
    {
        Compilation mutant = _compilation.ReplaceSyntaxTree(_tree, changed);
        if (mutant.GetSemanticModel(changed).GetDiagnostics().Any(IsError))
        {
            return new(_tree.FilePath, mistake, Verdict.DoesNotCompile);
        }

        if (runner.Fingerprint(changed) == behaviour)
        {
            return new(_tree.FilePath, mistake, Verdict.BehavesTheSame);
        }

        IEnumerable<(string Id, int Line)> brought = Analyze(mutant).Select(KeyOf).Except(Warnings.Select(KeyOf));
        string rules = string.Join(" ", brought.Select(warning => warning.Id).Distinct().Order(StringComparer.Ordinal));
        return new(_tree.FilePath, mistake, rules.Length > 0 ? Verdict.Caught : Verdict.Missed, rules);
    }
}

// A command-line compiler on Roslyn 4.3.1, the version in Unity.
using System.Collections.Immutable;
using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;

CSharpCommandLineArguments given = CSharpCommandLineParser.Default.Parse(args, Environment.CurrentDirectory, null);
var input = CSharpCompilation.Create(
    given.CompilationName,
    given.SourceFiles.Select(file =>
        CSharpSyntaxTree.ParseText(File.ReadAllText(file.Path), given.ParseOptions, file.Path)
    ),
    given.MetadataReferences.Select(reference => MetadataReference.CreateFromFile(reference.Reference)),
    given.CompilationOptions
);

List<AnalyzerFileReference> extensions =
[
    .. given.AnalyzerReferences.Select(reference => new AnalyzerFileReference(reference.FilePath, new Loader())),
];
extensions.ForEach(extension =>
    extension.AnalyzerLoadFailed += (_, failure) =>
        Console.WriteLine($"{extension.Display}: error CS8032: {failure.Message}")
);
CSharpGeneratorDriver
    .Create(
        extensions.SelectMany(extension => extension.GetGenerators(LanguageNames.CSharp)),
        parseOptions: given.ParseOptions
    )
    .RunGeneratorsAndUpdateCompilation(input, out Compilation output, out ImmutableArray<Diagnostic> generated);

using FileStream image = File.Create(Path.Combine(given.OutputDirectory, given.OutputFileName));
ImmutableArray<Diagnostic> analysed = await output
    .WithAnalyzers([.. extensions.SelectMany(extension => extension.GetAnalyzers(LanguageNames.CSharp))])
    .GetAnalyzerDiagnosticsAsync();
ImmutableArray<Diagnostic> all = [.. generated, .. analysed, .. output.Emit(image).Diagnostics];
List<Diagnostic> problems = [.. all.Where(each => each.Severity >= DiagnosticSeverity.Warning)];
problems.ForEach(Console.WriteLine);
Console.WriteLine("Compiled by Roslyn " + typeof(Compilation).Assembly.GetName().Version);
return problems.Count(each => each.Severity == DiagnosticSeverity.Error);

internal sealed class Loader : IAnalyzerAssemblyLoader
{
    public void AddDependencyLocation(string fullPath) { }

    public Assembly LoadFromPath(string fullPath) => Assembly.LoadFrom(fullPath);
}

using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using Transforms.Generator.Printing;
using Transforms.Generator.Reading;

namespace Transforms.Generator;

/// <summary>Reads each declaration into a model that compares by value, and plans and prints only those whose model has changed.</summary>
[Generator(LanguageNames.CSharp)]
public sealed class KernelGenerator : IIncrementalGenerator
{
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        foreach (string attribute in Symbols.FrameAttributes)
        {
            Register(context, context.SyntaxProvider.ForAttributeWithMetadataName(
                "Transforms." + attribute, static (node, _) => node is BaseTypeDeclarationSyntax, static (target, _) => FrameDeclarationReader.Read(target)));
        }

        Register(context, context.SyntaxProvider.ForAttributeWithMetadataName("Transforms.TransformAttribute", static (_, _) => true, static (target, _) => TransformReader.Read(target)));
    }

    private static void Register(IncrementalGeneratorInitializationContext context, IncrementalValuesProvider<ReadResult> results)
    {
        context.RegisterSourceOutput(results.SelectMany(static (result, _) => result.Diagnostics), static (output, diagnostic) => output.ReportDiagnostic(diagnostic));

        IncrementalValuesProvider<GeneratedFile> files = results
            .Select(static (result, _) => result.Declaration).WithTrackingName("Declarations")
            .Select(static (declaration, _) => declaration is null ? null : GeneratedFile.For(declaration)).WithTrackingName("Files")
            .Where(static file => file is not null)!;
        context.RegisterSourceOutput(files, static (output, file) => output.AddSource(file.HintName, SourceText.From(file.Text, Encoding.UTF8)));

        // A model has no location, or moving it by a line would regenerate it. The rare error from planning looks its own up.
        context.RegisterSourceOutput(files.Where(static file => file.GainProblem is not null).Combine(context.CompilationProvider), static (output, found) =>
        {
            ISymbol? declared = DocumentationCommentId.GetSymbolsForDeclarationId(found.Left.DeclarationId, found.Right).FirstOrDefault(symbol => symbol.ContainingAssembly.Is(found.Right.Assembly));
            output.ReportDiagnostic(Diagnostic.Create(DeclarationRules.GainTooLarge, declared?.Place, found.Left.GainProblem));
        });
    }
}

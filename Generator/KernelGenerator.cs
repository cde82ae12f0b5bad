using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using Transforms.Generator.Printing.CSharp;
using Transforms.Generator.Reading;

namespace Transforms.Generator;

/// <summary>
/// Reads each declaration into a model that compares by value, and plans and prints only those whose model has changed.
/// </summary>
[Generator(LanguageNames.CSharp)]
public sealed class KernelGenerator : IIncrementalGenerator
{
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        List<IncrementalValuesProvider<Declaration?>> declarations = [];
        foreach (string attribute in Symbols.FrameAttributes.Concat(Symbols.MatrixAttributes))
        {
            declarations.Add(Register(context, attribute, IsType, FrameDeclarationReader.Read));
        }

        declarations.Add(Register(context, "TransformAttribute", static _ => true, TransformReader.Read));
        CHeaderOutput.Register(context, declarations);

        static bool IsType(SyntaxNode node) => node is BaseTypeDeclarationSyntax;
    }

    /// <summary>Generates the C# for one attribute, and returns the declarations that carry it.</summary>
    private static IncrementalValuesProvider<Declaration?> Register(
        IncrementalGeneratorInitializationContext context,
        string attribute,
        Func<SyntaxNode, bool> mayCarryIt,
        Func<GeneratorAttributeSyntaxContext, ReadResult> read
    )
    {
        IncrementalValuesProvider<Found> found = context.SyntaxProvider.ForAttributeWithMetadataName(
            "Transforms." + attribute,
            (node, _) => mayCarryIt(node),
            (target, _) => new Found(read(target), SurroundingsReader.Read(target))
        );
        context.RegisterSourceOutput(
            found.SelectMany(static (each, _) => each.Result.Diagnostics),
            static (output, diagnostic) => output.ReportDiagnostic(diagnostic)
        );

        IncrementalValuesProvider<GeneratedFile> files = found
            .Select(static (each, _) => (each.Result.Declaration, each.Surroundings))
            .WithTrackingName("Declarations")
            .Select(
                static (each, _) => each.Declaration is { } valid ? GeneratedFile.For(valid, each.Surroundings) : null
            )
            .WithTrackingName("Files")
            .Where(static file => file is not null)!;
        context.RegisterSourceOutput(files, static (output, file) =>
            output.AddSource(file.HintName, SourceText.From(file.Text, Encoding.UTF8))
        );
        context.RegisterSourceOutput(
            files.Where(static file => file.GainProblem is not null).Combine(context.CompilationProvider),
            static (output, each) => output.ReportDiagnostic(GainError(each.Left, each.Right))
        );
        return found.Select(static (each, _) => each.Result.Declaration);
    }

    // A model has no location, or moving it by a line would regenerate it. The rare error from planning looks it up.
    private static Diagnostic GainError(GeneratedFile file, Compilation compilation)
    {
        Location? place = Symbols.PlaceOf(file.DeclarationId, compilation);
        return Diagnostic.Create(DeclarationRules.GainTooLarge, place, file.GainProblem);
    }

    private sealed record Found(ReadResult Result, Surroundings Surroundings);
}

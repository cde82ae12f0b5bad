using System.Collections.Immutable;
using Microsoft.CodeAnalysis.Diagnostics;
using Transforms.Analyzers.Checks;
using Transforms.Analyzers.Flow;
using static Transforms.Analyzers.MismatchRules;

namespace Transforms.Analyzers;

/// <summary>Follows components and angles out of their frames and reports where two that do not match meet. One pass over a body serves every rule.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class MismatchAnalyzer : DiagnosticAnalyzer
{
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = ImmutableArray.Create(
        StillAndTurning, TwoAngles, TwoScalings, TwoAlignments, TwoSequences, TwoAxes, Unrelated, ForeignComponent, WrongOrder,
        Reinterpreted, AgainstLabel, BadLabel, ForeignAngle, Degrees, MechanicalAngle, SineForCosine, DefaultSinCos);

    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.RegisterCompilationStartAction(static start =>
        {
            if (MayUseFrames(start.Compilation, start.CancellationToken))
            {
                var labels = new DeclaredLabels(FrameCatalog.Of(start.Compilation));
                start.RegisterSymbolAction(symbol => LabelCheck.Check(symbol.Symbol, labels, symbol.ReportDiagnostic), SymbolKind.Field, SymbolKind.Property, SymbolKind.Method);
                start.RegisterOperationBlockAction(block => BodyAnalysis.Run(block, labels));
            }
        });
    }

    // A project can only come by a frame if it names our namespace, or references an assembly that uses ours.
    private static bool MayUseFrames(Compilation compilation, CancellationToken cancellation) =>
        compilation.GetTypesByMetadataName("Transforms.InFrameAttribute") is [{ ContainingAssembly.Name: var runtime }, ..]
        && (compilation.SourceModule.ReferencedAssemblySymbols.Any(assembly => assembly.Modules.Any(module => module.ReferencedAssemblies.Any(used => used.Name == runtime)))
            || compilation.SyntaxTrees.Any(tree => tree.GetText(cancellation).ToString().Contains("Transforms")));
}

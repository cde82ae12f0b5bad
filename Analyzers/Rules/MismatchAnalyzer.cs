using System.Collections.Immutable;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Transforms.Analyzers;

/// <summary>Follows components and angles out of their frames, and reports where two that do not match meet.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class MismatchAnalyzer : DiagnosticAnalyzer
{
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics => AllChecks.Rules;

    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.RegisterCompilationStartAction(static start => AllChecks.Register(start, covers: _ => true));
    }
}

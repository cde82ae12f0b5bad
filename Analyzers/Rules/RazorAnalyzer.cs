using System.Collections.Immutable;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Transforms.Analyzers;

/// <summary>Runs the same checks on Razor pages, which reach the compiler as generated code.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class RazorAnalyzer : DiagnosticAnalyzer
{
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics => AllChecks.Rules;

    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(
            GeneratedCodeAnalysisFlags.Analyze | GeneratedCodeAnalysisFlags.ReportDiagnostics
        );
        context.RegisterCompilationStartAction(static start =>
        {
            HashSet<SyntaxTree?> pages = [.. start.Compilation.SyntaxTrees.Where(UserCode.IsFromRazor)];
            if (pages.Count > 0)
            {
                AllChecks.Register(start, covers: pages.Contains);
            }
        });
    }
}

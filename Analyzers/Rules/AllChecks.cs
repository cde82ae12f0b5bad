using System.Collections.Immutable;
using Microsoft.CodeAnalysis.Diagnostics;
using Transforms.Analyzers.Flow;
using Transforms.Analyzers.Formulas;

namespace Transforms.Analyzers;

/// <summary>The rules, and the actions that check them.</summary>
internal static class AllChecks
{
    private static readonly Type[] RuleLists =
    [
        typeof(MismatchRules),
        typeof(AxisRules),
        typeof(AngleRules),
        typeof(FormulaRules),
    ];

    public static ImmutableArray<DiagnosticDescriptor> Rules { get; } =
        RuleLists
            .SelectMany(list => list.GetFields())
            .Select(rule => rule.GetValue(null))
            .OfType<DiagnosticDescriptor>()
            .ToImmutableArray();

    /// <summary>Checks the files that <paramref name="covers"/> accepts.</summary>
    public static void Register(CompilationStartAnalysisContext start, Func<SyntaxTree?, bool> covers)
    {
        if (!MayUseFrames(start.Compilation, start.CancellationToken))
        {
            return;
        }

        var labels = new DeclaredLabels(FrameCatalog.Of(start.Compilation));
        var formulas = new FormulaContext(labels, new NamedNumbers(start.Compilation));
        start.RegisterSymbolAction(CheckLabels, SymbolKind.Field, SymbolKind.Property, SymbolKind.Method);
        start.RegisterSymbolStartAction(CheckBodies, SymbolKind.NamedType);
        start.RegisterSymbolAction(CheckTypeThatNeverEnds, SymbolKind.NamedType);

        void CheckLabels(SymbolAnalysisContext context)
        {
            if (covers(context.Symbol.Locations.FirstOrDefault()?.SourceTree))
            {
                LabelCheck.Check(context.Symbol, labels, found => context.ReportDiagnostic(found.ToDiagnostic()));
            }
        }

        void CheckBodies(SymbolStartAnalysisContext type)
        {
            if (!NeverEnds((INamedTypeSymbol)type.Symbol))
            {
                var report = new TypeReport(labels, formulas);
                type.RegisterOperationBlockAction(context =>
                {
                    // A constructor's initializer and its body are two blocks of one root.
                    foreach (
                        IOperation root in context
                            .OperationBlocks.Select(block => block.Ancestors().LastOrDefault() ?? block)
                            .Distinct()
                    )
                    {
                        Add(report, root, context.OwningSymbol, context.CancellationToken);
                    }
                });
                type.RegisterSymbolEndAction(report.Complete);
            }
        }

        void CheckTypeThatNeverEnds(SymbolAnalysisContext context)
        {
            if (context.Symbol is INamedTypeSymbol type && NeverEnds(type))
            {
                var report = new TypeReport(labels, formulas);
                var bodies = new Bodies(context.Compilation, [], context.CancellationToken);
                foreach (ISymbol member in type.GetMembers())
                {
                    Add(report, bodies.Of(member), member, context.CancellationToken);
                }

                report.Complete(context);
            }
        }

        void Add(TypeReport report, IOperation? body, ISymbol owner, CancellationToken cancellation)
        {
            if (
                body
                    is IMethodBodyBaseOperation
                        or IBlockOperation
                        or IFieldInitializerOperation
                        or IPropertyInitializerOperation
                && covers(body.Syntax.SyntaxTree)
            )
            {
                report.Add(body, owner, cancellation);
            }
        }
    }

    // Roslyn 5.9 calls no end action for a type that has a partial constructor, nor for the types around it.
    private static bool NeverEnds(INamedTypeSymbol type) =>
        type.InstanceConstructors.Any(constructor => constructor.IsPartialDefinition)
        || type.GetTypeMembers().Any(NeverEnds);

    // A project can only come by a frame if it names our namespace, or references an assembly that uses ours.
    private static bool MayUseFrames(Compilation compilation, CancellationToken cancellation)
    {
        if (compilation.GetTypesByMetadataName("Transforms.InFrameAttribute") is not [var attribute, ..])
        {
            return false;
        }

        string runtime = attribute.ContainingAssembly.Name;
        return compilation.SourceModule.ReferencedAssemblySymbols.Any(assembly => References(assembly, runtime))
            || compilation.SyntaxTrees.Any(tree => tree.GetText(cancellation).ToString().Contains("Transforms"));
    }

    private static bool References(IAssemblySymbol assembly, string name) =>
        assembly.Modules.SelectMany(module => module.ReferencedAssemblies).Any(used => used.Name == name);
}

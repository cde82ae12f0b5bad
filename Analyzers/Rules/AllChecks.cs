using System.Collections.Concurrent;
using System.Collections.Immutable;
using Microsoft.CodeAnalysis.CSharp.Syntax;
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
        typeof(MeasureRules),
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
        var byType = new ConcurrentDictionary<ISymbol, List<Finding>>(SymbolEqualityComparer.Default);
        start.RegisterSymbolAction(CheckLabels, SymbolKind.Field, SymbolKind.Property, SymbolKind.Method);

        // A file comes after the compiler has bound its bodies, so none is bound twice. An action at the end of a type
        // would slow every other analyzer, and Roslyn 5.9 never calls it for a type that has a partial constructor.
        start.RegisterSemanticModelAction(CheckFile);

        void CheckLabels(SymbolAnalysisContext context)
        {
            if (covers(context.Symbol.Locations.FirstOrDefault()?.SourceTree))
            {
                LabelCheck.Check(context.Symbol, labels, found => context.ReportDiagnostic(found.ToDiagnostic()));
            }
        }

        void CheckFile(SemanticModelAnalysisContext context)
        {
            SemanticModel file = context.SemanticModel;
            IEnumerable<INamedTypeSymbol> types = covers(file.SyntaxTree) ? TypesIn(file) : [];
            foreach (Finding finding in types.SelectMany(Check).Where(each => each.Place.SourceTree == file.SyntaxTree))
            {
                context.ReportDiagnostic(finding.ToDiagnostic());
            }

            // A type with parts in several files is checked once.
            List<Finding> Check(INamedTypeSymbol type) =>
                byType.GetOrAdd(type, _ => new TypeReport(formulas, file, context.CancellationToken).Of(type));
        }
    }

    private static HashSet<INamedTypeSymbol> TypesIn(SemanticModel file)
    {
        IEnumerable<ISymbol?> declared = file
            .SyntaxTree.GetRoot()
            .DescendantNodesAndSelf(node =>
                node is CompilationUnitSyntax or BaseNamespaceDeclarationSyntax or TypeDeclarationSyntax
            )
            .Where(node => node is TypeDeclarationSyntax or CompilationUnitSyntax)
            .Select(node => file.GetDeclaredSymbol(node))
            .Select(symbol => symbol is IMethodSymbol topLevel ? topLevel.ContainingType : symbol);
        return new(declared.OfType<INamedTypeSymbol>(), SymbolEqualityComparer.Default);
    }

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

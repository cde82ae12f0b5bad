using System.Collections.Concurrent;
using Microsoft.CodeAnalysis.Diagnostics;
using Transforms.Analyzers.Angles;
using Transforms.Analyzers.Axes;
using Transforms.Analyzers.Bodies;
using Transforms.Analyzers.Flow;

namespace Transforms.Analyzers;

/// <summary>Reports one type's mistakes: those that each member's labels show, and then those that all its code shows.</summary>
/// <remarks>
/// It keeps each body as the compiler hands it over, since asking for one sooner would bind it twice. The end of a type
/// comes as one types, so nothing waits for the end of the compilation.
/// </remarks>
internal sealed class TypeReport(DeclaredLabels labels, BodyChecks bodies)
{
    private readonly ConcurrentQueue<(IOperation Body, List<Diagnostic> ByLabels)> _members = new();
    private readonly StrayAngleCheck _strays = new(labels);

    public void Add(OperationBlockAnalysisContext context)
    {
        // A constructor's initializer and its body are two blocks of one root.
        IOperation? previous = null;
        foreach (IOperation block in context.OperationBlocks)
        {
            IOperation root = RootOf(block);
            if (root != previous && IsCode(root))
            {
                previous = root;
                List<IOperation> operations = root.Flattened();
                bodies.Run(context, operations, _strays);
                List<Diagnostic> found = BodyAnalysis.Run(context, operations, block, labels);
                found.FindAll(IsFinal).ForEach(context.ReportDiagnostic);
                _members.Enqueue((root, found));
            }
        }
    }

    public void Complete(SymbolAnalysisContext context)
    {
        _strays.Report(context.ReportDiagnostic);
        var code = new SemanticModels(
            context.Compilation,
            _members.Select(member => member.Body),
            context.CancellationToken
        );
        TypeFindings findings = _members.IsEmpty
            ? TypeFindings.None
            : TypeAnalysis.Run((INamedTypeSymbol)context.Symbol, labels, code);
        foreach ((IOperation body, List<Diagnostic> byLabels) in _members)
        {
            foreach (Diagnostic late in findings.Complete(body.Syntax, byLabels).Except(byLabels.Where(IsFinal)))
            {
                context.ReportDiagnostic(late);
            }
        }
    }

    // Another member may show that a sum across two axes is half of a complex one.
    private static bool IsFinal(Diagnostic byLabels) => byLabels.Id != MismatchRules.TwoAxes.Id;

    private static IOperation RootOf(IOperation operation) =>
        operation.Parent is { } parent ? RootOf(parent) : operation;

    private static bool IsCode(IOperation root) =>
        root
            is IMethodBodyBaseOperation
                or IBlockOperation
                or IFieldInitializerOperation
                or IPropertyInitializerOperation;
}

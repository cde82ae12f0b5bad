using System.Collections.Concurrent;
using Microsoft.CodeAnalysis.Diagnostics;
using Transforms.Analyzers.Angles;
using Transforms.Analyzers.Flow;
using Transforms.Analyzers.Formulas;

namespace Transforms.Analyzers;

/// <summary>Reports one type's mistakes: those that each member's labels show, and then those that all its code shows.</summary>
/// <remarks>
/// It keeps each body as the compiler hands it over, since asking for one sooner would bind it twice. The end of a type
/// comes as one types, so nothing waits for the end of the compilation.
/// </remarks>
internal sealed class TypeReport(DeclaredLabels labels, FormulaContext formulas)
{
    private readonly ConcurrentQueue<(IOperation Body, Observations InOrder)> _members = new();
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
                CheckAnglesAndFormulas(operations, context.OwningSymbol, found =>
                    context.ReportDiagnostic(found.ToDiagnostic())
                );
                _members.Enqueue((root, BodyAnalysis.Run(context, operations, block, labels)));
            }
        }
    }

    public void Complete(SymbolAnalysisContext context)
    {
        _strays.Report(found => context.ReportDiagnostic(found.ToDiagnostic()));
        var code = new SemanticModels(
            context.Compilation,
            _members.Select(member => member.Body),
            context.CancellationToken
        );
        if (_members.IsEmpty)
        {
            return;
        }

        var inOrder = new Observations();
        foreach ((_, Observations member) in _members)
        {
            inOrder.Add(member);
        }

        // The type's other parts, such as its Razor pages, are read but are another analyzer's to report.
        HashSet<SyntaxNode> covered = [.. _members.Select(member => member.Body.Syntax.MemberAround())];
        foreach (
            Finding finding in Judge
                .Decide(inOrder, TypeAnalysis.Run((INamedTypeSymbol)context.Symbol, labels, code))
                .Where(each => covered.Contains(each.Member))
        )
        {
            context.ReportDiagnostic(finding.ToDiagnostic());
        }
    }

    private void CheckAnglesAndFormulas(List<IOperation> operations, ISymbol owner, Action<Finding> report)
    {
        var body = new BodyIndex(operations, owner, labels);
        List<AngleUse> angles = AngleUse.In(body, labels);
        new AngleNameCheck(body, report).Check(angles);
        AngleOrderCheck.Check(angles, report);
        WidenedAngleCheck.Check(body, labels, report);
        body.Calls.ForEach(call => WidenedDutyCheck.Check(call, report));
        _strays.Add(body, angles);
        body.Calls.ForEach(call => AsymmetryCheck.Check(call, labels, report));
        if (body.OpenedFrames.Count > 0)
        {
            new TransformCheck(operations, body, formulas, report).Check();
            new PowerCheck(body, formulas, report).Check();
        }
    }

    private static IOperation RootOf(IOperation operation) =>
        operation.Parent is { } parent ? RootOf(parent) : operation;

    private static bool IsCode(IOperation root) =>
        root
            is IMethodBodyBaseOperation
                or IBlockOperation
                or IFieldInitializerOperation
                or IPropertyInitializerOperation;
}

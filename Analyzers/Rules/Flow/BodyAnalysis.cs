using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.FlowAnalysis;

namespace Transforms.Analyzers.Flow;

/// <summary>Follows the labels in one member's code, and then in its lambdas and local functions.</summary>
internal sealed class BodyAnalysis(DeclaredLabels labels, Variables variables, IOperation body)
{
    private readonly List<Diagnostic> _found = [];

    public DeclaredLabels Labels => labels;

    public Variables Variables => variables;

    public CastCheck Casts { get; } = new(labels, body);

    /// <summary>The mistakes in a body, given as its root and all its operations, of which <paramref name="block"/> is a part.</summary>
    public static List<Diagnostic> Run(
        OperationBlockAnalysisContext context,
        List<IOperation> operations,
        IOperation block,
        DeclaredLabels labels
    )
    {
        var variables = new Variables(operations, labels);
        bool isWorthAnalysing = variables.IsWorthAnalysing || labels.Of(context.OwningSymbol) is not null;
        return isWorthAnalysing ? new BodyAnalysis(labels, variables, operations[0]).Run(context, block) : [];
    }

    private List<Diagnostic> Run(OperationBlockAnalysisContext context, IOperation block)
    {
        try
        {
            if (variables.NeedsGraph)
            {
                Solve(context.GetControlFlowGraph(block), context.OwningSymbol, context.CancellationToken);
            }
            else
            {
                _found.AddRange(
                    Findings.Report([new ForwardWalk(new Evaluator(this, context.OwningSymbol)).Walk(body)])
                );
            }
        }
        catch (InsufficientExecutionStackException)
        {
            // Code that is nested too deeply to follow is unknown, and so stays silent.
        }

        return _found;
    }

    private void Solve(ControlFlowGraph? graph, ISymbol function, CancellationToken cancellation)
    {
        if (graph is null)
        {
            return;
        }

        var evaluator = new Evaluator(this, function);
        _found.AddRange(Findings.Report(new Solver(graph, evaluator).Solve(cancellation)));
        foreach (IMethodSymbol local in graph.LocalFunctions)
        {
            LabelCheck.Check(local, labels, found => _found.Add(found.ToDiagnostic()));
            Solve(graph.GetLocalFunctionControlFlowGraph(local, cancellation), local, cancellation);
        }

        foreach (IFlowAnonymousFunctionOperation lambda in evaluator.Lambdas)
        {
            LabelCheck.Check(lambda.Symbol, labels, found => _found.Add(found.ToDiagnostic()));
            Solve(graph.GetAnonymousFunctionControlFlowGraph(lambda, cancellation), lambda.Symbol, cancellation);
        }
    }
}

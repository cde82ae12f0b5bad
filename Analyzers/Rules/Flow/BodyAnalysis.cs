using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.FlowAnalysis;

namespace Transforms.Analyzers.Flow;

/// <summary>Follows the labels in one member's code, and then in its lambdas and local functions.</summary>
internal sealed class BodyAnalysis(DeclaredLabels labels, Variables variables, IOperation body)
{
    private readonly Observations _observed = new();

    public DeclaredLabels Labels => labels;

    public Variables Variables => variables;

    public CastCheck Casts { get; } = new(labels, body);

    /// <summary>What meets in a body, given as its root and all its operations, of which <paramref name="block"/> is a part.</summary>
    public static Observations Run(
        OperationBlockAnalysisContext context,
        List<IOperation> operations,
        IOperation block,
        DeclaredLabels labels
    )
    {
        var variables = new Variables(operations, labels);
        bool isWorthAnalysing = variables.IsWorthAnalysing || labels.Of(context.OwningSymbol) is not null;
        return isWorthAnalysing ? new BodyAnalysis(labels, variables, operations[0]).Run(context, block) : new();
    }

    private Observations Run(OperationBlockAnalysisContext context, IOperation block)
    {
        try
        {
            if (variables.NeedsGraph)
            {
                Solve(context.GetControlFlowGraph(block), context.OwningSymbol, context.CancellationToken);
            }
            else
            {
                _observed.Add(new ForwardWalk(new Evaluator(this, context.OwningSymbol)).Walk(body));
            }
        }
        catch (InsufficientExecutionStackException)
        {
            // Code that is nested too deeply to follow is unknown, and so stays silent.
        }

        return _observed;
    }

    private void Solve(ControlFlowGraph? graph, ISymbol function, CancellationToken cancellation)
    {
        if (graph is null)
        {
            return;
        }

        var evaluator = new Evaluator(this, function);
        new Solver(graph, evaluator).Solve(cancellation).ForEach(_observed.Add);
        foreach (IMethodSymbol local in graph.LocalFunctions)
        {
            LabelCheck.Check(local, labels, _observed.Findings.Add);
            Solve(graph.GetLocalFunctionControlFlowGraph(local, cancellation), local, cancellation);
        }

        foreach (IFlowAnonymousFunctionOperation lambda in evaluator.Lambdas)
        {
            LabelCheck.Check(lambda.Symbol, labels, _observed.Findings.Add);
            Solve(graph.GetAnonymousFunctionControlFlowGraph(lambda, cancellation), lambda.Symbol, cancellation);
        }
    }
}

using Microsoft.CodeAnalysis.FlowAnalysis;

namespace Transforms.Analyzers.Flow;

/// <summary>Follows the labels in one member's code, and then in its lambdas and local functions.</summary>
internal sealed class BodyAnalysis(DeclaredLabels labels, Variables variables, IOperation body)
{
    private readonly Observations _observed = new();

    public DeclaredLabels Labels => labels;

    public Variables Variables => variables;

    public CastCheck Casts { get; } = new(labels, body);

    /// <summary>What meets in a body, given as its root and then all its operations.</summary>
    public static Observations Run(
        List<IOperation> operations,
        ISymbol owner,
        DeclaredLabels labels,
        CancellationToken cancellation
    )
    {
        var variables = new Variables(operations, labels);
        var analysis = new BodyAnalysis(labels, variables, operations[0]);
        if (!variables.IsWorthAnalysing && labels.Of(owner) is null)
        {
            return analysis._observed;
        }

        if (!variables.NeedsGraph)
        {
            return new ForwardWalk(new Evaluator(analysis, owner)).Walk(operations[0]);
        }

        analysis.Solve(GraphOf(operations[0], cancellation), owner, cancellation);
        return analysis._observed;
    }

    private static ControlFlowGraph? GraphOf(IOperation body, CancellationToken cancellation) =>
        body switch
        {
            IMethodBodyOperation method => ControlFlowGraph.Create(method, cancellation),
            IConstructorBodyOperation constructor => ControlFlowGraph.Create(constructor, cancellation),
            IBlockOperation block => ControlFlowGraph.Create(block, cancellation),
            IFieldInitializerOperation field => ControlFlowGraph.Create(field, cancellation),
            IPropertyInitializerOperation property => ControlFlowGraph.Create(property, cancellation),
            _ => null,
        };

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

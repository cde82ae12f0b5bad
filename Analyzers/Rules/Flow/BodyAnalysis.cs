using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.FlowAnalysis;
using Transforms.Analyzers.Checks;

namespace Transforms.Analyzers.Flow;

/// <summary>Analyses one member's code, and then the lambdas and local functions in it.</summary>
internal sealed class BodyAnalysis(DeclaredLabels labels, Variables variables, IOperation body)
{
    public DeclaredLabels Labels => labels;

    public Variables Variables => variables;

    public CastCheck Casts { get; } = new(labels, body);

    public static void Run(OperationBlockAnalysisContext context, DeclaredLabels labels)
    {
        // A constructor's initializer and its body are two blocks of one graph.
        IOperation? previous = null;
        foreach (IOperation block in context.OperationBlocks)
        {
            IOperation root = block;
            while (root.Parent is not null)
            {
                root = root.Parent;
            }

            if (root == previous || root is not (IMethodBodyBaseOperation or IBlockOperation or IFieldInitializerOperation or IPropertyInitializerOperation))
            {
                continue;
            }

            previous = root;
            var variables = new Variables(root, labels);
            if (variables.IsWorthAnalysing || labels.Of(context.OwningSymbol) is not null)
            {
                new BodyAnalysis(labels, variables, root).Run(context, block);
            }
        }
    }

    private static void Report(OperationBlockAnalysisContext context, IEnumerable<Findings> findings)
    {
        foreach (Diagnostic diagnostic in Findings.Report(findings))
        {
            context.ReportDiagnostic(diagnostic);
        }
    }

    private void Run(OperationBlockAnalysisContext context, IOperation block)
    {
        try
        {
            if (variables.NeedsGraph)
            {
                Run(context, context.GetControlFlowGraph(block), context.OwningSymbol);
            }
            else
            {
                Report(context, [new ForwardWalk(new Evaluator(this, context.OwningSymbol)).Walk(body)]);
            }
        }
        catch (InsufficientExecutionStackException)
        {
            // Code that is nested too deeply to follow is unknown, and so stays silent.
        }
    }

    private void Run(OperationBlockAnalysisContext context, ControlFlowGraph? graph, ISymbol function)
    {
        if (graph is null)
        {
            return;
        }

        var evaluator = new Evaluator(this, function);
        Report(context, new Solver(graph, evaluator).Solve(context.CancellationToken));
        foreach (IMethodSymbol local in graph.LocalFunctions)
        {
            LabelCheck.Check(local, labels, context.ReportDiagnostic);
            Run(context, graph.GetLocalFunctionControlFlowGraph(local, context.CancellationToken), local);
        }

        foreach (IFlowAnonymousFunctionOperation lambda in evaluator.Lambdas)
        {
            LabelCheck.Check(lambda.Symbol, labels, context.ReportDiagnostic);
            Run(context, graph.GetAnonymousFunctionControlFlowGraph(lambda, context.CancellationToken), lambda.Symbol);
        }
    }
}

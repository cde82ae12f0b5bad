using Microsoft.CodeAnalysis.FlowAnalysis;

namespace Transforms.Analyzers.Flow;

/// <summary>Carries labels over a control-flow graph until they settle. A block's labels only ever become less certain, so it ends.</summary>
internal sealed class Solver(ControlFlowGraph graph, Evaluator evaluator)
{
    private readonly LabelMap?[] _entries = new LabelMap?[graph.Blocks.Length];
    private readonly bool[] _reached = new bool[graph.Blocks.Length];
    private readonly bool[] _pending = new bool[graph.Blocks.Length];
    private readonly Dictionary<(LabelMap, LabelMap), LabelMap?> _joined = [];
    private int _next;

    /// <summary>What each block shows. Only its last evaluation counts, which has the final labels.</summary>
    public List<Observations> Solve(CancellationToken cancellation)
    {
        var observed = new Observations?[graph.Blocks.Length];
        Reach(0, evaluator.State);

        // The earliest block first, so that a loop settles before what follows it is looked at.
        while (_next < _pending.Length)
        {
            int ordinal = _next++;
            if (_pending[ordinal])
            {
                cancellation.ThrowIfCancellationRequested();
                _pending[ordinal] = false;
                observed[ordinal] = evaluator.Begin(_entries[ordinal]);
                Visit(graph.Blocks[ordinal]);
            }
        }

        return [.. observed.OfType<Observations>()];
    }

    private void Visit(BasicBlock block)
    {
        ReachHandlers(block);
        foreach (IOperation operation in block.Operations)
        {
            evaluator.Evaluate(operation);
            ReachHandlers(block);
        }

        evaluator.Branch(
            block.BranchValue,
            isReturn: block.FallThroughSuccessor?.Semantics == ControlFlowBranchSemantics.Return
        );
        LabelMap? state = evaluator.State;
        Follow(block.ConditionalSuccessor, state);
        Follow(block.FallThroughSuccessor, state);
    }

    private void Follow(ControlFlowBranch? branch, LabelMap? state)
    {
        if (branch?.Destination is not { } destination)
        {
            return;
        }

        // A finally block is analysed once for all the ways into it, so what it touches is unknown after it.
        foreach (ControlFlowRegion region in branch.FinallyRegions)
        {
            state = evaluator.Forget(state, OperationsIn(region));
        }

        Reach(destination.Ordinal, state);
    }

    private IEnumerable<IOperation> OperationsIn(ControlFlowRegion region)
    {
        IEnumerable<BasicBlock> blocks = graph.Blocks.Take(region.LastBlockOrdinal + 1).Skip(region.FirstBlockOrdinal);
        IEnumerable<IOperation?> statements = blocks.SelectMany(block => block.Operations.Append(block.BranchValue));
        return statements.SelectMany(statement => statement.DescendantsAndSelf());
    }

    // Any statement of a try block may throw. Above a lambda's root are the regions of another graph.
    private void ReachHandlers(BasicBlock block)
    {
        for (ControlFlowRegion region = block.EnclosingRegion; region != graph.Root; region = region.EnclosingRegion!)
        {
            if (region.Kind == ControlFlowRegionKind.Try)
            {
                foreach (ControlFlowRegion handler in region.EnclosingRegion!.NestedRegions.Skip(1))
                {
                    Reach(handler.FirstBlockOrdinal, evaluator.State);
                }
            }
        }
    }

    private void Reach(int ordinal, LabelMap? state)
    {
        LabelMap? joined = _reached[ordinal] ? LabelMap.Join(_entries[ordinal], state, _joined) : state;
        if (!_reached[ordinal] || joined != _entries[ordinal])
        {
            (_entries[ordinal], _reached[ordinal], _pending[ordinal]) = (joined, true, true);
            _next = Math.Min(_next, ordinal);
        }
    }
}

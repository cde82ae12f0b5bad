using Transforms.Analyzers.Mirrors;
using Transforms.Analyzers.Tracing;

namespace Transforms.Analyzers;

/// <summary>Walks once over all the code of one type, for the two engines that need the whole of it.</summary>
internal sealed class TypeAnalysis
{
    private readonly Observations _observed = new();
    private readonly Helpers _helpers;
    private readonly MirrorCheck _mirrors;
    private readonly SharedStateCheck _states;
    private readonly PhaseCheck _phases;
    private readonly TracedMeetings _traced;
    private readonly AxisStores _stores;
    private readonly ControllerInputs _inputs;
    private readonly UnusedTwinCheck _unused;
    private readonly RepeatCheck _repeats;
    private readonly SquareCheck _squares;
    private readonly Inductances _inductances;

    private TypeAnalysis(Outlines outlines, Helpers helpers, TraceScope scope, DeclaredLabels labels)
    {
        var tracer = new Tracer(outlines, new HelperOutputs(outlines, helpers), scope);
        _helpers = helpers;
        _stores = new AxisStores(outlines);
        _mirrors = new MirrorCheck(outlines, helpers, _observed.Findings);
        _inductances = new Inductances(outlines, scope.Stores, _observed);
        _repeats = new RepeatCheck(outlines, helpers, _observed.Findings);
        _squares = new SquareCheck(outlines, helpers, scope.Stores, _observed.Findings);
        _unused = new UnusedTwinCheck(outlines, scope.Stores, _observed.Findings);
        _inputs = new ControllerInputs(outlines, helpers);
        _phases = new PhaseCheck(labels, _observed.Findings);
        _states = new SharedStateCheck(outlines, helpers, tracer, _observed.Findings);
        _traced = new TracedMeetings(helpers, tracer, _observed);
    }

    public static Observations Run(
        INamedTypeSymbol type,
        DeclaredLabels labels,
        Func<ISymbol, Routine?> read,
        Failures failures
    )
    {
        List<Routine> routines = [.. type.GetMembers().Select(read).OfType<Routine>()];
        var tags = new AxisTags(labels, routines);
        if (tags.AreNone)
        {
            return new();
        }

        var outlines = new Outlines(tags);
        var scope = new TraceScope(new StoredValues(routines), MayBeWrittenFromInside(type, labels) ? null : type);
        var analysis = new TypeAnalysis(outlines, new Helpers(type, outlines, labels, read), scope, labels);
        List<Finding> ofTwins = analysis._observed.Findings;
        foreach (Routine routine in routines)
        {
            int earlier = ofTwins.Count;
            foreach (Term term in routine.Compounds)
            {
                try
                {
                    analysis.Check(term, routine);
                }
                catch (Exception failure) when (failures.Note(failure, term.Syntax)) { }
            }

            try
            {
                analysis._inductances.Add(routine);
                analysis._unused.Check(routine);
                analysis._traced.AddStores(analysis._inputs.In(routine));
            }
            catch (Exception failure) when (failures.Note(failure, routine.Code.Syntax)) { }

            // Only the positive sequence has a source, so formulas of the sequences are no twins.
            if (tags.AreSequencesIn(routine))
            {
                ofTwins.RemoveRange(earlier, ofTwins.Count - earlier);
            }
        }

        analysis.CheckNeighbours([.. routines.Select(ImpliedStores.OfAccessor).OfType<Term>()]);
        return analysis._observed;
    }

    // A nested type can write private fields too.
    private static bool MayBeWrittenFromInside(INamedTypeSymbol type, DeclaredLabels labels) =>
        type.GetTypeMembers()
            .Where(nested =>
                labels.FrameOf(nested) is null
                && nested.GetMembers().Any(member => member is IMethodSymbol { IsImplicitlyDeclared: false })
            )
            .SelectMany(nested => nested.DeclaringSyntaxReferences)
            .Any(code => code.GetSyntax().ToString().Contains(type.Name));

    private void Check(Term term, Routine routine)
    {
        switch (term.Kind)
        {
            case TermKind.Block:
                CheckNeighbours(term.Parts);
                _repeats.Check(term, routine);
                break;
            case TermKind.Sum:
                _mirrors.CheckProducts(term);
                _squares.CheckSum(term);
                _traced.AddSum(term);
                break;
            case TermKind.Call when term.Parts.Length >= 2:
                _phases.Check(term);
                _mirrors.CheckNorm(term);
                _squares.CheckLimit(term);
                _traced.AddCall(term);
                CheckArguments(term);
                break;
            case TermKind.Other:
                // An arm may rightly give the other axis, but two arms not the same.
                _mirrors.CheckNeighbours(ImpliedStores.In(term, returned: null));
                break;
            case TermKind.Store or TermKind.Return:
                CheckNeighbours(ImpliedStores.In(term, routine.Owner.ValueType));
                break;
        }
    }

    private void CheckNeighbours(Term[] statements)
    {
        if (statements.Length > 0)
        {
            _mirrors.CheckNeighbours(statements);
            CheckStores([.. statements.Select(_stores.Of).OfType<AxisStore>()], statements);
        }
    }

    private void CheckArguments(Term call)
    {
        if (!call.Method!.IsMathematics() && !_helpers.IsNorm(call))
        {
            Term[] arguments = ImpliedStores.In(call, returned: null);
            List<AxisStore> stores = [.. arguments.Select(_stores.OfArgument).OfType<AxisStore>()];
            _mirrors.CheckNeighbours([.. stores.Where(store => store.Place.Axis < 2).Select(store => store.Store)]);
            CheckStores(stores, arguments);
        }
    }

    private void CheckStores(List<AxisStore> stores, Term[] all)
    {
        _traced.AddStores(stores);
        _states.Check(stores, all);
    }
}

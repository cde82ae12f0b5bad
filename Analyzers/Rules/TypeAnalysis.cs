using Transforms.Analyzers.Mirrors;
using Transforms.Analyzers.Tracing;

namespace Transforms.Analyzers;

/// <summary>Runs the checks of names, mirrors and flow over all the code of one type.</summary>
internal sealed class TypeAnalysis
{
    private readonly Observations _observed = new();
    private readonly Outlines _outlines;
    private readonly Helpers _helpers;
    private readonly MirrorCheck _mirrors;
    private readonly SharedStateCheck _states;
    private readonly PhaseCheck _phases;
    private readonly TracedMeetings _traced;
    private readonly AxisStores _stores;

    private TypeAnalysis(
        INamedTypeSymbol type,
        List<Routine> routines,
        AxisTags tags,
        DeclaredLabels labels,
        SemanticModels models
    )
    {
        _outlines = new Outlines(tags);
        _helpers = new Helpers(routines, _outlines, labels, models);

        // A nested type can write private fields too.
        bool isClosed = !type.GetTypeMembers().Any(nested => nested.GetMembers().Any(IsWrittenMethod));
        var tracer = new Tracer(
            _outlines,
            new HelperOutputs(_outlines, _helpers),
            new TraceScope(new StoredValues(routines), isClosed ? type : null)
        );
        _mirrors = new MirrorCheck(_outlines, _helpers, _observed.Findings);
        _states = new SharedStateCheck(_outlines, _helpers, tracer, _observed.Findings);
        _phases = new PhaseCheck(labels, _observed.Findings);
        _traced = new TracedMeetings(_helpers, tracer, _observed);
        _stores = new AxisStores(_outlines, _helpers);

        bool IsWrittenMethod(ISymbol member) =>
            member is IMethodSymbol { IsImplicitlyDeclared: false }
            && labels.FrameOf(member.ContainingType) is null
            && member.DeclaringSyntaxReferences.Any(code =>
                code.GetSyntax().Parent?.ToString().Contains(type.Name) == true
            );
    }

    public static Observations Run(INamedTypeSymbol type, DeclaredLabels labels, SemanticModels models)
    {
        try
        {
            List<Routine> routines =
            [
                .. type.GetMembers().Where(IsWritten).Select(member => Routine.Of(member, models)).OfType<Routine>(),
            ];
            var tags = new AxisTags(labels, SymbolsIn(routines));
            return tags.AreNone ? new() : new TypeAnalysis(type, routines, tags, labels, models).Check(routines);
        }
        catch (InsufficientExecutionStackException)
        {
            // Code that is nested too deeply to follow is unknown, and so stays silent.
            return new();
        }
    }

    private static bool IsWritten(ISymbol member) =>
        member.Kind != SymbolKind.NamedType
        && !member.DeclaringSyntaxReferences.All(code => UserCode.IsKernel(code.SyntaxTree));

    private static HashSet<ISymbol> SymbolsIn(List<Routine> routines)
    {
        HashSet<ISymbol> symbols = new(SymbolEqualityComparer.Default);
        foreach (Routine routine in routines)
        {
            symbols.Add(routine.Owner);
            foreach (Term term in routine.Terms)
            {
                if (term.Symbol is { } symbol)
                {
                    symbols.Add(symbol);
                }
            }
        }

        return symbols;
    }

    // A property such as "Id => current.D" is a store to itself.
    private static Term? AsStore(Routine routine) =>
        routine.Owner is IMethodSymbol { MethodKind: MethodKind.PropertyGet, AssociatedSymbol: { } property }
        && routine.Results() is [var result]
            ? Term.Store(Term.Variable(property, result.Syntax.Parent!), result, result.Syntax)
            : null;

    private Observations Check(List<Routine> routines)
    {
        foreach (Routine routine in routines)
        {
            routine.Terms.ForEach(term => Check(term, routine));
        }

        CheckNeighbours([.. routines.Select(AsStore).OfType<Term>()]);
        return _observed;
    }

    private void Check(Term term, Routine routine)
    {
        switch (term.Kind)
        {
            case TermKind.Block:
                CheckNeighbours(term.Parts);
                break;
            case TermKind.Sum:
                _mirrors.CheckProducts(term);
                _traced.AddSum(term);
                break;
            case TermKind.Call when term.Parts.Length >= 2:
                _phases.Check(term);
                _mirrors.CheckNorm(term);
                _traced.AddCall(term);
                CheckArguments(term);
                break;
            case TermKind.Call:
                _mirrors.CheckRoot(term);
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
        IMethodSymbol method = call.Method!;
        if (!method.IsMathematics() && !_helpers.IsNorm(call))
        {
            Term[] arguments = ImpliedStores.In(call, returned: null);
            List<AxisStore> stores =
            [
                .. arguments.Select(store => _stores.OfArgument(store, method)).OfType<AxisStore>(),
            ];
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

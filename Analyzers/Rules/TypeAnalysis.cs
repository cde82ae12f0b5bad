using Transforms.Analyzers.Mirrors;
using Transforms.Analyzers.Tracing;

namespace Transforms.Analyzers;

/// <summary>Runs the checks of names, mirrors and flow over all the code of one type.</summary>
internal sealed class TypeAnalysis
{
    private const int FarthestTwin = 8;

    private readonly List<Finding> _found = [];
    private readonly Outlines _outlines;
    private readonly Helpers _helpers;
    private readonly MirrorCheck _mirrors;
    private readonly SharedStateCheck _states;
    private readonly PhaseCheck _phases;
    private readonly MixingCheck _mixing;
    private readonly PlacingCheck _placing;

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
        _mirrors = new MirrorCheck(_outlines, _helpers, _found);
        _states = new SharedStateCheck(_outlines, _helpers, tracer, _found);
        _phases = new PhaseCheck(labels, _found);
        _mixing = new MixingCheck(_outlines, _helpers, tracer);
        _placing = new PlacingCheck(_outlines, tracer);

        bool IsWrittenMethod(ISymbol member) =>
            member is IMethodSymbol { IsImplicitlyDeclared: false }
            && labels.FrameOf(member.ContainingType) is null
            && member.DeclaringSyntaxReferences.Any(code =>
                code.GetSyntax().Parent?.ToString().Contains(type.Name) == true
            );
    }

    public static TypeFindings Run(INamedTypeSymbol type, DeclaredLabels labels, SemanticModels models)
    {
        try
        {
            List<Routine> routines =
            [
                .. type.GetMembers().Where(IsWritten).Select(member => Routine.Of(member, models)).OfType<Routine>(),
            ];
            var tags = new AxisTags(labels, SymbolsIn(routines));
            return tags.AreNone
                ? TypeFindings.None
                : new TypeAnalysis(type, routines, tags, labels, models).Check(routines);
        }
        catch (InsufficientExecutionStackException)
        {
            // Code that is nested too deeply to follow is unknown, and so stays silent.
            return TypeFindings.None;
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

    private TypeFindings Check(List<Routine> routines)
    {
        foreach (Routine routine in routines)
        {
            routine.Terms.ForEach(term => Check(term, routine));
        }

        CheckNeighbours([.. routines.Select(AsStore).OfType<Term>()]);
        return new TypeFindings([.. _found, .. _placing.Suspicions(), .. _mixing.Suspicions()], _mixing.ComplexSums());
    }

    private void Check(Term term, Routine routine)
    {
        switch (term.Kind)
        {
            case TermKind.Block:
                CheckNeighbours(term.Parts);
                break;
            case TermKind.Product:
                _mixing.NoteProduct(term);
                break;
            case TermKind.Sum:
                _mirrors.CheckProducts(term);
                _mixing.CheckSum(term);
                break;
            case TermKind.Call when term.Parts.Length >= 2:
                _phases.Check(term);
                _mirrors.CheckNorm(term);
                _mixing.CheckCall(term);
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
            CheckPlacings(statements, [.. statements.Select(PlacingOf)]);
        }
    }

    private void CheckArguments(Term call)
    {
        IMethodSymbol method = call.Method!;
        if (method.IsMathematics() || _helpers.IsNorm(call))
        {
            return;
        }

        Term[] stores = ImpliedStores.In(call, returned: null);
        Placing?[] placings = [.. stores.Select(store => PlacingOfArgument(store, method))];
        _mirrors.CheckNeighbours([.. placings.OfType<Placing>().Select(placing => placing.Store)]);
        CheckPlacings(stores, placings);
    }

    private void CheckPlacings(Term[] statements, Placing?[] placings)
    {
        for (int index = 0; index < placings.Length; index++)
        {
            if (placings[index] is not { } placing)
            {
                continue;
            }

            int? twin = NearestTwin(placings, index);
            if (!placing.Store.IsCompound)
            {
                _placing.Check(placing, twin is { } near ? placings[near] : null);
            }

            if (twin is { } later && later > index)
            {
                _states.Check(
                    placing.Store,
                    statements[later],
                    new ArraySegment<Term>(statements, index + 1, later - index - 1)
                );
            }
        }
    }

    private static int? NearestTwin(Placing?[] placings, int index)
    {
        for (int distance = 1; distance <= FarthestTwin; distance++)
        {
            if (IsTwin(index - distance))
            {
                return index - distance;
            }

            if (IsTwin(index + distance))
            {
                return index + distance;
            }
        }

        return null;

        bool IsTwin(int other) =>
            other >= 0 && other < placings.Length && placings[other]?.IsTwinOf(placings[index]!) == true;
    }

    private Placing? PlacingOf(Term statement)
    {
        if (
            statement.Kind != TermKind.Store
            || _outlines[statement.Target] is not { IsSignal: true, Tag: { } tag } target
        )
        {
            return null;
        }

        bool isTelling = tag.Row is not null || (_outlines.Tags.HasOneConvention && !tag.IsShifted);
        return target.Tagged == statement.Target && isTelling ? new Placing(statement, tag, target.Shape) : null;
    }

    // Parameters named just d and q may be any two numbers, unless the helper shows what it does with them.
    private Placing? PlacingOfArgument(Term store, IMethodSymbol method)
    {
        var parameter = (IParameterSymbol)store.Target.Symbol!;
        Placing? named = PlacingOf(store);
        if (parameter.RefKind == RefKind.Out)
        {
            Term output = Term.Variable(parameter, store.Syntax);
            return named is { Place.IsBare: false } ? PlacingOf(Term.Store(store.Value, output, store.Syntax)) : null;
        }

        if (parameter.RefKind == RefKind.Ref)
        {
            return null;
        }

        if (named is { Place.IsBare: false } || !_outlines[store.Value].HasSignal)
        {
            return named is { Place.IsBare: false } ? named : null;
        }

        return _helpers.Of(method)?.PlaceOf(parameter.Ordinal) is { } used
            ? new Placing(store, used, method.Name.GetHashCode())
            : null;
    }
}

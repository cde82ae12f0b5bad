namespace Transforms.Analyzers.Code;

/// <summary>Reads arguments, the items of a tuple and the arms of a switch as stores, so that one check serves them and statements.</summary>
internal static class ImpliedStores
{
    /// <param name="returned">What the enclosing method returns.</param>
    public static Term[] In(Term term, ITypeSymbol? returned) =>
        term switch
        {
            { Kind: TermKind.Call, Parts.Length: >= 2 } => Fill(term.Method!.Parameters, term),
            { Kind: TermKind.Return, Parts: [{ Kind: TermKind.Tuple } tuple] } => FillTuple(returned, tuple),
            { Kind: TermKind.Store, Value.Kind: TermKind.Tuple } => FillTuple(
                term.Target.Symbol?.ValueType,
                term.Value,
                term.Target
            ),
            { Kind: TermKind.Store, Value: { Kind: TermKind.Other } array } => FillArray(term.Target, array),
            { Detail: OperationKind.SwitchExpression } => [.. term.Parts.Select(OfArm).OfType<Term>()],
            _ => [],
        };

    /// <summary>A getter such as <c>Id => current.D</c> as a store to itself, and <c>SetId(x) => id = x</c> as one from itself.</summary>
    public static Term? OfAccessor(Routine routine)
    {
        ISymbol? member =
            routine.Owner.IsAccessor() ? routine.Owner
            : routine.Owner is IMethodSymbol { MethodKind: MethodKind.PropertyGet or MethodKind.PropertySet } accessor
                ? accessor.AssociatedSymbol
            : null;
        return member is null ? null
            : routine.Results() is [var result]
                ? Term.Store(Term.Variable(member, result.Syntax.Parent!), result, result.Syntax)
            : routine.Compounds.FindAll(term => term.Kind == TermKind.Store)
                is [{ Value.Symbol: IParameterSymbol } store]
                ? Term.Store(store.Target, Term.Variable(member, store.Value.Syntax), store.Syntax)
            : null;
    }

    // The Roslyn that we build against has no kind for a collection expression.
    private static Term[] FillArray(Term target, Term array) =>
        (array.Detail is OperationKind.ArrayCreation ? array.Value : array) is { Parts: [_, _] items } list
        && (list.Detail is OperationKind.ArrayInitializer || list.Syntax.GetFirstToken().Text == "[")
            ?
            [
                .. items.Select(
                    (item, index) =>
                        Term.Store(
                            new Term(
                                TermKind.Element,
                                item.Syntax,
                                [new(TermKind.Constant, item.Syntax, []) { Detail = index }],
                                target
                            ),
                            item,
                            item.Syntax
                        )
                ),
            ]
            : [];

    private static Term? OfArm(Term arm) =>
        arm.Parts is [{ Parts: [{ Symbol: { } key } pattern] }, var value] && key.IsKey()
            ? Term.Store(Term.Variable(key, pattern.Syntax), value, arm.Syntax)
            : null;

    private static Term[] FillTuple(ITypeSymbol? type, Term tuple, Term? holder = null) =>
        (
            (
                type as INamedTypeSymbol is { OriginalDefinition.SpecialType: SpecialType.System_Nullable_T } nullable
                    ? nullable.TypeArguments[0]
                    : type
            )
            is INamedTypeSymbol { IsTupleType: true } named
        )
            ? Fill(named.TupleElements, tuple, holder)
            : [];

    private static Term[] Fill(IEnumerable<ISymbol> places, Term whole, Term? holder = null) =>
        [
            .. places.Zip(whole.Parts, (place, value) =>
                Term.Store(Term.Variable(place, value.Syntax, holder), value, value.Syntax)
            ),
        ];
}

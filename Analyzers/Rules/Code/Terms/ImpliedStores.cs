namespace Transforms.Analyzers.Code;

/// <summary>
/// Reads arguments, the items of a tuple and the arms of a switch as stores, so that one check serves them and
/// statements.
/// </summary>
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

    /// <summary>
    /// A getter such as <c>Id => current.D</c> as a store to itself, and <c>SetId(x) => id = x</c> as one from itself.
    /// </summary>
    public static Term? OfAccessor(Routine routine)
    {
        ISymbol? member = routine.Owner.IsAccessor()
            ? routine.Owner
            : (routine.Owner as IMethodSymbol)?.AssociatedSymbol;
        if (member is not (IMethodSymbol or IPropertySymbol))
        {
            return null;
        }

        if (routine.Results() is [var result])
        {
            return Term.Store(Term.Variable(member, result.Syntax.Parent!), result, result.Syntax);
        }

        return
            routine.Compounds.FindAll(term => term.Kind == TermKind.Store) is [{ Value.Symbol: IParameterSymbol } store]
            ? Term.Store(store.Target, Term.Variable(member, store.Value.Syntax), store.Syntax)
            : null;
    }

    private static Term[] FillArray(Term target, Term array)
    {
        // The Roslyn that we build against has no kind for a collection expression.
        Term list = array.Detail is OperationKind.ArrayCreation ? array.Value : array;
        bool isPair =
            list.Parts.Length == 2
            && (list.Detail is OperationKind.ArrayInitializer || list.Syntax.GetFirstToken().Text == "[");
        return isPair ? [.. list.Parts.Select(StoreOf)] : [];

        Term StoreOf(Term item, int index)
        {
            var place = new Term(TermKind.Constant, item.Syntax, []) { Detail = index };
            return Term.Store(new Term(TermKind.Element, item.Syntax, [place], target), item, item.Syntax);
        }
    }

    private static Term? OfArm(Term arm) =>
        arm.Parts is [{ Parts: [{ Symbol: { } key } pattern] }, var value] && key.IsKey()
            ? Term.Store(Term.Variable(key, pattern.Syntax), value, arm.Syntax)
            : null;

    private static Term[] FillTuple(ITypeSymbol? type, Term tuple, Term? holder = null) =>
        type switch
        {
            INamedTypeSymbol { IsTupleType: true } named => Fill(named.TupleElements, tuple, holder),
            INamedTypeSymbol { Name: "Nullable", TypeArguments: [var inner] } => FillTuple(inner, tuple, holder),
            _ => [],
        };

    private static Term[] Fill(IEnumerable<ISymbol> places, Term whole, Term? holder = null) =>
        [
            .. places.Zip(whole.Parts, (place, value) =>
                Term.Store(Term.Variable(place, value.Syntax, holder), value, value.Syntax)
            ),
        ];
}

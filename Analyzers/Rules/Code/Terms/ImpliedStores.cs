namespace Transforms.Analyzers.Code;

/// <summary>Reads arguments and the items of a tuple as stores, so that one check serves them and statements.</summary>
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
                term.Value
            ),
            _ => [],
        };

    private static Term[] FillTuple(ITypeSymbol? type, Term tuple) =>
        type is INamedTypeSymbol { IsTupleType: true } named ? Fill(named.TupleElements, tuple) : [];

    private static Term[] Fill(IEnumerable<ISymbol> places, Term whole) =>
        [
            .. places.Zip(whole.Parts, (place, value) =>
                Term.Store(Term.Variable(place, value.Syntax), value, value.Syntax)
            ),
        ];
}

namespace Transforms.Analyzers.Code;

/// <summary>All the values that some routines put in each variable, in no order.</summary>
internal sealed class StoredValues
{
    private readonly Dictionary<ISymbol, List<Term>> _values = new(SymbolEqualityComparer.Default);

    public StoredValues(IEnumerable<Routine> routines)
    {
        foreach (Routine routine in routines)
        {
            routine.Compounds.ForEach(Note);
            if (routine.Owner is IMethodSymbol { MethodKind: MethodKind.PropertyGet, AssociatedSymbol: { } property })
            {
                routine.Results().ForEach(result => Add(property, result));
            }
        }
    }

    /// <summary>The values of a variable. A call that writes it by reference stands as that call's parameter.</summary>
    public IReadOnlyList<Term> Of(ISymbol variable) =>
        _values.TryGetValue(variable, out List<Term>? values) ? values : [];

    private void Note(Term term)
    {
        if (term is { Kind: TermKind.Store, Target: { Kind: TermKind.Variable, Symbol: { } target } })
        {
            Add(target, term.Value);
        }
        else if (term.Kind == TermKind.Call)
        {
            NoteArguments(term);
        }
    }

    private void NoteArguments(Term call)
    {
        foreach (IParameterSymbol parameter in call.Method!.Parameters)
        {
            if (
                parameter.RefKind is RefKind.Ref or RefKind.Out
                && call.Parts.ElementAtOrDefault(parameter.Ordinal) is { Kind: TermKind.Variable, Symbol: { } variable }
            )
            {
                Add(variable, Term.Variable(parameter, call.Syntax, call));
            }
        }
    }

    private void Add(ISymbol variable, Term value)
    {
        if (!_values.TryGetValue(variable, out List<Term>? values))
        {
            _values[variable] = values = [];
        }

        values.Add(value);
    }
}

namespace Transforms.Analyzers.Code;

/// <summary>Two parameters that a helper adds or subtracts as they are.</summary>
internal sealed record ParameterMeeting(int First, int Second, bool IsDifference)
{
    public bool Involves(int parameter) => parameter == First || parameter == Second;
}

/// <summary>What a method does with its parameters, whatever axes they are on.</summary>
internal sealed class Helper
{
    private readonly Outlines _outlines;
    private readonly Helpers _helpers;
    private readonly List<Term> _memories;

    public Helper(IMethodSymbol method, Routine routine, Outlines outlines, Helpers helpers)
    {
        (Method, Routine, _outlines, _helpers) = (method, routine, outlines, helpers);
        Stores = new StoredValues([routine]);
        _memories = routine.Terms.FindAll(Remembers);
        Meetings = OnlyCompares() ? [] : [.. routine.Terms.SelectMany(MeetingsIn).Distinct()];
    }

    public IMethodSymbol Method { get; }

    public Routine Routine { get; }

    public StoredValues Stores { get; }

    /// <summary>Whether it keeps something of its input for the next call, as a filter or an integrator does.</summary>
    public bool HasMemory => _memories.Count > 0;

    public IReadOnlyList<ParameterMeeting> Meetings { get; }

    /// <summary>Whether what it keeps may be made of this parameter.</summary>
    public bool Keeps(int parameter) =>
        _memories
            .SelectMany(memory => memory.Descendants())
            .Any(term => term.Symbol is ILocalSymbol || InputIn(term) == parameter);

    /// <summary>Whether it takes a vector of which only the size counts, so that the axes may come in any order.</summary>
    public bool IsNorm()
    {
        int squared = Routine.Terms.Sum(SizesIn);
        return Method.Parameters.Length >= 2
            && squared > 0
            && squared == Routine.Terms.Count(term => InputIn(term) is 0 or 1);

        int SizesIn(Term term) =>
            term switch
            {
                { Kind: TermKind.Product, Parts: [var first, var second] }
                    when InputIn(first) is 0 or 1 && second.Is(first.Symbol) => 2,
                { Method.Name: "Abs" or "Hypot" } => term.Parts.Count(part => InputIn(part) is 0 or 1),
                _ => 0,
            };
    }

    /// <summary>The component that a parameter is put in as it is, as d is by <c>new Dq(d, q)</c>.</summary>
    public AxisTag? PlaceOf(int parameter)
    {
        IEnumerable<Term> stores = Routine
            .Terms.SelectMany(term => ImpliedStores.In(term, Method.ReturnType))
            .Concat(Routine.Terms);
        IEnumerable<Term> places = stores.Where(IsStoreOfParameter).Select(store => store.Target);
        List<AxisTag> tags =
        [
            .. places.Select(place => _outlines[place].Tag).OfType<AxisTag>().Where(tag => tag.Row is not null),
        ];
        return tags.Select(tag => tag.Row).Distinct().Count() == 1 ? tags[0] : null;

        bool IsStoreOfParameter(Term term) => term.Kind == TermKind.Store && InputIn(term.Value) == parameter;
    }

    /// <summary>The parameter that a term is, unless the helper has put something else in it.</summary>
    public int? InputIn(Term term) =>
        term is { Symbol: IParameterSymbol parameter, Receiver: null }
        && parameter.ContainingSymbol.Is(Method)
        && (parameter.RefKind == RefKind.Ref || Stores.Of(parameter).Count == 0)
            ? parameter.Ordinal
            : null;

    // An assertion may rightly hold any two values against each other, as it does α and d at the angle 0.
    private bool OnlyCompares()
    {
        bool givesNoNumber = Method.ReturnsVoid || Method.ReturnType.SpecialType == SpecialType.System_Boolean;
        return givesNoNumber && !Routine.Terms.Exists(PassesOnASignedValue);
    }

    private static bool PassesOnASignedValue(Term term) =>
        term is { Kind: TermKind.Store, Target.Symbol: not ILocalSymbol }
        && term.Value.Descendants().Exists(operand => operand.Symbol is IParameterSymbol or ILocalSymbol)
        && !term.Value.Descendants().Exists(operand => operand.Method?.Name == "Abs");

    private bool Remembers(Term term)
    {
        if (
            term is
            { Kind: TermKind.Call, Receiver: null, Method: { IsStatic: false, MethodKind: MethodKind.Ordinary } other }
        )
        {
            return _helpers.Of(other) is { HasMemory: true };
        }

        if (term is not { Kind: TermKind.Store, Target: { Kind: TermKind.Variable } state } || !IsState(state))
        {
            return false;
        }

        // A count of calls, or a scratch field, holds nothing of an earlier input.
        List<Term> operands = term.Value.Descendants();
        return operands.Exists(operand => state.Symbol!.Is(operand.Symbol))
            && operands.Exists(operand => operand.Symbol is IParameterSymbol or ILocalSymbol)
            && operands.Exists(operand => operand.Kind == TermKind.Sum)
            && FeedsResult(state.Symbol!, term);
    }

    // Statistics that are only gathered on the side do not change what a call gives.
    private bool FeedsResult(ISymbol state, Term store) =>
        Method.ReturnsVoid
        || Routine.Terms.Exists(term => state.Is(term.Symbol) && !store.Syntax.Span.Contains(term.Syntax.Span))
        || Routine.Results().Exists(result => result.Syntax.Span.Contains(store.Syntax.Span));

    private static bool IsState(Term variable) =>
        variable.Symbol is IFieldSymbol or IPropertySymbol
        && (variable.Receiver is null || variable.Receiver is { Kind: TermKind.Variable });

    private IEnumerable<ParameterMeeting> MeetingsIn(Term term)
    {
        if (term.Kind == TermKind.Sum)
        {
            Term[] inputs = Array.FindAll(term.Parts, part => InputIn(part.Unsigned) is not null);
            if (inputs is [var first, var second])
            {
                bool isDifference = first.IsNegation != second.IsNegation;
                yield return new(InputIn(first.Unsigned)!.Value, InputIn(second.Unsigned)!.Value, isDifference);
            }
        }
        else if (term.Kind == TermKind.Call && term.Parts.Count(part => InputIn(part) is not null) >= 2)
        {
            foreach (ParameterMeeting inner in _helpers.Of(term.Method!)?.Meetings ?? [])
            {
                if (InputIn(term.Parts[inner.First]) is { } first && InputIn(term.Parts[inner.Second]) is { } second)
                {
                    yield return new(first, second, inner.IsDifference);
                }
            }
        }
    }
}

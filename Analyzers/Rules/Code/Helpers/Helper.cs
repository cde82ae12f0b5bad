namespace Transforms.Analyzers.Code;

/// <summary>Two parameters that a helper adds or subtracts as they are.</summary>
internal sealed record ParameterMeeting(int First, int Second, bool IsDifference)
{
    public bool Involves(int parameter) => parameter == First || parameter == Second;
}

/// <summary>What a method does with its parameters, whatever axes they are on.</summary>
internal sealed class Helper(IMethodSymbol method, Routine routine)
{
    public IMethodSymbol Method => method;

    public Routine Routine => routine;

    public StoredValues Stores { get; } = new([routine]);

    /// <summary>Whether it keeps something of its input for the next call, as a filter or an integrator does.</summary>
    public bool HasMemory => Memories.Count > 0;

    public IReadOnlyList<ParameterMeeting> Meetings =>
        field ??= OnlyCompares() ? [] : [.. routine.Terms.Select(MeetingIn).OfType<ParameterMeeting>().Distinct()];

    /// <summary>Whether it only chooses among its parameters, as a clamp does.</summary>
    public bool IsLimiter =>
        method is { Parameters: [{ Type.Number: not null }, _, ..], ReturnType.Number: not null }
        && routine.Terms.Exists(term => term.Kind is TermKind.Choice or TermKind.Call)
        && routine.Terms.TrueForAll(term =>
            term.Kind switch
            {
                TermKind.Sum or TermKind.Product or TermKind.Element => false,
                TermKind.Call => term.Method!.Name is "Clamp" or "Min" or "Max",
                TermKind.Variable => term.Symbol is IParameterSymbol { Type.Number: not null },
                _ => true,
            }
        );

    private List<Term> Memories => field ??= routine.Terms.FindAll(Remembers);

    /// <summary>Whether what it keeps may be made of this parameter.</summary>
    public bool Keeps(int parameter) =>
        Memories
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
        if (term is not { Kind: TermKind.Store, Target: { Kind: TermKind.Variable } state } || !IsState(state))
        {
            return false;
        }

        // A count of calls, or a scratch field, holds nothing of an earlier input.
        List<Term> operands = term.Value.Descendants();
        operands.AddRange([
            .. operands
                .Where(operand => operand.Symbol is ILocalSymbol)
                .SelectMany(local => Stores.Of(local.Symbol!))
                .SelectMany(value => value.Descendants()),
        ]);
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

    private ParameterMeeting? MeetingIn(Term term) =>
        term.Kind == TermKind.Sum
        && Array.FindAll(term.Parts, part => InputIn(part.Unsigned) is not null) is [var first, var second]
            ? new(
                InputIn(first.Unsigned)!.Value,
                InputIn(second.Unsigned)!.Value,
                first.IsNegation != second.IsNegation
            )
            : null;
}

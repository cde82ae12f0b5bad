namespace Transforms.Analyzers.Code;

/// <summary>Tells which calls carry a signal into an object or out of it, and which only tune it.</summary>
internal sealed class Carriers(Helpers helpers)
{
    private readonly Dictionary<ISymbol, bool> _isSummed = new(SymbolEqualityComparer.Default);

    /// <summary>Whether a call only overwrites some of its object.</summary>
    public bool IsSetter(Term call) =>
        call.Method is { ReturnsVoid: true } method
        && (
            helpers.Of(method) is { } helper
                ? helper.Routine.Compounds.Exists(term => term.Kind == TermKind.Store)
                    && helper.Routine.Compounds.TrueForAll(term => term.Kind != TermKind.Store || Overwrites(term))
                : Spelling.Of(method.Name).Words is [var verb, ..] && Lexicon.Setter.Contains(verb)
        );

    /// <summary>Whether a call gives something that its object holds, other than a gain or a limit.</summary>
    public bool IsGetter(Term call) =>
        call.Parts.Length == 0
        && call.Method!.ReturnType.Number is not null
        && !Spelling.Of(call.Method.Name).IsSetting
        && helpers.Of(call.Method)?.Routine.Results() is [{ Kind: TermKind.Variable, Symbol.Name: var name }]
        && !Spelling.Of(name).IsSetting;

    /// <summary>
    /// Whether an argument is a controller's or a filter's own input: it is added as it is, now or later.
    /// </summary>
    public bool IsInput(Term call, int argument)
    {
        IMethodSymbol method = call.Method!;
        if (
            method.Parameters.ElementAtOrDefault(argument) is not { } parameter
            || Spelling.Of(parameter.Name).IsSetting
            || (Spelling.Of(method.Name).IsSetting && !Lexicon.Advance.IsIn(method.Name))
        )
        {
            return false;
        }

        bool isNamedAsInput = Lexicon.LoopInput.IsIn(method.Name) || Lexicon.Succession.IsIn(method.Name);
        return (call.Parts.Length == 1, helpers.Of(method)) switch
        {
            (true, _) when isNamedAsInput && IsSetter(call) => true,
            (true, { HasMemory: true } filter) when call.Receiver is not null && filter.Keeps(0) => true,
            (_, { } helper) when method.ReturnsVoid || helpers.HasMemory(call) => Adds(helper, argument),
            _ => false,
        };
    }

    // 1 + load is a gain's schedule.
    private static bool IsSumWith(Term sum, Func<Term, bool> isOperand) =>
        sum.Kind == TermKind.Sum
        && sum.Parts.Any(part => isOperand(part.Unsigned))
        && sum.Parts.All(part => part.Unsigned.Kind != TermKind.Constant);

    private static bool Overwrites(Term store) =>
        store.Target.Symbol
            is IFieldSymbol
                or IPropertySymbol
                or IParameterSymbol { ContainingSymbol: IMethodSymbol { MethodKind: MethodKind.Constructor } }
        && !store.Value.Descendants().Exists(term => store.Target.Symbol.Is(term.Symbol));

    private bool Adds(Helper helper, int input) =>
        helper.Routine.Compounds.Exists(term =>
            term is { Kind: TermKind.Store, Target.Symbol: IFieldSymbol or IPropertySymbol }
            && helper.InputIn(term.Value) == input
                ? IsSummed(term.Target.Symbol)
                : IsSumWith(term, operand => helper.InputIn(operand) == input)
        );

    private bool IsSummed(ISymbol state)
    {
        if (!_isSummed.TryGetValue(state, out bool isSummed))
        {
            IEnumerable<IMethodSymbol> methods = state.ContainingType.GetMembers().OfType<IMethodSymbol>();
            IEnumerable<Term> terms = methods.SelectMany(method => helpers.Of(method)?.Routine.Compounds ?? []);
            _isSummed[state] = isSummed =
                !Spelling.Of(state.Name).IsSetting && terms.Any(term => IsSumWith(term, operand => operand.Is(state)));
        }

        return isSummed;
    }
}

namespace Transforms.Analyzers.Measures;

/// <summary>Says whether the code around a variable lets its name's quantity or unit stand.</summary>
internal sealed class NamedMeasures(VariableIndex variables)
{
    // Keeps a very long member linear.
    private const int MostNeighbours = 200;

    private readonly Dictionary<BodyIndex, List<ISymbol>> _neighbours = [];
    private readonly Dictionary<(BodyIndex, string), bool> _isSure = [];

    public Fact? Of(IOperation read)
    {
        ISymbol variable = read.SymbolOf()!;
        if (MeasureNames.Of(variable.Name) is not { } name || IsBelied(read, name) || IsOutgrown(read, name))
        {
            return null;
        }

        BodyIndex body = variables.BodyOf(read);
        if (!_isSure.TryGetValue((body, variable.Name), out bool isSure))
        {
            List<ISymbol> alike = NeighboursIn(body).FindAll(other => other.ValueType!.Is(read.Type));
            _isSure[(body, variable.Name)] = isSure = IsBorneOut(variable, name, alike);
        }

        return Fact.Of(name.Measure, read.Syntax) with
        {
            Evidence = Evidence.Name,
            Certainty = isSure && !(name.MayBeLatest && IsLatest(read)) ? Certainty.Plain : Certainty.Doubtful,
        };
    }

    // Deg90 says which angle it is, and not in which unit. A whole number may be a count of any size.
    private static bool IsBelied(IOperation read, NamedMeasure name) =>
        name.Measure.IsAngle() && (read.ConstantValue.HasValue || read.Type?.Number is not { IsFixed: false });

    // voltageError beside currentError makes amperes of it, and previous beside current does not. Some call id the flux.
    private static bool IsBorneOut(ISymbol variable, NamedMeasure name, List<ISymbol> alike) =>
        name switch
        {
            { MayBeLatest: true } when alike.Exists(other => IsOtherQuantity(other, name)) => true,
            { MayBeLatest: true } => name.IsSure && !alike.Exists(IsEarlierOrLater),
            { IsSymbol: true } => name.IsSure
                && !alike.Exists(other => MeasureNames.AreOfOneSeries(variable.Name, other.Name)),
            _ => name.Measure != Measure.Flux || variable.ValueType?.Number is null,
        };

    private static bool IsOtherQuantity(ISymbol other, NamedMeasure current) =>
        MeasureNames.Of(other.Name) is { IsSymbol: false, Measure: Measure.Voltage or Measure.Flux } its
        && its.Rest == current.Rest
        && !Lexicon.Succession.Contains(current.Rest);

    private static bool IsEarlierOrLater(ISymbol other) =>
        Lexicon.Succession.IsIn(other.Name) && MeasureNames.Of(other.Name)?.Measure != Measure.Current;

    // After rpm *= k the name no longer holds, and an iD that sums itself up is an integrator.
    // voltageLimit = maxVoltage / speed is named for its cause.
    private bool IsOutgrown(IOperation read, NamedMeasure name) =>
        (name.IsSymbol ? variables.IsFedBack(read.SymbolOf()!) : variables.IsConverted(read.SymbolOf()!))
        || (
            name.Measure.IsQuantity()
            && Products.FactorsOf(variables.Behind(read)).FindAll(factor => factor.Constant is null)
                is { Count: > 1 } factors
            && factors.Exists(factor => MeasureNames.Of(factor.Name)?.Measure == name.Measure)
        );

    /// <summary>
    /// Whether a "current" is used as the latest value is: as a copy, a state that is stepped, or an item.
    /// </summary>
    private bool IsLatest(IOperation read)
    {
        ISymbol variable = read.SymbolOf()!;
        bool isCopy = variables.Behind(read) is var source && source != read && source.IsVariable();
        bool isStepped = read.Ancestors()
            .Take(8)
            .Any(sum =>
                sum.Operands() is (BinaryOperatorKind.Add, var left, _) && left != read && variable.Is(left.SymbolOf())
            );
        bool isItem =
            variable.ContainingSymbol is IMethodSymbol { MethodKind: MethodKind.AnonymousFunction }
            || (
                Place.Of(read)?.Holder is not null && !variable.ContainingType.MemberNames.Any(Lexicon.Voltage.MayBeIn)
            );
        return isCopy
            || (Spelling.Of(variable.Name).Words.Count == 1 && (isStepped || isItem || variables.IsFedBack(variable)));
    }

    private List<ISymbol> NeighboursIn(BodyIndex body)
    {
        if (!_neighbours.TryGetValue(body, out List<ISymbol>? symbols))
        {
            IEnumerable<ISymbol> used = body.Operations.Select(each => each.SymbolOf()).OfType<ISymbol>();
            _neighbours[body] = symbols = [.. used.Distinct(SymbolEqualityComparer.Default).Take(MostNeighbours)];
        }

        return symbols;
    }
}

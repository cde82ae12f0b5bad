namespace Transforms.Analyzers.Measures;

/// <summary>Says whether the code around a variable lets its name's quantity or unit stand.</summary>
internal sealed class NamedMeasures(VariableIndex variables)
{
    private readonly Dictionary<BodyIndex, List<ISymbol>> _neighbours = [];

    public Fact? Of(IOperation read)
    {
        ISymbol variable = read.SymbolOf()!;
        if (MeasureNames.Of(variable.Name) is not { } name || IsBelied(read, name) || IsOutgrown(variable, name))
        {
            return null;
        }

        bool isSure = name.MayBeLatest ? IsAmperes(read, name) : name.IsSure;
        return Fact.Of(name.Measure, read.Syntax) with
        {
            Evidence = Evidence.Name,
            Certainty = isSure ? Certainty.Plain : Certainty.Doubtful,
        };
    }

    // Deg90 says which angle it is, and not in which unit. A whole number may be a count of any size.
    private static bool IsBelied(IOperation read, NamedMeasure name) =>
        name.Measure.IsAngle() && (read.ConstantValue.HasValue || read.Type?.Number is not { IsFixed: false });

    private static bool IsEarlierOrLater(ISymbol other) =>
        Lexicon.Succession.IsIn(other.Name) && MeasureNames.Of(other.Name)?.Measure != Measure.Current;

    // After rpm *= k the name no longer holds, and an iD that sums itself up is an integrator.
    private bool IsOutgrown(ISymbol variable, NamedMeasure name) =>
        name.IsSymbol ? variables.IsFedBack(variable) : variables.IsConverted(variable);

    // "Current" also means "latest". Its neighbours tell which: voltageError beside currentError, or previous beside current.
    private bool IsAmperes(IOperation read, NamedMeasure name)
    {
        List<ISymbol> alike = NeighboursOf(variables.BodyOf(read)).FindAll(other => other.ValueType!.Is(read.Type));
        bool isCopy = variables.Behind(read) is var source && source != read && source.IsVariable();
        return alike.Exists(IsOtherQuantity) || (name.IsSure && !isCopy && !alike.Exists(IsEarlierOrLater));

        bool IsOtherQuantity(ISymbol other) =>
            MeasureNames.Of(other.Name) is { IsSymbol: false, Measure: Measure.Voltage or Measure.Flux } its
            && its.Rest == name.Rest
            && !Lexicon.Succession.Contains(name.Rest);
    }

    private List<ISymbol> NeighboursOf(BodyIndex body)
    {
        if (!_neighbours.TryGetValue(body, out List<ISymbol>? symbols))
        {
            _neighbours[body] = symbols = [
                .. body
                    .Operations.Select(each => each.SymbolOf())
                    .OfType<ISymbol>()
                    .Distinct(SymbolEqualityComparer.Default)
                    .Where(symbol => MeasureNames.Of(symbol.Name) is not null || Lexicon.Succession.IsIn(symbol.Name)),
            ];
        }

        return symbols;
    }
}

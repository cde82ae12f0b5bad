namespace Transforms.Analyzers.Measures;

// A variable has the measure of its value, or else of its name, or else of its label.
internal sealed partial class MeasureReader
{
    private readonly Dictionary<ISymbol, Fact?> _stored = new(SymbolEqualityComparer.Default);
    private readonly NamedMeasures _names = new(variables);

    /// <summary>In a helper, what one call gives its parameters.</summary>
    public Dictionary<ISymbol, Fact?> Given { get; } = new(SymbolEqualityComparer.Default);

    private static bool IsClosed(ISymbol variable) =>
        variable
            is ILocalSymbol
                or IParameterSymbol
                or IFieldSymbol { DeclaredAccessibility: Accessibility.Private }
                or IPropertySymbol
                {
                    SetMethod: null or { DeclaredAccessibility: Accessibility.Private },
                    IsVirtual: false
                };

    private Fact? OfVariable(IOperation read)
    {
        ISymbol variable = read.SymbolOf()!;
        if (labels.ComponentOf(variable) is not null)
        {
            return Of((read as IMemberReferenceOperation)?.Instance);
        }

        if (read.Type?.Number is null && labels.FrameOf(read.Type) is null)
        {
            return null;
        }

        return (ValueOf(read, variable), _names.Of(read)) switch
        {
            (null, null) => Labelled(read, variable),
            (var value, null) => value,
            (null, var named) => named,
            (_, var named) when named.Measure!.Value.IsQuantity() && variables.IsFedBack(variable) => named,
            var (value, named) when value.Measure == named.Measure => value.Certainty < named.Certainty ? named : value,

            // Where they disagree, a gain of 1 may be meant. A unit that is proved is what it is.
            var (value, named) when named.Certainty < value.Certainty => value,
            ({ Measure: Measure.Radians, Evidence: not Evidence.Name } proved, _) => proved,
            _ => null,
        };
    }

    private Fact? ValueOf(IOperation read, ISymbol variable)
    {
        Fact? value = variables.DefinitionOf(read) is { } write ? Of(write.Value) : Stored(variable);

        // What is named as an error or a step stays near 0.
        bool isGap = value is { Wrapping: Wrapping.Wrapped } && AngleNames.IsGap(variable.Name);
        return isGap ? value! with { Wrapping = Wrapping.None } : value;
    }

    private Fact? Stored(ISymbol variable)
    {
        if (!_stored.TryGetValue(variable, out Fact? stored))
        {
            // A variable that is reached again is unknown there, which ends every cycle.
            _stored[variable] = null;
            Given.TryGetValue(variable, out Fact? given);
            IEnumerable<Fact?> values = variables.WritesTo(variable).Select(write => Of(write.Value));
            values =
                variable is IPropertySymbol { SetMethod: null, IsVirtual: false }
                && variables.OnlyValueOf(variable) is { } shown
                    ? [Of(shown)]
                    : values;
            stored = (variable is IParameterSymbol ? values.Prepend(given) : values).DefaultIfEmpty().Aggregate(Join);

            // Other code may store anything in an open member, but these stores are enough to make it jump.
            _stored[variable] = stored = IsClosed(variable) || stored?.Wrapping > Wrapping.None ? stored : null;
        }

        return stored;
    }

    private Fact? Labelled(IOperation read, ISymbol variable) =>
        labels.Of(variable) is Angle { InDegrees: false } && read.Type?.Number is { IsFixed: false }
            ? Fact.Of(Measure.Radians, read.Syntax)
            : null;
}

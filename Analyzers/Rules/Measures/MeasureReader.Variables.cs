namespace Transforms.Analyzers.Measures;

// A variable has the measure of its value, or else of its name, or else of what it is used as.
internal sealed partial class MeasureReader
{
    private readonly Dictionary<ISymbol, Fact?> _stored = new(SymbolEqualityComparer.Default);
    private readonly Dictionary<ISymbol, bool> _outgrown = new(SymbolEqualityComparer.Default);
    private readonly Dictionary<BodyIndex, List<ISymbol>> _neighbours = [];

    /// <summary>In a helper, what one call gives its parameters.</summary>
    public Dictionary<ISymbol, Fact?> Given { get; } = new(SymbolEqualityComparer.Default);

    private static bool IsClosed(ISymbol variable) =>
        variable
            is ILocalSymbol
                or IFieldSymbol { DeclaredAccessibility: Accessibility.Private }
                or IPropertySymbol { SetMethod.DeclaredAccessibility: Accessibility.Private };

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

        Fact? value = ValueOf(read, variable);
        Fact? named = Named(read, variable);
        if (value is null || named is null)
        {
            return value ?? named ?? Labelled(read, variable);
        }

        // Where they disagree, a gain of 1 may be meant. The name of a unit does not outweigh a proof of it.
        return value.Measure == named.Measure ? (value.Certainty < named.Certainty ? named : value)
            : named.Certainty < value.Certainty || (value.Measure!.Value.IsAngle() && value.Evidence != Evidence.Name)
                ? value
            : null;
    }

    private Fact? ValueOf(IOperation read, ISymbol variable)
    {
        Fact? value = variables.DefinitionOf(read) is { } write ? Of(write.Value) : Stored(variable);

        // What is named as an error or a step stays near 0.
        return value is { Wrapping: Wrapping.Wrapped } && AngleNames.IsGap(variable.Name)
            ? value with
            {
                Wrapping = Wrapping.None,
            }
            : value;
    }

    private Fact? Stored(ISymbol variable)
    {
        if (!_stored.TryGetValue(variable, out Fact? stored))
        {
            // A variable that is reached again is unknown there, which ends every cycle.
            _stored[variable] = null;
            IEnumerable<Fact?> values = variables.WritesTo(variable).Select(write => Of(write.Value));
            values =
                variable is IParameterSymbol
                    ? values.Prepend(Given.TryGetValue(variable, out Fact? given) ? given : null)
                    : values;
            stored = values.DefaultIfEmpty().Aggregate(Join);

            // Other code may store anything in an open member, but these stores are enough to make it jump.
            bool isKnown = variable is IParameterSymbol || IsClosed(variable) || stored?.Wrapping > Wrapping.None;
            _stored[variable] = stored = isKnown ? stored : null;
        }

        return stored;
    }

    private Fact? Labelled(IOperation read, ISymbol variable) =>
        labels.Of(variable) is Angle { InDegrees: false } && read.Type?.Number is { IsFixed: false }
            ? Proved(Measure.Radians, read)
            : null;

    private Fact? Named(IOperation read, ISymbol variable)
    {
        if (MeasureNames.Of(variable.Name) is not { } name || IsOutgrown(variable, name) || IsBelied(read, name))
        {
            return null;
        }

        return Proved(name.Measure, read) with
        {
            Evidence = Evidence.Name,
            Certainty = IsSure(read, variable, name) ? Certainty.Plain : Certainty.Doubtful,
        };
    }

    // Deg90 says which angle it is, and not in which unit.
    private static bool IsBelied(IOperation read, NamedMeasure name) =>
        name.Measure.IsAngle() && (read.ConstantValue.HasValue || read.Type?.Number is not { IsFixed: false });

    // After rpm *= k the name no longer holds, and an iD that sums itself up is an integrator.
    private bool IsOutgrown(ISymbol variable, NamedMeasure name)
    {
        if (!_outgrown.TryGetValue(variable, out bool isOutgrown))
        {
            _outgrown[variable] = isOutgrown = variables.WritesTo(variable).Any(Converts);
        }

        return isOutgrown;

        bool Converts(Write write) =>
            write.Value is null
                ? name.IsSymbol && write.Operation is IArgumentOperation { Parameter.RefKind: RefKind.Ref }
                : (
                    name.IsSymbol
                    || write.Value.WithoutConversions().Operands()
                        is not
                        (BinaryOperatorKind.Add or BinaryOperatorKind.Subtract, _, _)
                )
                    && write.Value.Mentions(variable)
                    && !(
                        write.Value is IInvocationOperation { TargetMethod.Name: "LimitLength" or "Clamp" }
                        && !name.IsSymbol
                    );
    }

    // "Current" also means "latest". Its neighbours tell which: voltageRef beside currentRef, or previous beside current.
    private bool IsSure(IOperation read, ISymbol variable, NamedMeasure name)
    {
        if (name.IsSymbol || Spelling.Of(variable.Name).Words is not [var first, ..] || !Lexicon.Latest.Contains(first))
        {
            return name.IsSure;
        }

        List<ISymbol> neighbours = NeighboursOf(variables.BodyOf(read))
            .FindAll(other => other.ValueType?.Is(read.Type) == true);
        return name.Measure != Measure.Current
            || neighbours.Exists(other =>
                MeasureNames.Of(other.Name) is { IsSymbol: false } its
                && its.Measure != name.Measure
                && its.Rest == name.Rest
                && !Lexicon.Succession.Contains(name.Rest)
            )
            || (
                name.IsSure
                && !neighbours.Exists(IsEarlierOrLater)
                && variables.Behind(read) is var source
                && (source == read || !source.IsVariable())
            );

        static bool IsEarlierOrLater(ISymbol other) =>
            Lexicon.Succession.IsIn(other.Name) && MeasureNames.Of(other.Name)?.Measure != Measure.Current;
    }

    private List<ISymbol> NeighboursOf(BodyIndex body)
    {
        if (!_neighbours.TryGetValue(body, out List<ISymbol>? symbols))
        {
            IEnumerable<ISymbol> used = body
                .Operations.Where(each => each.IsVariable())
                .Select(each => each.SymbolOf()!);
            _neighbours[body] = symbols = [
                .. used.Distinct(SymbolEqualityComparer.Default)
                    .Where(symbol => MeasureNames.Of(symbol.Name) is not null || Lexicon.Succession.IsIn(symbol.Name)),
            ];
        }

        return symbols;
    }
}

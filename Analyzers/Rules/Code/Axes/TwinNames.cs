namespace Transforms.Analyzers.Code;

/// <summary>Finds the axis in a name by finding its twin: <c>errD</c> is on d if <c>errQ</c> is declared beside it.</summary>
internal sealed class TwinNames(IReadOnlyCollection<ISymbol> used)
{
    private readonly ILookup<ISymbol, ISymbol> _locals = used.Where(symbol => symbol.Kind == SymbolKind.Local)
        .ToLookup<ISymbol, ISymbol>(local => local.ContainingSymbol, SymbolEqualityComparer.Default);

    private readonly Dictionary<ISymbol, Scope> _scopes = new(SymbolEqualityComparer.Default);

    private Scope Everywhere => field ??= new Scope([.. used.Where(symbol => symbol.Kind != SymbolKind.Method)]);

    /// <summary>The one reading of a name that its neighbours bear out, and its twin if it has an exact one.</summary>
    public (AxisReading Reading, ISymbol? Twin)? Find(ISymbol variable)
    {
        AxisReading[] readings = Spelling.Of(variable.Name).Readings;
        if (readings.Length == 0 || variable.ContainingSymbol is not { } container)
        {
            return null;
        }

        Scope scope = ScopeOf(container);
        (AxisReading Reading, ISymbol? Twin)? found = null;
        foreach (AxisReading reading in readings)
        {
            if (scope.TwinOf(variable, reading) is { } twin)
            {
                // qAlpha beside both dAlpha and qBeta could be either.
                if (found is not null || scope.IsReactivePower(variable, reading))
                {
                    return null;
                }

                found = (reading, twin);
            }
        }

        // A current or a voltage may be a field on one axis and a local on the other.
        if (
            found is null
            && Array.FindAll(readings, IsOfDrive) is [var own]
            && Everywhere.TwinOf(variable, own) is { } far
        )
        {
            return (own, far);
        }

        return found ?? (Array.FindAll(readings, scope.HasDistantTwin) is [var distant] ? (distant, null) : null);
    }

    private static bool IsOfDrive(AxisReading reading) =>
        reading is { Family: not FrameKind.Cartesian, Rest: [var first, _, ..] } && Lexicon.Signal.Contains(first);

    private Scope ScopeOf(ISymbol container)
    {
        if (!_scopes.TryGetValue(container, out Scope? scope))
        {
            _scopes[container] = scope = new Scope([.. VariablesOf(container)]);
        }

        return scope;
    }

    private IEnumerable<ISymbol> VariablesOf(ISymbol container) =>
        container switch
        {
            IMethodSymbol method => method.Parameters.Concat(_locals[method]),
            INamedTypeSymbol type => type.GetMembers()
                .Where(member =>
                    (member is IFieldSymbol or IPropertySymbol || member.IsAccessor()) && member.CanBeReferencedByName
                ),
            _ => [],
        };

    /// <summary>The variables of one method, or the fields and properties of one type.</summary>
    private sealed class Scope(List<ISymbol> variables)
    {
        private readonly ILookup<string, (ISymbol Variable, AxisReading Reading)> _byStem = ReadingsOf(variables)
            .ToLookup(each => each.Reading.Stem);

        private HashSet<(FrameKind, int)> PlainAxes =>
            field ??= [
                .. ReadingsOf(variables)
                    .Where(each => each.Reading.MayHaveDistantTwin)
                    .Select(each => (each.Reading.Family, each.Reading.Axis)),
            ];

        private HashSet<string> PlainNames =>
            field ??= [.. variables.Select(variable => Spelling.Of(variable.Name).Plain)];

        // Of a field and the property that shows it, the twin is the one that is spelt alike.
        public ISymbol? TwinOf(ISymbol variable, AxisReading reading)
        {
            ISymbol? twin = null;
            foreach ((ISymbol other, AxisReading its) in _byStem[reading.Stem])
            {
                bool isTwin =
                    its.Family == reading.Family
                    && its.Axis != reading.Axis
                    && AreAlike(variable.ValueType, other.ValueType);
                twin =
                    isTwin && (twin is null || (twin.Kind != variable.Kind && other.Kind == variable.Kind))
                        ? other
                        : twin;
            }

            return twin;
        }

        /// <summary>Whether a name such as <c>wAvVq</c> has a d voltage or current beside it, of whatever name.</summary>
        public bool HasDistantTwin(AxisReading reading)
        {
            bool mayBeKey =
                reading is { Family: FrameKind.Rotating, Axis: 0 }
                && reading.Stem.EndsWith("i*", StringComparison.Ordinal);
            return reading is { MayHaveDistantTwin: true, Family: not FrameKind.Cartesian }
                && !mayBeKey
                && PlainAxes.Contains((reading.Family, 1 - reading.Axis));
        }

        /// <summary>Whether the q of <c>qRef</c> goes with the p of <c>pRef</c>.</summary>
        public bool IsReactivePower(ISymbol variable, AxisReading reading) =>
            reading.Family == FrameKind.Rotating
            && !reading.FollowsSymbol
            && variable.ValueType?.Number is not null
            && PlainNames.Contains(reading.Stem.Replace('*', 'p'))
            && !reading.IsSetting;

        private static IEnumerable<(ISymbol Variable, AxisReading Reading)> ReadingsOf(List<ISymbol> variables)
        {
            foreach (ISymbol variable in variables)
            {
                foreach (AxisReading reading in Spelling.Of(variable.Name).Readings)
                {
                    yield return (variable, reading);
                }
            }
        }

        private static bool AreAlike(ITypeSymbol? first, ITypeSymbol? second) =>
            first is not null
            && (first.Is(second) || (first.Number is { } number && number.IsFixed == second?.Number?.IsFixed));
    }
}

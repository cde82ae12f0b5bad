namespace Transforms.Analyzers.Code;

/// <summary>Finds the axis in a name by finding its twin: <c>errD</c> is on d if <c>errQ</c> is declared beside it.</summary>
internal sealed class TwinNames(IEnumerable<ISymbol> locals)
{
    private readonly ILookup<ISymbol, ISymbol> _locals = locals.ToLookup<ISymbol, ISymbol>(
        local => local.ContainingSymbol,
        SymbolEqualityComparer.Default
    );

    private readonly Dictionary<ISymbol, Scope> _scopes = new(SymbolEqualityComparer.Default);

    /// <summary>The one reading of a name that its neighbours bear out, and its twin if it has an exact one.</summary>
    public (AxisReading Reading, ISymbol? Twin)? Find(ISymbol variable)
    {
        IReadOnlyList<AxisReading> readings = Spelling.Of(variable.Name).Readings;
        if (readings.Count == 0 || variable.ContainingSymbol is not { } container)
        {
            return null;
        }

        Scope scope = ScopeOf(container);
        List<(AxisReading Reading, ISymbol? Twin)> twinned =
        [
            .. readings.Select(reading => (reading, twin: scope.TwinOf(variable, reading))).Where(HasTwin),
        ];
        if (twinned.Count > 0)
        {
            // qAlpha beside both dAlpha and qBeta could be either.
            return twinned is [var only] && !scope.IsReactivePower(variable, only.Reading) ? only : null;
        }

        return readings.Where(scope.HasDistantTwin).ToList() is [var distant] ? (distant, null) : null;

        static bool HasTwin((AxisReading, ISymbol? Twin) found) => found.Twin is not null;
    }

    private Scope ScopeOf(ISymbol container)
    {
        if (!_scopes.TryGetValue(container, out Scope? scope))
        {
            _scopes[container] = scope = new Scope(VariablesOf(container));
        }

        return scope;
    }

    private IEnumerable<ISymbol> VariablesOf(ISymbol container) =>
        container switch
        {
            IMethodSymbol method => method.Parameters.Concat(_locals[method]),
            INamedTypeSymbol type => type.GetMembers().Where(member => member is IFieldSymbol or IPropertySymbol),
            _ => [],
        };

    /// <summary>The variables of one method, or the fields and properties of one type.</summary>
    private sealed class Scope
    {
        private readonly ILookup<(FrameKind, int, string), ISymbol> _byReading;
        private readonly HashSet<(FrameKind, int)> _axesAfterSymbols;
        private readonly HashSet<string> _plainNames;

        public Scope(IEnumerable<ISymbol> variables)
        {
            List<ISymbol> named = [.. variables.Where(variable => variable.CanBeReferencedByName)];
            List<(ISymbol Variable, AxisReading Reading)> all =
            [
                .. named.SelectMany(
                    variable => Spelling.Of(variable.Name).Readings,
                    (variable, each) => (variable, each)
                ),
            ];
            _byReading = all.ToLookup(each => Key(each.Reading, each.Reading.Axis), each => each.Variable);
            IEnumerable<AxisReading> afterSymbols = all.Select(each => each.Reading).Where(each => each.FollowsSymbol);
            _axesAfterSymbols = [.. afterSymbols.Select(reading => (reading.Family, reading.Axis))];
            _plainNames = [.. named.Select(variable => string.Concat(Spelling.Of(variable.Name).Words))];
        }

        // Of a field and the property that shows it, the twin is the one that is spelt alike.
        public ISymbol? TwinOf(ISymbol variable, AxisReading reading) =>
            _byReading[Key(reading, 1 - reading.Axis)]
                .Where(other => AreAlike(variable.ValueType, other.ValueType))
                .OrderByDescending(other => other.Kind == variable.Kind)
                .FirstOrDefault();

        /// <summary>Whether a name such as <c>wAvVq</c> has a d voltage or current beside it, of whatever name.</summary>
        public bool HasDistantTwin(AxisReading reading)
        {
            bool mayBeKey =
                reading is { Family: FrameKind.Rotating, Axis: 0 }
                && reading.Stem.EndsWith("i*", StringComparison.Ordinal);
            return reading is { FollowsSymbol: true, Family: not FrameKind.Cartesian }
                && !mayBeKey
                && _axesAfterSymbols.Contains((reading.Family, 1 - reading.Axis));
        }

        /// <summary>Whether the q of <c>qRef</c> goes with the p of <c>pRef</c>.</summary>
        public bool IsReactivePower(ISymbol variable, AxisReading reading) =>
            reading.Family == FrameKind.Rotating
            && !reading.FollowsSymbol
            && variable.ValueType?.Number is not null
            && _plainNames.Contains(reading.Stem.Replace('*', 'p'))
            && !reading.IsSetting;

        private static (FrameKind, int, string) Key(AxisReading reading, int axis) =>
            (reading.Family, axis, reading.Stem);

        private static bool AreAlike(ITypeSymbol? first, ITypeSymbol? second) =>
            first is not null
            && (first.Is(second) || (first.Number is { } number && number.IsFixed == second?.Number?.IsFixed));
    }
}

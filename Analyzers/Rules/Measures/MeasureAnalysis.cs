namespace Transforms.Analyzers.Measures;

/// <summary>Follows quantities, units and wrapping through one type.</summary>
internal sealed class MeasureAnalysis
{
    // Every type reads the methods of others for itself. A limit on how many keeps the whole cost linear.
    private const int MostHelpers = 64;

    private readonly Dictionary<ISymbol, VariableIndex?> _helpers = new(SymbolEqualityComparer.Default);
    private readonly DeclaredLabels _labels;
    private readonly Func<ISymbol, Routine?> _read;
    private readonly Observations _observed = new();
    private readonly MeasureReader _reader;

    private MeasureAnalysis(IReadOnlyList<BodyIndex> bodies, DeclaredLabels labels, Func<ISymbol, Routine?> read) =>
        (_reader, _labels, _read) = (new MeasureReader(new VariableIndex(bodies), labels), labels, read);

    public static Observations Run(
        List<BodyIndex> bodies,
        DeclaredLabels labels,
        Func<ISymbol, Routine?> read,
        Failures failures
    )
    {
        List<ISymbol> used = [.. bodies.SelectMany(body => read(body.Owner)?.Symbols ?? [])];
        if (
            !used.Exists(symbol =>
                symbol.ContainingType is { } type && (type.IsOurs || labels.FrameOf(type) is not null)
                || labels.FrameOf(symbol.ValueType) is not null
            )
        )
        {
            return new();
        }

        var analysis = new MeasureAnalysis(bodies, labels, read);
        List<Action<BodyIndex>> checks = analysis.ChecksFor(used);
        foreach (BodyIndex body in bodies)
        {
            try
            {
                checks.ForEach(check => check(body));
            }
            catch (Exception failure) when (failures.Note(failure, body.Operations[0].Syntax)) { }
        }

        return analysis._observed;
    }

    // A member that takes the bus works in volts.
    private static int QuantitiesIn(List<ISymbol> used) =>
        used.Select(symbol =>
                symbol is IMethodSymbol method
                    ? (method.Parameters is [{ Name: "busVoltage" }, ..] ? Measure.Voltage : null)
                    : MeasureNames.Of(symbol.Name)?.Measure
            )
            .Where(measure => measure?.IsQuantity() == true)
            .Distinct()
            .Count();

    /// <summary>Those that can find anything in a type which uses these variables and methods.</summary>
    private List<Action<BodyIndex>> ChecksFor(List<ISymbol> used)
    {
        var angles = new AngleDemands(_reader, _labels, HelperOf, _observed);
        var speeds = new Speeds(_reader, _labels, _observed);
        HashSet<string> called = [.. used.OfType<IMethodSymbol>().Select(method => method.Name)];
        List<Action<BodyIndex>> checks =
        [
            body => body.Arguments.ForEach(angles.Add),
            body => body.Calls.ForEach(speeds.Add),
            body => FixedFactors.Add(body, _reader.Variables, _labels, _observed),
        ];
        if (QuantitiesIn(used) > 1)
        {
            checks.Add(
                new Quantities(new(_reader.Variables, _labels) { IsForQuantities = true }, _labels, _observed).Add
            );
        }

        if (called.Contains("MaximumLength"))
        {
            checks.Add(new Squares(_reader.Variables, _labels, HelperOf, _observed).Add);
        }

        if (called.Overlaps(["Angle", "Wrap", "FromEncoder", "Atan2"]))
        {
            var wrapped = new WrappedAngles(_reader, _labels, HelperOf);
            checks.Add(body => _observed.Meetings.AddRange(wrapped.In(body)));
        }

        return checks;
    }

    private VariableIndex? HelperOf(IMethodSymbol called)
    {
        IMethodSymbol method = called.OriginalDefinition;
        if (
            method
            is not {
                IsVirtual: false,
                MethodKind: MethodKind.Ordinary or MethodKind.LocalFunction,
                DeclaringSyntaxReferences.IsEmpty: false
            }
        )
        {
            return null;
        }

        if (!_helpers.TryGetValue(method, out VariableIndex? helper) && _helpers.Count < MostHelpers)
        {
            _helpers[method] = helper = _read(method) is { } routine
                ? new([new BodyIndex(routine.Code.Flattened(), method, _labels)])
                : null;
        }

        return helper;
    }
}

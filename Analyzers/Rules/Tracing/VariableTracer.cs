namespace Transforms.Analyzers.Tracing;

/// <summary>
/// Finds the axis of a variable: from its label, or else its name, or else the stores to it if they all agree.
/// The order of the stores does not count, so a scratch variable that serves both axes is on neither.
/// </summary>
internal sealed class VariableTracer(Tracer tracer, Outlines outlines, TraceScope scope)
{
    /// <summary>The axis that a helper's input is given, to see what becomes of it.</summary>
    public static readonly Mark ProbeMark = new(FrameKind.Phases, Axis: 0, Stem: "", Twin: null);

    private readonly Dictionary<ISymbol, Bearing?> _known = new(SymbolEqualityComparer.Default);
    private ISymbol? _current;

    public bool IsBusy => _current is not null;

    public bool IsBeingTraced(Term term) => term.Is(_current);

    public Bearing? Of(Term variable)
    {
        ISymbol symbol = variable.Symbol!;
        if (IsBeingTraced(variable) && !symbol.Is(scope.Probe))
        {
            return Bearing.Neutral;
        }

        if (scope.Probe is { } probe)
        {
            return Probed(variable, probe);
        }

        Outline outline = outlines[variable];
        Mark? mark = outline.Marked == variable ? outline.Mark : null;
        if (outline.IsSetting || symbol.ValueType is not { SpecialType: not SpecialType.None })
        {
            return null;
        }

        if (mark is { Row: not null })
        {
            return new Bearing(mark, Hold.Plain, variable);
        }

        if (mark is not null && IsTelling(mark))
        {
            return Named(variable, mark);
        }

        if (!scope.SeesAllStoresTo(variable) || Stored(symbol) is not { IsNeutral: false } stored)
        {
            return mark is { IsBare: true } ? ByName(variable, mark, Hold.Named) : null;
        }

        return symbol is ILocalSymbol ? stored : stored.Carried;
    }

    /// <summary>What all the stores to a variable agree on.</summary>
    public Bearing? Stored(ISymbol variable) => Remembered(variable, () => Agreed(variable));

    private static Bearing ByName(Term variable, Mark mark, Hold hold) =>
        new(mark, hold, variable) { Clue = Clue.Name };

    // x and y name the axes of too many spaces.
    private bool IsTelling(Mark mark) =>
        !mark.IsBare
        && outlines.Marks.HasOneConvention
        && (mark.Family != FrameKind.Cartesian || mark.Frame is not null);

    private Bearing? Probed(Term variable, IParameterSymbol probe)
    {
        if (variable.Is(probe))
        {
            var input = new Bearing(ProbeMark, Hold.Plain, variable);
            return IsBeingTraced(variable) || scope.Stores.Of(probe).Count == 0
                ? input
                : Bearing.Join(input, Stored(probe));
        }

        return scope.SeesAllStoresTo(variable) && Stored(variable.Symbol!) is { IsNeutral: false } stored
            ? stored
            : null;
    }

    private Bearing? Remembered(ISymbol variable, Func<Bearing?> trace)
    {
        if (_known.TryGetValue(variable, out Bearing? known))
        {
            return known;
        }

        // A variable that is reached again by way of others is unknown there, which ends every cycle.
        _known[variable] = null;
        (ISymbol? outer, _current) = (_current, variable);
        Bearing? bearing = trace();
        _current = outer;
        return _known[variable] = bearing;
    }

    private Bearing? Agreed(ISymbol variable)
    {
        IReadOnlyList<Term> values = scope.Stores.Of(variable);
        return values.Count == 0 ? null : values.Select(OfStored).Aggregate(Bearing.Join);
    }

    private Bearing? OfStored(Term value) =>
        IsBoundOfProbe(value) ? Bearing.Neutral : Smoothed(value) ?? tracer.Of(value);

    // In a helper such as Limit(value, max), the later parameters may stand in for the first.
    private bool IsBoundOfProbe(Term value) =>
        scope.Probe is { Ordinal: 0 }
        && value.Unsigned is { Symbol: IParameterSymbol { Ordinal: > 0 }, Receiver: null };

    /// <summary>The x of <c>y + k * (x - y)</c>: a low-pass filter's output is on the axis of its input.</summary>
    private Bearing? Smoothed(Term value)
    {
        if (
            value is not { Kind: TermKind.Sum, Parts: [var old, { Kind: TermKind.Product } step] }
            || !IsBeingTraced(old)
        )
        {
            return null;
        }

        Term? gap = Array.Find(step.Parts, factor => factor.Kind == TermKind.Sum);
        return gap is { Parts: [var input, { IsNegation: true } state] } && IsBeingTraced(state.Value)
            ? tracer.Of(input)
            : null;
    }

    // The stores can only weaken a name: halfBeta = 0.5f * vBeta says where it came from.
    private Bearing? Named(Term variable, Mark mark)
    {
        Bearing named = ByName(variable, mark, mark.IsShifted ? Hold.Named : Hold.Plain);
        ISymbol symbol = variable.Symbol!;
        Bearing? weakened = Remembered(symbol, () => scope.Stores.Of(symbol).Aggregate((Bearing?)named, Weaken));
        return weakened is null ? null : weakened with { Source = variable };
    }

    private Bearing? Weaken(Bearing? named, Term value)
    {
        Bearing? stored = OfStored(value);
        if (named is null || stored is { IsNeutral: true })
        {
            return named;
        }

        if (stored is null)
        {
            return outlines[value].HasSignal ? named.AtMost(Hold.Named) : named;
        }

        // A variable that holds α now and d later has outgrown its name.
        if (stored.Mark!.Family != named.Mark!.Family && stored.Hold == Hold.Plain)
        {
            return null;
        }

        if (stored.Hold > Hold.Named)
        {
            return named.AtMost(stored.Hold);
        }

        return named.AtMost(Hold.Named) with
        {
            IsNegated = named.IsNegated || (stored.IsNegated && stored.Agrees(named)),
        };
    }
}

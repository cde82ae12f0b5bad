namespace Transforms.Analyzers.Tracing;

/// <summary>
/// Finds the axis of a variable: from its label, or else its name, or else the stores to it if they all agree.
/// The order of the stores does not count, so a scratch variable that serves both axes is on neither.
/// </summary>
internal sealed class VariableTracer(Tracer tracer, Outlines outlines, TraceScope scope)
{
    /// <summary>The axis that a helper's input is given, to see what becomes of it.</summary>
    public static readonly AxisTag ProbeTag = new(FrameKind.Phases, Axis: 0, Stem: "", Twin: null);

    private readonly Dictionary<ISymbol, Trace?> _known = new(SymbolEqualityComparer.Default);
    private ISymbol? _current;

    public bool IsBusy => _current is not null;

    public bool IsBeingTraced(Term term) => term.Kind == TermKind.Variable && term.Symbol!.Is(_current);

    public Trace? Of(Term variable)
    {
        ISymbol symbol = variable.Symbol!;
        if (IsBeingTraced(variable) && !symbol.Is(scope.Probe))
        {
            return Trace.Neutral;
        }

        if (scope.Probe is { } probe)
        {
            return Probed(variable, probe);
        }

        Outline outline = outlines[variable];
        AxisTag? tag = outline.IsOwnTag ? outline.Tag : outlines.Tags.OfThirdAxis(symbol);
        bool isNumber =
            symbol.ValueType is { SpecialType: not SpecialType.None }
            || (outlines.Tags.HasSequences && Framework.IsComplex(symbol.ValueType));
        if (outline.IsSetting || (!isNumber && !symbol.IsKey()))
        {
            return null;
        }

        if (tag is { Row: not null })
        {
            return new Trace(tag, Certainty.Plain, variable);
        }

        if (OfItem(variable) is { } item)
        {
            return item;
        }

        if (tag is not null && IsTelling(tag))
        {
            return Named(variable, tag);
        }

        if (!scope.SeesAllStoresTo(variable) || Stored(symbol) is not { IsNeutral: false } stored)
        {
            return tag is { IsBare: true } ? ByName(variable, tag, Certainty.Doubtful) : null;
        }

        return symbol is ILocalSymbol ? stored : stored.Carried;
    }

    /// <summary>The axis of a pair's item, which has no stores of its own to weaken its name.</summary>
    public Trace? OfItem(Term item) =>
        scope.Probe is null
        && outlines[item] is { IsSignal: true, IsOwnTag: true, Tag: { Stem: AxisTag.ItemStem } tag }
        && IsTelling(tag)
            ? ByName(item, tag, Certainty.Plain)
            : null;

    /// <summary>What all the stores to a variable agree on.</summary>
    public Trace? Stored(ISymbol variable) => Remembered(variable, named: null);

    private static Trace ByName(Term variable, AxisTag tag, Certainty certainty) =>
        new(tag, certainty, variable) { Evidence = Evidence.Name };

    // x and y name the axes of too many spaces.
    private bool IsTelling(AxisTag tag) =>
        !tag.IsBare && outlines.Tags.HasOneConvention && (tag.Family != FrameKind.Cartesian || tag.Frame is not null);

    private Trace? Probed(Term variable, IParameterSymbol probe)
    {
        if (variable.Is(probe))
        {
            var input = new Trace(ProbeTag, Certainty.Plain, variable);
            return IsBeingTraced(variable) || scope.Stores.Of(probe).Count == 0
                ? input
                : Trace.Join(input, Stored(probe));
        }

        return scope.SeesAllStoresTo(variable) && Stored(variable.Symbol!) is { IsNeutral: false } stored
            ? stored
            : null;
    }

    /// <summary>What the stores to a variable agree on, or what they leave of the axis that its name gives it.</summary>
    private Trace? Remembered(ISymbol variable, Trace? named)
    {
        if (_known.TryGetValue(variable, out Trace? known))
        {
            return known;
        }

        // A variable that is reached again by way of others is unknown there, which ends every cycle.
        _known[variable] = null;
        (ISymbol? outer, _current) = (_current, variable);
        try
        {
            IReadOnlyList<Term> values = scope.Stores.Of(variable);
            Trace? trace = named ?? (values.Count == 0 ? null : Trace.Neutral);
            for (int index = 0; index < values.Count && trace is not null; index++)
            {
                trace = named is null ? Trace.Join(trace, OfStored(values[index])) : Weaken(trace, values[index]);
            }

            return _known[variable] = trace;
        }
        finally
        {
            _current = outer;
        }
    }

    private Trace? OfStored(Term value) => Smoothed(value) ?? tracer.Of(value);

    /// <summary>The x of <c>y + k * (x - y)</c>: a low-pass filter's output is on the axis of its input.</summary>
    private Trace? Smoothed(Term value)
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
    private Trace? Named(Term variable, AxisTag tag)
    {
        Trace named = ByName(variable, tag, tag.IsShifted ? Certainty.Doubtful : Certainty.Plain);
        Trace? weakened = Remembered(variable.Symbol!, named);
        return weakened is null || weakened.Source == variable ? weakened : weakened with { Source = variable };
    }

    // iqRef says what it is, whatever it is worked out from. iqTerm may be a multiple of iq, and iq2 its square.
    private static bool IsQuantityOnItsAxis(Trace named, bool isScaled) =>
        named is { Tag.Family: FrameKind.Rotating, Source.Symbol.Name: var name }
        && MeasureNames.Of(isScaled ? name : Spelling.Of(name).Words[0]) is { IsSymbol: true, IsSure: true }
        && !char.IsDigit(name[name.Length - 1]);

    private Trace? Weaken(Trace named, Term value)
    {
        Trace? stored = OfStored(value);
        if (
            stored is { IsNeutral: true }
            || (
                stored is null or { Certainty: Certainty.Scaled, IsNegated: false }
                && IsQuantityOnItsAxis(named, isScaled: stored is not null)
            )
        )
        {
            return named;
        }

        if (stored is null)
        {
            return outlines[value].HasSignal ? named.AtMost(Certainty.Doubtful) : named;
        }

        // A variable that holds α now and d later has outgrown its name.
        if (stored.Tag!.Family != named.Tag!.Family && stored.Certainty == Certainty.Plain)
        {
            return null;
        }

        if (stored.Certainty > Certainty.Doubtful)
        {
            return named.AtMost(stored.Certainty);
        }

        return named.AtMost(Certainty.Doubtful) with
        {
            IsNegated = named.IsNegated || (stored.IsNegated && stored.Agrees(named) && value.Kind != TermKind.Sum),
        };
    }
}

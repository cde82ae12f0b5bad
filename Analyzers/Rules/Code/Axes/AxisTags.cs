namespace Transforms.Analyzers.Code;

/// <summary>The tags of the variables that one type uses. A name counts only if the type handles such frames.</summary>
internal sealed class AxisTags
{
    // A type with no frame in it, such as an observer, handles a plane if it has this many pairs like vAlpha, vBeta.
    private const int FewestElectricalPairs = 2;

    private readonly DeclaredLabels _labels;
    private readonly TwinNames _twins;
    private readonly Lazy<HashSet<ISymbol?>> _longArrays;
    private readonly ILookup<FrameKind, FrameRows> _framesByKind;
    private readonly HashSet<(FrameKind Family, bool IsFixed)> _planes = [];

    public AxisTags(DeclaredLabels labels, IReadOnlyList<Routine> routines)
    {
        List<ISymbol> used = [.. routines.SelectMany(routine => routine.Symbols)];
        _longArrays = new(() =>
            new(
                routines
                    .SelectMany(routine => routine.Compounds)
                    .Where(IsPastPair)
                    .Select(item => item.Receiver?.Symbol),
                SymbolEqualityComparer.Default
            )
        );
        _labels = labels;
        _twins = new TwinNames(used);
        HashSet<FrameRows> frames = [.. used.Select(FrameOf).OfType<FrameRows>()];
        _framesByKind = frames.ToLookup(rows => rows.Frame.Kind);
        foreach (Frame frame in frames.Select(rows => rows.Frame))
        {
            FrameKind[] families =
                frame.Root.Kind.IsPhaseFrame && !frame.Number.IsComplex
                    ? [FrameKind.Stationary, FrameKind.Rotating]
                    : [frame.Kind];
            _planes.UnionWith(families.Select(family => (family, frame.Number.IsFixed)));
        }

        if (frames.Count == 0)
        {
            _planes.UnionWith(ElectricalPlanes(used));
        }

        HasOneConvention = frames.Select(ConventionOf).OfType<(bool, double)>().Distinct().Count() <= 1;
    }

    /// <summary>Whether the type has nothing to do with frames.</summary>
    public bool AreNone => _planes.Count == 0;

    /// <summary>Whether q means one thing in this type. One convention's q is another's d.</summary>
    public bool HasOneConvention { get; }

    public bool HasSequences => _framesByKind.Contains(FrameKind.Sequences);

    public AxisTag? Of(ISymbol variable)
    {
        // A label always overrides a name.
        if (_labels.Of(variable) is { } label)
        {
            return label is FrameValue { Axis: { Place: < 2, Frame.Kind.IsPhaseFrame: false } row }
                ? Labelled(variable, row)
                : null;
        }

        return
            Named(variable) is { } tag
            && (
                variable.IsKey() || variable is IMethodSymbol { ReturnsVoid: true }
                    ? Handles(tag.Family)
                    : IsTrusted(variable.ValueType, tag.Family)
            )
            ? tag
            : null;
    }

    public bool AreSequencesIn(Routine routine) =>
        HasSequences && routine.Symbols.Any(symbol => FrameOf(symbol)?.Frame.Kind == FrameKind.Sequences);

    /// <summary>The z of a frame in space. It has no twin, but its sign tells a rotation from a reflection.</summary>
    public AxisTag? OfThirdAxis(ISymbol? variable) =>
        variable is not null
        && _labels.Of(variable) is FrameValue { Axis: { Axis: 2, Frame.Kind: FrameKind.Cartesian } row }
            ? AxisTag.Of(row)
            : null;

    /// <summary>
    /// The tag of a number in a tuple or an array whose name spells both axes, as <c>idq[1]</c> is on q.
    /// </summary>
    public AxisTag? OfItem(Term item)
    {
        int? position = item switch
        {
            {
                Symbol: IFieldSymbol
                {
                    CorrespondingTupleField: not null,
                    Type.Number: not null,
                    ContainingType.TupleElements.Length: 2
                } field
            } => Framework.PositionInTuple(field),
            {
                Kind: TermKind.Element,
                Parts: [{ Detail: int index and < 2 }],
                Receiver.Symbol:
                {
                    ValueType: IArrayTypeSymbol { ElementType.Number: not null }
                        or INamedTypeSymbol { TypeArguments: [{ Number: not null }] }
                } array
            } when !_longArrays.Value.Contains(array) => index,
            _ => null,
        };
        return
            position is { } place
            && (
                AxisHints.PairOf(item.Receiver?.Symbol?.Name) ?? AxisHints.PairOf(item.Receiver?.Receiver?.Symbol?.Name)
            )
                is var (family, first)
            && Handles(family)
            ? new AxisTag(
                family,
                first ^ place,
                AxisTag.ItemStem,
                Twin: item.Kind == TermKind.Element ? $"[{1 - place}]" : $"Item{2 - place}"
            )
            : null;
    }

    // With a third item, the first may be a time or the zero sequence.
    private static bool IsPastPair(Term term) => term is { Kind: TermKind.Element, Parts: [{ Detail: not (0 or 1) }] };

    private static (bool, double)? ConventionOf(FrameRows rows) =>
        rows.Frame.Lineage.Select(frame => frame.Step).OfType<ParkStep>().LastOrDefault() is { } park
            ? (park.QOnA, park.OffsetDegrees)
            : null;

    private FrameRows? FrameOf(ISymbol symbol) =>
        _labels.FrameOf(symbol.ValueType)
        ?? _labels.FrameOf(symbol.ContainingType)
        ?? (_labels.Of(symbol) as FrameValue)?.Frame;

    private IEnumerable<(FrameKind, bool)> ElectricalPlanes(IEnumerable<ISymbol> used)
    {
        var stems = new HashSet<(FrameKind Family, bool IsFixed, string Stem)>();
        foreach (ISymbol symbol in used)
        {
            if (
                symbol.Kind != SymbolKind.Method
                && symbol.ValueType?.Number is { } number
                && _twins.Find(symbol) is ({ IsElectrical: true } reading, not null)
            )
            {
                stems.Add((reading.Family, number.IsFixed, reading.Stem));
            }
        }

        return stems
            .GroupBy(stem => (stem.Family, stem.IsFixed))
            .Where(plane => plane.Key.Family != FrameKind.Cartesian && plane.Count() >= FewestElectricalPairs)
            .Select(plane => plane.Key);
    }

    private AxisTag Labelled(ISymbol variable, AxisRow row)
    {
        AxisTag tag = AxisTag.Of(row);
        if (_labels.ComponentOf(variable) is not null)
        {
            return tag with { Twin = row.Frame.ComponentOn(1 - row.Axis)?.Name };
        }

        AxisTag? named = Named(variable) is { } same && same.Agrees(tag) ? same : null;
        bool isSetting = named is { IsSetting: true };
        return tag with { Stem = named?.Stem ?? variable.Name, Twin = named?.Twin, IsSetting = isSetting };
    }

    // Among floating-point frames, an integer named id is a key.
    private bool IsTrusted(ITypeSymbol? type, FrameKind family)
    {
        if (type is null || _labels.FrameOf(type) is not null)
        {
            return false;
        }

        bool isInteger = type.SpecialType is >= SpecialType.System_SByte and <= SpecialType.System_UInt64;
        bool isObjectOrFloat =
            type.Number is not null || type is { SpecialType: SpecialType.None, TypeKind: not TypeKind.Enum };
        return isInteger ? _planes.Contains((family, IsFixed: true)) : isObjectOrFloat && Handles(family);
    }

    private bool Handles(FrameKind family) =>
        _planes.Contains((family, IsFixed: false)) || _planes.Contains((family, IsFixed: true));

    private AxisTag? Named(ISymbol variable)
    {
        if (
            (variable.Kind == SymbolKind.Method && !variable.IsAccessor())
            || _twins.Find(variable) is not var (reading, twin)
        )
        {
            return null;
        }

        bool isConstant =
            variable is IFieldSymbol { IsConst: true } or ILocalSymbol { IsConst: true } && !variable.IsKey();
        return new AxisTag(reading.Family, reading.Axis, reading.Stem, twin?.Name)
        {
            Frame = FrameNamedBy(reading),
            IsSetting = isConstant || reading.IsSetting,
            IsInductance = reading.IsInductance,
            IsBare = reading.IsBare && !variable.IsKey(),
            IsShifted = reading.IsShifted,
        };
    }

    // The Neg of vdNeg is the Neg of NegDq.
    private FrameRows? FrameNamedBy(AxisReading reading)
    {
        IEnumerable<FrameRows> candidates = _framesByKind[reading.Family];
        return
            candidates.Count() > 1
            && candidates.Where(rows => Spelling.Of(rows.Frame.Name).Words.Any(IsInName)).ToList() is [var only]
            ? only
            : null;

        bool IsInName(string word) =>
            word.Length > 2 && reading.Rest.Contains(word) && !Lexicon.Signal.MayContain(word);
    }
}

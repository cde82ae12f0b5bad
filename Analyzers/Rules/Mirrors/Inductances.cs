namespace Transforms.Analyzers.Mirrors;

/// <summary>Records twin products of an inductance and a signal, as <c>Ld * id</c> and <c>Lq * iq</c> are.</summary>
internal sealed class Inductances(Outlines outlines, StoredValues stores, Observations observed)
{
    public void Add(Routine routine)
    {
        if (!routine.Symbols.Any(symbol => Spelling.Of(symbol.Name).Readings.Any(reading => reading.IsInductance)))
        {
            return;
        }

        List<Linkage> all = [];
        foreach (Term term in routine.Compounds)
        {
            all.AddRange(
                term.Kind == TermKind.Negation ? [] : term.Parts.Select(part => Read(part, term)).OfType<Linkage>()
            );
        }

        bool usesBoth = routine.Compounds.Exists(HasBothInductances);
        foreach (IGrouping<((long, long), bool), Linkage> alike in all.GroupBy(each => (each.Shapes, each.HasGain)))
        {
            ILookup<int, Linkage> byAxis = alike
                .OrderBy(each => each.Product.Syntax.SpanStart)
                .ToLookup(each => each.SignalAxis);
            foreach ((Linkage first, Linkage second) in byAxis[0].Zip(byAxis[1], ValueTuple.Create))
            {
                (Linkage own, Linkage twin) = second.IsCrossed ? (second, first) : (first, second);
                if (own.IsCrossed && byAxis[0].Count() == byAxis[1].Count())
                {
                    bool mixes =
                        usesBoth
                        || (
                            !twin.IsCrossed
                            && all.Exists(other => other.IsCrossed && other.SignalAxis != own.SignalAxis)
                        );
                    observed.Add(Meet(own, twin, mixes));
                }
            }
        }
    }

    // The inverse and the transpose of the inductances' matrix act on fluxes and voltages.
    private static bool MayBeCurrent(Term signal) =>
        MeasureNames.Of((signal.Receiver ?? signal).Symbol?.Name ?? "") is null or { Measure: Measure.Current }
        && MeasureNames.Of(signal.Symbol?.Name ?? "") is null or { Measure: Measure.Current };

    private static bool IsSpeed(Term factor) => AngleNames.MayBeRate(factor.Symbol?.Name ?? "");

    private Weighting Meet(Linkage own, Linkage twin, bool mixes) =>
        new(FactOf(own.Inductance), FactOf(own.Signal), own.Product.Syntax)
        {
            IsTraced = true,
            Twin = twin.Inductance.Syntax,
            IsExchange = twin.IsCrossed,
            Name = own.Inductance.Identifier,
            IsTakenAway = own.IsSubtracted && twin.IsSubtracted,
            HasGain = own.HasGain,
            IsBesideMagnet = own.IsBesideMagnet,
            IsAmongMixedTerms = mixes,
        };

    private Fact FactOf(Term term) => new(null, term.Syntax) { Tag = TagOf(term), Evidence = Evidence.Name };

    private AxisTag? TagOf(Term term) =>
        term is { Kind: TermKind.Sum, Parts: [var first, ..] }
            ? TagOf(first.Unsigned)
            : outlines[term is { Kind: TermKind.Call, Parts: [], Receiver: { } holder } ? holder : term].Tag;

    private bool IsInductance(Term term) =>
        outlines[term] is { IsOwnTag: true, Tag: { IsInductance: true, Twin: not null } };

    // The saliency Ld − Lq, or the determinant Ld · Lq.
    private bool HasBothInductances(Term term) =>
        term.Kind is TermKind.Sum or TermKind.Product
        && term.Parts.Select(part => part.Unsigned)
            .Where(IsInductance)
            .Select(part => TagOf(part)!.Axis)
            .Distinct()
            .Count() > 1;

    private Linkage? Read(Term signed, Term outer)
    {
        if (
            signed.Unsigned is not { Kind: TermKind.Product } product
            || Array.FindAll(product.Parts, IsInductance) is not [var inductance]
            || Array.FindAll(product.Parts, factor => outlines[factor].HasSignal) is not [var signal]
            || TagOf(signal) is not { Family: var family, Axis: var axis }
            || family != FrameKind.Rotating
            || !MayBeCurrent(signal)
        )
        {
            return null;
        }

        bool hasGain = product.Parts.Any(factor => factor != inductance && factor != signal && !IsSpeed(factor));
        return new Linkage(product, inductance, signal, axis, TagOf(inductance)!.Axis != axis)
        {
            Shapes = (outlines[inductance].Shape, outlines[signal].Shape),
            HasGain = hasGain,
            IsSubtracted =
                signed.IsNegation
                || (
                    outer.Kind == TermKind.Sum
                    && outer.Parts.Any(part =>
                        part.IsNegation && part.Value.IsReference && outlines[part.Value].Tag?.Axis == axis
                    )
                ),
            IsBesideMagnet =
                outer.Kind == TermKind.Sum
                && outer.Parts.Any(part => part.IsNegation == signed.IsNegation && IsMagnet(part.Unsigned)),
        };
    }

    // An active flux changes with the current, and a magnet's does not.
    private bool IsMagnet(Term term) =>
        term.Kind == TermKind.Product
            ? term.Parts.Any(IsMagnet) && term.Parts.All(factor => IsMagnet(factor) || IsSpeed(factor))
            : term.Symbol is IFieldSymbol or IPropertySymbol
                && Lexicon.Magnet.IsIn(term.Symbol.Name)
                && !Lexicon.Active.IsIn(term.Symbol.Name)
                && !outlines[term].HasSignal
                && stores
                    .Of(term.Symbol)
                    .All(value => value.Kind == TermKind.Constant || value.Symbol is IParameterSymbol);

    private sealed record Linkage(Term Product, Term Inductance, Term Signal, int SignalAxis, bool IsCrossed)
    {
        public (long Inductance, long Signal) Shapes { get; init; }

        public bool HasGain { get; init; }

        public bool IsSubtracted { get; init; }

        public bool IsBesideMagnet { get; init; }
    }
}

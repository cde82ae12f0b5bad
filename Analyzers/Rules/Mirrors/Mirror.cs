namespace Transforms.Analyzers.Mirrors;

/// <summary>One half of a mirror.</summary>
/// <param name="Code">A statement, or an argument as a store to its parameter.</param>
internal sealed record Half(Term Code, List<Use> Uses)
{
    /// <summary>What it computes, without its target and its sign.</summary>
    public Term Result => Code.Kind == TermKind.Store && !Code.IsCompound ? Code.Value.Unsigned : Code;
}

/// <summary>Two expressions that may be twins, and whether exactly one operand spoils their symmetry.</summary>
internal sealed class Mirror
{
    private readonly Half _first;
    private readonly Half _second;
    private readonly Outlines _outlines;
    private readonly Correspondence _uses;
    private readonly UsePair? _targets;

    public Mirror(Half first, Half second, Outlines outlines)
    {
        (_first, _second, _outlines) = (first, second, outlines);
        _uses = new Correspondence(first.Uses, second.Uses);
        _targets = _uses.Mirrored.Find(pair => pair.First.Context.IsTarget);
    }

    /// <summary>Whether the halves are known to be for two axes by their place, as the arguments of a norm are.</summary>
    public bool IsImplied { get; init; }

    /// <summary>Whether the halves answer each other in full, so that neither can be a third one's twin.</summary>
    public bool IsWhole =>
        (Agreements >= 2 || (Agreements == 1 && HasOneShape))
        && _uses.Repeated.TrueForAll(pair => pair.IsShareable && !IsLimitedByItsTwin(pair))
        && !_uses.Replaced.Exists(AreOfTwoFrames);

    /// <summary>The store that both halves make to one place, if they do.</summary>
    public UsePair? RepeatedTarget => _uses.Repeated.Find(pair => pair.First.Context.IsTarget);

    private int Agreements =>
        _uses.Mirrored.Count + (IsImplied || (_uses.HasTwinInductances && _targets is not null) ? 1 : 0);

    private bool HasOneShape => _outlines[_first.Result].Shape == _outlines[_second.Result].Shape;

    private bool HasOneSkeleton => _outlines[_first.Result].Skeleton == _outlines[_second.Result].Skeleton;

    private UsePair? Guide => _targets ?? _uses.Mirrored.FirstOrDefault();

    /// <summary>The one operand that spoils the mirror, if there is just one.</summary>
    public Finding? Flaw()
    {
        List<UsePair> repeated = _uses.Repeated.FindAll(pair => !pair.IsShareable || IsLimitedByItsTwin(pair));
        if (Agreements == 0)
        {
            return repeated is [{ First.Context.IsTarget: true } again] && IsScaledTwice()
                ? Report(again, again.Second)
                : null;
        }

        // Without a target, only the rest of the code says that the two belong together.
        bool hasTargets = IsImplied || _targets is not null || RepeatedTarget is not null;
        bool hasVagueTargets = _targets is { First.IsVague: true } && _targets.First.Tag.Row is null;
        if ((!hasTargets && !HasOneSkeleton) || (hasVagueTargets && Agreements < 2))
        {
            return null;
        }

        return (repeated, _uses.Replaced) switch
        {
            ([var pair], []) when IsSlip(pair) => Report(pair, Culprit(pair)),
            ([], [var pair]) when IsFromAnotherFrame(pair) => ReportFrames(pair),
            _ => null,
        };
    }

    private static bool AreOfTwoFrames(UsePair pair)
    {
        (AxisTag first, AxisTag second) = (pair.First.Tag, pair.Second.Tag);
        if (first.Family != second.Family)
        {
            return !pair.First.IsVague && !pair.Second.IsVague;
        }

        // A turn about x leaves x as it is, so each must be foreign to the other's frame.
        return first.Frame is { } left
            && second.Frame is { } right
            && RowComparer.Exact(left.Axes[0], right.Axes[0]) is not null
            && RowComparer.Exact(left.Axes[1], right.Axes[1]) is not null;
    }

    // In "if (vd > max) vq = max", the test is of the wrong axis.
    private bool IsLimitedByItsTwin(UsePair pair) =>
        pair.First.Context.IsCondition
        && _first.Code.Kind == TermKind.Choice
        && HasOneShape
        && _targets?.First.Outline.Shape == pair.First.Outline.Shape
        && _first.Code.Parts[0].Descendants().Count(term => _outlines[term].IsSignal) == 1
        && _first.Code.Parts[1].Descendants().Exists(IsBoundOfTheTest);

    private bool IsBoundOfTheTest(Term term) =>
        term is { Kind: TermKind.Store, IsCompound: false, Value.Unsigned: { IsReference: true } bound }
        && _first.Code.Parts[0].Descendants().Exists(tested => _outlines[tested].Shape == _outlines[bound].Shape);

    private bool IsScaledTwice() =>
        HasOneShape && _first.Code.Detail is BinaryOperatorKind.Multiply or BinaryOperatorKind.Divide;

    private bool IsSlip(UsePair pair) =>
        MayGoWithGuide(pair.First.Tag)
        && (pair.First.Context.IsTarget || pair.First.Context.IsObject ? IsSlipOfTarget(pair) : IsSlipOfOperand(pair));

    // One axis of another kind of vector, such as a size's height, may serve for both. Only its plain copy is a slip.
    private bool MayGoWithGuide(AxisTag repeated) =>
        (Guide is null || Guide.First.Tag.Family == repeated.Family)
        && (
            _first.Result.IsReference
            || repeated.Frame is not { IsGeometric: true } own
            || _uses.Mirrored.LastOrDefault()?.First.Tag.Frame?.Frame.IsRelatedTo(own.Frame) != false
        );

    // x += a.X and x -= a.Y are one sum in two steps, unless the factors show them to be coupling terms.
    private bool IsSlipOfTarget(UsePair pair) =>
        !pair.First.IsVague
        && _first.Code.IsCompound == _second.Code.IsCompound
        && _uses.Mirrored.Exists(each => !each.IsShareable && (each.HasOneSign || each.First.Context.Factors >= 2))
        && (Agreements >= 2 || !_uses.HasLeftovers);

    // One current may set both axes, as (−i, i) or (i − max, i). A speed or a reactance is no such accident.
    private bool IsSlipOfOperand(UsePair pair)
    {
        bool isCoupling = !pair.HasOneSign && HasSpeed(pair);
        bool isTwin =
            Agreements >= 2
                ? pair.HasOneSign || pair.First.Context.Factors > 0
                : pair.HasOneSign && (HasOneShape || (pair.First.Context.Factors > 0 && !pair.First.Tag.IsGeometric));
        return (isCoupling || (isTwin && !_uses.HasGainColumn)) && !MayBeDiagonal(pair.First);
    }

    // In space, (h, h) is an ordinary vector. It is a slip only if h is known to be one axis of a vector that is converted or scaled.
    private bool MayBeDiagonal(Use repeated) =>
        Agreements < 2
        && _targets is { First: { Tag.IsGeometric: true } target }
        && target.Term.Syntax == _first.Code.Value.Syntax
        && (
            repeated.Tag.Frame is null
            || (repeated.Tag.Frame == target.Tag.Frame && repeated.Tag.Row is not null && repeated.Context.IsPlain)
            || Intent.IsSwizzle(repeated.Term.Syntax)
        );

    private bool HasSpeed(UsePair pair) =>
        _first
            .Code.Descendants()
            .Exists(term =>
                term.Kind == TermKind.Product
                && term.Syntax.Span.Contains(pair.First.Term.Syntax.Span)
                && Array.Exists(term.Parts, IsSpeed)
            );

    private static bool IsSpeed(Term factor) =>
        factor.Unsigned.Symbol is { Name: var name } && (Lexicon.Speed.MayBeIn(name) || Lexicon.Reactance.IsIn(name));

    private bool IsFromAnotherFrame(UsePair pair)
    {
        bool hasGuidesFamily =
            Guide is not { First.Tag.Family: var family }
            || family == pair.First.Tag.Family
            || family == pair.Second.Tag.Family;
        bool isShared = pair.First.Context.IsShareable || pair.Second.Context.IsShareable;
        return AreOfTwoFrames(pair)
            && hasGuidesFamily
            && !isShared
            && !pair.First.Context.IsTarget
            && (Agreements >= 2 || !_uses.HasLeftovers);
    }

    // A term keeps the axis of its statement, but a coupling term, whose sign changes, has the other.
    private Use Culprit(UsePair pair)
    {
        if (Guide is not { } guide)
        {
            return pair.Second;
        }

        bool firstAgrees = guide.First.Tag.Axis == pair.First.Tag.Axis;
        bool isCoupling = pair.First.Context.IsTarget ? !guide.HasOneSign : !pair.HasOneSign || HasSpeed(pair);
        return firstAgrees == isCoupling ? pair.First : pair.Second;
    }

    // A fix must not spoil the right half. So both the signs and the factors must say whether it is a coupling term.
    private bool IsCulpritCertain(UsePair pair) =>
        Guide is not null && (pair.First.Context.IsTarget || pair.HasOneSign != HasSpeed(pair));

    private Finding Report(UsePair pair, Use culprit, bool offersFix = true) =>
        OverBoth(MirrorMessages.Repeated(pair, culprit, offersFix && IsCulpritCertain(pair)));

    private Finding ReportFrames(UsePair pair) => OverBoth(MirrorMessages.Replaced(pair, Guide?.First.Tag));

    private Finding OverBoth(Finding flaw) => flaw with { Extent = [_first.Code.Syntax, _second.Code.Syntax] };

    /// <summary>Judges two products of two signals each, such as the terms of a power or a squared length.</summary>
    public Finding? FlawOfProducts()
    {
        bool isSameTwice =
            _uses.Repeated is [var again, _] && again.HasOneSign && _first.Code.Unsigned.Parts.Length == 2;
        return (_uses.Mirrored, _uses.Repeated, _uses.Replaced) switch
        {
            ([_], [var pair], []) when !pair.IsShareable && MayGoWithGuide(pair.First.Tag) => Report(
                pair,
                Culprit(pair),
                offersFix: false
            ),
            ([], [var pair, _], []) when isSameTwice && !pair.IsShareable => Report(pair, pair.Second),
            ([_], [], [var pair]) when IsFromAnotherFrame(pair) => ReportFrames(pair),
            _ => null,
        };
    }
}

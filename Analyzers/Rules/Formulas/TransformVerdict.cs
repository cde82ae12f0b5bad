using static System.FormattableString;

namespace Transforms.Analyzers.Formulas;

/// <summary>Decides whether the way that a written transform differs from the declared one can have been meant.</summary>
/// <param name="isOneBranch">Whether a condition chooses it, which may be to turn the other way.</param>
internal sealed class TransformVerdict(
    WrittenTransform written,
    DeclaredTransform declared,
    BodyIndex body,
    bool isOneBranch
)
{
    private readonly TransformFit _fit = new(written, declared);

    public Verdict? Reach()
    {
        if (!IsWholeTransform())
        {
            return null;
        }

        // Flow judges a plain copy, but loses the axis at a factor. Sizes in space rightly differ in their signs.
        if (written.IsCopy)
        {
            bool movesAxes = written.HasCommonFactor && _fit.Gain is null && !_fit.DiffersInSignsOnly;
            return movesAxes && _fit.IsDeclaredACopy ? new WrongTransform(Evidence()) : null;
        }

        if (_fit.Gain is { } gain)
        {
            if (_fit.ZeroError is { } ratio && JudgeGain(gain) is not RescaledTransform)
            {
                return new WrongTransform(Invariant($"the zero sequence is {ratio:G3} times its value"));
            }

            Verdict? verdict = written.HasUnknownGain || written.HasOffset ? null : JudgeGain(gain);
            return verdict is RescaledTransform && Names().Any(Lexicon.Amplitude.IsIn) ? null : verdict;
        }

        bool mayBeMeant = declared.Angle is null ? MayMeanOtherAxes() : MayMeanAnotherAngle();
        mayBeMeant |= isOneBranch && (_fit.MirroredGain ?? _fit.BackwardGain) is not null;

        // An offset may come with an axis that is inverted, as on a screen or at an amplifier.
        mayBeMeant |=
            written.HasOffset
            && _fit.Outputs.All(axis => _fit.GainOf(axis) / _fit.GainOf(_fit.Outputs[0]) is var ratio && IsOne(ratio));
        return mayBeMeant || HasAGainForEachAxis() ? null : new WrongTransform(Evidence());
    }

    private static bool IsOne(double? gain) => gain is { } known && Samples.AreClose(Math.Abs(known), 1);

    // Less than that is a projection, or the transform at one fixed angle.
    private bool IsWholeTransform()
    {
        bool hasAllPhases =
            !declared.Target.Frame.Kind.IsPhaseFrame || written.Outputs.Count() == declared.Target.Stored.Count();
        bool hasBothWaves = written.Waves.Select(wave => wave.IsSine).Distinct().Count() == 2;
        return !written.AddsConstantsToWaves
            && hasAllPhases
            && _fit.Outputs.Count > 1
            && written.Inputs.Count(axis => !axis.IsZeroSequence) > 1
            && (declared.Angle is null ? written.Waves.Count == 0 : hasBothWaves);
    }

    private Verdict? JudgeGain(double gain)
    {
        if (Samples.AreClose(gain, 1))
        {
            return new SameTransform();
        }

        return declared
            .OtherScalings.Where(other => Samples.AreClose(gain, other.Gain))
            .Select(other => new RescaledTransform(other.Scaling, other.Gain))
            .FirstOrDefault();
    }

    // Between two frames in space a constant matrix may be an inertia or a mixer, unless it is nearly the route.
    private bool MayMeanOtherAxes() =>
        declared.HasPhases
            ? _fit.IsTurned || IsModulator() || (_fit.IsMirroredAndTurned && NamesAReversal())
            : !_fit.DiffersInSignsOnly;

    // The sector references of a modulator are three projections on other axes than the phases'.
    private bool IsModulator()
    {
        bool hasNoPhaseRight = _fit.Outputs.All(axis => _fit.GainOf(axis) is null);
        bool isOtherMirror = _fit.IsMirroredAndTurned && _fit.MirroredGain is null;
        return declared.Target.Frame.Kind.IsPhaseFrame && (hasNoPhaseRight || isOtherMirror);
    }

    private bool MayMeanAnotherAngle()
    {
        bool isOwnAngle = written.Waves.Any(IsPlainAngle) && declared.Multiple == 1 && !NamesAReversal();
        if (_fit.IsTurned)
        {
            // A quarter turn is the other alignment's formula, unless a gain makes it the jω of a derivative.
            return !isOwnAngle || written.HasUnknownGain || !IsOne(_fit.QuarterTurnGain) || IsDerivative();
        }

        return !isOwnAngle && (_fit.IsBackwardAndTurned || (_fit.IsMirroredAndTurned && NamesAReversal()));
    }

    /// <summary>With d on A, the other alignment is a quarter turn back, and the derivative by θ a quarter turn on. A rotation has no other alignment.</summary>
    private bool IsDerivative()
    {
        bool isForward = declared.Target.MultipleOf(declared.Angle!) != 0;
        Frame turning = (isForward ? declared.Target : declared.Source).Frame;
        return turning.Step is not ParkStep park
            || (park is { QOnA: false, QLags: false, OffsetDegrees: 0 } && _fit.QuarterTurnGain < 0 == isForward);
    }

    /// <summary>Whether each axis is right but for a gain, and no gain is one that a transform would have.</summary>
    private bool HasAGainForEachAxis()
    {
        List<double?> gains = [.. _fit.Outputs.Select(_fit.GainOf)];
        return gains.All(gain => gain > 0) && !gains.Any(gain => JudgeGain(gain!.Value) is not null);
    }

    /// <summary>Whether the angle is taken as it comes. One that is computed here may be negated or shifted.</summary>
    private bool IsPlainAngle(Sinusoid factor) =>
        factor is NamedWave named
            ? !named.Angle.Any(char.IsDigit) && !SuggestsReversal(named.Angle)
            : factor is Wave { IsShifted: false } wave && IsPlain(wave.Angle.Code, steps: 4);

    private bool IsPlain(IOperation code, int steps)
    {
        IOperation angle = (code.AngleOfSinCos()?.Value ?? code).WithoutConversions();
        if (steps == 0 || Place.Of(angle) is not { } place || SuggestsReversal(place.Symbol.Name))
        {
            return false;
        }

        return body.Definitions.Of(angle)?.Value is not { } value || IsPlain(value.WithoutConversions(), steps - 1);
    }

    // A compass runs clockwise, unless the frame itself is declared with it.
    private bool SuggestsReversal(string angle) =>
        IsReversal(angle) || (Lexicon.Compass.IsIn(angle) && !AngleNames.IsCalledAfter(angle, declared.Angle!));

    private bool NamesAReversal() =>
        Names().Concat([declared.Source.Frame.Name, declared.Target.Frame.Name]).Any(IsReversal);

    private static bool IsReversal(string name) => Lexicon.Reversal.MayBeIn(name) || Lexicon.Negation.IsIn(name);

    /// <summary>Those of the member, of the value that is transformed and of the result's variable.</summary>
    private IEnumerable<string> Names() =>
        new[] { body.Owner, written.Holder.Place?.Symbol, written.Result?.Symbol }
            .OfType<ISymbol>()
            .Select(symbol => symbol.Name);

    private string Evidence()
    {
        if (declared.Angle is not null && _fit.BackwardGain is not null)
        {
            return "it turns the other way, as the inverse transform does";
        }

        if (declared.Angle is not null && _fit.QuarterTurnGain is not null)
        {
            return "it is 90° off, as in the other alignment";
        }

        // A gain that two axes share is the formula's own.
        List<double> gains = [.. _fit.Outputs.Select(_fit.GainOf).OfType<double>()];
        double usual = gains.Find(gain =>
            gain > 0
            && gains.Count(other => Samples.AreClose(other, gain)) is > 1 and var count
            && count < _fit.Outputs.Count
        )
            is > 0
                and var shared
            ? shared
            : 1;
        IEnumerable<AxisRow> wrong = _fit.Outputs.Where(axis =>
            _fit.GainOf(axis) is not { } gain || !Samples.AreClose(gain, usual)
        );
        return string.Join(", and ", wrong.Take(2).Select(EvidenceOn));
    }

    private string EvidenceOn(AxisRow axis) =>
        _fit.GainOf(axis) switch
        {
            { } gain when Samples.AreClose(gain, -1) => $"{axis.Name} has the opposite sign",
            { } gain => Invariant($"{axis.Name} is {gain:G3} times its value"),
            null => $"{axis.Name} should be {FormulaText.Of(declared, axis)}",
        };
}

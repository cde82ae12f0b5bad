using static Transforms.Analyzers.Frames.MismatchKind;
using static Transforms.Generator.Model.FrameKind;

namespace Transforms.Analyzers.Judging;

/// <summary>A kind of correct code that looks like a mismatch.</summary>
internal sealed record Exemption(string Reason, Func<Conflict, bool> Covers);

/// <summary>The one table of exemptions. It holds whichever engine found the values.</summary>
internal static class Exemptions
{
    private static readonly Exemption[] Table =
    [
        // What the mathematics shows, wherever values meet.
        new("the axes of one vector, which are mixed for sectors, wheels and propellers", c =>
            c is { IsCrossed: true, Left.Vector: { } vector } && vector == c.Right.Vector
        ),
        new("opposite axes, where a sign has been written or may have been chosen", c =>
            c.Kind == OppositeSigns && !(c.Left.Value!.HasPlainSign && c.Right.Value!.HasPlainSign)
        ),
        new("a phase and a line voltage, which give another phase", c =>
            c is { Kind: TwoAlignments, Meeting: not Store } && IsPhase(c.Left) && IsPhase(c.Right)
        ),
        new("a bound that is a size, or the other axis", c =>
            c.Meeting is Comparison { IsBound: true } && (c.IsCrossed || c.Left.Value!.IsSize || c.Right.Value!.IsSize)
        ),
        new("a multiple of d, which is the phases' amplitude, as their trip level", c =>
            c.Meeting is Comparison && (IsTripLevel(c.Left, c.Right) || IsTripLevel(c.Right, c.Left))
        ),
        new("a factor or a sign elsewhere in the expression, which may convert the unit or undo the exchange", c =>
            c.Meeting is Demand { HasFactor: true }
        ),
        new("one vector as two frames see it, which gives the turn between them", c =>
            c is { Meeting: Projection, Kind: StillAndTurning or TwoAngles }
            && ((c.Left.Value!.IsScaled && c.Right.Value!.IsScaled) || Intent.FindsATurn(c.Code))
        ),
        new("how far a turn has moved a vector, in a unit test", c =>
            c.Kind is StillAndTurning or TwoAngles
            && (c.Meeting is Projection || SumUses.IsDistance(c.Code))
            && (Intent.IsExpectation(c.Code) || c.Around.HasConstantAngle(c.Code))
        ),
        new("the shaft's angle, where a condition has found one pole pair", c =>
            c.Right.Measure == Measure.ShaftAngle && Intent.IsChosenBy(c.Code, Lexicon.Poles)
        ),
        new("a product of two sequences, which is the ripple of the power", c =>
            c is { Meeting: Projection, Kind: TwoSequences }
        ),
        new("one entry as a plain number, such as the Lq of the active flux, or a matrix that is turned by hand", c =>
            c.Meeting is MatrixProduct product && !AreMatrixTimesVector(c.Around.ProductsLike(product))
        ),
        // In twin products with an inductance.
        new("a flux less one inductance's part, which is the active or the auxiliary flux", c =>
            c.Meeting is Weighting { IsTakenAway: true }
        ),
        new("Lq on both axes, which leaves the saliency to the active flux", c =>
            c is { Meeting: Weighting { IsExchange: false, IsBesideMagnet: false }, Left.Tag.Axis: 1 }
        ),
        new("the extended EMF, or the inverse of the inductances' matrix", c =>
            c.Meeting is Weighting { IsAmongMixedTerms: true }
        ),
        new("one gain for both axes, or the model of a round rotor that an option chooses", c =>
            c.Meeting is Weighting { IsExchange: false } product && (product.HasGain || Intent.IsInBranch(c.Code))
        ),
        // In sums.
        OfSum("one half of x + j·y, such as α − qβ beside β + qα", (c, sum) =>
            c.IsCrossed && c.Around.Sums.IsComplex(sum)
        ),
        OfSum("half of α − β, with β a quarter period late, which is the positive sequence", (c, sum) =>
            c is { IsCrossed: true, Left.Tag.Family: Stationary } && SumUses.IsHalved(sum.Whole)
        ),
        OfSum("a contrast, such as the saliency (d − q) / (d + q)", (c, sum) =>
            c.IsCrossed && c.Around.Sums.HasOtherSign(sum)
        ),
        OfSum("one half of V⁺ + conj V⁻, which is a phase's phasor", (c, sum) =>
            c.Kind == TwoSequences && c.Around.Sums.HasOtherSignOnOtherAxes(sum)
        ),
        OfSum("up plus down, or one convention's q plus another's d, which is their difference", (c, sum) =>
            !sum.IsSubtraction
            && c.Mismatch is { Kind: OppositeSigns } rows
            && (rows.Left.Axis != rows.Right.Axis || rows.Left.Owner.IsGeometric)
        ),
        OfSum("α plus the zero sequence, which is phase a", (c, sum) =>
            !sum.IsSubtraction
            && c.Mismatch
                is { Kind: TwoAxes, Left.Frame.Kind: Stationary }
                    and ({ Left.Axis: 0, Right.IsZeroSequence: true } or { Left.IsZeroSequence: true, Right.Axis: 0 })
        ),
        OfSum("sequences that may be those of one value, which add up to its phase a", (c, sum) =>
            AreSequences(c)
            && (c.Left.Vector is null || c.Right.Vector is null || (sum.IsTraced && SumUses.HasManyTerms(sum.Whole)))
        ),
        OfSum("a load's sequence plus a fault's, which fills another sequence too", (c, sum) =>
            AreSequences(c) && SumUses.RepeatsNeighbour(sum.Whole)
        ),
        OfSum("a test of whether a sum is a number, or is zero but for rounding", (_, sum) =>
            SumUses.IsSanityTest(sum.Code)
        ),
        OfSum("a test of whether an estimated frame has found the true one", (c, sum) =>
            c.Kind == TwoAngles && SumUses.IsTestOfAgreement(sum.Code)
        ),
        // In the stores that fill one value.
        OfValue("a rotation, such as (−q, d), (y, x, −z) or an edge's normal", (c, built) =>
            c.IsCrossed && built.Determinant is 1 or 0
        ),
        OfValue("part of a quarter turn, or a reflection whose signs are written out", (c, built) =>
            IsAcrossPlane(c) && built.Has(store => store.Right.MayBeNegated && !IsInPlace(store))
        ),
        OfValue("a quarter turn in two steps, of which the second negates an axis", (c, built) =>
            c.IsCrossed
            && c.Around.NegationsOf(built.Own)
                .Any(store => NegatesOwnAxis(store) && store.Code.MemberAround() == c.Code.MemberAround())
        ),
        OfValue("a factor on the whole, such as the mutual inductance in M · (q, d)", (c, built) =>
            IsAcrossPlane(c) && Intent.IsInProduct(built.Own.Group)
        ),
        OfValue("a vector with a constant on one axis, such as the (iq, 0) that aligns a rotor", (c, built) =>
            c is { IsCrossed: true, Meeting: Store { IsToLabel: false }, Left.Tag.Axis: < 2, Right.Tag.Axis: < 2 }
            && built.Partner?.Right.Label is Constant
        ),
        OfValue("a single phase's β, which is an earlier α", (c, built) =>
            c is { IsCrossed: true, Left.Tag: { Family: Stationary, Axis: 1 }, Right.Tag.Axis: 0 }
            && !built.Own.IsToLabel
            && (c.Meeting.IsTraced || built.Partner?.Right.IsFromVectorOf(c.Right) != true)
        ),
        OfValue("one value in two sequences, as where a fault joins their networks", (c, built) =>
            AreSequences(c)
            && built.Partner is not { IsCrossed: true }
            && (Intent.IsTie(c.Code) || IsRepeatedAlone(built))
        ),
        OfValue("the negative of the whole, as an angular velocity is across a mirror", (c, built) =>
            c.Kind == OppositeSigns
            && built.Stores.Where(store => !store.IsTraced).ToList() is { Count: > 1 } all
            && all.TrueForAll(IsNegative)
        ),
        OfValue("a modulator, whose other phases are plain ±β in some sectors", (c, built) =>
            c.Kind == TwoAlignments && IsPhase(c.Left) && built.Has(store => store.Right.Label is MixedAxes)
        ),
        OfValue("an open delta, with two line voltages beside a phase that is 0", (c, built) =>
            c.Kind == TwoAlignments
            && IsPhase(c.Left)
            && IsPhase(c.Right)
            && built.Has(store => store is { IsInList: true, Right.Label: Constant { Value: 0 } })
        ),
        OfValue("axes that are moved or negated between unrelated frames, which is their transform", (c, built) =>
            c is { Kind: Unrelated, Meeting: Store { IsToLabel: false } } && built.Has(IsRemapped)
        ),
        // What only the words tell.
        new("what a unit test expects at a constant angle", c =>
            c.Kind is StillAndTurning or TwoAngles
            && Intent.IsExpectation(c.Code)
            && (c.Meeting.IsTraced || c.Around.HasConstantAngle(c.Code))
        ),
        new("the impedances of two sequences, which are equal in a line and are in series at a fault", c =>
            AreSequences(c)
            && c.Built?.Partner is not { IsCrossed: true }
            && Lexicon.Impedance.IsIn($"{c.Right.Holder}_{c.Right.Value?.Frame.Frame.Name}".Replace('.', '_'))
        ),
        OfSum("a checksum, or a benchmark's sink", (_, sum) => !sum.IsSubtraction && Intent.IsDigest(sum.Code)),
        OfSum("a feed-forward term that is named for the axis that it came from", (c, sum) =>
            c is { IsCrossed: true, Evidence: Evidence.Name } && sum.HasOneSign
        ),
        OfSum("two crossed sums that answer each other, where the names or the stores may mislead", (c, sum) =>
            c.IsCrossed && sum.IsTraced && c.Around.Sums.HasOtherAxes(sum)
        ),
        OfValue("a mirror that an option chooses, or that is the member's job", (c, _) =>
            c.IsCrossed && (Intent.IsMeantSwap(c.Code) || (AreSequences(c) && Intent.ReversesPhases(c.Code)))
        ),
    ];

    public static bool Cover(Conflict conflict) => Array.Exists(Table, exemption => exemption.Covers(conflict));

    private static Exemption OfSum(string reason, Func<Conflict, Sum, bool> covers) =>
        new(reason, c => c.Meeting is Sum sum && covers(c, sum));

    private static Exemption OfValue(string reason, Func<Conflict, BuiltValue, bool> covers) =>
        new(reason, c => c.Built is { } built && covers(c, built));

    private static bool AreSequences(Conflict conflict) => conflict is { IsCrossed: true, Left.Tag.Family: Sequences };

    private static bool AreMatrixTimesVector(List<MatrixProduct> products) =>
        products.TrueForAll(each => each.IsInPlace)
        && products.Select(each => each.Left.Value!.Axis).Distinct().Count() > 1;

    // (0, v1, v1) and (i1, i1, i1), but not the (v0, v1, v1) of a line that was copied.
    private static bool IsRepeatedAlone(BuiltValue built) =>
        built.Partner is { IsCrossed: false } kept
        && kept.Right.Tag is not null
        && !built.Has(store => store != kept && IsInPlace(store) && store.Right.IsFromVectorOf(kept.Right));

    private static bool IsPhase(Fact fact) => fact.Value is { Frame.Frame.Kind.IsPhaseFrame: true };

    private static bool IsTripLevel(Fact level, Fact phase) =>
        level.Value is { IsScaled: true, Axis: { Axis: 0, Frame.Kind: Rotating } } && IsPhase(phase);

    // Phase a lies on α, so −a may be the β of a quarter turn.
    private static bool IsAcrossPlane(Conflict conflict) =>
        conflict.IsCrossed
        || (
            conflict.Mismatch is { Kind: TwoAlignments, Left: { Frame.Kind: Stationary, Axis: 1 }, Right.Axis: 0 }
            && IsPhase(conflict.Right)
        );

    private static bool IsInPlace(Store store) =>
        store is { Right: { Certainty: > Certainty.Scaled, Tag: not null }, Difference: null };

    private static bool NegatesOwnAxis(Store store) =>
        !store.IsCrossed
        && (store.Left.Value?.Frame.IsGeometric == true || Intent.IsStoredBack(store.Code, store.Right.Holder));

    private static bool IsNegative(Store store) =>
        store.Right.Value is { IsSignUnknown: false }
        && store.Difference == (store.Right.IsNegated ? null : OppositeSigns);

    private static bool IsRemapped(Store store) =>
        store.Mismatch is { Kind: Unrelated } rows && (store.Right.IsNegated || rows.Left.Axis != rows.Right.Axis);
}

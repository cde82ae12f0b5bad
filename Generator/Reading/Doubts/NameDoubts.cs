using Microsoft.CodeAnalysis;

namespace Transforms.Generator.Reading;

/// <summary>Compares what the names of unmarked components say with the axes that they are bound to.</summary>
internal sealed class NameDoubts(Frame frame, IReadOnlyList<ISymbol> components, Location place)
{
    private const string AsMeant = "If it is as meant, mark the components with [Component] to say so.";

    private const string Krause =
        " If q is on phase A and d lags it, as in Krause's book, declare [Park] with Alignment.QOnA and Harmonic = 0.";

    private readonly FrameAxes _axes = FrameAxes.Of(frame);
    private readonly List<string> _names = [.. components.Select(component => component.Name)];

    private string Reading => Describe(frame);

    /// <summary>Says how a frame is bound: "'Dq' is read as Iq = q, Id = d".</summary>
    public static string Describe(Frame frame) =>
        $"'{frame.Name}' is read as "
        + string.Join(", ", frame.Components.Select(each => $"{each.Name} = {Held(each, frame)}"));

    public Diagnostic? First()
    {
        if (OtherQuantity() is { } other)
        {
            return other;
        }

        if (!_axes.AreUsual)
        {
            return frame.Kind.HasZeroAxis ? PlaneDoubts.Find(frame, place) : WindingDoubts.OfSets(frame, place);
        }

        if (
            (frame.Kind.HasZeroAxis || frame.Number.IsComplex)
            && _axes.IsElectrical
            && ComponentNames.AreSequences(_names)
        )
        {
            return Diagnostic.Create(
                DoubtRules.OtherKind,
                place,
                $"{Reading}, but those are names of sequence components, which need [Sequences] on phasors. {AsMeant}"
            );
        }

        var names = new ComponentNames(_names, frame.Kind);
        return names switch
        {
            { Match: { } match } => Disagreeing(match),
            { OfOtherKind: { } match } => OfOtherKind(match),
            _ => Mixed(names) ?? Misplaced(names),
        };
    }

    private static string Held(Component component, Frame frame) =>
        (component.IsNegated ? "-" : "") + frame.AxisNames[component.Axis];

    private static (string Plural, string Attribute) WordsFor(FrameKind kind) =>
        kind switch
        {
            FrameKind.Phases => ("phases", "[Phases]"),
            FrameKind.LineToLine => ("line-to-line values", "[LineToLine]"),
            FrameKind.Stationary => ("stationary axes", "[Clarke]"),
            FrameKind.Rotating => ("rotating axes", "[Park]"),
            _ => ("Cartesian axes", "[Cartesian]"),
        };

    // Numbers may only count and colours vary, so each is one group, however they are combined.
    private static string GroupOf(Role role) =>
        role.Family.Style switch
        {
            RoleStyle.Letters => role.Family.ToString(),
            RoleStyle.Numbers => "numbers",
            _ => "colours",
        };

    private Diagnostic? OtherQuantity()
    {
        if (OtherQuantities.Find(_names, frame.Kind, _axes.IsElectrical) is not { } other)
        {
            return null;
        }

        string advice =
            _names.Count > _axes.Fewest
                ? MarkAdvice.FromNames(components, _axes)
                : $"A frame holds the values on its axes ({string.Join(", ", _axes.Names)}). {AsMeant}";
        return Diagnostic.Create(
            DoubtRules.OtherQuantity,
            components[other.Index].Place,
            $"{Reading}, but the name '{_names[other.Index]}' says {other.Meaning}, which is none of its axes. {advice}"
        );
    }

    private Diagnostic? Disagreeing(FamilyMatch match)
    {
        if (_axes.AreCountedBy(match) || _axes.Repeated(_names) == frame.Components)
        {
            return null;
        }

        EquatableArray<Component> named = match.Bind(_names);
        bool losesSign = match.NamesWiring && named != frame.Components;
        if (losesSign || !match.Axes.SequenceEqual(frame.Components.Select(component => component.Axis)))
        {
            return Disagreement($"the names may mean {string.Join(", ", named.Select(each => Held(each, frame)))}");
        }

        // Names that 1.0.0 left in their order have been moved on too little evidence.
        bool areMoved = !frame.Components.SequenceEqual(_axes.Bound(_names, _axes.InOrder(_names.Count)));
        return areMoved && match.MayCount && RoleNames.Of(_names, frame.Kind).Contains(null)
            ? Disagreement(
                "the numbers may only count sensors or pins",
                " If they go in order, mark them in that order."
            )
            : null;
    }

    private Diagnostic? OfOtherKind(FamilyMatch match)
    {
        FrameKind named = match.Family.Kind;
        bool bothAreVectors = !named.IsPhaseFrame && !frame.Kind.IsPhaseFrame;
        if (bothAreVectors && !match.IsInOrder)
        {
            return Disagreement(
                "the names state another order",
                frame.Kind == FrameKind.Stationary && match.Family == RoleFamily.Dq ? Krause : ""
            );
        }

        if (IsCustomary(match))
        {
            return null;
        }

        (string plural, string attribute) = WordsFor(named);
        string own = string.Join(", ", frame.AxisNames.Select(Names.Capitalised));
        return Diagnostic.Create(
            DoubtRules.OtherKind,
            place,
            $"{Reading}, but those are names of {plural}. If that is what they hold, declare the frame with "
                + $"{attribute}. Otherwise name them from ({own}), or mark them with [Component]."
        );
    }

    // Names that engineers do borrow from another kind of frame.
    private bool IsCustomary(FamilyMatch match)
    {
        RoleFamily family = match.Family;
        if (frame.Kind == FrameKind.Cartesian)
        {
            return true;
        }

        if (!match.IsInOrder)
        {
            return false;
        }

        bool isLetterPair = family is { Kind: FrameKind.Phases, Style: RoleStyle.Letters } && _names.Count == 2;
        return family == RoleFamily.Xyz
            || (frame.Kind.HasZeroAxis && isLetterPair)
            || (frame.Kind == FrameKind.Stationary && family == RoleFamily.Dq && SaysStationary(match))
            || (frame.Kind == FrameKind.Rotating && family == RoleFamily.AlphaBeta && IsAnotherWindingsOrStill());
    }

    // The textbooks' ds and qs.
    private bool SaysStationary(FamilyMatch match) =>
        match.Readings.All(reading => reading.Stem.EndsWith("*s", StringComparison.Ordinal))
        || RoleReader.Words(frame.Name).Contains("stationary");

    // A doubly fed machine's rotor has an α and a β of its own.
    private bool IsAnotherWindingsOrStill() =>
        frame.Step is ParkStep { Harmonic: 0 }
        || _names.Append(frame.Name).SelectMany(RoleReader.Words).Contains("rotor");

    private Diagnostic? Mixed(ComponentNames names)
    {
        if (frame.Kind == FrameKind.Cartesian)
        {
            return null;
        }

        List<HashSet<string>> groups =
        [
            .. _names
                .Select((_, index) => new HashSet<string>(names.StatedBy(index).Where(ShowsFamily).Select(GroupOf)))
                .Where(ofName => ofName.Count > 0),
        ];
        bool shareOne = groups.Count < 2 || groups[0].Any(group => groups.All(ofName => ofName.Contains(group)));
        return shareOne ? null : Disagreement("the names are of different families");
    }

    // Any vector may end in a zero sequence or a z.
    private bool ShowsFamily(Role role) => frame.Kind.IsPhaseFrame || (!role.Family.Kind.IsPhaseFrame && role.Axis < 2);

    private Diagnostic? Misplaced(ComponentNames names)
    {
        for (int index = 0; index < _names.Count; index++)
        {
            List<Role> roles = [.. names.StatedBy(index).Where(ShowsAxis)];
            Component bound = frame.Components[index];
            if (roles.Count > 0 && !roles.Any(role => role.Axis == bound.Axis && role.IsNegated == bound.IsNegated))
            {
                string sign = roles[0].IsNegated ? "-" : "";
                return Disagreement($"the name '{bound.Name}' says {sign}{frame.AxisNames[roles[0].Axis]}");
            }
        }

        return null;
    }

    // Alone, a digit, a colour, or the o or z of a zero sequence is too little.
    private bool ShowsAxis(Role role)
    {
        bool isOfKind = role.Family.Kind == frame.Kind || (frame.Kind.HasZeroAxis && role.Family.Kind.HasZeroAxis);
        bool isFaint =
            role.Family.Kind.HasZeroAxis && role.Axis == 2 && (role.Word.Length <= 2 || role.Word == "gamma");
        bool isLetterOrLine = role.Family.Style == RoleStyle.Letters || role.Family.Kind == FrameKind.LineToLine;
        return isOfKind && isLetterOrLine && !isFaint;
    }

    private Diagnostic Disagreement(string cause, string alternative = "") =>
        Diagnostic.Create(
            DoubtRules.NamesDisagree,
            place,
            $"{Reading}, but {cause}. {MarkAdvice.FromNames(components, _axes)}{alternative}"
        );
}

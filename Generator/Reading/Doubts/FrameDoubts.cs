using Microsoft.CodeAnalysis;

namespace Transforms.Generator.Reading;

/// <summary>
/// Warns of a frame that is valid but may not be bound as its author meant. The binding stays as it is.
/// </summary>
/// <remarks>Marks say what is meant, so a marked frame's names are not questioned.</remarks>
internal static class FrameDoubts
{
    public static IEnumerable<Diagnostic> Find(INamedTypeSymbol type, Frame frame, Compilation compilation)
    {
        var members = new StructMembers(type, compilation);
        List<ISymbol> components = members.Components();
        bool isMarked = components.All(component => members.Mark(component) is not null);
        IEnumerable<Diagnostic?> doubts =
        [
            isMarked || frame.Kind == FrameKind.Sequences ? null : OfNames(frame, components, type.Place),
            .. isMarked ? UnsignedMarks(frame, members) : [],
            .. IdleMarks(members),
            WindingDoubts.OfThirdPhase(frame, Symbols.FrameAttributesOf(type).First()),
            ConstructorDoubts.Find(members, components),
            AngleMatcher.Misordered(frame.Step.Angles.Count > 1 ? [frame] : [], angle => angle.Name) is { } reversed
                ? Diagnostic.Create(DoubtRules.NamesDisagree, type.Place, reversed)
                : null,
            .. frame.Step.Angles.Select(angle => AngleUnits.Doubt(angle.Name, frame.Number, type.Place)),
        ];
        return doubts.OfType<Diagnostic>();
    }

    /// <summary>The doubts that a matrix shares with a frame.</summary>
    public static IEnumerable<Diagnostic> OfMatrix(StructMembers members) =>
        IdleMarks(members).Append(ConstructorDoubts.Find(members, members.Components())).OfType<Diagnostic>();

    // One warning is enough, and names that are the parent's have had theirs.
    private static Diagnostic? OfNames(Frame frame, List<ISymbol> components, Location place)
    {
        bool followsParent =
            frame.Step is ScaledStep && frame.Components.All(component => frame.Parent!.Components.Contains(component));
        return followsParent
            ? null
            : ParentNames.Doubt(frame, components, place)
                ?? ParentNames.ReorderedTwice(frame, place)
                ?? WindingDoubts.OfHarmonics(frame, place)
                ?? new NameDoubts(frame, components, place).First();
    }

    private static IEnumerable<Diagnostic> IdleMarks(StructMembers members) =>
        members
            .IdleMarks()
            .Select(idle =>
                Diagnostic.Create(
                    DoubtRules.IdleMark,
                    Symbols.PlaceOf(idle.Mark),
                    $"The [Component] on '{idle.Symbol.Name}' binds no member of '{members.Type.Name}', so it is "
                        + "ignored. Put the marks on the instance fields or properties that hold the components, "
                        + "and on all of them."
                )
            );

    // A mark gives the axis alone, and 1.0.0 advised marks for Vcb.
    private static IEnumerable<Diagnostic> UnsignedMarks(Frame frame, StructMembers members)
    {
        foreach (Component component in frame.Components.Where(each => NamesItsNegative(each, frame)))
        {
            AttributeData mark = members.Mark(members.Named(component.Name)!)!;
            bool gainNegates = frame.Step is ScaledStep scaled && scaled.Gains[component.Axis] < 0;
            if (StructMembers.NegatedBy(mark) is null && !gainNegates)
            {
                string axis = frame.AxisNames[component.Axis];
                string negated = MarkAdvice.Mark(component.Axis, isNegated: true);
                yield return Diagnostic.Create(
                    DoubtRules.NamesDisagree,
                    Symbols.PlaceOf(mark),
                    $"'{frame.Name}.{component.Name}' is marked as {axis}, but its name says the negative of {axis}, "
                        + $"so the sign is in doubt. If the name is right, write {negated}. "
                        + $"If it does hold {axis}, add Negated = false."
                );
            }
        }
    }

    private static bool NamesItsNegative(Component component, Frame frame) =>
        frame.Kind == FrameKind.LineToLine
        && !component.IsNegated
        && RoleReader
            .Read(component.Name)
            .Any(reading => reading is { Role.IsNegated: true, StandsAlone: true } && reading.Axis == component.Axis);
}

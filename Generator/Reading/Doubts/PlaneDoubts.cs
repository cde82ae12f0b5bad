using Microsoft.CodeAnalysis;

namespace Transforms.Generator.Reading;

/// <summary>Questions the names of a frame of other than three phases, whose components mostly go by order.</summary>
internal static class PlaneDoubts
{
    public static Diagnostic? Find(Frame frame, Location place)
    {
        if (frame.Components.FirstOrDefault(component => IsMisplaced(component, frame)) is not { } misplaced)
        {
            return null;
        }

        string advice =
            frame.Planes.Count == 0
                ? "These phases lie on one line, so they have no β. Those of a two-phase machine are [Phases(0, 90)]."
                : "Past the first plane, components follow the order of the harmonics. "
                    + MarkAdvice.General(FrameAxes.Of(frame));
        return Diagnostic.Create(
            DoubtRules.NamesDisagree,
            place,
            $"{NameDoubts.Describe(frame)}, but the name '{misplaced.Name}' says another axis. {advice}"
        );
    }

    private static bool IsMisplaced(Component component, Frame frame) =>
        IsZeroOnPlane(component, frame) || NamesOtherHalf(component, frame) || IsLateFundamental(component, frame);

    private static bool IsZeroOnPlane(Component component, Frame frame) =>
        RoleReader.Words(component.Name) is ["zero" or "homopolar"]
        && frame.AxisNames.Contains("zero")
        && frame.AxisNames[component.Axis] != "zero";

    /// <summary>Whether a β, q or y is on no plane's second axis, while its twin is declared too.</summary>
    private static bool NamesOtherHalf(Component component, Frame frame) =>
        !frame.Planes.Any(plane => plane.Second == component.Axis)
        && RoleReader.Read(component.Name).Any(reading => reading is { Axis: 1, Kind.IsPhaseFrame: false })
        && frame.Components.Any(other => other != component && AreTwins(other, component, frame));

    private static bool AreTwins(Component first, Component second, Frame frame)
    {
        var pair = new ComponentNames([first.Name, second.Name], frame.Kind);
        return (pair.Match ?? pair.OfOtherKind) is { Stems: 1, Family.Kind.IsPhaseFrame: false } match
            && match.Axes.SequenceEqual([0, 1]);
    }

    /// <summary>Whether it is the D1 of (D3, Q3, D1, Q1), where the first plane is the fundamental's.</summary>
    private static bool IsLateFundamental(Component component, Frame frame)
    {
        ClarkeStep? clarke = frame.Lineage.Select(each => each.Step.Clarke).LastOrDefault(step => step is not null);
        return clarke?.Rows[0].Harmonic == 1
            && component.Axis >= 2
            && RoleReader.Words(component.Name) is [.., "1"]
            && frame.ComponentOn(0) is { Name: var first }
            && RoleReader.Words(first) is [.., var number and not ("0" or "1")]
            && char.IsDigit(number[0]);
    }
}

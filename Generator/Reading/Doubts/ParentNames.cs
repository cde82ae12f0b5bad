using Microsoft.CodeAnalysis;

namespace Transforms.Generator.Reading;

/// <summary>Finds a component that is named like one of the parent's, but is mostly made from another.</summary>
/// <remarks>
/// Gains move nothing, so a scaled (East, North, Up) of (North, East, Down) has north in East. After a quarter turn
/// or a matrix that swaps the two, the same names are right.
/// </remarks>
internal static class ParentNames
{
    public static Diagnostic? Doubt(Frame frame, IReadOnlyList<ISymbol> components, Location place)
    {
        // Phases and vectors have no axis in common, and a sequence of turns is there to move the axes anywhere.
        if (
            frame.Parent is not { } parent
            || parent.Kind.IsPhaseFrame != frame.Kind.IsPhaseFrame
            || frame.Step is AttitudeStep or { Angles.Count: > 1 }
        )
        {
            return null;
        }

        Component? misplaced = frame.Components.FirstOrDefault(component =>
            Namesake(component, frame) is { } namesake
            && namesake.Axis != component.Axis
            && !IsMostlyFrom(namesake.Axis, component.Axis, frame)
        );
        if (misplaced is null)
        {
            return null;
        }

        Component twin = Namesake(misplaced, frame)!;
        return Diagnostic.Create(
            DoubtRules.ParentsNames,
            place,
            $"{NameDoubts.Describe(frame)}, but its parent has '{parent.Name}.{twin.Name}' on "
                + $"{parent.AxisNames[twin.Axis]}, so '{misplaced.Name}' gets another component's value. "
                + Advice(frame, components)
        );
    }

    /// <summary>Finds a matrix that is written in the order of the components, where their names have moved them too.</summary>
    public static Diagnostic? ReorderedTwice(Frame frame, Location place)
    {
        List<int> axes = [.. frame.Components.Select(component => component.Axis)];
        bool isTwice =
            frame.Step is LinearStep
            && axes.All(frame.Parent!.Stores)
            && !axes.SequenceEqual(axes.OrderBy(axis => axis))
            && !axes.SequenceEqual(frame.Parent.Components.Select(component => component.Axis))
            && axes.Any(axis => !IsMostlyFrom(axis, axis, frame))
            && axes.Zip(FrameAxes.Of(frame).InOrder(axes.Count), (axis, row) => IsMostlyFrom(axis, row, frame))
                .All(fits => fits);
        string message =
            $"{NameDoubts.Describe(frame)}, so its names already reorder the axes, and its matrix does so again. "
            + $"Write the rows in the order {string.Join(", ", frame.AxisNames)}, "
            + "or use [Scaled] if only the order changes.";
        return isTwice ? Diagnostic.Create(DoubtRules.ParentsNames, place, message) : null;
    }

    private static bool IsMostlyFrom(int parentAxis, int axis, Frame frame)
    {
        if (frame.Step is ScaledStep)
        {
            return false;
        }

        // Half a turn between two axes is a tie, which rounding must not break.
        const double Tie = 1 - 1e-9;
        Matrix step = StepAlgebra.Into(frame).At(_ => 0);
        double largest = Enumerable.Range(0, frame.Parent!.Axes).Max(column => Math.Abs(step[axis, column].High));
        return Math.Abs(step[axis, parentAxis].High) >= Tie * largest;
    }

    private static Component? Namesake(Component component, Frame frame)
    {
        Frame parent = frame.Parent!;
        string telling = TellingWords(component, frame);

        // Ch1 and Raw1 may count from different ends.
        bool tells = telling.Any(char.IsLetter);
        return parent.Components.FirstOrDefault(each =>
            each.Name.Equals(component.Name, StringComparison.OrdinalIgnoreCase)
        )
            ?? parent.Components.FirstOrDefault(each =>
                tells && TellingWords(each, parent) == telling && !StatesRole(each)
            );
    }

    // A role is read from the name itself: Q is q in any frame that has one, and no doubt where it has none.
    private static bool StatesRole(Component component) =>
        RoleReader.Read(component.Name).Any(reading => reading is { Fit: RoleFit.Word, Length: 1 });

    /// <summary>The words that tell a component from its siblings: "east" of EastMm beside NorthMm.</summary>
    public static string TellingWords(Component component, Frame frame)
    {
        List<IReadOnlyList<string>> all = [.. frame.Components.Select(each => RoleReader.Words(each.Name))];
        return string.Join(" ", RoleReader.Words(component.Name).Where(word => !all.All(name => name.Contains(word))));
    }

    private static string Advice(Frame frame, IReadOnlyList<ISymbol> components)
    {
        FrameAxes axes = FrameAxes.Of(frame);
        List<int?> stated = [.. frame.Components.Select(component => Namesake(component, frame)?.Axis)];
        var free = new Queue<int>(axes.InOrder(stated.Count).Where(axis => !stated.Contains(axis)));
        List<Component> advised =
        [
            .. frame.Components.Zip(stated, (component, axis) => component with { Axis = axis ?? free.Dequeue() }),
        ];
        List<int> taken = [.. advised.Select(component => component.Axis)];
        return taken.Distinct().Count() == taken.Count && axes.MayKeep(taken)
            ? $"To put each on its namesake's axis, mark them: {MarkAdvice.Marked(components, advised)}."
            : MarkAdvice.General(axes);
    }
}

using Microsoft.CodeAnalysis;
using static System.FormattableString;

namespace Transforms.Generator.Reading;

/// <summary>
/// Binds each component to an axis: by <c>[Component]</c>, by the family of the names, or by its place.
/// </summary>
/// <remarks>
/// Names that one family reads in full are bound by it. All others are bound as 1.0.0 bound them, so that a program
/// keeps its meaning, and <see cref="FrameDoubts"/> warns where that looks wrong.
/// </remarks>
internal sealed class AxisBinder(StructMembers members, IReadOnlyList<ISymbol> components, FrameAxes axes)
{
    private readonly List<string> _names = [.. components.Select(component => component.Name)];

    private bool IsOfFormat1 => members.Layout is { Binding: null };

    public EquatableArray<Component> Bind()
    {
        if (members.Layout?.Binding is { } stored)
        {
            return Checked(stored);
        }

        List<AttributeData> marks = [.. components.Select(members.Mark).OfType<AttributeData>()];
        if (marks.Count == components.Count)
        {
            return Checked([.. _names.Zip(marks, Marked)]);
        }

        if (axes.Kind == FrameKind.Sequences)
        {
            return AsInParent() ?? BySequenceNames();
        }

        if (axes.BindsByOrder)
        {
            return AsInParent() ?? ByRootsLetters() ?? InOrder();
        }

        if (!axes.AreUsual)
        {
            return ByFirstPlane();
        }

        return IsOfFormat1 || ByFamily() is not { } bound ? AsReleased() : bound;
    }

    private Component Marked(string name, AttributeData mark)
    {
        int axis = MarkedAxis(mark);
        if (StructMembers.NegatedBy(mark) == true && axes.Kind != FrameKind.LineToLine)
        {
            throw new DeclarationException(
                DeclarationRules.ConflictingOptions,
                Symbols.PlaceOf(mark),
                $"Negated is for line voltages, and '{members.Type.Name}' holds none. "
                    + $"To store the negative of '{name}', declare a [Scaled] frame with the gain -1 on its axis."
            );
        }

        bool namesForward = RoleReader
            .Read(name)
            .Any(reading => reading is { Kind: FrameKind.LineToLine, Role.IsNegated: false, StandsAlone: true });
        return new Component(name, axis, StructMembers.NegatedBy(mark) ?? (axes.ParentNegates(axis) && !namesForward));
    }

    private int MarkedAxis(AttributeData mark)
    {
        if (mark.ConstructorArguments is not [{ Value: int axis } argument])
        {
            throw new DeclarationException();
        }

        if (argument.Kind == TypedConstantKind.Enum)
        {
            _ = StepReader.Enum(argument, count: 3, Symbols.PlaceOf(mark));
        }

        return axis >= 0 && axis < axes.Count
            ? axis
            : throw new DeclarationException(
                DeclarationRules.UndefinedEnum,
                Symbols.PlaceOf(mark),
                Invariant($"'{members.Type.Name}' has no axis {axis}. {MarkAdvice.Legend(axes)}.")
            );
    }

    private EquatableArray<Component>? ByFamily()
    {
        if (new ComponentNames(_names, axes.Kind).Match is not { } match || !axes.MayKeep(match.Axes))
        {
            return null;
        }

        // Names that 1.0.0 itself put on other axes stay there.
        int?[] stated = RoleNames.Of(_names, axes.Kind);
        if (
            axes.Repeated(_names) is { } repeated
            && (stated.Contains(null) || repeated.Select(each => (int?)each.Axis).SequenceEqual(stated))
        )
        {
            return repeated;
        }

        EquatableArray<Component> bound = match.Bind(_names);
        bool decides = !match.NamesWiring || bound == axes.Bound(_names, axes.InOrder(_names.Count));
        bool isReadOtherwise = axes.ScaledParent is { } parent && bound.Any(each => IsReadOtherwise(each, parent));
        return decides && !isReadOtherwise && !axes.AreCountedBy(match) ? bound : default(EquatableArray<Component>?);
    }

    // The parent is marked or was built by 1.0.0, and has given this name another meaning.
    private static bool IsReadOtherwise(Component component, Frame parent) =>
        parent.Components.Any(each => each.Name == component.Name && each != component);

    private EquatableArray<Component>? AsInParent()
    {
        IEnumerable<Component> inParent = axes.ScaledParent?.Components ?? [];
        List<Component> namesakes = [.. _names.SelectMany(name => inParent.Where(each => each.Name == name))];
        return namesakes.Count == _names.Count ? Checked([.. namesakes]) : default(EquatableArray<Component>?);
    }

    // Tools order them 0-1-2 and 1-2-0, so a place says nothing.
    private EquatableArray<Component> BySequenceNames() =>
        SequenceNames.AxesOf(_names) is { } stated
            ? Checked(axes.Bound(_names, stated))
            : throw Error(
                "sequences go by name and not by order",
                $"Name them Zero, Positive and Negative, or as in I0, I1 and I2. Or mark {MarkAdvice.EachWithItsAxis(axes)}"
            );

    // With [Phases(30, 150, 270)] (Ia, Ib, Ic), a child's Ic is the root's Ic: the phase at 270°.
    private EquatableArray<Component>? ByRootsLetters()
    {
        if (
            axes is not { Count: 3, ParentOfItsKind.Root: { } root }
            || new ComponentNames(_names, axes.Kind).Match is not { } match
            || match.NamesWiring
            || axes.AreCountedBy(match)
        )
        {
            return null;
        }

        return Checked(axes.Bound(_names, match.Axes.Select(letter => root.AxesByLetter[letter])));
    }

    // Tools disagree on what x, y, z1 and z2 mean, so only the first plane's names count.
    private EquatableArray<Component> ByFirstPlane()
    {
        int start = Enumerable.Range(0, _names.Count - 1).FirstOrDefault(StartsFirstPlane);
        List<int> planeAxes = axes.FirstPlane;
        if (planeAxes.Count < 2 || PlaneAt(start) is not { } plane)
        {
            return InOrder();
        }

        List<int> order = [.. Enumerable.Range(0, axes.Count).Except(planeAxes).Take(_names.Count - 2)];
        order.InsertRange(start, plane.Axes.Select(axis => planeAxes[axis]));
        return Checked(_names.Count > 2 ? Unsplit(order) : axes.Bound(_names, order));
    }

    // In (X, Y, D, Q) the first plane comes second. In (Flux, Torque, D3, Q3) it does not.
    private bool StartsFirstPlane(int start) => PlaneAt(start) is not null && _names.Take(start).All(NamesFurtherAxis);

    private bool NamesFurtherAxis(string name) =>
        RoleReader
            .Read(name)
            .Any(reading =>
                reading.StandsAlone
                && (reading.Family == RoleFamily.Xyz || (reading.Kind == axes.Kind && reading.Axis == 2))
            );

    private FamilyMatch? PlaneAt(int start) =>
        new ComponentNames(_names.GetRange(start, 2), axes.Kind).Match is { } match && match.Axes.Max() == 1
            ? match
            : null;

    private EquatableArray<Component> AsReleased()
    {
        int?[] stated = RoleNames.Of(_names, axes.Kind);
        if (stated.Contains(RoleNames.Reversed))
        {
            string reversed = _names[Array.IndexOf(stated, RoleNames.Reversed)];
            throw InDoubt($"'{reversed}' is the negative of a line voltage, and the other names do not fit it");
        }

        if (!stated.Contains(null))
        {
            return Checked([.. _names.Zip(stated.OfType<int>(), (name, axis) => new Component(name, axis))]);
        }

        List<int> inOrder = axes.InOrder(_names.Count);
        for (int index = 0; index < _names.Count; index++)
        {
            if (stated[index] is { } axis && axis != inOrder[index])
            {
                throw InDoubt(
                    $"'{_names[index]}' states the role {axes.Names[axis]} but stands in another's place, "
                        + "and not every name states a role"
                );
            }
        }

        return InOrder();
    }

    private EquatableArray<Component> InOrder() => Unsplit(axes.InOrder(_names.Count));

    private EquatableArray<Component> Unsplit(List<int> order) =>
        members.Layout is null && members.IsSplit(components)
            ? throw Error(
                "they are declared in several parts of the struct, which have no order",
                MarkAdvice.General(axes)
            )
            : axes.Bound(_names, order);

    private EquatableArray<Component> Checked(EquatableArray<Component> bound)
    {
        List<int> taken = [.. bound.Select(component => component.Axis)];
        if (taken.Distinct().Count() < taken.Count || taken.Any(axis => axis < 0 || axis >= axes.Count))
        {
            throw Error("two of them have the same role", MarkAdvice.General(axes));
        }

        if (axes.MayKeep(taken))
        {
            return bound;
        }

        int optional = axes.Kind == FrameKind.Sequences ? 0 : 2;
        string missing = axes.Names[Enumerable.Range(0, axes.Count).Except(taken).First()];
        string rule = axes.AreUsual ? $"only {Names.Capitalised(axes.Names[optional])}" : "only the last axes";
        throw Error($"{rule} may be left out", $"Add a component for {missing}.");
    }

    private DeclarationException InDoubt(string cause) => Error(cause, MarkAdvice.FromNames(components, axes));

    private DeclarationException Error(string cause, string advice) =>
        new(
            DeclarationRules.RolesInDoubt,
            members.Type.Place,
            $"The roles of '{members.Type.Name}' ({string.Join(", ", _names)}) are in doubt: {cause}. {advice}"
        );
}

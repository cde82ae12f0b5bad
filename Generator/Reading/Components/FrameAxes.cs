namespace Transforms.Generator.Reading;

/// <summary>The axes that a frame's attribute gives it, which its components are then bound to.</summary>
/// <param name="Kind">What they mean.</param>
/// <param name="Names">The name of each. A frame has at most this many components.</param>
/// <param name="Step">The step from the parent.</param>
/// <param name="Parent">The parent, if there is one.</param>
internal sealed record FrameAxes(FrameKind Kind, IReadOnlyList<string> Names, Step Step, Frame? Parent)
{
    /// <summary>Whether names count for nothing, as where the attribute lists the windings.</summary>
    public bool BindsByOrder { get; init; }

    /// <summary>The fewest components that the frame may have.</summary>
    public int Fewest { get; init; } = 2;

    /// <summary>Whether any one axis may be left out. Other frames keep their first axes.</summary>
    public bool MayLackAnyOne { get; init; } = Kind.IsPhaseFrame && Names.Count == 3;

    /// <summary>A further check of the number of components, which comes first.</summary>
    public Action<int>? CheckCount { get; init; }

    public int Count => Names.Count;

    /// <summary>Whether they are the three axes that the families of names speak of.</summary>
    public bool AreUsual => !BindsByOrder && Names.SequenceEqual(Kind.AxisNames);

    /// <summary>The two axes of the first plane, or none if there is no such plane.</summary>
    public List<int> FirstPlane =>
        [.. Enumerable.Range(0, Count).Where(axis => Kind.AxisNames.Take(2).Contains(Names[axis]))];

    public bool IsElectrical => (Parent?.Root.Kind ?? Kind).IsPhaseFrame;

    /// <summary>The parent whose axes the frame has, each times a gain.</summary>
    public Frame? ScaledParent => Step is ScaledStep ? Parent : null;

    /// <summary>The parent whose axes the frame has, through gains or a matrix.</summary>
    public Frame? ParentOfItsKind => Step.KeepsKind ? Parent : null;

    public static FrameAxes Of(Frame frame) => Of(frame.Kind, frame.AxisNames, frame.Step, frame.Parent);

    public static FrameAxes Of(FrameKind kind, IReadOnlyList<string> names, Step step, Frame? parent)
    {
        var axes = new FrameAxes(kind, names, step, parent);
        if (!kind.IsPhaseFrame || (parent?.Root.Step ?? step) is not RootStep { Winding: { } winding } root)
        {
            return axes;
        }

        // Only of three phases is it taken for granted that they sum to zero.
        return axes with
        {
            BindsByOrder = root.OrdersPhases,
            MayLackAnyOne = winding.IsThreePhase,
            Fewest = winding.IsThreePhase ? 2 : winding.Phases,
        };
    }

    /// <summary>Whether a frame may keep just these axes.</summary>
    public bool MayKeep(IEnumerable<int> axes) =>
        Kind == FrameKind.Sequences ? axes.Contains(1) && axes.Contains(2) : MayLackAnyOne || axes.Max() < axes.Count();

    /// <summary>The axes of components that state none. A scaled pair of sensors is its parent's pair.</summary>
    public List<int> InOrder(int count) =>
        ParentOfItsKind is { } parent && parent.Components.Count == count
            ? [.. parent.Components.Select(component => component.Axis).OrderBy(axis => axis)]
            : [.. Enumerable.Range(0, count)];

    /// <summary>Whether names such as Ch0 and Ch1 count the sensors of the parent, whichever phases those are on.</summary>
    public bool AreCountedBy(FamilyMatch match) =>
        ParentOfItsKind?.Components.Count == match.Readings.Count
        && match
            is { Family: { Kind: FrameKind.Phases, Style: RoleStyle.Numbers }, IsInOrder: true, NamesQuantity: false };

    /// <summary>
    /// The parent's binding for names that each repeat the role of one of its own, as I3Pu does that of I3. Marks or an
    /// earlier release may have given that role another axis.
    /// </summary>
    public EquatableArray<Component>? Repeated(IReadOnlyList<string> names)
    {
        EquatableArray<Component> theirs = ParentOfItsKind?.Components ?? [];
        if (
            theirs.Count == 0
            || new ComponentNames(names, Kind).Match is not { } own
            || new ComponentNames([.. theirs.Select(each => each.Name)], Kind).Match is not { } its
        )
        {
            return null;
        }

        bool arePlain = !(own.MayCount || own.NamesWiring || its.MayCount || its.NamesWiring);
        EquatableArray<Component> repeated =
        [
            .. from index in Enumerable.Range(0, names.Count)
            from twin in theirs.Where((_, place) => its.Readings[place].Role == own.Readings[index].Role)
            where arePlain || names[index].Contains(twin.Name)
            select twin with
            {
                Name = names[index],
            },
        ];
        return repeated.Count == names.Count && MayKeep(repeated.Select(each => each.Axis))
            ? repeated
            : default(EquatableArray<Component>?);
    }

    public EquatableArray<Component> Bound(IEnumerable<string> names, IEnumerable<int> order) =>
        [.. names.Zip(order, (name, axis) => new Component(name, axis, ParentNegates(axis)))];

    public bool ParentNegates(int axis) => ParentOfItsKind?.ComponentOn(axis)?.IsNegated == true;
}

namespace Transforms.Analyzers.Code;

/// <summary>The code that gives a frame its components: one <c>new</c>, or assignments in one block.</summary>
/// <param name="Code">The <c>new</c>, or the first of the assignments.</param>
/// <param name="Variable">Where the frame is put, if that is a variable.</param>
internal sealed record ComponentValues(
    FrameRows Target,
    IReadOnlyList<(AxisRow Axis, IOperation Value)> Stores,
    IOperation Code,
    Place? Variable
)
{
    /// <summary>Whether a kernel's call could stand in its place, with nothing lost.</summary>
    public bool IsReplaceable { get; private init; }

    /// <summary>Those of the frames that are of interest.</summary>
    public static IEnumerable<ComponentValues> In(BodyIndex body, DeclaredLabels labels, Func<FrameRows, bool> isWanted)
    {
        IEnumerable<ComponentValues> created = body
            .Creations.Where(creation => isWanted(labels.FrameOf(creation.Type)!))
            .Select(creation => Of(creation, labels));
        IEnumerable<ComponentValues> assigned = body
            .Writers.OfType<ISimpleAssignmentOperation>()
            .Where(store => store.Parent is IExpressionStatementOperation { Parent: not IConditionalOperation })
            .Where(store => AxisOf(store.Target, labels) is { } axis && isWanted(axis.Owner))
            .GroupBy(store => (store.Parent!.Parent, Place.Of(store.Target)?.Holder))
            .Select(stores => Of([.. stores], stores.Key.Holder, labels));
        return created.Concat(assigned).Where(built => built.HasEachAxisOnce);
    }

    private bool HasEachAxisOnce =>
        Stores.Count > 1 && Stores.Select(store => store.Axis).Distinct().Count() == Stores.Count;

    private static AxisRow? AxisOf(IOperation target, DeclaredLabels labels) =>
        target is IMemberReferenceOperation member ? labels.ComponentOf(member.Member)?.Axis : null;

    private static ComponentValues Of(List<ISimpleAssignmentOperation> stores, Place? variable, DeclaredLabels labels)
    {
        List<(AxisRow Axis, IOperation Value)> values =
        [
            .. stores.Select(store => (AxisOf(store.Target, labels)!, store.Value)),
        ];
        return new ComponentValues(values[0].Axis.Owner, values, stores[0], variable);
    }

    private static ComponentValues Of(IOperation creation, DeclaredLabels labels)
    {
        FrameRows frame = labels.FrameOf(creation.Type)!;
        List<(AxisRow? Axis, IOperation Value)> values = creation is IInvocationOperation { Arguments: [var complex] }
            ? [(frame.Axes[0], complex.Value), (frame.Axes[1], complex.Value)]
            : [];
        foreach (IArgumentOperation argument in (creation as IObjectCreationOperation)?.Arguments.AsEnumerable() ?? [])
        {
            values.Add(
                (argument.Parameter is { } parameter ? labels.ComponentOf(parameter)?.Axis : null, argument.Value)
            );
        }

        foreach (
            IOperation initializer in creation
                .ChildOperations.OfType<IObjectOrCollectionInitializerOperation>()
                .SelectMany(list => list.Initializers)
        )
        {
            values.Add(
                initializer is ISimpleAssignmentOperation store
                    ? (AxisOf(store.Target, labels), store.Value)
                    : (null, initializer)
            );
        }

        IOperation? writer = creation
            .Ancestors()
            .FirstOrDefault(outer => outer is not (IConversionOperation or IVariableInitializerOperation));
        Place? variable = writer is null ? null : Write.In(writer).FirstOrDefault()?.Place;
        List<(AxisRow, IOperation)> stores =
        [
            .. values.Where(value => value.Axis is not null).Select(value => (value.Axis!, value.Value)),
        ];
        return new ComponentValues(frame, stores, creation, variable)
        {
            IsReplaceable = creation is IObjectCreationOperation && stores.Count == values.Count,
        };
    }

    /// <summary>Whether it is finished in a later statement, as in <c>result.Beta *= k</c>.</summary>
    public bool IsAmended(BodyIndex body) =>
        Variable is not null
        && body.Definitions.WritesAfter(Variable, Code.Syntax.Span.End).Take(2 * Target.Axes.Count).Any(Amends);

    private bool Amends(Write write) =>
        write.Operation is ICompoundAssignmentOperation
        || (
            write.Operation is ISimpleAssignmentOperation store
            && store.Value.Descendants().Any(part => Place.Of(part) == Variable)
        );
}

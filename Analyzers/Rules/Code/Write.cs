namespace Transforms.Analyzers.Code;

/// <summary>One write to a place.</summary>
/// <param name="Operation">The declarator, assignment, increment or argument that writes it.</param>
/// <param name="Value">What it is given, where that is one expression.</param>
/// <param name="Part">Where <paramref name="Value"/> is taken apart, which part it is given.</param>
internal sealed record Write(Place Place, IOperation Operation, IOperation? Value = null, int? Part = null)
{
    /// <summary>The position in the file from which the place has its new value.</summary>
    public int End => Operation.Syntax.Span.End;

    /// <summary>The writes that one operation makes.</summary>
    public static IEnumerable<Write> In(IOperation operation) =>
        operation switch
        {
            IVariableDeclaratorOperation { Symbol.IsRef: true, Initializer: { } alias } => To(alias.Value, operation),
            IVariableDeclaratorOperation { Initializer: { } given } own => [new(new(own.Symbol), own, given.Value)],
            IDeconstructionAssignmentOperation apart => ToEach(apart),
            ISimpleAssignmentOperation assignment => To(assignment.Target, operation, assignment.Value),
            ICompoundAssignmentOperation compound => To(compound.Target, operation, compound),
            IIncrementOrDecrementOperation step => To(step.Target, operation),
            IArgumentOperation { Parameter.RefKind: RefKind.Ref or RefKind.Out } passed => To(passed.Value, operation),
            IAddressOfOperation address => To(address.Reference, operation),
            _ => [],
        };

    /// <summary>The write of a value to a whole variable, if that is what is done with it.</summary>
    public static Write? Of(IOperation value) =>
        (
            value is ICompoundAssignmentOperation ? value
            : value.Parent is IVariableInitializerOperation given ? given.Parent
            : value.Parent
        )
            is { } store
        && In(store).FirstOrDefault() is { Value: not null, Place.Index: null } write
            ? write
            : null;

    private static IEnumerable<Write> To(
        IOperation target,
        IOperation by,
        IOperation? value = null,
        int? part = null
    ) =>
        Elements(target)?.SelectMany(element => To(element, by))
        ?? (Place.Of(target) is { } place ? [new(place, by, value, part)] : []);

    private static IEnumerable<Write> ToEach(IDeconstructionAssignmentOperation assignment)
    {
        IOperation whole = assignment.Value.WithoutConversions();
        IOperation[] targets = Elements(assignment.Target) ?? [];
        return Elements(whole) is { } values && values.Length == targets.Length
            ? targets.SelectMany((target, index) => To(target, assignment, values[index]))
            : targets.SelectMany((target, index) => To(target, assignment, whole, index));
    }

    private static IOperation[]? Elements(IOperation operation) =>
        ((operation as IDeclarationExpressionOperation)?.Expression ?? operation) is ITupleOperation tuple
            ? [.. tuple.Elements]
            : null;
}

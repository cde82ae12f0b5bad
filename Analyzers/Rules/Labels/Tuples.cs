namespace Transforms.Analyzers.Labels;

internal static class Tuples
{
    /// <summary>The position of a tuple's field, whether it goes by its own name or as <c>Item1</c>.</summary>
    public static int IndexOf(IFieldSymbol item) =>
        item
            .ContainingType.TupleElements.TakeWhile(element =>
                !SymbolEqualityComparer.Default.Equals(element.CorrespondingTupleField, item.CorrespondingTupleField)
            )
            .Count();
}

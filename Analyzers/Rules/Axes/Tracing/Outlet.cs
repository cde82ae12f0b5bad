namespace Transforms.Analyzers.Axes;

/// <summary>A way out of a method: its result, an item of the tuple that it returns, or a parameter that it writes.</summary>
internal sealed record Outlet(int? Item = null, int? Parameter = null)
{
    public static readonly Outlet Result = new();

    /// <summary>The outlet that a member of a call stands for, if any.</summary>
    public static Outlet? Of(ISymbol member, IMethodSymbol method)
    {
        if (member is IParameterSymbol parameter)
        {
            return parameter.ContainingSymbol.Is(method) ? new Outlet(Parameter: parameter.Ordinal) : null;
        }

        return member is IFieldSymbol { CorrespondingTupleField: not null } item
            ? new Outlet(Item: Tuples.IndexOf(item))
            : null;
    }
}

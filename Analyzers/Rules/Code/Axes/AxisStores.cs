namespace Transforms.Analyzers.Code;

/// <summary>A store to a place that is on an axis.</summary>
/// <param name="Store">The store.</param>
/// <param name="Place">The tag of its target.</param>
/// <param name="Stem">What the target has in common with its twin.</param>
internal sealed record AxisStore(Term Store, AxisTag Place, long Stem)
{
    /// <summary>Whether the place is a parameter that has its axis from what the helper does with it.</summary>
    public bool IsByUse { get; init; }

    public bool IsTwinOf(AxisStore other) => Stem == other.Stem && Place.Axis + other.Place.Axis == 1;
}

/// <summary>Picks the stores that are to an axis, among statements or among the arguments of a call.</summary>
internal sealed class AxisStores(Outlines outlines, Helpers helpers)
{
    public AxisStore? Of(Term statement)
    {
        if (statement.Kind != TermKind.Store)
        {
            return null;
        }

        Outline target = outlines[statement.Target];
        AxisTag? tag = target is { IsSignal: true, IsOwnTag: true }
            ? target.Tag
            : outlines.Tags.OfThirdAxis(statement.Target.Symbol);
        bool isTelling = tag is { Row: not null } || (tag is { IsShifted: false } && outlines.Tags.HasOneConvention);
        return isTelling ? new AxisStore(statement, tag!, target.Shape) : null;
    }

    // Parameters named just d and q may be any two numbers, unless the helper shows what it does with them.
    public AxisStore? OfArgument(Term store, IMethodSymbol method)
    {
        var parameter = (IParameterSymbol)store.Target.Symbol!;
        AxisStore? named = Of(store) is { Place.IsBare: false } telling ? telling : null;
        return parameter.RefKind switch
        {
            RefKind.Ref => null,
            RefKind.Out => named is null
                ? null
                : Of(Term.Store(store.Value, Term.Variable(parameter, store.Syntax), store.Syntax)),
            _ when named is null
                    && outlines[store.Value].HasSignal
                    && helpers.Of(method)?.PlaceOf(parameter.Ordinal) is { } used => new AxisStore(
                store,
                used,
                method.Name.GetHashCode()
            )
            {
                IsByUse = true,
            },
            _ => named,
        };
    }
}

namespace Transforms.Analyzers.Code;

/// <summary>A store to a place that is on an axis.</summary>
/// <param name="Stem">What the target has in common with its twin.</param>
internal sealed record AxisStore(Term Store, AxisTag Place, long Stem)
{
    /// <summary>What holds it and its twin, where that is not the nearest list or block.</summary>
    public SyntaxNode? Group { get; init; }

    /// <summary>Whether a value of the other axis is wrong here only if the twin has this one's.</summary>
    public bool NeedsTwin { get; init; }

    public bool IsTwinOf(AxisStore other) => Stem == other.Stem && Place.Axis + other.Place.Axis == 1;
}

/// <summary>Picks the stores that are to an axis, among statements or among the arguments of a call.</summary>
internal sealed class AxisStores(Outlines outlines)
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

    // Parameters named just d and q may be any two numbers. An out parameter is stored in its argument, and two ref
    // ones may be given either way round.
    public AxisStore? OfArgument(Term store) =>
        (Of(store), ((IParameterSymbol)store.Target.Symbol!).RefKind) switch
        {
            (null or { Place.IsBare: true }, _) or (_, RefKind.Ref) => null,
            (_, RefKind.Out) => Of(Term.Store(store.Value, store.Target, store.Syntax)),
            (var named, _) => named,
        };
}

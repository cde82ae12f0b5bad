namespace Transforms.Analyzers.Judging;

/// <summary>All the stores that fill one value, from both engines, as seen from one of them.</summary>
internal sealed class BuiltValue(Store own, IEnumerable<Store> all)
{
    public Store Own => own;

    public IEnumerable<Store> Stores => all;

    /// <summary>The store to the axis that this one's value belongs on, or else to the plane's other axis.</summary>
    public Store? Partner => To(own.IsCrossed ? own.Right.Tag!.Axis : 1 - own.Left.Tag?.Axis);

    /// <summary>
    /// The determinant of the map from the values to their places: 1 for a rotation, −1 for a reflection and 0 if a sign
    /// cannot be told. It is null unless each value that has moved has its own place taken in turn.
    /// </summary>
    public int? Determinant => DeterminantOf([own]);

    // Space turns in three axes. A drive turns only in a plane, since its zero sequence is no direction.
    private int Dimensions => own.Left.Tag!.IsGeometric ? 3 : 2;

    /// <summary>Whether there is such a store. What the other engine says counts where this one knows nothing.</summary>
    public bool Has(Func<Store, bool> match) =>
        all.Any(store => match(store) && (store.IsTraced == own.IsTraced || !IsKnownHere(store.Code)));

    /// <summary>The nearest store to an axis. One whose value is known goes first, and then one from the same engine.</summary>
    public Store? To(int? axis) =>
        all.Where(store => axis is not null && store.Left.Tag?.Axis == axis)
            .OrderBy(store => store.Right is { Label: null, Tag: null })
            .ThenBy(store => store.IsTraced != own.IsTraced)
            .ThenBy(store => Math.Abs(store.Code.SpanStart - own.Code.SpanStart))
            .FirstOrDefault();

    private bool IsKnownHere(SyntaxNode value) =>
        all.Any(store =>
            store.IsTraced == own.IsTraced && store.Right.Tag is not null && store.Code.Span.OverlapsWith(value.Span)
        );

    private int? DeterminantOf(List<Store> cycle) =>
        cycle[cycle.Count - 1] switch
        {
            { IsCrossed: false } => null,
            { Right.Tag.Axis: var axis } when axis == own.Left.Tag!.Axis => SignOf(cycle),
            var last => cycle.Count < Dimensions && To(last.Right.Tag!.Axis) is { } next
                ? DeterminantOf([.. cycle, next])
                : null,
        };

    private int SignOf(List<Store> cycle)
    {
        // (size.Y − p.Y, p.X) and (b.Y − a.Y, a.X − b.X) have their minus signs inside.
        int differences = cycle.Count(store =>
            store.IsTraced ? SumUses.Subtracts(store.Code) : store.Right.Value is { IsSignUnknown: true }
        );
        bool areAlike =
            differences % cycle.Count == 0 && cycle.TrueForAll(store => store.Right.IsFromVectorOf(own.Right));
        if (!areAlike && (differences > 0 || cycle.Exists(store => SumUses.Subtracts(store.Code))))
        {
            return 0;
        }

        int negations = Enumerable
            .Range(0, Dimensions)
            .Select(axis => axis == own.Left.Tag!.Axis ? own : To(axis))
            .Count(store => store is { Right.MayBeNegated: true });
        return (cycle.Count - 1 + negations) % 2 == 0 ? 1 : -1;
    }
}

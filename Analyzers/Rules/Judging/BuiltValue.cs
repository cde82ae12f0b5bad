namespace Transforms.Analyzers.Judging;

/// <summary>All the stores that fill one value, from both engines, as seen from one of them.</summary>
internal sealed class BuiltValue(Store own, IEnumerable<Store> all)
{
    private const int LongestCycle = 3;

    public Store Own => own;

    public IEnumerable<Store> Stores => all;

    /// <summary>The store to the axis that this one's value belongs on, or else to the plane's other axis.</summary>
    public Store? Partner => To(own.IsCrossed ? own.Right.Tag!.Axis : 1 - own.Left.Tag?.Axis);

    /// <summary>
    /// The determinant of the map from the values to their places: 1 for a rotation, −1 for a reflection and 0 if a sign
    /// cannot be told. It is null unless each value that has moved has its own place taken in turn.
    /// </summary>
    public int? Determinant
    {
        get
        {
            List<Store> cycle = [own];
            while (
                cycle[cycle.Count - 1] is { IsCrossed: true, Right.Tag.Axis: var axis } && cycle.Count <= LongestCycle
            )
            {
                if (axis == own.Left.Tag!.Axis)
                {
                    return SignOf(cycle);
                }

                if (To(axis) is not { } next)
                {
                    break;
                }

                cycle.Add(next);
            }

            return null;
        }
    }

    /// <summary>Whether there is such a store. What the other engine says counts where this one knows nothing.</summary>
    public bool Has(Func<Store, bool> match) =>
        all.Where(match)
            .Any(store =>
                store.IsTraced == own.IsTraced
                || !all.Any(known =>
                    known.IsTraced == own.IsTraced
                    && known.Right.Tag is not null
                    && known.Code.Span.OverlapsWith(store.Code.Span)
                )
            );

    /// <summary>The nearest store to an axis. One whose value is known goes first, and then one from the same engine.</summary>
    public Store? To(int? axis) =>
        all.Where(store => axis is not null && store.Left.Tag?.Axis == axis)
            .OrderBy(store => store.Right is { Label: null, Tag: null })
            .ThenBy(store => store.IsTraced != own.IsTraced)
            .ThenBy(store => Math.Abs(store.Code.SpanStart - own.Code.SpanStart))
            .FirstOrDefault();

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

        IEnumerable<Store?> others = Enumerable
            .Range(0, LongestCycle)
            .Except(cycle.Select(store => store.Left.Tag!.Axis))
            .Select(axis => To(axis));
        int negations = cycle.Concat(others).Count(store => store is { Right.MayBeNegated: true });
        return (cycle.Count - 1 + negations) % 2 == 0 ? 1 : -1;
    }
}

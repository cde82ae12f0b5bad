namespace Transforms.Analyzers.Flow;

/// <summary>
/// The label of each variable at one point, as an immutable tree by slot number; null is the empty map.
/// Maps share the branches they have in common, so a join costs what differs and not what is there.
/// </summary>
internal sealed class LabelMap
{
    private readonly Label? _label;
    private readonly LabelMap? _odd;
    private readonly LabelMap? _even;

    private LabelMap(Label? label, LabelMap? odd, LabelMap? even)
    {
        _label = label;
        _odd = odd;
        _even = even;
    }

    public static Label? Get(LabelMap? map, int slot)
    {
        for (; map is not null && slot > 0; slot = (slot - 1) / 2)
        {
            map = slot % 2 == 1 ? map._odd : map._even;
        }

        return map?._label;
    }

    public static LabelMap? Set(LabelMap? map, int slot, Label? label)
    {
        if (slot == 0)
        {
            return With(map, label, map?._odd, map?._even);
        }

        int below = (slot - 1) / 2;
        return slot % 2 == 1
            ? With(map, map?._label, Set(map?._odd, below, label), map?._even)
            : With(map, map?._label, map?._odd, Set(map?._even, below, label));
    }

    /// <summary>Joins two maps. The result is <paramref name="known"/> itself if nothing has changed.</summary>
    public static LabelMap? Join(
        LabelMap? known,
        LabelMap? incoming,
        Dictionary<(LabelMap, LabelMap), LabelMap?> joined
    )
    {
        if (known is null || incoming is null || known == incoming)
        {
            return incoming is null ? null : known;
        }

        if (!joined.TryGetValue((known, incoming), out LabelMap? result))
        {
            Label? label = Label.Join(known._label, incoming._label);
            LabelMap? odd = Join(known._odd, incoming._odd, joined);
            LabelMap? even = Join(known._even, incoming._even, joined);

            // An equal copy of either map would share nothing with it, and make every later join visit it again.
            joined[(known, incoming)] = result = Holds(known, label, odd, even)
                ? known
                : With(incoming, label, odd, even);
        }

        return result;
    }

    private static bool Holds(LabelMap? map, Label? label, LabelMap? odd, LabelMap? even) =>
        odd == map?._odd && even == map?._even && Equals(label, map?._label);

    private static LabelMap? With(LabelMap? map, Label? label, LabelMap? odd, LabelMap? even)
    {
        if (Holds(map, label, odd, even))
        {
            return map;
        }

        return label is null && odd is null && even is null ? null : new LabelMap(label, odd, even);
    }
}

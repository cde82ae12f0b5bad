namespace Transforms.Analyzers.Mirrors;

/// <summary>A use in one expression, and the use that has its place in another.</summary>
internal sealed record UsePair(Use First, Use Second)
{
    public bool IsShareable => First.IsShareable || Second.IsShareable;

    public bool HasOneSign => First.Context.IsNegated == Second.Context.IsNegated;
}

/// <summary>
/// How two expressions answer each other. Of <c>intD += ki * errQ</c> and <c>intQ += ki * errQ</c>, the targets
/// are mirrored and the errors repeated. With <c>ki * err.Alpha</c> in the first, the errors would be replaced.
/// </summary>
internal sealed class Correspondence
{
    private readonly List<Use> _first;
    private readonly List<Use> _second;

    public Correspondence(IEnumerable<Use> first, IEnumerable<Use> second)
    {
        (_first, _second) = ([.. first], [.. second]);
        Mirrored = Take((left, right) => HaveOneStem(left, right) && left.Tag.Axis != right.Tag.Axis);
        Repeated = Take(HaveOneStem);
        Replaced = Take(
            (left, right) => left.Tag.Axis != right.Tag.Axis && left.Outline.IsSignal && right.Outline.IsSignal
        );
        HasGainColumn = Mirrored.Exists(pair => IsPlainGain(pair.First));
        HasTwinInductances = Mirrored.Exists(pair =>
            pair.First.Tag.IsInductance && !pair.First.Context.IsTarget && pair.First.Context.Factors > 0
        );
        Mirrored.RemoveAll(pair => pair.First.Outline.IsSetting);
        Repeated.RemoveAll(pair => pair.First.Outline.IsSetting);
    }

    /// <summary>The signals that change to their twins.</summary>
    public List<UsePair> Mirrored { get; }

    /// <summary>The signals that stay as they are.</summary>
    public List<UsePair> Repeated { get; }

    /// <summary>The signals that change to the other axis of something else.</summary>
    public List<UsePair> Replaced { get; }

    /// <summary>Whether the halves have the gains kD and kQ, by which an observer spreads one residual over both axes.</summary>
    public bool HasGainColumn { get; }

    /// <summary>Whether Ld in one half answers Lq in the other.</summary>
    public bool HasTwinInductances { get; }

    /// <summary>Whether some signal has no counterpart.</summary>
    public bool HasLeftovers => _first.Concat(_second).Any(use => use.Outline.IsSignal);

    /// <summary>Whether anything would be mirrored or repeated. Most neighbours fail this cheap test.</summary>
    public static bool HasPair(List<Use> first, List<Use> second)
    {
        foreach (Use left in first)
        {
            foreach (Use right in second)
            {
                if (HaveOnePlace(left, right) && HaveOneStem(left, right))
                {
                    return true;
                }
            }
        }

        return false;
    }

    private static bool IsPlainGain(Use use) =>
        Lexicon.PlainGain.Contains((use.Term.Receiver?.Symbol?.Name + use.Tag.Stem).ToLowerInvariant().Trim('_', '*'));

    private static bool HaveOneStem(Use left, Use right) => left.Outline.Shape == right.Outline.Shape;

    private static bool HaveOnePlace(Use left, Use right) =>
        left.Context.Hash == right.Context.Hash && left.Context.IsTarget == right.Context.IsTarget;

    private List<UsePair> Take(Func<Use, Use, bool> match)
    {
        List<UsePair> pairs = [];
        for (int left = 0; left < _first.Count; left++)
        {
            for (int right = 0; right < _second.Count; right++)
            {
                if (HaveOnePlace(_first[left], _second[right]) && match(_first[left], _second[right]))
                {
                    pairs.Add(new UsePair(_first[left], _second[right]));
                    _first.RemoveAt(left--);
                    _second.RemoveAt(right);
                    break;
                }
            }
        }

        return pairs;
    }
}

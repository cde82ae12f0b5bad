namespace Transforms.Analyzers.Words;

/// <summary>What a name suggests of an axis, where no twin bears that out.</summary>
internal static class AxisHints
{
    private static readonly NameCache<(FrameKind, int)?> Pairs = new(name => ReadPair(Spelling.Of(name)));

    /// <summary>The plane whose two axes a name spells, and the axis that comes first: q for <c>Vqd</c>.</summary>
    public static (FrameKind Family, int First)? PairOf(string? name) => name is null ? null : Pairs[name];

    /// <summary>The axis of a plane that an untidy name hints at, as <c>mod_d</c>, <c>mq</c> and <c>eb</c> do.</summary>
    public static int? Of(string name, FrameKind family)
    {
        Spelling spelling = Spelling.Of(name);
        if (family == FrameKind.Cartesian || Lexicon.Quadrature.IsIn([.. spelling.Words.Where(word => word != "q")]))
        {
            return null;
        }

        return Array.FindAll(spelling.Readings, reading => reading.Family == family && reading.StandsOut) switch
        {
            [var only] when !spelling.IsSetting => only.Axis,
            []
                when spelling.Words is [.., ([_, _] or [_, 's', _]) and var symbol]
                    && !Lexicon.Setting.Contains(symbol) => AxisOf(symbol[symbol.Length - 1], family),
            _ => null,
        };
    }

    private static int? AxisOf(char letter, FrameKind family) =>
        (family == FrameKind.Rotating ? "dq" : "ab").IndexOf(letter) is >= 0 and var axis ? axis : null;

    // With a 0 in it, the zero sequence may come first. A power's pair is p and q.
    private static (FrameKind, int)? ReadPair(Spelling name) =>
        name.Words.Select(WithoutSymbol).FirstOrDefault(word => word is "dq" or "qd") switch
        {
            _ when name.Words.Contains("0") || Lexicon.Power.IsIn(name.Words) => null,
            { } both => (FrameKind.Rotating, both == "dq" ? 0 : 1),
            _ => name.Plain.Contains("alphabeta") ? (FrameKind.Stationary, 0) : null,
        };

    private static string WithoutSymbol(string word) =>
        word.Length == 3 && Lexicon.Signal.MayContain(word.Substring(0, 1)) ? word.Substring(1) : word;
}

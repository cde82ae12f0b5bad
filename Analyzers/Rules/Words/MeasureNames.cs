namespace Transforms.Analyzers.Words;

/// <summary>What a name says of its value's quantity or unit.</summary>
/// <param name="IsSure">False where it may mean something else, as <c>v</c> and <c>currentTarget</c> may.</param>
internal sealed record NamedMeasure(Measure Measure, bool IsSure = true)
{
    /// <summary>Whether a letter stands for the quantity.</summary>
    public bool IsSymbol { get; init; }

    /// <summary>Whether it starts with "current", and names no other quantity.</summary>
    public bool MayBeLatest { get; init; }

    /// <summary>The other words of the name, run together.</summary>
    public string Rest { get; init; } = "";
}

/// <summary>Reads quantities and units from names.</summary>
internal static class MeasureNames
{
    private static readonly NameCache<NamedMeasure?> Known = new(name => Read(Spelling.Of(name).Result));

    public static NamedMeasure? Of(string name) => Known[name];

    /// <summary>
    /// Whether two names differ only in a letter of the phases U, V and W, or of a controller's P and I.
    /// </summary>
    public static bool AreOfOneSeries(string first, string second) =>
        (Spelling.Of(first).Plain, Spelling.Of(second).Plain) is ([var one, .. var rest], [var other, .. var same])
        && rest == same
        && one != other
        && (one == 'i' ? "p" : "uvw").Contains(other.ToString());

    public static bool IsQuantity(this Measure measure) => measure <= Measure.TurningCurrent;

    public static bool IsAngle(this Measure measure) => measure is >= Measure.Radians and <= Measure.Turns;

    public static bool IsSpeed(this Measure measure) => measure is >= Measure.Speed and <= Measure.Hertz;

    private static NamedMeasure? Read(IReadOnlyList<string> words) =>
        UnitOf(words) is { } unit ? new(unit) : QuantityOf([.. words.SelectMany(WithoutSymbol)]);

    private static Measure? UnitOf(IReadOnlyList<string> words)
    {
        bool isPerSecond = words is [.., var last] && Lexicon.Second.MayContain(last);
        bool isRate = isPerSecond || Has(Lexicon.Speed) || Has(Lexicon.Rate);
        return (Has(Lexicon.Radians), Has(Lexicon.Degrees), Has(Lexicon.Turns), isRate) switch
        {
            _ when words is [.., var noun] && Lexicon.Winding.Contains(noun) && !Has(Lexicon.Angle) => Measure.Winding,
            _ when (Has(Lexicon.Ratio) && !isPerSecond) || IsAtOnePoint() => null,
            (true, false, false, false) => Measure.Radians,
            (false, true, false, false) => Measure.Degrees,
            (false, false, true, _) => isRate ? Measure.Hertz : Measure.Turns,
            (false, false, false, _) when Has(Lexicon.Rpm) => Has(Lexicon.Ratio) ? null : Measure.Rpm,
            (false, false, false, _) when Has(Lexicon.Hertz) => Has(Lexicon.Ratio) ? null : Measure.Hertz,
            (_, false, false, true) when IsOfShaft() => Measure.ShaftSpeed,
            (true, false, false, true) when isPerSecond && Has(Lexicon.Ratio) => Measure.Speed,
            _ => null,
        };

        bool Has(Vocabulary concept) => concept.IsIn(words);

        // omega50Hz says which speed it is, and not in which unit.
        bool IsAtOnePoint() => words is [.., [>= '0' and <= '9', _, ..], _];

        // Some books write omegaM for the rotor's electrical speed.
        bool IsOfShaft() =>
            words.Any(word => word.Length > 1 && Lexicon.Mechanical.MayContain(word))
            && !words.Any(Lexicon.Electrical.MayContain)
            && !Has(Lexicon.PerUnit);
    }

    // A word that is not known may make anything of a quantity, as in currentLoopOutput and voltsPerAmp.
    private static NamedMeasure? QuantityOf(List<string> words)
    {
        // A letter that does not come first may be a phase, as in currentV, and a d that does is a derivative.
        int first = words is ["m" or "s", _, ..] ? 1 : 0;
        int head = words.FindLastIndex(word =>
            QuantityOf(word) is not null && (word.Length > 1 || word == words[first])
        );
        List<string> rest = [.. words.Where((word, index) => index != head && !char.IsDigit(word[0]))];
        if (
            head < 0
            || words[first] == "d"
            || !rest.TrueForAll(word =>
                IsQualifier(word) || (head > 0 && Lexicon.Latest.Contains(word) && word == words[0])
            )
        )
        {
            return null;
        }

        bool isSymbol = words[head].Length == 1 && words[head] != "ψ";
        bool mayBeLatest = head == 0 && Lexicon.Latest.Contains(words[0]);
        return new(
            QuantityOf(words[head])!.Value,
            IsSure: isSymbol ? rest.Count > 0 : !mayBeLatest || rest.TrueForAll(IsOfAmperes)
        )
        {
            IsSymbol = isSymbol,
            MayBeLatest = mayBeLatest,
            Rest = string.Concat(rest),
        };

        static bool IsOfAmperes(string word) =>
            Lexicon.Limit.Contains(word) || Lexicon.Subscript.Contains(word) || Lexicon.LoopInput.Contains(word);
    }

    private static Measure? QuantityOf(string word) =>
        word switch
        {
            _ when Lexicon.Voltage.MayContain(word) => Measure.Voltage,
            _ when Lexicon.Current.MayContain(word) => Measure.Current,
            _ when Lexicon.Flux.Contains(word) => Measure.Flux,
            _ => null,
        };

    private static bool IsQualifier(string word) =>
        Lexicon.KindOfQuantity.Contains(word)
        || Lexicon.Subscript.Contains(word)
        || Lexicon.Limit.Contains(word)
        || Lexicon.LoopInput.Contains(word)
        || Lexicon.Succession.Contains(word);

    // vdq, iref and vbus are two words each.
    private static string[] WithoutSymbol(string word) =>
        word.Length > 1 && QuantityOf(word.Substring(0, 1)) is not null && IsQualifier(word.Substring(1))
            ? [word.Substring(0, 1), word.Substring(1)]
            : [word];
}

using System.Collections.Concurrent;
using System.Text.RegularExpressions;

namespace Transforms.Analyzers.Frames;

/// <summary>What a name says of a number: degrees, a mechanical angle, a sine or a cosine.</summary>
public static class NameHints
{
    // An editor session sees every half-typed name.
    private const int MaximumKnown = 50_000;

    private static readonly Regex Word = new(@"\p{Lu}+(?!\p{Ll})|\p{Lu}?\p{Ll}+", RegexOptions.CultureInvariant);
    private static readonly Regex Clue = new(
        "sin|cos|deg|mech|^_?(s|c|sn|cs|[sc]_?th?|[sc]_?theta)[0-9]?$",
        RegexOptions.CultureInvariant | RegexOptions.IgnoreCase
    );

    private static readonly Vocabulary Sines = new("sin sine");
    private static readonly Vocabulary Cosines = new("cos cosine");
    private static readonly Vocabulary NotQuiteWaves = new("minus neg arc a");
    private static readonly Vocabulary ShortWaves = new("s c sn cs st ct sth cth stheta ctheta");
    private static readonly Vocabulary Degrees = new("deg degs degree degrees");
    private static readonly Vocabulary NotDegrees = new("rad radian radians per");
    private static readonly Vocabulary Numbers = new("fifteen thirty forty sixty ninety hundred");
    private static readonly Regex RoundNumber = new("[0-9][05](?![0-9])", RegexOptions.CultureInvariant);
    private static readonly Vocabulary Mechanical = new("mech mechanical");
    private static readonly Vocabulary NotMechanical = new("el elec electric electrical per");
    private static readonly ConcurrentDictionary<string, Label?> Known = new();

    /// <param name="name">The name. A local that the compiler adds, as for <c>lock</c>, has none.</param>
    public static Label? Of(string? name)
    {
        Label? label = null;
        if (name is null || Known.TryGetValue(name, out label))
        {
            return label;
        }

        if (Known.Count > MaximumKnown)
        {
            Known.Clear();
        }

        return Known[name] = Clue.IsMatch(name) ? Read(name) : null;
    }

    /// <summary>Whether a name is a unit and no more. <c>Deg(30)</c> may take degrees as well as give them.</summary>
    public static bool IsUnitAlone(string name) =>
        Of(name) is Angle && Words(name) is [var word] && Degrees.Contains(word);

    /// <summary>The words of a name, in lower case and without its digits.</summary>
    public static List<string> Words(string name) =>
        [.. Word.Matches(name).Cast<Match>().Select(match => match.Value.ToLowerInvariant())];

    private static Label? Read(string name)
    {
        // DegreesToRadians and RadiansFromDegrees both give radians.
        List<string> words = Words(name);
        words = [.. words.Skip(words.LastIndexOf("to") + 1).TakeWhile(word => word != "from")];
        if (Has(Sines) || Has(Cosines))
        {
            bool isUnclear = Has(Sines) == Has(Cosines) || Has(NotQuiteWaves);
            return new Trigonometric(isUnclear ? null : Has(Sines));
        }

        bool inDegrees = Has(Degrees) && !Has(NotDegrees) && !NamesOneAngle();
        bool isMechanical = Has(Mechanical) && !Has(NotMechanical);
        if (inDegrees || isMechanical)
        {
            return new Angle(null, inDegrees, isMechanical);
        }

        return words.Any(MayBeWave) ? Trigonometric.Some : null;

        // Deg90 says which angle it is, and not in which unit.
        bool NamesOneAngle() => Has(Numbers) || RoundNumber.IsMatch(name);

        bool Has(Vocabulary vocabulary) => words.Any(vocabulary.Contains);
    }

    private static bool MayBeWave(string word) =>
        ShortWaves.Contains(word)
        || word.StartsWith("sin", StringComparison.Ordinal)
        || word.StartsWith("cos", StringComparison.Ordinal);
}

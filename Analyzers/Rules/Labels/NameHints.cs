using System.Collections.Concurrent;
using System.Text.RegularExpressions;

namespace Transforms.Analyzers.Labels;

/// <summary>What a name says of a number: degrees, a mechanical angle, a sine or a cosine.</summary>
public static class NameHints
{
    private static readonly Regex Word = new(@"\p{Lu}+(?!\p{Ll})|\p{Lu}?\p{Ll}+", RegexOptions.CultureInvariant);
    private static readonly Regex Clue = new("sin|cos|deg|mech|^_?(s|c|sn|cs|[sc]_?th?|[sc]_?theta)[0-9]?$", RegexOptions.CultureInvariant | RegexOptions.IgnoreCase);
    private static readonly ConcurrentDictionary<string, Label?> Known = new();

    public static Label? Of(string name)
    {
        // An editor session sees every half-typed name.
        if (!Known.TryGetValue(name, out Label? label))
        {
            if (Known.Count > 50_000)
            {
                Known.Clear();
            }

            Known[name] = label = Clue.IsMatch(name) ? Read(name) : null;
        }

        return label;
    }

    public static List<string> Words(string name) => [.. Word.Matches(name).Cast<Match>().Select(match => match.Value.ToLowerInvariant())];

    private static Label? Read(string name)
    {
        // DegreesToRadians and RadiansFromDegrees both give radians.
        List<string> words = Words(name);
        words = [.. words.Skip(words.LastIndexOf("to") + 1).TakeWhile(word => word != "from")];
        bool sine = Has("sin", "sine"), cosine = Has("cos", "cosine");
        if (sine || cosine)
        {
            return new Trigonometric(sine == cosine || Has("minus", "neg", "arc", "a") ? null : sine);
        }

        bool degrees = Has("deg", "degs", "degree", "degrees") && !Has("rad", "radian", "radians", "per");
        bool mechanical = Has("mech", "mechanical") && !Has("el", "elec", "electric", "electrical", "per");
        return degrees || mechanical ? new Angle(null, degrees, mechanical)
            : words.Any(word => word is "s" or "c" or "sn" or "cs" or "st" or "ct" or "sth" or "cth" or "stheta" or "ctheta" || word.StartsWith("sin", StringComparison.Ordinal)
                || word.StartsWith("cos", StringComparison.Ordinal)) ? Trigonometric.Some
            : null;

        bool Has(params string[] any) => words.Any(any.Contains);
    }
}

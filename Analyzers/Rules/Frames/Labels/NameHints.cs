namespace Transforms.Analyzers.Frames;

/// <summary>What a name says of a number: degrees, a mechanical angle, a sine or a cosine.</summary>
public static class NameHints
{
    private static readonly NameCache<Label?> Known = new(Read);

    /// <param name="name">The name. A local that the compiler adds, as for <c>lock</c>, has none.</param>
    public static Label? Of(string? name) => name is null ? null : Known[name];

    /// <summary>Whether a name is a unit and no more. <c>Deg(30)</c> may take degrees as well as give them.</summary>
    public static bool IsUnitAlone(string name) =>
        Spelling.Of(name).Words is [var word] && Lexicon.Degrees.Contains(word);

    private static Label? Read(string name)
    {
        List<string> words = [.. Spelling.Of(name).Result];
        if (Has(Lexicon.Sine) || Has(Lexicon.Cosine))
        {
            bool isUnclear = Has(Lexicon.Sine) == Has(Lexicon.Cosine) || Has(Lexicon.Negation) || Has(Lexicon.Arc);
            return new Trigonometric(isUnclear ? null : Has(Lexicon.Sine));
        }

        // Deg90 says which angle it is, and not in which unit.
        bool namesOneAngle = Has(Lexicon.RoundAngle) || Spelling.Of(name).Words.Any(IsRoundNumber);
        bool inDegrees = Has(Lexicon.Degrees) && !Has(Lexicon.Radians) && !namesOneAngle;
        bool isShaftsAngle =
            Has(Lexicon.Angle) && words.Exists(word => word.Length > 1 && Lexicon.Mechanical.MayContain(word));
        bool isMechanical = (Has(Lexicon.Mechanical) || isShaftsAngle) && !Has(Lexicon.Electrical);
        if ((inDegrees || isMechanical) && !Has(Lexicon.Ratio))
        {
            return new Angle(null, inDegrees, isMechanical);
        }

        string letters = string.Concat(words.Where(word => !char.IsDigit(word[0])));
        bool isSymbol = Lexicon.Sine.MayContain(letters) || Lexicon.Cosine.MayContain(letters);
        return isSymbol || words.Exists(StartsLikeAWave) ? Trigonometric.Some : null;

        bool Has(Vocabulary concept) => concept.IsIn(words);
    }

    private static bool IsRoundNumber(string word) => word is [>= '0' and <= '9', .., '0' or '5'];

    private static bool StartsLikeAWave(string word) => word is ['s', 'i', 'n', ..] or ['c', 'o', 's', ..];
}

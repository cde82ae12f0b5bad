namespace Transforms.Analyzers.Words;

/// <summary>What a name says of a yaw, a pitch or a roll.</summary>
internal static class EulerNames
{
    public const string Yaw = "yaw";
    public const string Pitch = "pitch";
    public const string Roll = "roll";

    // MAVLink writes yawspeed as one word.
    public static bool IsRate(string name) =>
        new[] { Yaw, Pitch, Roll }.Any(angle =>
            Spelling.Of(name).Plain.Split([angle], StringSplitOptions.None) is [_, .., var rest]
            && (Lexicon.Rate.Contains(rest) || Lexicon.Speed.Contains(rest))
        );

    /// <summary>Yaw, pitch or roll. What is computed from a yaw's error or rate may well be a roll, so those are none.</summary>
    public static string? AngleNamedBy(string name)
    {
        IEnumerable<string> words = Spelling.Of(name).Words.Select(word => Lexicon.Compass.Contains(word) ? Yaw : word);
        return
            words.Where(word => word is Yaw or Pitch or Roll).ToList() is [var only]
            && !AngleNames.IsGap(name)
            && !AngleNames.MayBeRate(name)
            ? only
            : null;
    }
}

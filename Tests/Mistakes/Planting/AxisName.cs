using System.Collections.Concurrent;
using System.Text.RegularExpressions;

namespace Transforms.Mistakes;

/// <summary>
/// What a name says of its axis: errD is ("err", "dq", "", 0) and vqNeg is ("v", "dq", "neg", 1).
/// This shares no code with the analyzers' reader of names, so that a gap in that one shows as a miss.
/// </summary>
internal sealed partial record AxisName(string Stem, string Family, string Tag, int Axis)
{
    private static readonly ConcurrentDictionary<string, AxisName?> Known = new();
    private static readonly Dictionary<string, (string Family, int Axis)> Roles = new()
    {
        ["d"] = ("dq", 0),
        ["q"] = ("dq", 1),
        ["alpha"] = ("ab", 0),
        ["beta"] = ("ab", 1),
        ["x"] = ("xy", 0),
        ["y"] = ("xy", 1),
        ["forward"] = ("xy", 0),
        ["left"] = ("xy", 1),
    };

    public static AxisName? Of(string name) => Known.GetOrAdd(name, Parse);

    public static bool AreTwins(string first, string second) =>
        Of(first) is { } one && one with { Axis = 1 - one.Axis } == Of(second);

    /// <summary>Whether two names are for one quantity on the same axis of two frames, as id and iAlpha are.</summary>
    public static bool AreCousins(string first, string second) =>
        Of(first) is { } one
        && Of(second) is { } other
        && one != other
        && (one.Stem, one.Axis) == (other.Stem, other.Axis);

    public static bool IsSpeed(string name) => Words(name).Any(word => word is "omega" or "speed" or "rate");

    public static bool IsAngle(string name) =>
        !IsSpeed(name)
        && !Words(name).Contains("error")
        && Words(name).Any(word => word is "theta" or "angle" or "phase" or "yaw" or "bearing");

    private static IEnumerable<string> Words(string name) =>
        Word().Matches(name).Select(match => match.Value.ToLowerInvariant());

    private static AxisName? Parse(string name)
    {
        List<string> words = [.. Words(name).SelectMany(SplitSymbol)];

        // Plain x and y are a filter's input and output.
        if (name is "x" or "y" || words.Find(Roles.ContainsKey) is not { } role)
        {
            return null;
        }

        (string family, int axis) = Roles[role];
        string[] tags = family == "xy" ? ["world", "body"] : ["pos", "neg"];
        words.Remove(role);
        string tag = words.Find(tags.Contains) ?? "";
        words.Remove(tag);
        return new AxisName(string.Join("_", words), family, tag, axis);
    }

    private static string[] SplitSymbol(string word) =>
        word is ['i' or 'v' or 'u', 'd' or 'q'] ? [word[..1], word[1..]] : [word];

    [GeneratedRegex(@"\p{Lu}(?!\p{Ll})|\p{Lu}?\p{Ll}+")]
    private static partial Regex Word();
}

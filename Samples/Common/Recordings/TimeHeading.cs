using System.Text.RegularExpressions;

namespace Samples.Common;

/// <summary>What a file says of its times.</summary>
/// <param name="Name">What to call them in a message.</param>
/// <param name="UnitsPerSecond">1000 for milliseconds, and null if the file names no unit.</param>
internal sealed partial record TimeHeading(string Name, double? UnitsPerSecond)
{
    /// <summary>Whether the heading may be that of something else, such as an angle or a temperature T.</summary>
    public bool IsInDoubt { get; private init; }

    /// <param name="column">The column's name.</param>
    /// <param name="cells">The cells above its numbers, from the top.</param>
    public static TimeHeading Of(string column, IEnumerable<string> cells)
    {
        // A title above the column's own name may hold any unit.
        string[] all = [.. cells];
        int name = Math.Max(0, Array.FindLastIndex(all, SaysTime));
        Match? unit = all[name..].Select(cell => Unit().Match(cell)).LastOrDefault(match => match.Success);
        double? perSecond = unit?.Groups["prefix"].Value.ToLowerInvariant() switch
        {
            null => null,
            "" => 1,
            "m" or "milli" => 1e3,
            "n" or "nano" => 1e9,
            _ => 1e6,
        };
        return new TimeHeading($"column '{column}'", perSecond)
        {
            IsInDoubt = perSecond is null && all.Any(cell => cell is not "") && !all.Any(PlainlyTime().IsMatch),
        };
    }

    public static bool SaysTime(string cell) => TimeWord().IsMatch(cell);

    [GeneratedRegex(@"(^|[^a-z])time($|[^a-z])|^t($|[_ (\[])", RegexOptions.IgnoreCase)]
    private static partial Regex TimeWord();

    // PSCAD calls the time its domain.
    [GeneratedRegex(@"(?i:(^|[^a-z])time(stamp)?($|[^a-z]))|^(t|Domain)$")]
    private static partial Regex PlainlyTime();

    [GeneratedRegex(
        @"(^|time|[\s_(\[/])(?<prefix>[muµμn]|milli|micro|nano)?s(ec(ond)?s?)?[)\]]?$",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Unit();
}

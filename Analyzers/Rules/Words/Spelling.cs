using System.Collections.Concurrent;

namespace Transforms.Analyzers.Words;

/// <summary>One way in which a name may state an axis of a plane.</summary>
/// <param name="Family">The kind of frame that has such axes.</param>
/// <param name="Axis">0 or 1.</param>
/// <param name="Stem">The rest of the name, with a star for the axis. Twins have the same.</param>
/// <param name="Rest">The other words of the name.</param>
internal sealed record AxisReading(FrameKind Family, int Axis, string Stem, IReadOnlyList<string> Rest)
{
    /// <summary>Whether the axis is all that the name says. Alone, d is as likely a duty, and alpha a gain.</summary>
    public bool IsBare => Stem is "*" or "m*";

    /// <summary>Whether the axis follows the symbol of a current or a voltage, as in <c>wAvVq</c>.</summary>
    public bool FollowsSymbol { get; init; }
}

/// <summary>What an identifier could mean, taken alone.</summary>
internal sealed class Spelling
{
    // An editor session sees every half-typed name.
    private const int MostRemembered = 50_000;

    private static readonly ConcurrentDictionary<string, Spelling> Known = new();
    private static readonly RoleFamily[] Planes = [RoleFamily.Dq, RoleFamily.AlphaBeta, RoleFamily.Xyz];
    private static readonly string[] Symbols = ["i", "v", "u", "is", "vs", "us"];
    private static readonly string[] Purposes = ["flux", "torque"];
    private static readonly string[] Directions = ["forward", "left"];
    private static readonly string[] LoopWords = ["current", "voltage", "amps", "volts", "pi", "pid", "regulator"];

    private Spelling(string name)
    {
        Words = RoleReader.Words(name);
        IsSetting = NameWords.IsSetting(Words);
        IEnumerable<RoleReading> roles = RoleReader.Read(name).Where(IsInPlane);
        Readings = [.. roles.Select(role => Read(name, role)), .. ReadPurpose()];
    }

    public IReadOnlyList<string> Words { get; }

    public bool IsSetting { get; }

    public IReadOnlyList<AxisReading> Readings { get; }

    public static Spelling Of(string name)
    {
        if (Known.TryGetValue(name, out Spelling? known))
        {
            return known;
        }

        if (Known.Count > MostRemembered)
        {
            Known.Clear();
        }

        return Known[name] = new Spelling(name);
    }

    private static bool IsInPlane(RoleReading role) => role.Axis < 2 && Planes.Contains(role.Family);

    private static AxisReading Read(string name, RoleReading role)
    {
        IReadOnlyList<string> before = RoleReader.Words(name.Substring(0, role.Start));
        IReadOnlyList<string> after = RoleReader.Words(name.Substring(role.Start + role.Length));
        return new AxisReading(role.Kind, role.Axis, role.Stem, [.. before, .. after])
        {
            FollowsSymbol = role.Fit != RoleFit.Loose && before is [.., var symbol] && Symbols.Contains(symbol),
        };
    }

    // The flux current is on d, and the torque current on q. Flux and torque themselves are on no axis.
    private IEnumerable<AxisReading> ReadPurpose()
    {
        IEnumerable<AxisReading> directions = ReadWords(FrameKind.Cartesian, Directions);
        return Words.Any(LoopWords.Contains) ? ReadWords(FrameKind.Rotating, Purposes) : directions;
    }

    private IEnumerable<AxisReading> ReadWords(FrameKind family, string[] wordsByAxis) =>
        wordsByAxis
            .Where(Words.Contains)
            .Select(role => new AxisReading(
                family,
                Array.IndexOf(wordsByAxis, role),
                string.Concat(Words.Select(word => word == role ? "#" : word)),
                [.. Words.Where(word => word != role)]
            ));
}

namespace Transforms.Analyzers.Words;

/// <summary>An identifier, split into its words. No other part of the analyzers splits names.</summary>
public sealed class Spelling
{
    private static readonly NameCache<Spelling> Known = new(name => new Spelling(name));
    private static readonly RoleFamily[] Planes = [RoleFamily.Dq, RoleFamily.AlphaBeta, RoleFamily.Xyz];

    private readonly string _name;

    private Spelling(string name)
    {
        _name = name;
        Words = RoleReader.Words(name);
        IsSetting = Lexicon.Setting.IsIn(Words) || Lexicon.Tolerance.IsIn(Words);
    }

    /// <summary>In lower case: <c>m_busVoltage2</c> has m, bus, voltage and 2.</summary>
    public IReadOnlyList<string> Words { get; }

    /// <summary>Whether it names a gain, a limit or a size, which may rightly serve both axes.</summary>
    public bool IsSetting { get; }

    /// <summary>
    /// For the name of a kind of vector, the space that it names: screen for <c>ScreenPoint</c>, and none for
    /// <c>B2Vec2</c> or <c>Vector3f</c>. Null for any other name.
    /// </summary>
    public string? Space =>
        Lexicon.KindOfVector.IsIn(Words)
            ? string.Concat(Words.Where(word => word.Length > 2 && !Lexicon.KindOfVector.Contains(word)))
            : null;

    /// <summary>
    /// The words that say what it gives: radians for both <c>DegreesToRadians</c> and <c>RadiansFromDegrees</c>.
    /// </summary>
    internal IReadOnlyList<string> Result =>
        field ??= [
            .. Words
                .Skip(Words.ToList().FindLastIndex(Lexicon.BeforeResult.Contains) + 1)
                .TakeWhile(word => !Lexicon.BeforeSource.Contains(word)),
        ];

    /// <summary>Its words, run together.</summary>
    internal string Plain => field ??= string.Concat(Words);

    internal AxisReading[] Readings =>
        field ??= [.. ReadRoles([.. RoleReader.Read(_name).Where(IsInPlane)]), .. ReadPurpose()];

    public static Spelling Of(string name) => Known[name];

    private static bool IsInPlane(RoleReading role) => role.Axis < 2 && Planes.Contains(role.Family);

    private static AxisReading Read(string name, RoleReading role)
    {
        IReadOnlyList<string> before = Of(name.Substring(0, role.Start)).Words;
        IReadOnlyList<string> after = Of(name.Substring(role.Start + role.Length)).Words;
        return new AxisReading(role.Kind, role.Axis, role.Stem, [.. before, .. after])
        {
            StandsOut = role.Fit != RoleFit.Loose || role.Length > 3,
            FollowsSymbol = role.Fit != RoleFit.Loose && before is [.., var symbol] && Lexicon.Signal.Contains(symbol),
        };
    }

    // Id_integrator_Vd states its axis twice, and its twin changes both.
    private IEnumerable<AxisReading> ReadRoles(List<RoleReading> roles)
    {
        IEnumerable<AxisReading> each = roles.Select(role => Read(_name, role));
        if (roles.FindAll(role => role.Fit != RoleFit.Loose) is not [var first, var last] || first.Role != last.Role)
        {
            return each;
        }

        string rest = _name
            .Remove(last.Start, last.Length)
            .Insert(last.Start, "*")
            .Remove(first.Start, first.Length)
            .Insert(first.Start, "*");
        return each.Append(
            Read(_name, first) with
            {
                Stem = rest.ToLowerInvariant().Replace("_", ""),
                FollowsSymbol = false,
            }
        );
    }

    // The flux current is on d, and the torque current on q. Flux and torque themselves are on no axis.
    private IEnumerable<AxisReading> ReadPurpose() =>
        Lexicon.ControlLoop.IsIn(Words)
            ? ReadWords(FrameKind.Rotating, Lexicon.Purpose.Words)
            : ReadWords(FrameKind.Cartesian, Lexicon.Direction.Words);

    private IEnumerable<AxisReading> ReadWords(FrameKind family, IReadOnlyList<string> wordsByAxis) =>
        Enumerable
            .Range(0, wordsByAxis.Count)
            .Where(axis => Words.Contains(wordsByAxis[axis]))
            .Select(axis => new AxisReading(
                family,
                axis,
                string.Concat(Words.Select(word => word == wordsByAxis[axis] ? "#" : word)),
                [.. Words.Where(word => word != wordsByAxis[axis])]
            ));
}

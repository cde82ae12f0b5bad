namespace Transforms.Analyzers.Words;

/// <summary>What a name says of a value that is used as an angle.</summary>
public static class AngleNames
{
    private static readonly Vocabulary Speeds = new("speed spd velocity vel rpm rate freq frequency hz we wr");
    private static readonly Vocabulary Omegas = new("omega ω");

    // Any other word may make an angle of a speed, as in omegaT and speedIntegral.
    private static readonly Vocabulary KindsOfSpeed = new(
        "e el elec electric electrical m mech mechanical r s g h f n 0 angular rad radians sec second dpp",
        "rotor shaft motor stator grid line mains sync synchronous slip pll yaw pitch roll encoder flux",
        "est estimate estimated hat obs observed meas measured actual filt filtered avg average",
        "ref reference target cmd command set nom nominal base last prev previous"
    );

    private static readonly Vocabulary Angles = new("angle angles ang theta θ th phi phase position pos");
    private static readonly Vocabulary Times = new("t ts dt time period seconds elapsed delay k n tick ticks index");
    private static readonly Vocabulary Electricals = new("e el elec elect electric electrical");
    private static readonly Vocabulary Mechanicals = new("m mech mechanical shaft");
    private static readonly Vocabulary Conversions = new("to from per over offset error zero");
    private static readonly Vocabulary Poles = new("pole poles pair pairs polepairs pp npp");

    /// <summary>Whether it names a speed. In geometry, unlike in a drive, ω is as often an angle.</summary>
    public static bool IsSpeed(string name, bool omegaIsSpeed)
    {
        IReadOnlyList<string> words = RoleReader.Words(name);
        return words.Any(SaysSpeed) && words.All(word => SaysSpeed(word) || KindsOfSpeed.Contains(word));

        bool SaysSpeed(string word) => Speeds.Contains(word) || (omegaIsSpeed && Omegas.Contains(word));
    }

    public static bool IsAngle(string name) => Angles.IsIn(name);

    /// <summary>Whether a variable is called after a named angle, as <c>yaw</c> and <c>yawAngle</c> are.</summary>
    public static bool IsCalledAfter(string variable, RunTimeAngle angle) =>
        angle.Name is { } name && (variable == name || (Stem(name).Any() && Stem(variable).SequenceEqual(Stem(name))));

    public static bool IsTime(string name) => Times.IsIn(name);

    public static bool IsElectricalAngle(string name) =>
        IsAngle(name) && Electricals.IsIn(name) && !Mechanicals.IsIn(name) && !Conversions.IsIn(name);

    public static bool IsMechanical(string name) => Mechanicals.IsIn(name);

    public static bool MentionsPoles(string name) => Poles.IsIn(name);

    private static IEnumerable<string> Stem(string name) =>
        RoleReader.Words(name).Where(word => !Angles.Contains(word));
}

namespace Transforms.Analyzers;

/// <summary>The mistakes that the analyzer reports.</summary>
public static class MismatchRules
{
    public static readonly DiagnosticDescriptor StillAndTurning = Rule("TRF101", "A value that stands still meets one that turns");
    public static readonly DiagnosticDescriptor TwoAngles = Rule("TRF102", "The values turn with different angles");
    public static readonly DiagnosticDescriptor TwoScalings = Rule("TRF103", "The values have different scalings");
    public static readonly DiagnosticDescriptor TwoAlignments = Rule("TRF104", "The values' frames are aligned differently");
    public static readonly DiagnosticDescriptor TwoSequences = Rule("TRF105", "The values belong to different sequences or harmonics");
    public static readonly DiagnosticDescriptor TwoAxes = Rule("TRF106", "The values lie on different axes");
    public static readonly DiagnosticDescriptor Unrelated = Rule("TRF107", "The values' frames are unrelated");
    public static readonly DiagnosticDescriptor ForeignComponent = Rule("TRF108", "A frame is built from another frame's components");
    public static readonly DiagnosticDescriptor WrongOrder = Rule("TRF109", "Components are in the wrong order");
    public static readonly DiagnosticDescriptor Reinterpreted = Rule("TRF110", "A cast reinterprets one frame as another");
    public static readonly DiagnosticDescriptor AgainstLabel = Rule("TRF111", "A value does not match its [InFrame] label");
    public static readonly DiagnosticDescriptor BadLabel = Rule("TRF112", "A label names no frame, component or angle", DiagnosticSeverity.Error);
    public static readonly DiagnosticDescriptor ForeignAngle = Rule("TRF113", "The angle is another frame's");
    public static readonly DiagnosticDescriptor Degrees = Rule("TRF114", "The angle is in degrees");
    public static readonly DiagnosticDescriptor MechanicalAngle = Rule("TRF115", "The angle is mechanical");
    public static readonly DiagnosticDescriptor SineForCosine = Rule("TRF116", "Sine and cosine are swapped");
    public static readonly DiagnosticDescriptor DefaultSinCos = Rule("TRF117", "A default SinCos is no angle");

    /// <summary>The property by which a diagnostic of swapped components tells its fix where each belongs.</summary>
    public const string MovesProperty = "Moves";

    /// <summary>Writes, for each misplaced value, its position in the file, the axis of its place and its own axis.</summary>
    public static string WriteMoves(IEnumerable<(int Position, int Place, int Value)> moves) =>
        string.Join(";", moves.Select(move => FormattableString.Invariant($"{move.Position},{move.Place},{move.Value}")));

    public static Dictionary<int, (int Place, int Value)> ReadMoves(string moves) => moves.Split(';')
        .Select(move => move.Split(',').Select(number => int.Parse(number, System.Globalization.CultureInfo.InvariantCulture)).ToList())
        .GroupBy(move => move[0]).ToDictionary(same => same.Key, same => (same.First()[1], same.First()[2]));

    private static DiagnosticDescriptor Rule(string id, string title, DiagnosticSeverity severity = DiagnosticSeverity.Warning) =>
        new(id, title, "{0}", "Transforms", severity, isEnabledByDefault: true, helpLinkUri: DeclarationRules.HelpLink(id));
}

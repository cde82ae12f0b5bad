namespace Transforms.Analyzers.Judging;

/// <summary>The mistakes that the analyzer reports.</summary>
public static class MismatchRules
{
    public static readonly DiagnosticDescriptor StillAndTurning = Rule(
        "TRF101",
        "A value that stands still meets one that turns",
        "A stationary value and a rotating one meet in a sum, a comparison or an arctangent, so the result "
            + "swings once a turn. Convert one to the other's frame first."
    );

    public static readonly DiagnosticDescriptor TwoAngles = Rule(
        "TRF102",
        "The values turn with different angles",
        "Values of frames that turn with different angles meet, so the result beats as the angles drift "
            + "apart. Convert one, or give both frames the same Angle name if they turn together."
    );

    public static readonly DiagnosticDescriptor TwoScalings = Rule(
        "TRF103",
        "The values have different scalings",
        "Values of two scalings meet, so one is too large by a constant factor. Convert one to the other's "
            + "frame first."
    );

    public static readonly DiagnosticDescriptor TwoAlignments = Rule(
        "TRF104",
        "The values' frames are aligned differently",
        "Values meet whose axes point different ways, so the result mixes axes or has the wrong sign. Convert"
            + " one to the other's frame first."
    );

    public static readonly DiagnosticDescriptor TwoSequences = Rule(
        "TRF105",
        "The values belong to different sequences or harmonics",
        "Values meet that turn at different multiples of one angle, so what is steady in one ripples in the "
            + "other. Convert one to the other's frame first."
    );

    public static readonly DiagnosticDescriptor TwoAxes = Rule(
        "TRF106",
        "The values lie on different axes",
        "Two axes of one frame are added or compared with no factor between them, which couples the axes. Use"
            + " the same axis on both sides."
    );

    public static readonly DiagnosticDescriptor Unrelated = Rule(
        "TRF107",
        "The values' frames are unrelated",
        "Values meet whose frames follow from different roots, so nothing relates their axes. Let one frame "
            + "follow from the other, and convert."
    );

    public static readonly DiagnosticDescriptor ForeignComponent = Rule(
        "TRF108",
        "A frame is built from another frame's components",
        "Components are copied from one frame into another with no transform between them. Call the generated"
            + " conversion."
    );

    public static readonly DiagnosticDescriptor WrongOrder = Rule(
        "TRF109",
        "Components are in the wrong order",
        "A component is given the value of another axis, which mirrors the vector. Put each component in its "
            + "own place."
    );

    public static readonly DiagnosticDescriptor Reinterpreted = Rule(
        "TRF110",
        "A cast reinterprets one frame as another",
        "A cast reads the bytes of one frame as another and transforms nothing. Call the generated " + "conversion."
    );

    public static readonly DiagnosticDescriptor AgainstLabel = Rule(
        "TRF111",
        "A value does not match its [InFrame] label",
        "A value goes to a place whose [InFrame] label names another frame or axis. Convert the value, or "
            + "correct the label."
    );

    public static readonly DiagnosticDescriptor BadLabel = Rule(
        "TRF112",
        "A label names no frame, component or angle",
        "An [InFrame] or [AngleOf] names something that it cannot stand for, and so checks nothing. Name a "
            + "frame, one of its components, or a frame that turns.",
        DiagnosticSeverity.Error
    );

    public static readonly DiagnosticDescriptor ForeignAngle = Rule(
        "TRF113",
        "The angle is another frame's",
        "A frame is turned by another frame's angle, so steady values oscillate. Pass its own angle, or give "
            + "both frames the same Angle name if they turn together."
    );

    public static readonly DiagnosticDescriptor Degrees = Rule(
        "TRF114",
        "The angle is in degrees",
        "An angle in degrees goes where radians or a binary angle are wanted. Convert it, or use FromDegrees."
    );

    public static readonly DiagnosticDescriptor MechanicalAngle = Rule(
        "TRF115",
        "The angle is mechanical",
        "A shaft's angle goes where the electrical angle is wanted, so the frame turns too slowly. Multiply "
            + "it by the pole pairs, or set Harmonic to their number."
    );

    public static readonly DiagnosticDescriptor SineForCosine = Rule(
        "TRF116",
        "Sine and cosine are swapped",
        "A sine stands in the place of a cosine, and the cosine in the sine's, so the frame turns backwards "
            + "from 90°. The sine comes first."
    );

    public static readonly DiagnosticDescriptor DefaultSinCos = Rule(
        "TRF117",
        "A default SinCos or attitude is no turn",
        "A default SinCos or attitude holds only zeros, so every result is 0. For no turn, make a SinCos from the "
            + "angle 0, or use Attitude.Identity."
    );

    public static readonly DiagnosticDescriptor NotChecked = Rule(
        "TRF135",
        "A member was not checked in full",
        "A member is nested too deeply to follow, or the analyzer failed on it. The other members are still checked.",
        DiagnosticSeverity.Info
    );

    /// <summary>The property that holds the text which, in place of the marked code, mends the mistake.</summary>
    public const string ReplacementProperty = "Replacement";

    /// <summary>The property by which a diagnostic of swapped components tells its fix where each belongs.</summary>
    public const string MovesProperty = "Moves";

    /// <summary>Writes, for each misplaced value, its position in the file, the axis of its place and its own axis.</summary>
    public static string WriteMoves(IEnumerable<(int Position, int Place, int Value)> moves) =>
        string.Join(
            ";",
            moves.Select(move => FormattableString.Invariant($"{move.Position},{move.Place},{move.Value}"))
        );

    internal static DiagnosticDescriptor For(MismatchKind kind) =>
        kind switch
        {
            MismatchKind.StillAndTurning => StillAndTurning,
            MismatchKind.TwoAngles => TwoAngles,
            MismatchKind.TwoScalings => TwoScalings,
            MismatchKind.TwoSequences or MismatchKind.TwoPlanes => TwoSequences,
            MismatchKind.TwoAxes => TwoAxes,
            MismatchKind.Unrelated => Unrelated,
            _ => TwoAlignments,
        };

    internal static DiagnosticDescriptor Rule(
        string id,
        string title,
        string description,
        DiagnosticSeverity severity = DiagnosticSeverity.Warning
    ) =>
        new(
            id,
            title,
            "{0}",
            "Transforms",
            severity,
            isEnabledByDefault: true,
            description,
            helpLinkUri: DeclarationRules.HelpLink(id)
        );
}

using Microsoft.CodeAnalysis;

namespace Transforms.Generator.Reading;

/// <summary>
/// What can be wrong with a declaration. The generator reports these itself,
/// since the compiler withholds analyzer diagnostics from a build that has declaration errors.
/// </summary>
public static class DeclarationRules
{
    public static readonly DiagnosticDescriptor NotPartial = Error(
        "TRF001",
        "The type must be partial",
        "Kernels are added to your own type, so it and each type around it need the modifier 'partial'."
    );

    public static readonly DiagnosticDescriptor NotAStruct = Error(
        "TRF002",
        "A frame must be an ordinary struct",
        "A frame is a struct or a record struct. It is no class, ref struct or file-local type."
    );

    public static readonly DiagnosticDescriptor TwoFrameAttributes = Error(
        "TRF003",
        "A frame has one frame attribute",
        "One attribute says how a frame follows from its parent. Give each further step a struct of its own."
    );

    public static readonly DiagnosticDescriptor ParentIsNoFrame = Error(
        "TRF004",
        "The parent is no frame",
        "The type that an attribute names must have a frame attribute itself, and no open type parameters."
    );

    public static readonly DiagnosticDescriptor WrongParentKind = Error(
        "TRF005",
        "The parent is the wrong kind of frame",
        "[Clarke], and [Park] with a scaling, start from phases. [Park] with no scaling starts from any other "
            + "frame."
    );

    public static readonly DiagnosticDescriptor Cycle = Error(
        "TRF006",
        "A frame follows from itself",
        "Every frame must lead back to a [Phases], [LineToLine] or [Cartesian] root."
    );

    public static readonly DiagnosticDescriptor ComponentCount = Error(
        "TRF007",
        "A frame has too few or too many components",
        "A frame has at least two components, and no more than its attribute has axes. Components are public or "
            + "internal fields and properties. To keep other fields, mark the components with [Component]."
    );

    public static readonly DiagnosticDescriptor NumberTypes = Error(
        "TRF008",
        "The number types are mixed or unsupported",
        "A frame's components and its parent's are all float, double, short (Q15), int (Q31) or Complex. A "
            + "[Transform] between two phase roots can change the type."
    );

    public static readonly DiagnosticDescriptor BadConstant = Error(
        "TRF009",
        "A constant is not finite, or a gain is zero",
        "Kernels go both ways, so each constant must be a finite number and each gain must have an inverse."
    );

    public static readonly DiagnosticDescriptor ConflictingOptions = Error(
        "TRF010",
        "Two options exclude each other",
        "An attribute sets options that cannot hold together, such as Degrees and Radians. Keep one."
    );

    public static readonly DiagnosticDescriptor UndefinedEnum = Error(
        "TRF011",
        "An enum value is not defined",
        "A number was cast to Axis, Scaling or Alignment that is none of its values, or names an axis that the "
            + "frame does not have."
    );

    public static readonly DiagnosticDescriptor BadAngleName = Error(
        "TRF012",
        "An angle's name is no identifier",
        "The text of Angle becomes the name of a parameter, so it must be a C# identifier."
    );

    public static readonly DiagnosticDescriptor RolesInDoubt = Error(
        "TRF013",
        "The components' roles are in doubt",
        "Components are bound by [Component], by names of one family such as a, b, c, or by order. Here the "
            + "names contradict each other or the order. Mark each with the axis that it holds."
    );

    public static readonly DiagnosticDescriptor CannotConstruct = Error(
        "TRF014",
        "The frame cannot be built from its components",
        "Kernels need a public or internal constructor with a parameter for each component, or components that "
            + "can be set."
    );

    public static readonly DiagnosticDescriptor PastLimit = Error(
        "TRF015",
        "A limit is passed",
        "The steps from a root, the run-time angles on a path, the phases and the harmonics are limited. The "
            + "message gives the limit."
    );

    public static readonly DiagnosticDescriptor NotVisible = Error(
        "TRF016",
        "A frame or a member is not visible enough",
        "Kernels name the frame, its parent and their components, so each must be visible wherever the kernels "
            + "are."
    );

    public static readonly DiagnosticDescriptor NameClash = Warning(
        "TRF017",
        "An ancestor's kernels have no name",
        "Two ancestors have one name, so only the nearer gets From and To methods. Rename one, or declare "
            + "[Transform] methods for the other."
    );

    public static readonly DiagnosticDescriptor GainTooLarge = Error(
        "TRF018",
        "The gain is too large for the number type",
        "The route's constants do not fit the number type, or its error in fixed point would pass the promised "
            + "bound. Use a smaller gain or a wider type."
    );

    public static readonly DiagnosticDescriptor BadSignature = Error(
        "TRF019",
        "A transform's signature is not supported",
        "A [Transform] is a partial method with no body that takes one frame and returns another, or reads a "
            + "span of one and fills a span of the other."
    );

    public static readonly DiagnosticDescriptor NoRoute = Error(
        "TRF020",
        "There is no route between the frames",
        "A route goes up to a common ancestor and down again. Each [Cartesian] root stands alone, and so does "
            + "each circuit: phase roots are one only if their angles and their Winding are the same."
    );

    public static readonly DiagnosticDescriptor WrongAngles = Error(
        "TRF021",
        "A transform's angles do not match its route",
        "A [Transform] takes one parameter for each angle that does not cancel on its route. The message gives "
            + "a signature that works."
    );

    public static string HelpLink(string id) => HelpLinks.ForRule(id);

    // An error cannot be switched off: the code that it stands for does not exist.
    internal static DiagnosticDescriptor Error(string id, string title, string description) =>
        Rule(id, title, description, DiagnosticSeverity.Error, WellKnownDiagnosticTags.NotConfigurable);

    internal static DiagnosticDescriptor Warning(string id, string title, string description) =>
        Rule(id, title, description, DiagnosticSeverity.Warning);

    private static DiagnosticDescriptor Rule(
        string id,
        string title,
        string description,
        DiagnosticSeverity severity,
        params string[] tags
    ) => new(id, title, "{0}", "Transforms", severity, isEnabledByDefault: true, description, HelpLink(id), tags);
}

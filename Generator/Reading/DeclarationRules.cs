using Microsoft.CodeAnalysis;

namespace Transforms.Generator.Reading;

/// <summary>
/// What can be wrong with a declaration. The generator reports these itself,
/// since the compiler withholds analyzer diagnostics from a build that has declaration errors.
/// </summary>
public static class DeclarationRules
{
    public static readonly DiagnosticDescriptor NotPartial = Rule("TRF001", "The type must be partial");
    public static readonly DiagnosticDescriptor NotAStruct = Rule("TRF002", "A frame must be an ordinary struct");
    public static readonly DiagnosticDescriptor TwoFrameAttributes = Rule("TRF003", "A frame has one frame attribute");
    public static readonly DiagnosticDescriptor ParentIsNoFrame = Rule("TRF004", "The parent is no frame");
    public static readonly DiagnosticDescriptor WrongParentKind = Rule("TRF005", "The parent is the wrong kind of frame");
    public static readonly DiagnosticDescriptor Cycle = Rule("TRF006", "A frame follows from itself");
    public static readonly DiagnosticDescriptor ComponentCount = Rule("TRF007", "A frame has two or three components");
    public static readonly DiagnosticDescriptor NumberTypes = Rule("TRF008", "The number types are mixed or unsupported");
    public static readonly DiagnosticDescriptor BadConstant = Rule("TRF009", "A constant is not finite, or a gain is zero");
    public static readonly DiagnosticDescriptor ConflictingOptions = Rule("TRF010", "Two options exclude each other");
    public static readonly DiagnosticDescriptor UndefinedEnum = Rule("TRF011", "An enum value is not defined");
    public static readonly DiagnosticDescriptor BadAngleName = Rule("TRF012", "An angle's name is no identifier");
    public static readonly DiagnosticDescriptor RolesInDoubt = Rule("TRF013", "The components' roles are in doubt");
    public static readonly DiagnosticDescriptor CannotConstruct = Rule("TRF014", "The frame cannot be built from its components");
    public static readonly DiagnosticDescriptor PastLimit = Rule("TRF015", "A limit is passed");
    public static readonly DiagnosticDescriptor NotVisible = Rule("TRF016", "A frame or a member is not visible enough");
    public static readonly DiagnosticDescriptor NameClash = Rule("TRF017", "An ancestor's kernels have no name", DiagnosticSeverity.Warning);
    public static readonly DiagnosticDescriptor GainTooLarge = Rule("TRF018", "The gain is too large for the number type");
    public static readonly DiagnosticDescriptor BadSignature = Rule("TRF019", "A transform's signature is not supported");
    public static readonly DiagnosticDescriptor NoRoute = Rule("TRF020", "There is no route between the frames");
    public static readonly DiagnosticDescriptor WrongAngles = Rule("TRF021", "A transform's angles do not match its route");

    /// <summary>A rule's entry in the manual, relative to the root of the repository or the package.</summary>
    public static string HelpLink(string id) => "docs/rules.md#" + id.ToLowerInvariant();

    // An error cannot be switched off: the code that it stands for does not exist.
    private static DiagnosticDescriptor Rule(string id, string title, DiagnosticSeverity severity = DiagnosticSeverity.Error) => new(
        id, title, "{0}", "Transforms", severity, isEnabledByDefault: true, helpLinkUri: HelpLink(id),
        customTags: severity == DiagnosticSeverity.Error ? [WellKnownDiagnosticTags.NotConfigurable] : []);
}

using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using static System.FormattableString;

namespace Transforms.Generator.Reading;

/// <summary>Reads a frame attribute into a step, and checks its arguments.</summary>
internal sealed class StepReader(AttributeData attribute, TypeName owner, Frame? parent, bool inSingles)
{
    private Location Place => Symbols.PlaceOf(attribute);

    public static bool HasParent(AttributeData attribute) => attribute.ConstructorArguments.Length > 0;

    public static FrameKind KindOf(AttributeData attribute, Frame? parent) => attribute.AttributeClass!.Name switch
    {
        "PhasesAttribute" => FrameKind.Phases,
        "LineToLineAttribute" => FrameKind.LineToLine,
        "ClarkeAttribute" => FrameKind.Stationary,
        "ParkAttribute" => FrameKind.Rotating,
        "ScaledAttribute" => parent!.Kind,
        _ => FrameKind.Cartesian,
    };

    public static int Enum(TypedConstant argument, int count, Location place)
    {
        int value = argument.Value as int? ?? throw new DeclarationException();
        return value >= 0 && value < count ? value : throw new DeclarationException(
            DeclarationRules.UndefinedEnum,
            place,
            Invariant($"{value} is no value of {argument.Type!.Name}. Use one of {string.Join(", ", argument.Type.GetMembers().OfType<IFieldSymbol>().Where(field => field.IsConst).Select(field => field.Name))}."));
    }

    public Step Read() => attribute.AttributeClass!.Name switch
    {
        "ClarkeAttribute" => Clarke(),
        "ParkAttribute" => Park(),
        "RotationAttribute" => Rotation(),
        "ScaledAttribute" => Scaled(),
        _ => new RootStep(),
    };

    private ClarkeStep Clarke() => parent!.Kind.IsPhaseFrame
        ? new ClarkeStep(ScalingArgument())
        : throw Error(DeclarationRules.WrongParentKind, $"[Clarke] needs a phase frame as its parent, and '{parent.Name}' is none. Name a [Phases] or [LineToLine] frame, or a [Scaled] one of those.");

    private ParkStep Park()
    {
        bool hasScaling = attribute.ConstructorArguments.Length > 1;
        if (hasScaling != parent!.Kind.IsPhaseFrame)
        {
            throw Error(DeclarationRules.WrongParentKind, hasScaling
                ? $"'{parent.Name}' is no phase frame, so there is no Clarke step to scale. Write [Park(typeof({parent.Name}))]."
                : $"'{parent.Name}' is a phase frame, so Park needs the scaling of its Clarke step. Write [Park(typeof({parent.Name}), Scaling.PowerVariant)] or Scaling.PowerInvariant.");
        }

        int harmonic = Option("Harmonic")?.Value as int? ?? 1;
        if (harmonic is < -Frame.MaximumHarmonic or > Frame.MaximumHarmonic)
        {
            throw Error(DeclarationRules.PastLimit, Invariant($"Harmonic = {harmonic} is past the limit of ±{Frame.MaximumHarmonic}. Write [Park(typeof({parent.Name}))] with no Harmonic, and multiply the angle yourself."));
        }

        return new ParkStep(
            hasScaling ? ScalingArgument() : null,
            Angle(),
            QOnA: Option("Alignment") is { } alignment && Enum(alignment, 2, Place) == 1,
            QLags: Option("QLags")?.Value is true,
            harmonic,
            Option("OffsetDegrees") is { } offset ? Finite(offset, "OffsetDegrees") : 0);
    }

    private Step Rotation()
    {
        int axis = Enum(attribute.ConstructorArguments[1], Frame.Axes, Place);
        List<string> given = [.. attribute.NamedArguments.Where(option => !option.Value.IsNull).Select(option => option.Key)];
        if (given.Count > 1)
        {
            throw Error(DeclarationRules.ConflictingOptions, $"'{owner.Simple}' sets both {given[0]} and {given[1]}. A rotation is by Degrees, by Radians or by a run-time Angle: keep one.");
        }

        if (Option("Degrees") is { } degrees)
        {
            return new FixedRotationStep(axis, Finite(degrees, "Degrees"), InDegrees: true);
        }

        if (Option("Radians") is not { } argument)
        {
            return new TurningStep(axis, Angle());
        }

        // MathF.PI / 2 is a quarter turn to within a float's rounding, which is all that a float frame can tell.
        double radians = Finite(argument, "Radians"), twelfths = Math.Round(radians * (12 / Math.PI));
        return inSingles && radians == (float)radians && Math.Abs(twelfths) <= 24 && (float)(twelfths * (Math.PI / 12)) == radians
            ? new FixedRotationStep(axis, twelfths * 15, InDegrees: true)
            : new FixedRotationStep(axis, radians, InDegrees: false);
    }

    private ScaledStep Scaled()
    {
        List<double> gains = [.. attribute.ConstructorArguments.Skip(1).Select(gain => Finite(gain, "A gain"))];
        return gains.Contains(0)
            ? throw Error(DeclarationRules.BadConstant, $"A gain of '{owner.Simple}' is zero, which has no inverse. To leave an axis as it is, give it the gain 1, as in [Scaled(typeof({parent!.Name}), 2, 2, 1)]; to drop it, leave its component out.")
            : new ScaledStep([.. gains.Count == 1 ? Enumerable.Repeat(gains[0], Frame.Axes) : gains]);
    }

    private Scaling ScalingArgument() => (Scaling)Enum(attribute.ConstructorArguments[1], 3, Place);

    private RunTimeAngle Angle()
    {
        string? written = Option("Angle")?.Value as string, name = written is ['@', ..] ? written.Substring(1) : written;

        // The compiler drops formatting characters from an identifier, so a name that has one would not be the parameter's.
        return name is null || (SyntaxFacts.IsValidIdentifier(name) && SyntaxFactory.ParseToken(name).ValueText == name)
            ? new RunTimeAngle(name, owner)
            : throw Error(DeclarationRules.BadAngleName, $"Angle = {SymbolDisplay.FormatLiteral(written!, quote: true)} names a parameter, so it must be a C# identifier, such as \"rotor\".");
    }

    private double Finite(TypedConstant argument, string what)
    {
        double value = argument.Value as double? ?? throw new DeclarationException();
        return Math.Abs(value) <= double.MaxValue ? value : throw Error(DeclarationRules.BadConstant, Invariant($"{what} of '{owner.Simple}' is {value}. It must be a finite number."));
    }

    private TypedConstant? Option(string name) => attribute.NamedArguments.Where(option => option.Key == name).Select(option => (TypedConstant?)option.Value).FirstOrDefault();

    private DeclarationException Error(DiagnosticDescriptor rule, string message) => new(rule, Place, message);
}

using Microsoft.CodeAnalysis;
using static Transforms.Generator.Reading.DeclarationRules;

namespace Transforms.Generator.Reading.Steps;

/// <summary>What can be wrong with the windings, harmonics, matrices and turns that an attribute lists.</summary>
public static class StepRules
{
    public static readonly DiagnosticDescriptor WrongCount = Error(
        "TRF030",
        "A list has the wrong length",
        "A frame has one component for each winding angle, a matrix one entry for each pair of axes, "
            + "and a sequence of turns one angle for each axis."
    );

    public static readonly DiagnosticDescriptor BadHarmonics = Error(
        "TRF031",
        "The harmonics do not give an orthogonal row for each component",
        "Each harmonic h gives the rows cos hφ and sin hφ over the winding angles φ. "
            + "A Clarke frame needs a row for each component, and those rows must be orthogonal."
    );

    public static readonly DiagnosticDescriptor TooManyMultiples = Error(
        "TRF032",
        "There are more multiples than planes",
        "A Park frame turns each plane by one multiple of its angle. A plane is a harmonic that has two rows."
    );

    public static readonly DiagnosticDescriptor SingularMatrix = Error(
        "TRF033",
        "A matrix has no inverse",
        "Kernels go both ways, so no row of a [Linear] matrix may be a combination of the others."
    );

    public static readonly DiagnosticDescriptor RepeatedAxis = Error(
        "TRF034",
        "A sequence turns about one axis twice in a row",
        "Two turns in a row about one axis are a single turn, so one of the axes is most likely a slip."
    );

    public static readonly DiagnosticDescriptor GainOfMissingPhase = Warning(
        "TRF035",
        "A gain goes to a phase that the frame does not have",
        "Gains go to the axes in order, not to the components. A frame of the phases a and c takes three gains."
    );

    public static readonly DiagnosticDescriptor UncorrectedPhase = Warning(
        "TRF036",
        "A phase is left out of a correction",
        "Gains or a matrix on two sensors do not reach a third component, which is rebuilt from the uncorrected two. "
            + "Keep two components, and the third phase follows from the corrected ones."
    );

    public static readonly DiagnosticDescriptor AttitudeNameTaken = Error(
        "TRF037",
        "The name Attitude is taken",
        "An [Attitude] frame gets a nested type Attitude, so neither the frame nor one of its members may have that name."
    );

    public static readonly DiagnosticDescriptor NoQuaternion = Error(
        "TRF038",
        "A route is no quaternion",
        "A [Transform] with From and To gives one attitude in another convention. Its route must cross that attitude "
            + "and no other turn, and may not mirror or scale."
    );
}

using Microsoft.CodeAnalysis;

namespace Transforms.Generator.Reading.Steps;

#pragma warning disable RS2000 // Until the next release lists these rules.

/// <summary>What can be wrong with the windings, harmonics, matrices and turns that an attribute lists.</summary>
public static class StepRules
{
    public static readonly DiagnosticDescriptor WrongCount = Rule(
        "TRF030",
        "A list has the wrong length",
        "A frame has one component for each winding angle, a matrix one entry for each pair of axes, "
            + "and a sequence of turns one angle for each axis."
    );

    public static readonly DiagnosticDescriptor BadHarmonics = Rule(
        "TRF031",
        "The harmonics do not give an orthogonal row for each component",
        "Each harmonic h gives the rows cos hφ and sin hφ over the winding angles φ. "
            + "A Clarke frame needs a row for each component, and those rows must be orthogonal."
    );

    public static readonly DiagnosticDescriptor TooManyMultiples = Rule(
        "TRF032",
        "There are more multiples than planes",
        "A Park frame turns each plane by one multiple of its angle. A plane is a harmonic that has two rows."
    );

    public static readonly DiagnosticDescriptor SingularMatrix = Rule(
        "TRF033",
        "A matrix has no inverse",
        "Kernels go both ways, so no row of a [Linear] matrix may be a combination of the others."
    );

    public static readonly DiagnosticDescriptor RepeatedAxis = Rule(
        "TRF034",
        "A sequence turns about one axis twice in a row",
        "Two turns in a row about one axis are a single turn, so one of the axes is most likely a slip."
    );

    public static readonly DiagnosticDescriptor GainOfMissingPhase = Rule(
        "TRF035",
        "A gain goes to a phase that the frame does not have",
        "Gains go to the axes in order, not to the components. A frame of the phases a and c takes three gains.",
        DiagnosticSeverity.Warning
    );

    private static DiagnosticDescriptor Rule(
        string id,
        string title,
        string description,
        DiagnosticSeverity severity = DiagnosticSeverity.Error
    ) =>
        new(
            id,
            title,
            "{0}",
            "Transforms",
            severity,
            isEnabledByDefault: true,
            description,
            HelpLinks.ForRule(id),
            severity == DiagnosticSeverity.Error ? [WellKnownDiagnosticTags.NotConfigurable] : []
        );
}

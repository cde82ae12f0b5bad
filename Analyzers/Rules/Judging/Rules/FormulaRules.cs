using static Transforms.Analyzers.Judging.MismatchRules;

namespace Transforms.Analyzers.Judging;

/// <summary>What is reported of powers, and of transforms that are written by hand.</summary>
public static class FormulaRules
{
    /// <summary>The property that holds the code of the value which a kernel would take.</summary>
    public const string SourceProperty = "Source";

    /// <summary>The property that holds the code of that kernel's angle, if it has one.</summary>
    public const string AngleProperty = "Angle";

    public static readonly DiagnosticDescriptor WrongTransform = Rule(
        "TRF129",
        "A hand-written transform differs from the declared one",
        "A frame is computed from another's components, but a coefficient or a sign is not the one that their "
            + "attributes declare. Call the kernel, or correct the formula or the declaration."
    );

    public static readonly DiagnosticDescriptor OtherScaling = Rule(
        "TRF130",
        "A hand-written transform has another scaling",
        "A frame is computed with the matrix of another scaling than it declares, so its values are off by a constant "
            + "factor. Call the kernel, or declare the scaling that the formula has."
    );

    public static readonly DiagnosticDescriptor PowerFactor = Rule(
        "TRF131",
        "A power has another scaling's factor",
        "Three-phase power is 3/2 of the product of voltage and current in a power-variant frame, 3 times it in an "
            + "RMS frame, and the plain product in a power-invariant one. Call ActivePower or ReactivePower."
    );

    public static readonly DiagnosticDescriptor UseKernel = Rule(
        "TRF132",
        "A hand-written transform can be a kernel",
        "The formula is the declared transform. The generated kernel computes the same, and follows the declaration "
            + "if that changes.",
        DiagnosticSeverity.Info
    );

    public static readonly DiagnosticDescriptor AsymmetricWinding = Rule(
        "TRF134",
        "A torque or a reactive power needs the angle",
        "With an open phase or uneven windings, steady values in a turning frame give a torque that swings. "
            + "Call the member on the phases or on a frame that stands still."
    );
}

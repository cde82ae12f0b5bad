using static Transforms.Analyzers.Judging.MismatchRules;

namespace Transforms.Analyzers.Judging;

/// <summary>The mistakes in angles that need no label to be seen.</summary>
public static class AngleRules
{
    public static readonly DiagnosticDescriptor Speed = Rule(
        "TRF125",
        "A speed is given as the angle",
        "A value that is named as a speed or a frequency is passed where a frame takes its angle, so the frame does "
            + "not turn. Pass the angle, which is the speed's integral."
    );

    public static readonly DiagnosticDescriptor PolePairsTwice = Rule(
        "TRF126",
        "The pole pairs are applied twice",
        "A frame whose Harmonic is the number of pole pairs takes the shaft's angle. Given the electrical angle, it "
            + "turns too fast by that number. Pass the mechanical angle, or remove Harmonic."
    );

    public static readonly DiagnosticDescriptor Stray = Rule(
        "TRF127",
        "The angle turns another frame everywhere else",
        "A variable that turns one frame in several places is given once to a frame that has another angle. Pass that "
            + "frame's angle, or give both frames the same Angle name if they turn together."
    );

    public static readonly DiagnosticDescriptor Widened = Rule(
        "TRF128",
        "A binary angle or a duty is widened without being scaled",
        "C# converts a short or an int to a wider type with the same value, but a binary angle or a fixed-point duty "
            + "is a fraction of its own type's range. Scale it, shift it to the wider format, or cast it back."
    );

    public static readonly DiagnosticDescriptor OutOfOrder = Rule(
        "TRF133",
        "Angles are in the wrong order",
        "Two variables are named for two angles, and each stands in the other's place, or a quaternion's w stands at "
            + "the wrong end. Put them in the order of the parameters."
    );

    public static readonly DiagnosticDescriptor Axial = Rule(
        "TRF141",
        "An angular velocity or a torque crosses a mirror",
        "Between a right-handed and a left-handed frame, an angular velocity or a torque changes sign as well as axes. "
            + "A plain kernel does not do that. Declare a [Transform(Axial = true)] method for the route."
    );
}

using static Transforms.Analyzers.Judging.MismatchRules;

namespace Transforms.Analyzers.Judging;

/// <summary>The mistakes that show in code with no labels. Each kind of evidence has a rule of its own.</summary>
public static class AxisRules
{
    public static readonly DiagnosticDescriptor AgainstName = Rule(
        "TRF118",
        "A value is on another axis than a name says",
        "A variable is named for one axis, its twin for the other is declared too, and it meets or is given a value "
            + "of the other axis. Use the twin, or correct the name or overrule it with [InFrame]."
    );

    public static readonly DiagnosticDescriptor BrokenMirror = Rule(
        "TRF119",
        "Twin expressions use one axis twice",
        "Two statements, arguments or products are the same but for their axes, and one operand has not changed "
            + "with the rest. One axis is used twice and the other not at all. Use that operand's twin."
    );

    public static readonly DiagnosticDescriptor ForeignMirror = Rule(
        "TRF120",
        "Twin expressions read different frames",
        "Two statements, arguments or products are the same but for their axes, and one takes an operand from "
            + "another frame than its twin does. Take both from one frame."
    );

    public static readonly DiagnosticDescriptor AgainstFlow = Rule(
        "TRF121",
        "A value comes from another axis or frame",
        "A value has come through a field, a helper or a filter from one axis or frame, and meets or is stored in "
            + "another. Use the value of the same axis, or convert it first."
    );

    public static readonly DiagnosticDescriptor SharedState = Rule(
        "TRF122",
        "One controller or filter serves both axes",
        "An object that remembers its input, such as a PI controller or a filter, is fed both axes in turn, so "
            + "each disturbs the other. Give each axis an object of its own."
    );

    public static readonly DiagnosticDescriptor PhaseTwice = Rule(
        "TRF123",
        "One phase is given twice",
        "A set of phases is built with one phase in two places and another in none. Give each phase once."
    );

    public static readonly DiagnosticDescriptor OtherInductance = Rule(
        "TRF140",
        "A current has the other axis's inductance",
        "Twin products make the flux of d and of q, and one inductance stands in both, or each in the other's. "
            + "Ld goes with the d current and Lq with the q current, in the coupling terms too."
    );
}

using static Transforms.Analyzers.Judging.MismatchRules;

namespace Transforms.Analyzers.Judging;

/// <summary>The mistakes in what a number stands for: its wrapping, its unit and its quantity.</summary>
public static class MeasureRules
{
    public static readonly DiagnosticDescriptor Unwrapped = Rule(
        "TRF136",
        "A difference or a mean of angles is not wrapped",
        "Angles within ±π jump by a turn, and so does their difference. Once it is scaled, filtered or "
            + "differentiated, no wrap can take the jump out. Call Angles.Wrap on the difference."
    );

    public static readonly DiagnosticDescriptor OtherUnit = Rule(
        "TRF137",
        "A value is in another unit than the member takes",
        "An angle, a speed or a fixed-point factor goes to a member with nothing that could convert its unit. "
            + "Convert it, or call the member for that unit."
    );

    public static readonly DiagnosticDescriptor OtherQuantity = Rule(
        "TRF138",
        "Volts, amperes and flux are mixed up",
        "Two quantities are added, compared or exchanged with no factor between them, or a current goes to the "
            + "modulator. Use the value that was meant, or put in the missing gain, resistance or inductance."
    );

    public static readonly DiagnosticDescriptor Square = Rule(
        "TRF139",
        "Each axis is limited to the whole length",
        "MaximumLength is the radius of a circle. Two axes that are each clamped to it fill a square, whose corners "
            + "are √2 times as far out. Call LimitLength."
    );
}

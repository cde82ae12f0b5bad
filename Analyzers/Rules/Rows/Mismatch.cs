using Transforms.Generator.Algebra;

namespace Transforms.Analyzers.Rows;

public enum MismatchKind
{
    StillAndTurning,
    TwoAngles,
    TwoScalings,
    TwoAlignments,
    OppositeSigns,
    TwoSequences,
    TwoAxes,
    Unrelated,
}

/// <summary>How two axes differ.</summary>
/// <param name="Kind">The kind of difference.</param>
/// <param name="Left">One axis.</param>
/// <param name="Right">The other.</param>
/// <param name="Factor">For two scalings, the left over the right.</param>
public sealed record Mismatch(MismatchKind Kind, AxisRow Left, AxisRow Right, double Factor = 1)
{
    public DiagnosticDescriptor Rule => Kind switch
    {
        MismatchKind.StillAndTurning => MismatchRules.StillAndTurning,
        MismatchKind.TwoAngles => MismatchRules.TwoAngles,
        MismatchKind.TwoScalings => MismatchRules.TwoScalings,
        MismatchKind.TwoSequences => MismatchRules.TwoSequences,
        MismatchKind.TwoAxes => MismatchRules.TwoAxes,
        MismatchKind.Unrelated => MismatchRules.Unrelated,
        _ => MismatchRules.TwoAlignments,
    };

    /// <summary>Names both sides, the consequence and the way out.</summary>
    public string Explain(string left, string right)
    {
        string convert = $"Convert {Right.Frame.Name} to {Left.Frame.Name} first";
        return Kind switch
        {
            MismatchKind.StillAndTurning => $"{Contrast(Motion)}: the result swings once a turn. {convert}.",
            MismatchKind.TwoAngles => $"{Contrast(Motion)}: the result beats as the angles drift apart. {convert}, or give both frames the same Angle name if they turn together.",
            MismatchKind.TwoScalings => $"{Contrast(Scale)}: they differ by {ClosedForm.Describe(Approximately(Math.Max(Math.Abs(Factor), 1 / Math.Abs(Factor))))}. {convert}.",
            MismatchKind.OppositeSigns => $"{Contrast(Direction)}: the two axes point opposite ways, so the sign is wrong. {convert}.",
            MismatchKind.TwoAlignments => $"{Contrast(Direction)}: the two axes point different ways, so the result mixes them. {convert}.",
            MismatchKind.TwoSequences => $"{Contrast(Sequence)}: what is steady in one ripples in the other. {convert}.",
            MismatchKind.TwoAxes => $"{Contrast(axis => $"is on the axis {axis.Name}")}: the result couples two axes. Use the same axis on both sides.",
            _ => $"{Contrast(axis => $"follows from the root {axis.Frame.Root.Name}")}: nothing relates their axes, so the result has no meaning. Let one frame follow from the other, and convert.",
        };

        string Contrast(Func<AxisRow, string> describe) => $"{left} {describe(Left)} but {right} {describe(Right)}";
    }

    private static Real Approximately(double value) => new(value, 0, value * 1e-6);

    private static string Motion(AxisRow axis) => axis.Angles.Count == 0
        ? $"stands still ({axis.Frame.Name})"
        : "turns with " + string.Join(" and ", axis.Angles.Select(angle => angle.Name is null ? $"the angle of {angle.Owner.Simple}" : $"the angle '{angle.Name}'"));

    private static string Scale(AxisRow axis)
    {
        IReadOnlyList<Frame> lineage = axis.Frame.Lineage;
        Scaling? clarke = lineage.Select(frame => frame.Step switch { ClarkeStep step => step.Scaling, ParkStep step => step.Scaling, _ => null }).FirstOrDefault(found => found is not null);
        return lineage.LastOrDefault(frame => frame.Step is ScaledStep) is { } scaled ? $"has the gain of {scaled.Name}"
            : clarke is { } scaling ? "is " + Conventions.Describe(scaling)
            : $"is in {axis.Frame.Name}";
    }

    private static string Direction(AxisRow axis) => $"is {axis.Name}{(axis.Frame.Step is ParkStep park ? $" ({Conventions.Alignment(park)})" : "")}";

    private static string Sequence(AxisRow axis) =>
        "turns at " + string.Join(" and ", axis.Angles.Select(angle => FormattableString.Invariant($"{axis.Owner.MultipleOf(angle)} × {angle.Name ?? "θ"}")));
}

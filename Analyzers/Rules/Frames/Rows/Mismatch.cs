using Transforms.Generator.Algebra;
using static System.FormattableString;

namespace Transforms.Analyzers.Frames;

public enum MismatchKind
{
    StillAndTurning,
    TwoAngles,
    TwoScalings,
    TwoAlignments,
    OppositeSigns,
    TwoSequences,
    TwoPlanes,
    TwoAxes,
    Unrelated,
    TwoMeasures,
}

/// <summary>How two axes differ.</summary>
/// <param name="Factor">For two scalings, the left over the right.</param>
public sealed record Mismatch(MismatchKind Kind, AxisRow Left, AxisRow Right, double Factor = 1)
{
    private bool HasAttitude => Left.Angles.Concat(Right.Angles).Any(angle => angle.IsAttitude);

    private string Consequence =>
        Kind switch
        {
            MismatchKind.StillAndTurning or MismatchKind.TwoAngles when HasAttitude =>
                "the result is wrong as soon as one turns against the other",
            MismatchKind.StillAndTurning => "the result swings once a turn",
            MismatchKind.TwoAngles => "the result beats as the angles drift apart",
            MismatchKind.TwoScalings => $"they differ by {ClosedForm.Describe(LargerRatio)}",
            MismatchKind.OppositeSigns => "the two axes point opposite ways, so the sign is wrong",
            MismatchKind.TwoAlignments => "the two axes point different ways, so the result mixes them",
            MismatchKind.TwoSequences => "what is steady in one ripples in the other",
            MismatchKind.TwoPlanes => "the result couples two planes",
            MismatchKind.TwoAxes => $"the result couples two {(Left.IsSequence ? "sequences" : "axes")}",
            _ => "nothing relates their axes, so the result has no meaning",
        };

    private string WayOut =>
        Kind switch
        {
            MismatchKind.TwoAngles when !HasAttitude =>
                $"{Convert}, or give both frames the same Angle name if they turn together",
            MismatchKind.TwoPlanes => "Use the same plane on both sides",
            MismatchKind.TwoAxes => $"Use the same {Left.Noun} on both sides",
            MismatchKind.Unrelated => "Let one frame follow from the other, and convert",
            _ => Convert,
        };

    private string Convert => $"Convert {Right.Frame.Name} to {Left.Frame.Name} first";

    private Real LargerRatio
    {
        get
        {
            double ratio = Math.Max(Math.Abs(Factor), 1 / Math.Abs(Factor));
            return new Real(ratio, uncertainty: ratio * 1e-6);
        }
    }

    // Converting would add an error if the two roots are in truth two windings.
    private string CircuitHint
    {
        get
        {
            (Frame first, Frame second) = (Left.Frame.Root, Right.Frame.Root);
            bool mayBeTwoCircuits =
                Kind is MismatchKind.TwoAngles or MismatchKind.TwoAlignments or MismatchKind.OppositeSigns;
            return mayBeTwoCircuits && first.Type.Id != second.Type.Id && first.Winding is not null
                ? $" If {first.Name} and {second.Name} are separate circuits, give each its winding angles, as in "
                    + "[Phases(30, 150, 270)], or name one with Winding = \"rotor\"."
                : "";
        }
    }

    /// <summary>Names both sides, the consequence and the way out.</summary>
    public string Explain(string left, string right) =>
        $"{left} {Describe(Left)} but {right} {Describe(Right)}: {Consequence}. {WayOut}.{CircuitHint}";

    private static string Motion(AxisRow axis) =>
        axis.Turns
            ? "turns with " + string.Join(" and ", axis.Angles.Select(NameOf))
            : $"stands still ({axis.Frame.Name})";

    private static string NameOf(RunTimeAngle angle) =>
        angle.Name is null ? $"the {angle.Noun} of {angle.Owner.Simple}" : $"the angle '{angle.Name}'";

    private static string Scale(AxisRow axis)
    {
        if (axis.Frame.Lineage.LastOrDefault(frame => frame.Step.KeepsKind) is { } scaled)
        {
            return $"has the gain of {scaled.Name}";
        }

        return Scalings.Of(axis.Frame) is { } scaling
            ? "is " + Conventions.Describe(scaling)
            : $"is in {axis.Frame.Name}";
    }

    private static string Direction(AxisRow axis) =>
        axis.Frame.Step is ParkStep park ? $"is {axis.Name} ({Conventions.Alignment(park)})" : $"is {axis.Name}";

    private static string Sequence(AxisRow axis)
    {
        return "turns at " + string.Join(" and ", axis.Angles.Select(Rate));

        string Rate(RunTimeAngle angle) =>
            Invariant($"{axis.Owner.MultipleOf(angle, axis.Axis)} × {angle.Name ?? "θ"}");
    }

    private string Describe(AxisRow axis) =>
        Kind switch
        {
            MismatchKind.StillAndTurning or MismatchKind.TwoAngles => Motion(axis),
            MismatchKind.TwoScalings => Scale(axis),
            MismatchKind.OppositeSigns or MismatchKind.TwoAlignments => Direction(axis),
            MismatchKind.TwoSequences => Sequence(axis),
            MismatchKind.TwoPlanes => Invariant($"is in the plane of harmonic {axis.SpaceHarmonic}"),
            MismatchKind.TwoAxes => $"is on the {axis.Noun} {axis.Name}",
            _ => $"follows from the root {axis.Frame.Root.Name}",
        };
}

namespace Transforms.Analyzers.Checks;

/// <summary>Checks a value that goes where an angle is wanted.</summary>
public static class AngleCheck
{
    /// <summary>Whether an angle that belongs to one frame will do for another.</summary>
    public static bool Fits(FrameRows wanted, FrameRows given)
    {
        (RunTimeAngle left, RunTimeAngle right) = (wanted.Frame.NearestAngle!, given.Frame.NearestAngle!);

        // Two frames that differ only in their names, such as one for amperes and one for volts, may well share an unnamed angle.
        return left.Key == right.Key || (left.Name is null && right.Name is null && wanted.Axes[0].Anonymous.Over(given.Axes[0].Anonymous) is not null);
    }

    /// <summary>Whether a frame takes an electrical angle: it follows from phases, and has no pole pairs of its own.</summary>
    public static bool WantsElectrical(Angle wanted) => wanted is { IsMechanical: false, Frame: { Frame.NearestAngle: { } angle } rows }
        && rows.Frame.Root.Kind.IsPhaseFrame && Math.Abs(rows.MultipleOf(angle)) == 1 && NameHints.Of(angle.Name ?? "") is not Angle { IsMechanical: true }
        && rows.Frame.Lineage.Last(frame => frame.Step.Angle is not null).Step is ParkStep;

    internal static void Check(Angle wanted, ISymbol target, Operand value, Findings findings)
    {
        string name = $"'{target.Name}'";
        bool isBinary = (target.ValueType?.Number ?? target.ValueType?.SinCosNumber)?.IsFixed ?? false;
        switch (value.Label)
        {
            case NoAngle when target is IParameterSymbol:
                findings.Add(
                    MismatchRules.DefaultSinCos,
                    value.Syntax,
                    $"{value.Quoted} has a sine and a cosine of 0, but {name} needs an angle: the result is always 0. For no turn, use {target.ValueType!.Name}.{(isBinary ? "FromBinaryAngle" : "FromRadians")}(0).");
                break;
            case Angle { InDegrees: true } when !wanted.InDegrees:
            case Constant { IsRoundDegrees: true } when !wanted.InDegrees && !isBinary:
                findings.Add(MismatchRules.Degrees, value.Syntax, isBinary
                    ? $"{value.Quoted} is in degrees but {name} is a binary angle, whose whole range is one turn: the frame barely turns. Scale it by that range over 360."
                    : $"{value.Quoted} is in degrees but {name} is in radians: the frame turns 57.3 times too far. Multiply it by π/180.");
                break;
            case Angle { Frame: { } given } when wanted.Frame is { } frame:
                if (!Fits(frame, given))
                {
                    findings.Add(
                        MismatchRules.ForeignAngle,
                        value.Syntax,
                        $"{value.Quoted} is {Describe(given)} but {name} is {Describe(frame)}: steady values would oscillate. Pass that angle, or give both frames the same Angle name if they turn together.");
                }

                break;
            case Angle { IsMechanical: true } when WantsElectrical(wanted):
                findings.Add(
                    MismatchRules.MechanicalAngle,
                    value.Syntax,
                    $"{value.Quoted} is a mechanical angle but {name} is the electrical angle of {wanted.Frame!.Frame.Name}: the frame turns too slowly by the number of pole pairs. Multiply it by that number, or set Harmonic to it.");
                break;
        }
    }

    /// <summary>Checks the arguments of a SinCos constructor, and returns the label of what it builds.</summary>
    internal static Label? Construct(Operand sin, Operand cos, SyntaxNode place, Findings findings)
    {
        switch (sin.Label, cos.Label)
        {
            case (Trigonometric { IsSine: false }, Trigonometric { IsSine: true }):
                findings.Add(MismatchRules.SineForCosine, place, $"The sine is given the cosine {sin.Quoted} and the cosine the sine {cos.Quoted}: the frame turns backwards, from 90°. Swap the two.");
                return null;
            case (Trigonometric { IsSine: true } first, Trigonometric { IsSine: false } second) when first.Of == second.Of:
                return first.Of is { } angle ? angle with { InDegrees = false } : null;
            default:
                return sin.Label is Constant { Value: 0 } && cos.Label is Constant { Value: 0 } ? new NoAngle() : null;
        }
    }

    private static string Describe(FrameRows rows) => $"the angle{(rows.Frame.NearestAngle!.Name is { } name ? $" '{name}'" : "")} of {rows.Frame.Name}";
}

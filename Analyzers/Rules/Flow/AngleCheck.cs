namespace Transforms.Analyzers.Flow;

/// <summary>Checks the label of a value that goes where an angle is wanted.</summary>
public static class AngleCheck
{
    /// <summary>Whether an angle that belongs to one frame will do for another.</summary>
    public static bool Fits(FrameRows wanted, FrameRows given)
    {
        if (wanted.OwnAngles.Any(angle => given.OwnAngles.Any(other => other.Key == angle.Key)))
        {
            return true;
        }

        // Frames that differ only in their names, such as one for amperes and one for volts, may well share an unnamed
        // angle. So may those of two windings on one rotor.
        bool areUnnamed = wanted.OwnAngles.Concat(given.OwnAngles).All(angle => angle.Name is null);
        bool areAlike = wanted.Axes[0].Anonymous.Over(given.Axes[0].Anonymous) is not null;
        return areUnnamed && (areAlike || AreOfOneMachine(wanted, given)) && !AreInTwoConventions(wanted, given);
    }

    internal static void Check(Angle wanted, ISymbol target, Operand value, Observations observed)
    {
        bool isBinary = (target.ValueType?.Number ?? target.ValueType?.SinCosNumber)?.IsFixed ?? false;
        if (value.Label is Constant { Value: not null })
        {
            observed.ConstantAngles.Add(value.Syntax);
        }

        bool isAttitude = wanted.Frame?.OwnAngles is [{ IsAttitude: true }] && target.ValueType?.Number is null;
        switch (value.Label)
        {
            case NoAngle when target is IParameterSymbol:
                observed.Add(MismatchRules.DefaultSinCos, value.Syntax, NoAngleMessage(value, target, isBinary));
                break;
            case Angle { InDegrees: true } when !wanted.InDegrees && !isAttitude:
            case Constant { IsRoundDegrees: true } when !wanted.InDegrees && !isBinary:
                observed.Add(MismatchRules.Degrees, value.Syntax, DegreesMessage(value, target, isBinary));
                break;
            case Angle { Frame: { } given } when wanted.Frame is { } frame:
                if (!Fits(frame, given))
                {
                    observed.Add(MismatchRules.ForeignAngle, value.Syntax, ForeignMessage(value, given, target, frame));
                }

                break;
            case Angle { IsMechanical: true } when wanted.IsElectrical:
                observed.Add(MismatchRules.MechanicalAngle, value.Syntax, MechanicalMessage(value, target, wanted));
                break;
        }
    }

    /// <summary>Checks the arguments of a SinCos constructor, and returns the label of what it builds.</summary>
    internal static Label? Construct(Operand sin, Operand cos, SyntaxNode place, Observations observed)
    {
        switch (sin.Label, cos.Label)
        {
            case (Trigonometric { IsSine: false }, Trigonometric { IsSine: true }) when !Intent.IsMeantSwap(place):
                string message =
                    $"The sine is given the cosine {sin.Quoted} and the cosine the sine {cos.Quoted}: "
                    + "the frame turns backwards, from 90°. Swap the two.";
                observed.Add(MismatchRules.SineForCosine, place, message);
                return null;
            case (Trigonometric { IsSine: true } first, Trigonometric { IsSine: false } second)
                when first.Of == second.Of:
                return first.Of is { } angle ? angle with { InDegrees = false } : null;
            case (Constant { Value: 0 }, Constant { Value: 0 }):
                return new NoAngle();
            default:
                return null;
        }
    }

    // All Cartesian roots have the same rows, but East is the second axis of NED and the first of ENU.
    private static bool AreInTwoConventions(FrameRows first, FrameRows second) =>
        first.OwnAngles is [{ IsAttitude: true }]
        && first.Frame.Root.Components.Any(one =>
            second.Frame.Root.Components.Any(other => one.Name == other.Name && one.Axis != other.Axis)
        );

    private static bool AreOfOneMachine(FrameRows first, FrameRows second) =>
        first.Frame.IsSeparateCircuitFrom(second.Frame) || first.Axes[0].SpaceHarmonic != second.Axes[0].SpaceHarmonic;

    private static string NoAngleMessage(Operand value, ISymbol target, bool isBinary) =>
        target.ValueType?.AttitudeOwner is { } frame
            ? $"{value.Quoted} is a quaternion of 0, but '{target.Name}' needs an attitude: the result is always 0. For no turn, use {frame.Name}.Attitude.Identity."
            : $"{value.Quoted} has a sine and a cosine of 0, but '{target.Name}' needs an angle: the result is always 0. "
                + $"For no turn, use {target.ValueType!.Name}.{(isBinary ? "FromBinaryAngle" : "FromRadians")}(0).";

    private static string DegreesMessage(Operand value, ISymbol target, bool isBinary)
    {
        string rest = isBinary
            ? "a binary angle, whose whole range is one turn: the frame barely turns. Scale it by that range over 360"
            : "in radians: the frame turns 57.3 times too far. Multiply it by π/180";
        return $"{value.Quoted} is in degrees but '{target.Name}' is {rest}.";
    }

    private static string ForeignMessage(Operand value, FrameRows given, ISymbol target, FrameRows wanted) =>
        $"{value.Quoted} is {Describe(given)} but '{target.Name}' is {Describe(wanted)}: "
        + (
            wanted.OwnAngles[0].IsAttitude
                ? "it turns between other axes. Pass that frame's own, or convert it with a [Transform] that has From and To."
                : "steady values would oscillate. Pass that angle, or give both frames the same Angle name if they turn together."
        );

    private static string MechanicalMessage(Operand value, ISymbol target, Angle wanted) =>
        $"{value.Quoted} is a mechanical angle but '{target.Name}' is the electrical angle of "
        + $"{wanted.Frame!.Frame.Name}: the frame turns too slowly by the number of pole pairs. "
        + "Multiply it by that number, or set Harmonic to it.";

    private static string Describe(FrameRows rows) =>
        rows.OwnAngles switch
        {
            [{ Name: { } name }] => $"the angle '{name}' of {rows.Frame.Name}",
            [var only] => $"the {only.Noun} of {rows.Frame.Name}",
            _ => $"an angle of {rows.Frame.Name}",
        };
}

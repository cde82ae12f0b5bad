namespace Transforms.Generator.Model;

/// <summary>
/// The members that 1.0.0 did not generate. A program may have its own under the same name, as an overload or an
/// extension method, and C# would silently prefer ours. So these give way to anything that the user's code claims.
/// </summary>
public static class AddedMembers
{
    public static IReadOnlyList<string> Names { get; } =
    [
        "Length",
        "Angle",
        "Direction",
        "LimitLength",
        "MaximumLength",
        "Torque",
        "SpeedVoltage",
        "SpaceVectorDuty",
        "SineDuty",
        "BottomClampedDuty",
        "ToVector2",
        "FromVector2",
        "ToVector3",
        "FromVector3",
        "ToComplex",
        "FromComplex",
        "op_Addition",
        "op_Subtraction",
        "op_UnaryNegation",
        "op_Multiply",
    ];

    public static bool Includes(Frame frame, string name, int arguments)
    {
        bool hadAngle = frame.Kind.HasZeroAxis || frame.Components.Count == 2;
        bool wasOnFloats =
            (name, arguments, hadAngle)
            is
                ("Length", 0, _)
                or
                ("Angle", 0, true)
                or
                ("LimitLength", 1, _)
                or
                (['o', 'p', '_', ..], _, _);
        return Names.Contains(name) && (frame.Number.IsFixed || !wasOnFloats);
    }
}

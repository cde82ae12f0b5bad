// Children of the library's frames. The test repeats this file in each number type.
using Library.Float;

namespace App.Float;

[Park(typeof(RmsStator), Angle = "rotor", OffsetDegrees = -90)]
public readonly partial record struct Rotor(float D, float Q);

[Scaled(typeof(Qd0), 0.5, 0.75, 1.25)]
public readonly partial record struct Weighted(float D, float Q, float Zero);

[Park(typeof(Fifth), Harmonic = 2)]
public readonly partial record struct Slip(float D, float Q);

[Rotation(typeof(Mounted), Axis.X, Angle = "roll")]
public readonly partial record struct Rolled(float X, float Y, float Z);

public static partial class Bridges
{
    [Transform]
    public static partial LineStator ToLines(Lagging value, float grid);

    [Transform]
    public static partial PerUnit ToPerUnit(Negative value, float rotor, float grid);

    [Transform]
    public static partial Stretched ToStretched(Skewed value);

    [Transform]
    public static partial Rolled ToRolled(Pitched value, float yaw, float pitch, float roll);
}

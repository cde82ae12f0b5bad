// The ways to write a struct and to bind its components.
using System.Runtime.InteropServices;

namespace Library.Shapes;

[Cartesian]
public readonly partial record struct Flat(float X, float Y);

[Park(typeof(Flat))]
public partial record struct Prefixed(float Iq, float Id);

[Park(typeof(Flat))]
public partial struct ByOrder
{
    public float Flux;
    public float Torque;
}

[Park(typeof(Flat))]
public partial record struct Marked(long Time, [Component(Axis.Y)] float Torque, [Component(0)] float Flux);

[Park(typeof(Flat))]
public partial struct Required
{
    public required float Q { get; init; }

    public required float D { get; init; }
}

[Park(typeof(Flat))]
public readonly partial struct Constructed(float q, float d)
{
    public float D { get; } = d;

    public float Q { get; } = q;
}

[Park(typeof(Flat))]
[StructLayout(LayoutKind.Explicit)]
public partial struct Overlaid
{
    [FieldOffset(4)]
    public float D;

    [FieldOffset(0)]
    public float Q;
}

[Phases]
public partial record struct Wvu(float W, float V, float U);

[Phases]
public partial record struct Rst(float Is, float It, float Ir);

[Phases]
public partial record struct Numbered(float L1, float L2, float L3);

[Phases]
public partial record struct Channels(float Ch0, float Ch1, float Ch2);

[Park(typeof(Channels), Scaling.PowerVariant)]
public partial record struct Worded(float D, float Q, float Homopolar);

[Clarke(typeof(Wvu), Scaling.PowerVariant)]
public partial record struct Greek(float I0, float Iα, float Iβ);

[Rotation(typeof(Greek), Axis.X, Degrees = 20)]
public partial record struct Tilted(float X, float Y, float Z);

public static partial class Outside
{
    [Scaled(typeof(Flat), 3)]
    public partial record struct Nested(float X, float Y);
}

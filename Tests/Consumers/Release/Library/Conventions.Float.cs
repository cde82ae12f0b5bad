// Every attribute and option. The test repeats this file in each number type.
namespace Library.Float;

[Phases]
public readonly partial record struct Abc(float A, float B, float C);

[Phases]
public readonly partial record struct Sensors(float A, float B);

[Phases]
public readonly partial record struct Outer(float C, float A);

[LineToLine]
public readonly partial record struct Lines(float Ab, float Bc, float Ca);

[LineToLine]
public readonly partial record struct TwoLines(float Vbc, float Vca);

[Scaled(typeof(Abc), 0.9, 1.1, 0.8)]
public readonly partial record struct Trimmed(float A, float B, float C);

[Clarke(typeof(Abc), Scaling.PowerVariant)]
public readonly partial record struct Stator(float Alpha, float Beta, float Zero);

[Clarke(typeof(Sensors), Scaling.AmplitudeInvariant)]
public readonly partial record struct SensedStator(float Alpha, float Beta);

[Clarke(typeof(Lines), Scaling.PowerInvariant)]
public readonly partial record struct LineStator(float Alpha, float Beta);

[Clarke(typeof(Trimmed), Scaling.Rms)]
public readonly partial record struct RmsStator(float Beta, float Alpha, float Zero);

[Park(typeof(Stator), Angle = "rotor")]
public readonly partial record struct Dq0(float D, float Q, float Zero);

[Park(typeof(Abc), Scaling.PowerInvariant, Angle = "rotor", Alignment = Alignment.QOnA)]
public readonly partial record struct Qd0(float Q, float D, float Zero);

[Park(typeof(Outer), Scaling.PowerVariant, Angle = "grid", QLags = true)]
public readonly partial record struct Lagging(float D, float Q);

[Park(typeof(TwoLines), Scaling.Rms, Angle = "grid", Harmonic = -1)]
public readonly partial record struct Negative(float D, float Q);

[Park(typeof(SensedStator), Harmonic = -5, OffsetDegrees = 30, Alignment = Alignment.QOnA, QLags = true)]
public readonly partial record struct Fifth(float D, float Q);

[Scaled(typeof(Dq0), 0.25)]
public readonly partial record struct PerUnit(float D, float Q);

[Cartesian]
public readonly partial record struct Plane(float X, float Y);

[Rotation(typeof(Plane), Axis.Z, Radians = 0.3)]
public readonly partial record struct Skewed(float X, float Y);

[Scaled(typeof(Plane), 0.5, -1.5)]
public readonly partial record struct Stretched(float X, float Y);

[Cartesian]
public readonly partial record struct World(float X, float Y, float Z);

[Rotation(typeof(World), Axis.Z, Angle = "yaw")]
public readonly partial record struct Heading(float X, float Y, float Z);

[Rotation(typeof(Heading), Axis.Y)]
public readonly partial record struct Pitched(float X, float Y, float Z);

[Rotation(typeof(World), Axis.X, Degrees = 40)]
public readonly partial record struct Mounted(float X, float Y, float Z);

public static partial class Routes
{
    [Transform]
    public static partial Lagging ToGrid(this Dq0 value, float grid, float rotor);

    [Transform]
    public static partial Qd0 CancelTheAngle(Dq0 value);

    [Transform]
    public static partial Negative OneAngleTwice(Lagging value, float grid);

    [Transform]
    public static partial Lines BetweenRoots(Sensors value);

    [Transform]
    public static partial Mounted InOrder(Pitched value, float yaw, float pitch);

    [Transform]
    public static partial void Many(ReadOnlySpan<Sensors> source, ReadOnlySpan<float> rotor, Span<Dq0> destination);

    [Transform]
    public static partial void TwoAngles(
        ReadOnlySpan<Dq0> source,
        ReadOnlySpan<float> rotor,
        ReadOnlySpan<float> grid,
        Span<Negative> destination
    );
}

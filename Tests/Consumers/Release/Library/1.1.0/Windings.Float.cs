// The attributes, options and names of 1.1.0. The test repeats this file in each number type.
namespace Library.Float;

[Phases(0, 120, 240, 30, 150, 270)]
public readonly partial record struct Dual(float A1, float B1, float C1, float A2, float B2, float C2);

[Clarke(typeof(Dual), Scaling.PowerVariant, Harmonics = new[] { 1, 5, 3 })]
public readonly partial record struct Vsd(float Alpha, float Beta, float X, float Y, float Z1, float Z2);

[Park(typeof(Vsd), Angle = "rotor", Multiples = new[] { 1, -1 })]
public readonly partial record struct DualDq(float D, float Q, float X, float Y);

[Phases(Count = 5)]
public readonly partial record struct Five(float A, float B, float C, float D, float E);

[Park(typeof(Five), Scaling.PowerInvariant, Harmonics = new[] { 1, 3, 0 }, Multiples = new[] { 1, 3 })]
public readonly partial record struct FiveDq(float D1, float Q1, float D3, float Q3, float Zero);

[Phases(0, 90)]
public readonly partial record struct Stepper(float A, float B);

[Park(typeof(Stepper), Scaling.Rms)]
public readonly partial record struct StepperDq(float D, float Q);

[Phases(30, 150, 270, Winding = "second")]
public readonly partial record struct SecondSet(float A, float B, float C);

[Phases]
public readonly partial record struct Metered(float I1, float I3);

[LineToLine]
public readonly partial record struct Wattmeters(float U12, float U32);

[Linear(typeof(Metered), 1, -0.02, -0.01, 1)]
public readonly partial record struct Corrected(float I1, float I3);

[Linear(typeof(World), 0, 1, 0, 1, 0, 0, 0, 0, -1)]
public readonly partial record struct Enu(float East, float North, float Up);

[Rotation(typeof(World), Axis.Z, Axis.Y, Axis.X, Angle = "yaw, pitch, roll")]
public readonly partial record struct Body(float Front, float Right, float Down);

[Phases(Narrow = true)]
public readonly partial record struct Shunts(float A, float B, float C);

[Clarke(typeof(Shunts), Scaling.PowerVariant)]
public readonly partial record struct NarrowStator(float Alpha, float Beta, float Zero);

[Park(typeof(NarrowStator), Angle = "rotor", Harmonic = 2)]
public readonly partial record struct NarrowDq(float D, float Q);

[Scaled(typeof(NarrowDq), 3)]
public readonly partial record struct Amplified(float D, float Q);

public static partial class LaterRoutes
{
    [Transform]
    public static partial Stator Read(Wattmeters value);

    [Transform]
    public static partial Enu Level(Body value, float yaw, float pitch, float roll);

    [Transform]
    public static partial Dq0 Widen(NarrowDq value, float rotor);
}

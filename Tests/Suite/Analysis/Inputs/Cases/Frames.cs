// The frames that Mismatches.cs and Correct.cs use.
using Transforms;

namespace Cases;

[Phases] public readonly partial record struct Abc(float A, float B, float C);
[Phases] public readonly partial record struct TwoSensors(float A, float B);
[Clarke(typeof(Abc), Scaling.PowerVariant)] public readonly partial record struct Stator(float Alpha, float Beta, float Zero);
[Clarke(typeof(Abc), Scaling.PowerInvariant)] public readonly partial record struct StatorPower(float Alpha, float Beta, float Zero);
[Park(typeof(Stator), Angle = "rotor")] public readonly partial record struct Rotor(float D, float Q);
[Park(typeof(Stator), Angle = "rotor")] public readonly partial record struct RotorWithZero(float D, float Q, float Zero);
[Park(typeof(StatorPower), Angle = "rotor")] public readonly partial record struct RotorPower(float D, float Q);
[Park(typeof(Stator), Angle = "rotor", Alignment = Alignment.QOnA)] public readonly partial record struct Krause(float Q, float D);
[Park(typeof(Stator), Angle = "grid")] public readonly partial record struct Grid(float D, float Q);
[Park(typeof(Stator), Angle = "grid", Harmonic = -1)] public readonly partial record struct GridNegative(float D, float Q);
[Park(typeof(Stator), Harmonic = 4)] public readonly partial record struct FourPolePairs(float D, float Q);

// One project's way of keeping amperes and volts apart; neither names its angle.
[Park(typeof(Stator))] public readonly partial record struct Current(float D, float Q);
[Park(typeof(Stator))] public readonly partial record struct Voltage(float D, float Q);

[Cartesian] public readonly partial record struct World(float X, float Y, float Z);
[Rotation(typeof(World), Axis.Z, Angle = "yaw")] public readonly partial record struct Body(float X, float Y, float Z);

namespace Transforms.Benchmarks;

[Phases]
internal readonly partial record struct Abc(float A, float B, float C);

[Clarke(typeof(Abc), Scaling.PowerVariant)]
internal readonly partial record struct AlphaBeta0(float Alpha, float Beta, float Zero);

[Park(typeof(AlphaBeta0))]
internal readonly partial record struct Dq0(float D, float Q, float Zero);

[Park(typeof(AlphaBeta0), Harmonic = -5)]
internal readonly partial record struct Fifth(float D, float Q, float Zero);

[Rotation(typeof(Abc), Axis.Z)]
internal readonly partial record struct Turned(float X, float Y, float Z);

[Phases]
internal readonly partial record struct Sensors(float A, float B);

[Park(typeof(Sensors), Scaling.PowerVariant)]
internal readonly partial record struct Dq(float D, float Q);

[Phases]
internal readonly partial record struct AbcDouble(double A, double B, double C);

[Park(typeof(AbcDouble), Scaling.PowerVariant)]
internal readonly partial record struct Dq0Double(double D, double Q, double Zero);

[Phases]
internal readonly partial record struct AbcQ15(short A, short B, short C);

[Park(typeof(AbcQ15), Scaling.PowerVariant)]
internal readonly partial record struct Dq0Q15(short D, short Q, short Zero);

[Phases]
internal readonly partial record struct AbcQ31(int A, int B, int C);

[Park(typeof(AbcQ31), Scaling.PowerVariant)]
internal readonly partial record struct Dq0Q31(int D, int Q, int Zero);

[Phases(Narrow = true)]
internal readonly partial record struct NarrowAbcQ15(short A, short B, short C);

[Park(typeof(NarrowAbcQ15), Scaling.PowerVariant)]
internal readonly partial record struct NarrowDq0Q15(short D, short Q, short Zero);

[Phases(Narrow = true)]
internal readonly partial record struct NarrowAbcQ31(int A, int B, int C);

[Park(typeof(NarrowAbcQ31), Scaling.PowerVariant)]
internal readonly partial record struct NarrowDq0Q31(int D, int Q, int Zero);

[Phases]
internal readonly partial record struct StampedAbc(
    long Time,
    [Component(Axis.X)] float A,
    [Component(Axis.Y)] float B,
    [Component(Axis.Z)] float C
);

[Park(typeof(StampedAbc), Scaling.PowerVariant)]
internal readonly partial record struct StampedDq0(
    long Time,
    [Component(Axis.X)] float D,
    [Component(Axis.Y)] float Q,
    [Component(Axis.Z)] float Zero
);

[Phases(0, 120, 240, 30, 150, 270)]
internal readonly partial record struct Dual(float A1, float B1, float C1, float A2, float B2, float C2);

[Clarke(typeof(Dual), Scaling.PowerVariant, Harmonics = new[] { 1, 5, 3 })]
internal readonly partial record struct DualStator(float Alpha, float Beta, float X, float Y);

[Park(typeof(DualStator), Multiples = new[] { 1, -1 })]
internal readonly partial record struct DualDq(float D, float Q, float X, float Y);

[Cartesian]
internal readonly partial record struct World(float X, float Y, float Z);

[Rotation(typeof(World), Axis.Z, Axis.Y, Axis.X, Angle = "yaw, pitch, roll")]
internal readonly partial record struct Body(float X, float Y, float Z);

namespace Transforms.Benchmarks;

[Phases] internal readonly partial record struct Abc(float A, float B, float C);
[Clarke(typeof(Abc), Scaling.PowerVariant)] internal readonly partial record struct AlphaBeta0(float Alpha, float Beta, float Zero);
[Park(typeof(AlphaBeta0))] internal readonly partial record struct Dq0(float D, float Q, float Zero);
[Park(typeof(AlphaBeta0), Harmonic = -5)] internal readonly partial record struct Fifth(float D, float Q, float Zero);
[Rotation(typeof(Abc), Axis.Z)] internal readonly partial record struct Turned(float X, float Y, float Z);

[Phases] internal readonly partial record struct Sensors(float A, float B);
[Park(typeof(Sensors), Scaling.PowerVariant)] internal readonly partial record struct Dq(float D, float Q);

[Phases] internal readonly partial record struct AbcDouble(double A, double B, double C);
[Park(typeof(AbcDouble), Scaling.PowerVariant)] internal readonly partial record struct Dq0Double(double D, double Q, double Zero);

[Phases] internal readonly partial record struct AbcQ15(short A, short B, short C);
[Park(typeof(AbcQ15), Scaling.PowerVariant)] internal readonly partial record struct Dq0Q15(short D, short Q, short Zero);

[Phases] internal readonly partial record struct AbcQ31(int A, int B, int C);
[Park(typeof(AbcQ31), Scaling.PowerVariant)] internal readonly partial record struct Dq0Q31(int D, int Q, int Zero);

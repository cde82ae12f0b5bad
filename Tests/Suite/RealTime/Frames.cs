namespace Transforms.Tests.RealTime;

[Phases(RealTime = true)]
public readonly partial record struct PhasesF(float A, float B, float C);

[Park(typeof(PhasesF), Scaling.PowerVariant)]
public readonly partial record struct PlaneF(float D, float Q);

[Park(typeof(PhasesF), Scaling.PowerInvariant, Alignment = Alignment.QOnA)]
public readonly partial record struct InvariantF(float Q, float D, float Zero);

[Cartesian(RealTime = true)]
public readonly partial record struct SpaceF(float X, float Y, float Z);

[Phases(Count = 5, RealTime = true)]
public readonly partial record struct FiveF(float A, float B, float C, float D, float E);

[Phases(RealTime = true)]
public readonly partial record struct ShuffledF(float C, float A, float B);

[Phases(RealTime = true)]
public readonly partial record struct PhasesD(double A, double B, double C);

[Park(typeof(PhasesD), Scaling.PowerVariant)]
public readonly partial record struct PlaneD(double D, double Q);

[Phases(RealTime = true)]
public readonly partial record struct Phases15(short A, short B, short C);

[Park(typeof(Phases15), Scaling.PowerVariant)]
public readonly partial record struct Plane15(short D, short Q);

[Phases(RealTime = true)]
public readonly partial record struct Phases31(int A, int B, int C);

[Park(typeof(Phases31), Scaling.PowerVariant)]
public readonly partial record struct Plane31(int D, int Q);

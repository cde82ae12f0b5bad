namespace Transforms.Tests.Numbers;

[Clarke(typeof(AbcF), Scaling.PowerVariant)]
public readonly partial record struct StatorF(float Alpha, float Beta);

[Park(typeof(StatorF))]
public readonly partial record struct RotorF(float D, float Q);

[Phases(Count = 5)]
public readonly partial record struct FivePhases(float A, float B, float C, float D, float E);

[Park(typeof(FivePhases), Scaling.PowerVariant)]
public readonly partial record struct FiveDq(float D, float Q);

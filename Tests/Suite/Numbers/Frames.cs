namespace Transforms.Tests.Numbers;

// The frames that the tests of numbers share. This project runs the generator itself, as a user's would.
[Phases]
public readonly partial record struct Abc(double A, double B, double C);

[Phases]
public readonly partial record struct TwoSensors(double A, double B);

[Clarke(typeof(Abc), Scaling.PowerInvariant)]
public readonly partial record struct Invariant(double Alpha, double Beta, double Zero);

[Clarke(typeof(Abc), Scaling.PowerVariant)]
public readonly partial record struct Variant(double Alpha, double Beta, double Zero);

[Clarke(typeof(Abc), Scaling.Rms)]
public readonly partial record struct Rms(double Alpha, double Beta, double Zero);

[Park(typeof(Invariant), Angle = "rotor")]
public readonly partial record struct InvariantDq0(double D, double Q, double Zero);

[Park(typeof(Variant), Angle = "rotor")]
public readonly partial record struct VariantDq0(double D, double Q, double Zero);

[Phases]
public readonly partial record struct AbcF(float A, float B, float C);

[Park(typeof(AbcF), Scaling.PowerVariant)]
public readonly partial record struct Dq0F(float D, float Q, float Zero);

[Park(typeof(AbcF), Scaling.PowerVariant)]
public readonly partial record struct DqF(float D, float Q);

[Phases]
public readonly partial record struct AbcQ15(short A, short B, short C);

[Clarke(typeof(AbcQ15), Scaling.PowerVariant)]
public readonly partial record struct StatorQ15(short Alpha, short Beta);

[Park(typeof(StatorQ15))]
public readonly partial record struct DqQ15(short D, short Q);

[Phases]
public readonly partial record struct SensorsQ31(int A, int B);

[Clarke(typeof(SensorsQ31), Scaling.PowerVariant)]
public readonly partial record struct StatorQ31(int Alpha, int Beta);

[Park(typeof(StatorQ31))]
public readonly partial record struct DqQ31(int D, int Q);

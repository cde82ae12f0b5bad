namespace Transforms.Tests.Narrow;

[Phases(Narrow = true)]
public readonly partial record struct SensorsN15(short A, short B);

[Clarke(typeof(SensorsN15), Scaling.PowerVariant)]
public readonly partial record struct StatorN15(short Alpha, short Beta);

[Park(typeof(StatorN15))]
public readonly partial record struct DqN15(short D, short Q);

[Scaled(typeof(DqN15), 37.7)]
public readonly partial record struct AmplifiedN15(short D, short Q);

[Phases(Narrow = true)]
public readonly partial record struct AbcN15(short A, short B, short C);

[Clarke(typeof(AbcN15), Scaling.PowerVariant)]
public readonly partial record struct VariantN15(short Alpha, short Beta);

[Park(typeof(AbcN15), Scaling.PowerInvariant, Harmonic = -13)]
public readonly partial record struct ThirteenthN15(short D, short Q, short Zero);

[Phases(Narrow = true)]
public readonly partial record struct SensorsN31(int A, int B);

[Clarke(typeof(SensorsN31), Scaling.PowerVariant)]
public readonly partial record struct StatorN31(int Alpha, int Beta);

[Park(typeof(StatorN31))]
public readonly partial record struct DqN31(int D, int Q);

[Scaled(typeof(DqN31), 37.7)]
public readonly partial record struct AmplifiedN31(int D, int Q);

[Phases(Narrow = true)]
public readonly partial record struct AbcN31(int A, int B, int C);

[Clarke(typeof(AbcN31), Scaling.PowerVariant)]
public readonly partial record struct VariantN31(int Alpha, int Beta);

[Park(typeof(AbcN31), Scaling.PowerInvariant, Harmonic = -13)]
public readonly partial record struct ThirteenthN31(int D, int Q, int Zero);

using Transforms;

namespace Samples.Motor;

[Phases(RealTime = true)]
internal readonly partial record struct Abc(float A, float B, float C);

[Park(typeof(Abc), Scaling.PowerVariant, Angle = "rotor")]
internal readonly partial record struct Dq(float D, float Q);

[Phases(RealTime = true)]
internal readonly partial record struct AbcQ15(short A, short B, short C);

[Park(typeof(AbcQ15), Scaling.PowerVariant, Angle = "rotor")]
internal readonly partial record struct DqQ15(short D, short Q);

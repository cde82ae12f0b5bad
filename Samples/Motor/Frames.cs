using Transforms;

namespace Samples.Motor;

[Phases]
internal readonly partial record struct Sensors(float A, float B);

[Phases]
internal readonly partial record struct Abc(float A, float B, float C);

[Park(typeof(Abc), Scaling.PowerVariant, Angle = "rotor")]
internal readonly partial record struct Dq(float D, float Q);

[Phases]
internal readonly partial record struct SensorsQ15(short A, short B);

[Phases]
internal readonly partial record struct AbcQ15(short A, short B, short C);

[Park(typeof(AbcQ15), Scaling.PowerVariant, Angle = "rotor")]
internal readonly partial record struct DqQ15(short D, short Q);

/// <summary>Two sensors go in and three phases come out, so the way in is a route between two trees.</summary>
internal static partial class Routes
{
    [Transform]
    public static partial Dq Measure(Sensors current, SinCosF rotor);

    [Transform]
    public static partial DqQ15 MeasureQ15(SensorsQ15 current, SinCosQ15 rotor);
}

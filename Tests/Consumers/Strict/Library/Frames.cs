using Transforms;

namespace Plant
{
    /// <summary>The phases.</summary>
    [Phases]
    public readonly partial record struct Abc(float A, float B, float C);

    /// <summary>The rotor.</summary>
    [Park(typeof(Abc), Scaling.PowerVariant, Angle = "rotor")]
    public readonly partial record struct Dq(float Iq, float Id);

    [Clarke(typeof(Abc), Scaling.Rms)]
    internal readonly partial record struct Stator(float Alpha, float Beta);
}

using Transforms;

namespace Plant
{
    [Phases]
    public readonly partial record struct Abc(float A, float B, float C);

    [Clarke(typeof(Abc), Scaling.PowerVariant)]
    public readonly partial record struct Stator(float Alpha, float Beta);
}

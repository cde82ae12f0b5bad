using Transforms;

namespace Plant
{
    [Phases]
    internal readonly partial record struct Abc(float A, float B, float C);

    [Park(typeof(Abc), Scaling.PowerVariant)]
    internal readonly partial record struct Dq(float D, float Q);
}

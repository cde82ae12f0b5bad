namespace Transforms.CompilerServices;

/// <summary>Angles as whole quarter turns, in the top two bits of each lane, and a rest within about ±π/4.</summary>
[method: MethodImpl(AggressiveInlining)]
internal readonly struct ReducedLanes<TVector>(TVector quarters, TVector rest)
    where TVector : struct
{
    public TVector Quarters { get; } = quarters;

    public TVector Rest { get; } = rest;
}

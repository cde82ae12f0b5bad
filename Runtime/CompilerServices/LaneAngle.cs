using System.ComponentModel;

namespace Transforms.CompilerServices;

/// <summary>The sines and cosines of a vector of angles.</summary>
/// <typeparam name="TVector">The vector type.</typeparam>
/// <param name="sin">The sines.</param>
/// <param name="cos">The cosines.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
[method: MethodImpl(AggressiveInlining)]
public readonly struct LaneAngle<TVector>(TVector sin, TVector cos)
    where TVector : struct
{
    /// <summary>The sines.</summary>
    public TVector Sin { get; } = sin;

    /// <summary>The cosines.</summary>
    public TVector Cos { get; } = cos;
}

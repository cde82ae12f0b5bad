using System.ComponentModel;

namespace Transforms.CompilerServices;

/// <summary>One vector's worth of elements, whatever their layout in memory.</summary>
/// <typeparam name="TVector">The vector type.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface ILanes<TVector>
    where TVector : struct
{
    /// <summary>Reads the source's components, in declaration order.</summary>
    void Read(out TVector first, out TVector second, out TVector third);

    /// <summary>Evaluates one of the angles.</summary>
    LaneAngle<TVector> Angle(int angle);

    /// <summary>The sum of two angles.</summary>
    LaneAngle<TVector> Add(LaneAngle<TVector> left, LaneAngle<TVector> right);

    /// <summary>The difference of two angles.</summary>
    LaneAngle<TVector> Subtract(LaneAngle<TVector> left, LaneAngle<TVector> right);

    /// <summary>Writes the result's components, in declaration order, rounded and saturated if they are fixed-point.</summary>
    void Write(TVector first, TVector second, TVector third);
}

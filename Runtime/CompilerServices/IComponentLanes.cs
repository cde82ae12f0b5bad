using System.ComponentModel;

namespace Transforms.CompilerServices;

/// <summary>One vector's worth of elements, whatever their layout in memory.</summary>
/// <remarks>
/// The destination may be an input. So a kernel takes every angle and reads every component before it writes one,
/// and it reads and writes the components once each, in declaration order.
/// </remarks>
/// <typeparam name="TVector">The vector type.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IComponentLanes<TVector>
    where TVector : struct
{
    /// <summary>Evaluates one of the angles.</summary>
    LaneAngle<TVector> Angle(int angle);

    /// <summary>The sum of two angles.</summary>
    LaneAngle<TVector> Add(LaneAngle<TVector> left, LaneAngle<TVector> right);

    /// <summary>The difference of two angles.</summary>
    LaneAngle<TVector> Subtract(LaneAngle<TVector> left, LaneAngle<TVector> right);

    /// <summary>Reads a fixed-point angle as it is. Narrow kernels add their angles before they evaluate them.</summary>
    TVector BinaryAngle(int angle);

    /// <summary>Evaluates binary angles, whose bits past a whole turn are ignored.</summary>
    LaneAngle<TVector> FromBinaryAngle(TVector angle);

    /// <summary>Reads a component of the source.</summary>
    TVector Read(int component);

    /// <summary>Writes a component of the result, rounded and saturated if it is fixed-point.</summary>
    void Write(int component, TVector value);
}

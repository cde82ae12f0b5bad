namespace Transforms;

/// <summary>
/// A map from a frame to itself, such as an inductance, an impedance or a Jacobian. A <c>[Transform]</c> takes it along
/// a route T as T·M·T⁻¹.
/// The members are the entries by rows, in axis order: all of them, the upper triangle, or the diagonal.
/// </summary>
/// <param name="frame">A frame of up to six components.</param>
[AttributeUsage(AttributeTargets.Struct | AttributeTargets.Class, Inherited = false)]
public sealed class MatrixOnAttribute(Type frame) : Attribute
{
    /// <summary>The frame whose components are its rows and its columns.</summary>
    public Type Frame { get; } = frame;
}

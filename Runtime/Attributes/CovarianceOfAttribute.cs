namespace Transforms;

/// <summary>
/// The covariance of a frame's components. A <c>[Transform]</c> takes it along a route T as T·P·Tᵀ.
/// The members are the entries by rows, in axis order: all of them, the upper triangle, or the diagonal.
/// </summary>
/// <param name="frame">A frame of up to six components.</param>
[AttributeUsage(AttributeTargets.Struct | AttributeTargets.Class, Inherited = false)]
public sealed class CovarianceOfAttribute(Type frame) : Attribute
{
    /// <summary>The frame whose components are its rows and its columns.</summary>
    public Type Frame { get; } = frame;
}

namespace Transforms;

/// <summary>
/// A frame that is turned against its parent by a run-time quaternion: X, Y and an optional Z, of <c>float</c> or
/// <c>double</c>. It gets a nested type <c>Attitude</c>, which its kernels take.
/// </summary>
/// <param name="parent">A frame of a <c>[Cartesian]</c> tree.</param>
[AttributeUsage(AttributeTargets.Struct | AttributeTargets.Class, Inherited = false)]
public sealed class AttitudeAttribute(Type parent) : Attribute
{
    /// <summary>The frame that this one follows from.</summary>
    public Type Parent { get; } = parent;
}

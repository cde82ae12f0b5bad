namespace Transforms;

/// <summary>Binds a member of a frame to an axis, whatever its name. Once one member is marked, unmarked members are not components.</summary>
/// <param name="axis">The axis that the member holds.</param>
[AttributeUsage(AttributeTargets.Field | AttributeTargets.Property | AttributeTargets.Parameter)]
public sealed class ComponentAttribute(Axis axis) : Attribute
{
    /// <summary>The axis that the member holds.</summary>
    public Axis Axis { get; } = axis;
}

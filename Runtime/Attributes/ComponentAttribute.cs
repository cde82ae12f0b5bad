namespace Transforms;

/// <summary>
/// Binds a member of a frame to an axis, whatever its name.
/// Once one member is marked, unmarked members are not components.
/// </summary>
/// <param name="axis">The axis that the member holds.</param>
[AttributeUsage(AttributeTargets.Field | AttributeTargets.Property | AttributeTargets.Parameter)]
public sealed class ComponentAttribute(Axis axis) : Attribute
{
    /// <summary>Binds a member to an axis by its index, which also reaches those past the third.</summary>
    /// <param name="index">The index of the axis, from 0.</param>
    public ComponentAttribute(int index)
        : this((Axis)index) { }

    /// <summary>The axis that the member holds.</summary>
    public Axis Axis { get; } = axis;

    /// <summary>The index of that axis, from 0.</summary>
    public int Index => (int)Axis;

    /// <summary>Whether a line voltage is taken the other way round, so that it holds cb in place of bc.</summary>
    public bool Negated { get; set; }
}

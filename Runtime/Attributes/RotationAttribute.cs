namespace Transforms;

/// <summary>
/// A frame turned about one axis of its parent: X, Y and an optional Z.
/// It turns by <see cref="Degrees"/> or <see cref="Radians"/> if one is set, otherwise by a run-time angle.
/// </summary>
/// <param name="parent">Any frame. A phase frame's a, b and c are its X, Y and Z.</param>
/// <param name="axis">The axis to turn about.</param>
[AttributeUsage(AttributeTargets.Struct | AttributeTargets.Class, Inherited = false)]
public sealed class RotationAttribute(Type parent, Axis axis) : Attribute
{
    /// <summary>The frame that this one follows from.</summary>
    public Type Parent { get; } = parent;

    /// <summary>The axis to turn about.</summary>
    public Axis Axis { get; } = axis;

    /// <summary>A constant turn, in degrees.</summary>
    public double Degrees { get; set; }

    /// <summary>A constant turn, in radians.</summary>
    public double Radians { get; set; }

    /// <summary>Names the run-time angle and its parameter. Frames that name the same angle turn together.</summary>
    public string? Angle { get; set; }
}

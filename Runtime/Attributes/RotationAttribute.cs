namespace Transforms;

/// <summary>
/// A frame turned about one axis of its parent, or about several in sequence: X, Y and an optional Z.
/// It turns by <see cref="Degrees"/> or <see cref="Radians"/> if one is set, otherwise by a run-time angle.
/// </summary>
/// <param name="parent">Any frame. A phase frame's a, b and c are its X, Y and Z.</param>
/// <param name="axis">The axis to turn about.</param>
[AttributeUsage(AttributeTargets.Struct | AttributeTargets.Class, Inherited = false)]
public sealed class RotationAttribute(Type parent, Axis axis) : Attribute
{
    /// <summary>Two run-time turns. The second is about its axis as the first left it.</summary>
    /// <param name="parent">Any frame.</param>
    /// <param name="first">The axis of the first turn.</param>
    /// <param name="second">The axis of the second turn.</param>
    public RotationAttribute(Type parent, Axis first, Axis second)
        : this(parent, first) => Axes = [first, second];

    /// <summary>Three run-time turns, each about its axis as the turns before left it.</summary>
    /// <param name="parent">Any frame.</param>
    /// <param name="first">The axis of the first turn: Z for an aircraft's yaw.</param>
    /// <param name="second">The axis of the second turn: Y for its pitch.</param>
    /// <param name="third">The axis of the third turn: X for its roll.</param>
    public RotationAttribute(Type parent, Axis first, Axis second, Axis third)
        : this(parent, first) => Axes = [first, second, third];

    /// <summary>The frame that this one follows from.</summary>
    public Type Parent { get; } = parent;

    /// <summary>The axis of the first turn.</summary>
    public Axis Axis { get; } = axis;

    /// <summary>The axes of all turns, in order.</summary>
    public Axis[] Axes { get; } = [axis];

    /// <summary>A constant turn, in degrees.</summary>
    public double Degrees { get; set; }

    /// <summary>A constant turn, in radians.</summary>
    public double Radians { get; set; }

    /// <summary>
    /// Names the run-time angle and its parameter, or one for each turn, as in "yaw, pitch, roll". Frames that name the
    /// same angle turn together.
    /// </summary>
    public string? Angle { get; set; }
}

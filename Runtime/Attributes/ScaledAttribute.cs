namespace Transforms;

/// <summary>A frame whose components are its parent's times a gain: a calibration, a per-unit base or a sign.</summary>
/// <param name="parent">Any frame.</param>
/// <param name="x">The gain of the first axis.</param>
/// <param name="y">The gain of the second axis.</param>
/// <param name="z">The gain of the third axis.</param>
[AttributeUsage(AttributeTargets.Struct | AttributeTargets.Class, Inherited = false)]
public sealed class ScaledAttribute(Type parent, double x, double y, double z = 1) : Attribute
{
    /// <summary>Gives every axis the same gain.</summary>
    /// <param name="parent">Any frame.</param>
    /// <param name="gain">The gain.</param>
    public ScaledAttribute(Type parent, double gain)
        : this(parent, gain, gain, gain) { }

    /// <summary>Gives a gain to each of more than three axes.</summary>
    /// <param name="parent">Any frame.</param>
    /// <param name="gains">The gains, in the order of the axes.</param>
    public ScaledAttribute(Type parent, params double[] gains)
        : this(parent, GainAt(gains, 0), GainAt(gains, 1), GainAt(gains, 2)) => Gains = gains;

    /// <summary>The frame that this one follows from.</summary>
    public Type Parent { get; } = parent;

    /// <summary>The gain of the first axis.</summary>
    public double X { get; } = x;

    /// <summary>The gain of the second axis.</summary>
    public double Y { get; } = y;

    /// <summary>The gain of the third axis.</summary>
    public double Z { get; } = z;

    /// <summary>The gains of the first three axes, or of all that are listed.</summary>
    public double[] Gains { get; } = [x, y, z];

    private static double GainAt(double[] gains, int axis) => axis < gains.Length ? gains[axis] : 1;
}

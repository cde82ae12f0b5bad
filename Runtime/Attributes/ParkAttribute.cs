namespace Transforms;

/// <summary>A frame that turns by a run-time angle: D, Q, and optional further components.</summary>
[AttributeUsage(AttributeTargets.Struct | AttributeTargets.Class, Inherited = false)]
public sealed class ParkAttribute : Attribute
{
    /// <summary>Turns a frame that is no phase frame.</summary>
    /// <param name="parent">The frame to turn, usually a Clarke frame.</param>
    public ParkAttribute(Type parent) => Parent = parent;

    /// <summary>Applies the Clarke transform and the turn in one step.</summary>
    /// <param name="parent">A phase frame.</param>
    /// <param name="scaling">The gain of the Clarke transform.</param>
    public ParkAttribute(Type parent, Scaling scaling)
    {
        Parent = parent;
        Scaling = scaling;
    }

    /// <summary>The frame that this one follows from.</summary>
    public Type Parent { get; }

    /// <summary>The gain of the Clarke transform, if this step includes one.</summary>
    public Scaling? Scaling { get; }

    /// <summary>Names the angle and its parameter. Frames that name the same angle turn together.</summary>
    public string? Angle { get; set; }

    /// <summary>Which axis lies on phase A at θ = 0. The default is d.</summary>
    public Alignment Alignment { get; set; }

    /// <summary>Whether q lags d, which negates the axis that is not on phase A.</summary>
    public bool QLags { get; set; }

    /// <summary>
    /// The multiple of θ that the first plane turns by, within ±1000: −1 for the negative sequence, or the pole pairs
    /// for a mechanical angle.
    /// </summary>
    public int Harmonic { get; set; } = 1;

    /// <summary>
    /// The multiple of θ that each plane turns by, in place of <see cref="Harmonic"/>. A plane that is not listed stands
    /// still.
    /// </summary>
    public int[]? Multiples { get; set; }

    /// <summary>The <see cref="ClarkeAttribute.Harmonics"/> of the Clarke transform, if this step has one.</summary>
    public int[]? Harmonics { get; set; }

    /// <summary>A constant added to the first plane's angle, after its multiple.</summary>
    public double OffsetDegrees { get; set; }
}

namespace Transforms;

/// <summary>
/// A root frame of phase values. With no arguments they are A, B and C, or any two, and then the third is minus their
/// sum. With winding angles or a <see cref="Count"/>, there is one component for each phase.
/// </summary>
[AttributeUsage(AttributeTargets.Struct | AttributeTargets.Class, Inherited = false)]
public sealed class PhasesAttribute : Attribute
{
    /// <summary>Three phases, or <see cref="Count"/> of them, evenly spaced from 0°.</summary>
    public PhasesAttribute() => Degrees = [];

    /// <summary>A phase at each winding angle.</summary>
    /// <param name="degrees">From 2 to 18 electrical angles, in the order of the components.</param>
    public PhasesAttribute(params double[] degrees) => Degrees = degrees;

    /// <summary>The winding angles, if they are listed.</summary>
    public double[] Degrees { get; }

    /// <summary>The number of phases, from 2 to 18, where they are evenly spaced.</summary>
    public int Count { get; set; }

    /// <summary>
    /// Names another circuit, such as a doubly fed machine's rotor. Roots stand for the same phases only if they have
    /// the same angles and the same name.
    /// </summary>
    public string? Winding { get; set; }

    /// <summary>
    /// Whether this root's fixed-point frames multiply in 32 bits (Q15) or 64 bits (Q31), which is faster on a small
    /// core and a few steps less exact. It has no effect on <c>float</c> and <c>double</c> frames.
    /// </summary>
    public bool Narrow { get; set; }

    /// <summary>
    /// Whether this root's frames compute in their number's own width and in bounded time, as an interrupt needs.
    /// Fixed point is then <see cref="Narrow"/>, and three phases gain the members for a <see cref="PwmTimer"/>.
    /// </summary>
    public bool RealTime { get; set; }
}

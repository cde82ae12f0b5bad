namespace Transforms;

/// <summary>A root frame for plain geometry: X, Y and an optional Z. Each such root stands alone.</summary>
[AttributeUsage(AttributeTargets.Struct | AttributeTargets.Class, Inherited = false)]
public sealed class CartesianAttribute : Attribute
{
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

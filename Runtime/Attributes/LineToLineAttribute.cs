namespace Transforms;

/// <summary>
/// A root frame of line-to-line values: Ab = a − b, Bc and Ca, or any two. Its phases have no zero sequence.
/// </summary>
[AttributeUsage(AttributeTargets.Struct | AttributeTargets.Class, Inherited = false)]
public sealed class LineToLineAttribute : Attribute
{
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

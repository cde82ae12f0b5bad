namespace Transforms;

/// <summary>The stationary frame of a phase frame: Alpha, Beta, and optional further components.</summary>
/// <param name="parent">A phase frame.</param>
/// <param name="scaling">The gain of the transform.</param>
[AttributeUsage(AttributeTargets.Struct | AttributeTargets.Class, Inherited = false)]
public sealed class ClarkeAttribute(Type parent, Scaling scaling) : Attribute
{
    /// <summary>The frame that this one follows from.</summary>
    public Type Parent { get; } = parent;

    /// <summary>The gain of the transform.</summary>
    public Scaling Scaling { get; } = scaling;

    /// <summary>
    /// The planes, in order. Each harmonic h gives the rows cos hφ and sin hφ over the winding angles φ, less a row of
    /// zeros. The default is { 1, 0 }: α, β and the zero sequence.
    /// </summary>
    public int[]? Harmonics { get; set; }
}

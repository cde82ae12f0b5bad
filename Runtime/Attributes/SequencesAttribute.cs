namespace Transforms;

/// <summary>
/// The symmetrical components of three phasors: Zero, Positive and Negative, each a <c>Complex</c>. They go by name,
/// and Zero may be left out.
/// </summary>
/// <param name="parent">A phase frame of three <c>Complex</c> phases.</param>
/// <param name="scaling">PowerVariant divides by 3, as relays and textbooks do, and PowerInvariant by √3.</param>
[AttributeUsage(AttributeTargets.Struct | AttributeTargets.Class, Inherited = false)]
public sealed class SequencesAttribute(Type parent, Scaling scaling) : Attribute
{
    /// <summary>The frame that this one follows from.</summary>
    public Type Parent { get; } = parent;

    /// <summary>The gain of the transform.</summary>
    public Scaling Scaling { get; } = scaling;
}

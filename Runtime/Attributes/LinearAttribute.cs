namespace Transforms;

/// <summary>
/// A frame whose components are a constant, invertible matrix times its parent's: another order of axes, a sensor's
/// mounting, or cross-talk. It is of its parent's kind.
/// </summary>
/// <param name="parent">Any frame.</param>
/// <param name="entries">The matrix by rows, on all of the parent's axes or on those that the parent stores.</param>
[AttributeUsage(AttributeTargets.Struct | AttributeTargets.Class, Inherited = false)]
public sealed class LinearAttribute(Type parent, params double[] entries) : Attribute
{
    /// <summary>The frame that this one follows from.</summary>
    public Type Parent { get; } = parent;

    /// <summary>The matrix, by rows.</summary>
    public double[] Entries { get; } = entries;
}

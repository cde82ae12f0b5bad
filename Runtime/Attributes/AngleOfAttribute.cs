namespace Transforms;

/// <summary>Tells the analyzers which frame's run-time angle a value is.</summary>
/// <param name="frame">A frame that turns, or one that follows from such a frame.</param>
[AttributeUsage(
    AttributeTargets.Parameter | AttributeTargets.Field | AttributeTargets.Property | AttributeTargets.ReturnValue
)]
public sealed class AngleOfAttribute(Type frame) : Attribute
{
    /// <summary>The frame.</summary>
    public Type Frame { get; } = frame;
}

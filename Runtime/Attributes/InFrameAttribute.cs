namespace Transforms;

/// <summary>Tells the analyzers which frame a raw number, vector, array or span is in.</summary>
[AttributeUsage(
    AttributeTargets.Parameter | AttributeTargets.Field | AttributeTargets.Property | AttributeTargets.ReturnValue
)]
public sealed class InFrameAttribute : Attribute
{
    /// <summary>Labels a value as being in a frame.</summary>
    /// <param name="frame">The frame.</param>
    public InFrameAttribute(Type frame) => Frame = frame;

    /// <summary>Labels a value as one component of a frame.</summary>
    /// <param name="frame">The frame.</param>
    /// <param name="component">The name of the component, such as <c>nameof(Dq0.D)</c>.</param>
    public InFrameAttribute(Type frame, string component)
    {
        Frame = frame;
        Component = component;
    }

    /// <summary>The frame.</summary>
    public Type Frame { get; }

    /// <summary>The name of the component, if the label names one.</summary>
    public string? Component { get; }
}

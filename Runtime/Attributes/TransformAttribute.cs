namespace Transforms;

/// <summary>Implements a partial method as the route between the two frames in its signature, on single values or on spans.</summary>
[AttributeUsage(AttributeTargets.Method, Inherited = false)]
public sealed class TransformAttribute : Attribute
{
    /// <summary>Whether the value is an angular velocity or a torque, which changes sign where the route mirrors.</summary>
    public bool Axial { get; set; }

    /// <summary>For a method that gives an attitude as a quaternion: the frame whose vectors that quaternion turns.</summary>
    public Type? From { get; set; }

    /// <summary>The frame that the quaternion turns them into.</summary>
    public Type? To { get; set; }
}

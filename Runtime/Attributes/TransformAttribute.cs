namespace Transforms;

/// <summary>Implements a partial method as the route between the two frames in its signature, on single values or on spans.</summary>
[AttributeUsage(AttributeTargets.Method, Inherited = false)]
public sealed class TransformAttribute : Attribute;

namespace Transforms;

/// <summary>A root frame for plain geometry: X, Y and an optional Z. Each such root stands alone.</summary>
[AttributeUsage(AttributeTargets.Struct | AttributeTargets.Class, Inherited = false)]
public sealed class CartesianAttribute : Attribute;

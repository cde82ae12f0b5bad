namespace Transforms;

/// <summary>A root frame of line-to-line values: Ab = a − b, Bc and Ca, or any two. Its phases have no zero sequence.</summary>
[AttributeUsage(AttributeTargets.Struct | AttributeTargets.Class, Inherited = false)]
public sealed class LineToLineAttribute : Attribute;

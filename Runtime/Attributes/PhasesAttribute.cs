namespace Transforms;

/// <summary>A root frame of phase values: A, B and C, or any two. With two, the third is minus their sum.</summary>
[AttributeUsage(AttributeTargets.Struct | AttributeTargets.Class, Inherited = false)]
public sealed class PhasesAttribute : Attribute;

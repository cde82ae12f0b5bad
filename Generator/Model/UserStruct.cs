namespace Transforms.Generator.Model;

/// <summary>A struct of the user's that kernels read and build. It holds no symbol and compares by value.</summary>
/// <param name="Type">Its names.</param>
/// <param name="Number">The type of its components.</param>
/// <param name="Components">The members that hold them, in declaration order.</param>
/// <param name="Construction">How to build it.</param>
/// <param name="VectorForms">Which span forms may bypass that.</param>
public abstract record UserStruct(
    TypeName Type,
    NumberType Number,
    EquatableArray<Component> Components,
    Construction Construction,
    VectorForms VectorForms
)
{
    public string Name => Type.Simple;

    /// <summary>The frame that it is, or whose axes it has.</summary>
    public abstract Frame InFrame { get; }

    /// <summary>The real numbers that it holds: each component, or the two parts of a complex one.</summary>
    public IReadOnlyList<Component> Parts => Number.IsComplex ? [.. Components.SelectMany(Number.PartsOf)] : Components;
}

/// <summary>A member of the user's struct and the axis that it holds.</summary>
/// <param name="Name">The member's name.</param>
/// <param name="Axis">The axis.</param>
/// <param name="IsNegated">Whether it holds the axis's negative, as Vcb does of bc.</param>
public sealed record Component(string Name, int Axis, bool IsNegated = false)
{
    /// <summary>The half of a complex member that it stands for, if it is not the whole.</summary>
    public ComplexPart? Part { get; init; }

    /// <summary>What follows the member's name, in every language.</summary>
    public string Suffix => Part is null ? "" : $".{Part}";
}

public enum ComplexPart
{
    Real,
    Imaginary,
}

/// <summary>The ways that generated code names a type.</summary>
/// <param name="Id">Tells it from every other type, in any assembly.</param>
/// <param name="Simple">Its own name.</param>
/// <param name="Qualified">Its name in code, from <c>global::</c>.</param>
/// <param name="InAttribute">Its name in an attribute, or null where this assembly may not see it.</param>
public sealed record TypeName(string Id, string Simple, string Qualified, string? InAttribute);

/// <summary>The values of <c>Transforms.CompilerServices.VectorForms</c>.</summary>
public enum VectorForms
{
    None = 0,
    Columns = 1,
    All = 2,
}

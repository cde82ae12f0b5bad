namespace Transforms.Generator.Model;

/// <summary>A valid frame and, through <see cref="Parent"/>, all that it follows from. It holds no symbol and compares by value.</summary>
public sealed record Frame(
    TypeName Type,
    Frame? Parent,
    Step Step,
    FrameKind Kind,
    NumberType Number,
    EquatableArray<Component> Components,
    Construction Construction,
    VectorForms VectorForms)
{
    /// <summary>The number of axes of every frame.</summary>
    public const int Axes = 3;

    public const int MaximumSteps = 16, MaximumAngles = 8, MaximumHarmonic = 1000;

    public string Name => Type.Simple;

    public Frame Root => Parent?.Root ?? this;

    /// <summary>The frames from the root to this one.</summary>
    public IReadOnlyList<Frame> Lineage => Parent is null ? [this] : [.. Parent.Lineage, this];

    /// <summary>The last angle on the way from the root.</summary>
    public RunTimeAngle? NearestAngle => Step.Angle ?? Parent?.NearestAngle;

    public Frame? NearestPhaseFrame => Kind.IsPhaseFrame ? this : Parent?.NearestPhaseFrame;

    public Component? ComponentOn(int axis) => Components.FirstOrDefault(component => component.Axis == axis);

    /// <summary>All phase roots stand for the same phases; any other root stands alone.</summary>
    public bool IsRelatedTo(Frame other) => Root.Type.Id == other.Root.Type.Id || (Root.Kind.IsPhaseFrame && other.Root.Kind.IsPhaseFrame);
}

/// <summary>A member of the user's struct and the axis that it holds.</summary>
public sealed record Component(string Name, int Axis);

/// <summary>The ways that generated code names a type.</summary>
/// <param name="Id">Tells it from every other type, in any assembly.</param>
/// <param name="Simple">Its own name.</param>
/// <param name="Qualified">Its name in code, from <c>global::</c>.</param>
/// <param name="InAttribute">Its name in an attribute's <c>typeof</c>, or null where this assembly cannot be sure to see it.</param>
public sealed record TypeName(string Id, string Simple, string Qualified, string? InAttribute);

/// <summary>The values of <c>Transforms.CompilerServices.VectorForms</c>.</summary>
public enum VectorForms
{
    None = 0,
    Columns = 1,
    All = 2,
}

using System.ComponentModel;

namespace Transforms.CompilerServices;

/// <summary>
/// Records what metadata does not show of a frame, for frames in other assemblies that follow from it.
/// </summary>
/// <param name="vectorForms">Which span forms may bypass the struct's constructor.</param>
/// <param name="components">The names of the components, in declaration order.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
[AttributeUsage(AttributeTargets.Struct, Inherited = false)]
public sealed class FrameLayoutAttribute(VectorForms vectorForms, params string[] components) : Attribute
{
    /// <summary>Which span forms may bypass the struct's constructor.</summary>
    public VectorForms VectorForms { get; } = vectorForms;

    /// <summary>The names of the components, in declaration order.</summary>
    public IReadOnlyList<string> Components { get; } = components;

    /// <summary>The constructor's parameter for each component. Unset if an object initializer sets them.</summary>
    public string[]? Parameters { get; set; }

    /// <summary>
    /// The format of this record. Format 1, which version 1.0 wrote, has none of the properties below.
    /// </summary>
    public int Format { get; set; } = 1;

    /// <summary>The axis of each component.</summary>
    public int[]? Axes { get; set; }

    /// <summary>The names of the components that hold the negative of their axis.</summary>
    public string[]? Negated { get; set; }

    /// <summary>All of the constructor's parameters, in order. Unset if they are <see cref="Parameters"/>.</summary>
    public string[]? Constructor { get; set; }
}

using System.ComponentModel;

namespace Transforms.CompilerServices;

/// <summary>Records on a generated frame what metadata does not show, for frames in other assemblies that follow from it.</summary>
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

    /// <summary>The names of the constructor parameters that set the components, in the same order. Unset if an object initializer sets them.</summary>
    public string[]? Parameters { get; set; }
}

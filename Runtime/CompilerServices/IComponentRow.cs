using System.ComponentModel;

namespace Transforms.CompilerServices;

/// <summary>The components of one element, wherever they lie in memory.</summary>
/// <typeparam name="T">Their number type.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IComponentRow<T>
{
    /// <summary>A component, by its place in the declaration.</summary>
    T this[int component] { get; set; }
}

namespace Transforms.CompilerServices;

/// <summary>Where the components of the sources, or of the results, lie.</summary>
internal unsafe interface IComponentMemory<T>
    where T : unmanaged
{
    /// <summary>The address of a component of the element 0.</summary>
    T* StartOf(int component);
}

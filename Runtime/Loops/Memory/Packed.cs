namespace Transforms.CompilerServices;

/// <summary>Structs that hold two or three components in order, and nothing else.</summary>
[method: MethodImpl(AggressiveInlining)]
internal readonly unsafe struct Packed<T>(void* structs) : IComponentMemory<T>
    where T : unmanaged
{
    [MethodImpl(AggressiveInlining)]
    public T* StartOf(int component) => (T*)structs + component;
}

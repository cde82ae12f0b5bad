namespace Transforms.CompilerServices;

/// <summary>Structs that hold pairs of doubles in order, as phasors do, and nothing else.</summary>
[method: MethodImpl(AggressiveInlining)]
internal readonly unsafe struct Paired<T>(void* structs) : IComponentMemory<T>
    where T : unmanaged
{
    [MethodImpl(AggressiveInlining)]
    public T* StartOf(int component) => (T*)structs + component;
}

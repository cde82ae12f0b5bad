namespace Transforms.CompilerServices;

/// <summary>Any number of columns.</summary>
[method: MethodImpl(AggressiveInlining)]
internal readonly unsafe struct ColumnTable<T>(T** columns) : IComponentMemory<T>
    where T : unmanaged
{
    [MethodImpl(AggressiveInlining)]
    public T* StartOf(int component) => columns[component];
}

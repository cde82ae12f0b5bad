namespace Transforms.CompilerServices;

/// <summary>One element of some columns.</summary>
[method: MethodImpl(AggressiveInlining)]
internal unsafe struct ColumnRow<T, TColumns>(TColumns columns, nint index) : IComponentRow<T>
    where T : unmanaged
    where TColumns : struct, IComponentMemory<T>
{
    public T this[int component]
    {
        [MethodImpl(AggressiveInlining)]
        get => columns.StartOf(component)[index];
        [MethodImpl(AggressiveInlining)]
        set => columns.StartOf(component)[index] = value;
    }
}

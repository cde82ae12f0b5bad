namespace Transforms.CompilerServices;

/// <summary>Up to three columns, whose pointers the JIT keeps in registers.</summary>
[method: MethodImpl(AggressiveInlining)]
internal readonly unsafe struct FewColumns<T>(T* x, T* y, T* z) : IComponentMemory<T>
    where T : unmanaged
{
    [MethodImpl(AggressiveInlining)]
    public T* StartOf(int component)
    {
        if (component == 0)
        {
            return x;
        }

        return component == 1 ? y : z;
    }
}

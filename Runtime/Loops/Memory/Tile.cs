namespace Transforms.CompilerServices;

/// <summary>Short columns on the stack, which stand in for a stretch of structs and keep their indices.</summary>
internal readonly unsafe struct Tile<T> : IComponentMemory<T>
    where T : unmanaged
{
    /// <summary>Long enough that a column's first stores have reached the cache when a vector loads them.</summary>
    public const int Length = 128;

    private const int CacheLine = 64;

    private readonly T* _origin;

    /// <param name="memory">As many bytes as <see cref="BytesFor"/> asks.</param>
    /// <param name="firstIndex">The index of the first element that it holds.</param>
    [MethodImpl(AggressiveInlining)]
    public Tile(byte* memory, nint firstIndex)
    {
        nint aligned = ((nint)memory + CacheLine - 1) & -CacheLine;
        _origin = (T*)aligned - firstIndex;
    }

    [MethodImpl(AggressiveInlining)]
    public static int BytesFor(int components) => (components * Length * sizeof(T)) + CacheLine;

    [MethodImpl(AggressiveInlining)]
    public T* StartOf(int component) => _origin + (component * Length);
}

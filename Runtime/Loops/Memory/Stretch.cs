#if NET
namespace Transforms.CompilerServices;

/// <summary>The elements that are still to do. A loop takes them from the start, or backward from the end.</summary>
[method: MethodImpl(AggressiveInlining)]
internal struct Stretch(nint start, nint end, bool isBackward)
{
    public readonly bool IsBackward = isBackward;
    public nint Start = start;
    public nint End = end;

    /// <summary>Whether there is an element for each lane of a vector.</summary>
    [MethodImpl(AggressiveInlining)]
    public readonly unsafe bool Fills<TLane>(int vectorBits)
        where TLane : unmanaged => End - Start >= vectorBits / (8 * sizeof(TLane));

    /// <summary>Removes the next elements, and returns the lowest of their indices.</summary>
    [MethodImpl(AggressiveInlining)]
    public nint Take(nint count)
    {
        if (IsBackward)
        {
            End -= count;
            return End;
        }

        Start += count;
        return Start - count;
    }
}
#endif

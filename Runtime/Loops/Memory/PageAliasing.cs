#if NET
namespace Transforms.CompilerServices;

/// <summary>
/// A processor first compares a load with earlier stores by its place in a 4 KiB page, and holds it up on a match.
/// Arrays of 1,024 floats that are allocated in a row each start 24 bytes further into the page, so every store to
/// the last matches a coming load from the first. Run backward, the same loop has passed those places.
/// </summary>
internal static unsafe class PageAliasing
{
    /// <summary>The fewest elements for which choosing a direction saves more than it costs.</summary>
    public const int FewestElements = 512;

    private const int Page = 4096;

    // How far the loads run ahead of the stores that are not yet done, in bytes.
    private const int Reach = 256;

    /// <summary>1 if stores to the output hold up a forward loop's loads, −1 if a backward one's, and else 0.</summary>
    [MethodImpl(AggressiveInlining)]
    public static int Vote(void* input, void* output)
    {
        nint lead = ((nint)output - (nint)input) & (Page - 1);
        if (lead > Page - Reach)
        {
            return -1;
        }

        return lead is > 0 and < Reach ? 1 : 0;
    }
}
#endif

#if NET
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
#endif

namespace Transforms;

/// <summary>What the span kernels use on this processor.</summary>
public static class Hardware
{
    /// <summary>
    /// The widest vector that the span kernels use, in bits: 512, 256 or 128, or 0 where they go element by element.
    /// </summary>
    public static int VectorBits
    {
        [MethodImpl(AggressiveInlining)]
        get
        {
#if NET
            if (Vector128.IsHardwareAccelerated && Avx2.IsSupported && Fma.IsSupported)
            {
                return Vector512.IsHardwareAccelerated ? 512 : 256;
            }

            return Vector128.IsHardwareAccelerated ? 128 : 0;
#else
            return 0;
#endif
        }
    }
}

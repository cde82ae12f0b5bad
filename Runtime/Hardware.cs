namespace Transforms;

/// <summary>What the span kernels use on this processor.</summary>
public static class Hardware
{
    /// <summary>The widest vector that the span kernels use, in bits: 512, 256 or 128, or 0 where they go element by element.</summary>
    public static int VectorBits
    {
        [MethodImpl(AggressiveInlining)]
#if NET
        get => !System.Runtime.Intrinsics.Vector128.IsHardwareAccelerated ? 0
            : !System.Runtime.Intrinsics.X86.Avx2.IsSupported || !System.Runtime.Intrinsics.X86.Fma.IsSupported ? 128
            : !System.Runtime.Intrinsics.Vector512.IsHardwareAccelerated ? 256
            : 512;
#else
        get => 0;
#endif
    }
}

namespace Transforms;

/// <summary>Single-number primitives that differ between target frameworks.</summary>
internal static unsafe class Scalar
{
#if NET
    /// <summary>Whether the processor fuses a product and a sum. Without it, a fused call is slow software.</summary>
    public static bool HasFma
    {
        [MethodImpl(AggressiveInlining)]
        get => System.Runtime.Intrinsics.X86.Fma.IsSupported || System.Runtime.Intrinsics.Arm.AdvSimd.Arm64.IsSupported;
    }

    [MethodImpl(AggressiveInlining)]
    public static int Bits(float value) => BitConverter.SingleToInt32Bits(value);

    [MethodImpl(AggressiveInlining)]
    public static float FromBits(int bits) => BitConverter.Int32BitsToSingle(bits);

    [MethodImpl(AggressiveInlining)]
    public static ulong MultiplyHigh(ulong a, ulong b) =>
        System.Runtime.Intrinsics.X86.Bmi2.X64.IsSupported
            ? System.Runtime.Intrinsics.X86.Bmi2.X64.MultiplyNoFlags(a, b)
            : Math.BigMul(a, b, out _);
#else
    public static bool HasFma => false;

    [MethodImpl(AggressiveInlining)]
    public static int Bits(float value) => *(int*)&value;

    [MethodImpl(AggressiveInlining)]
    public static float FromBits(int bits) => *(float*)&bits;

    public static ulong MultiplyHigh(ulong a, ulong b)
    {
        ulong aLow = (uint)a;
        ulong aHigh = a >> 32;
        ulong bLow = (uint)b;
        ulong bHigh = b >> 32;
        ulong first = (aHigh * bLow) + ((aLow * bLow) >> 32);
        ulong second = (aLow * bHigh) + (uint)first;
        return (aHigh * bHigh) + (first >> 32) + (second >> 32);
    }
#endif

    [MethodImpl(AggressiveInlining)]
    public static bool IsFinite(double value) => Math.Abs(value) <= double.MaxValue;
}

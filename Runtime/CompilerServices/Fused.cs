using System.ComponentModel;

namespace Transforms.CompilerServices;

/// <summary>
/// A product and a sum: one instruction where the processor has it, and two where it has not.
/// Never a slow library call.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Fused
{
    /// <summary>left·right + addend.</summary>
    [MethodImpl(AggressiveInlining)]
    public static float MultiplyAdd(float left, float right, float addend) =>
#if NET
        Scalar.HasFma ? MathF.FusedMultiplyAdd(left, right, addend) :
#endif
            (left * right) + addend;

    /// <summary>left·right − subtrahend.</summary>
    [MethodImpl(AggressiveInlining)]
    public static float MultiplySubtract(float left, float right, float subtrahend) =>
#if NET
        Scalar.HasFma ? MathF.FusedMultiplyAdd(left, right, -subtrahend) :
#endif
            (left * right) - subtrahend;

    /// <summary>left·right + addend.</summary>
    [MethodImpl(AggressiveInlining)]
    public static double MultiplyAdd(double left, double right, double addend) =>
#if NET
        Scalar.HasFma ? Math.FusedMultiplyAdd(left, right, addend) :
#endif
            (left * right) + addend;

    /// <summary>left·right − subtrahend.</summary>
    [MethodImpl(AggressiveInlining)]
    public static double MultiplySubtract(double left, double right, double subtrahend) =>
#if NET
        Scalar.HasFma ? Math.FusedMultiplyAdd(left, right, -subtrahend) :
#endif
            (left * right) - subtrahend;
}

using System.Runtime.CompilerServices;

namespace Transforms.Benchmarks;

/// <summary>The parts of a current loop as a careful engineer writes them: in floats, with no needless branch.</summary>
internal static class HandControl
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static float Length(float d, float q) => MathF.Sqrt((d * d) + (q * q));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (float D, float Q) Limit(float d, float q, float maximum)
    {
        float squares = (d * d) + (q * q);
        if (squares <= maximum * maximum)
        {
            return (d, q);
        }

        float factor = maximum / MathF.Sqrt(squares);
        return (d * factor, q * factor);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (float D, float Q) LimitDFirst(float d, float q, float maximum)
    {
        d = Clamp(d, -maximum, maximum);
        float left = MathF.Sqrt((maximum - d) * (maximum + d));
        return (d, Clamp(q, -left, left));
    }

    /// <summary>Duties from 0 to 1 that keep the direction, and are equal on a dead bus or a NaN.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (float A, float B, float C) SpaceVectorDuty(float a, float b, float c, float bus)
    {
        if (!(bus > 0) || !float.IsFinite(a + b + c))
        {
            return (0.5f, 0.5f, 0.5f);
        }

        (float top, float bottom) = Ends(a, b, c);
        float perVolt = 1 / float.MaxNative(top - bottom, bus);
        float offset = 0.5f - (0.5f * (top + bottom) * perVolt);
        return (
            Clamp((a * perVolt) + offset, 0, 1),
            Clamp((b * perVolt) + offset, 0, 1),
            Clamp((c * perVolt) + offset, 0, 1)
        );
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (float Top, float Bottom) Ends(float a, float b, float c) =>
        (float.MaxNative(a, float.MaxNative(b, c)), float.MinNative(a, float.MinNative(b, c)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static float Clamp(float value, float lowest, float highest) =>
        float.MinNative(float.MaxNative(value, lowest), highest);
}

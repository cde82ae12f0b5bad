using System.ComponentModel;

namespace Transforms.CompilerServices;

/// <summary>The lengths and angles of generated frames.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static partial class Geometry
{
    /// <summary>The length of a vector, with no overflow or underflow in the squares.</summary>
    [MethodImpl(AggressiveInlining)]
    public static float Length(float x, float y, float z = 0) =>
        (float)Math.Sqrt(((double)x * x) + ((double)y * y) + ((double)z * z));

    /// <inheritdoc cref="Length(float, float, float)"/>
    [MethodImpl(AggressiveInlining)]
    public static double Length(double x, double y, double z = 0)
    {
        double squares = (x * x) + (y * y) + (z * z);
        return squares is > 1e-280 and < 1e280 ? Math.Sqrt(squares) : RescaledLength(x, y, z, squares > 1 ? -600 : 600);
    }

    /// <summary>The angle from the first axis toward the second, in radians within ±π.</summary>
    [MethodImpl(AggressiveInlining)]
    public static float Angle(float x, float y) => (float)Math.Atan2(y, x);

    /// <inheritdoc cref="Angle(float, float)"/>
    [MethodImpl(AggressiveInlining)]
    public static double Angle(double x, double y) => Math.Atan2(y, x);

    /// <summary>The sine and cosine of an angle in radians.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void Evaluate(float radians, out float sin, out float cos) =>
        (sin, cos) = SinCosF.FromRadians(radians);

    /// <inheritdoc cref="Evaluate(float, out float, out float)"/>
    [MethodImpl(AggressiveInlining)]
    public static void Evaluate(double radians, out double sin, out double cos) =>
        (sin, cos) = SinCos.FromRadians(radians);

    /// <summary>The factor that brings a length down to a maximum, or 1 if it is within it. A negative maximum counts as 0.</summary>
    [MethodImpl(AggressiveInlining)]
    public static float LimitFactor(float length, float maximum)
    {
        if (length <= maximum)
        {
            return 1;
        }

        return maximum <= 0 ? 0 : maximum / length;
    }

    /// <inheritdoc cref="LimitFactor(float, float)"/>
    [MethodImpl(AggressiveInlining)]
    public static double LimitFactor(double length, double maximum)
    {
        if (length <= maximum)
        {
            return 1;
        }

        return maximum <= 0 ? 0 : maximum / length;
    }

    private static double RescaledLength(double x, double y, double z, int exponent)
    {
        double scale = BitConverter.Int64BitsToDouble((1023L + exponent) << 52);
        x *= scale;
        y *= scale;
        z *= scale;
        return Math.Sqrt((x * x) + (y * y) + (z * z)) / scale;
    }
}

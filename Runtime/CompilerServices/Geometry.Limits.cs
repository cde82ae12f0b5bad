namespace Transforms.CompilerServices;

// A vector is shortened by one factor. Where that is too small to be exact, because the length has overflowed or the
// maximum is tiny, the vector is first divided by its largest component and then stretched to the maximum.
public static partial class Geometry
{
    private const float SmallestNormalSingle = 1.17549435e-38f;
    private const double SmallestNormalDouble = 2.2250738585072014e-308;

    /// <summary>Shortens a vector to a maximum length, keeping its direction. A negative maximum counts as 0.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void Limit(float x, float y, float maximum, out float limitedX, out float limitedY)
    {
        float factor = LimitFactor(Length(x, y), maximum);
        bool isExtreme = factor < SmallestNormalSingle;
        limitedX = isExtreme ? Stretched(x, x, y, z: 0, maximum) : x * factor;
        limitedY = isExtreme ? Stretched(y, x, y, z: 0, maximum) : y * factor;
    }

    /// <inheritdoc cref="Limit(float, float, float, out float, out float)"/>
    [MethodImpl(AggressiveInlining)]
    public static void Limit(
        float x,
        float y,
        float z,
        float maximum,
        out float limitedX,
        out float limitedY,
        out float limitedZ
    )
    {
        float factor = LimitFactor(Length(x, y, z), maximum);
        bool isExtreme = factor < SmallestNormalSingle;
        limitedX = isExtreme ? Stretched(x, x, y, z, maximum) : x * factor;
        limitedY = isExtreme ? Stretched(y, x, y, z, maximum) : y * factor;
        limitedZ = isExtreme ? Stretched(z, x, y, z, maximum) : z * factor;
    }

    /// <inheritdoc cref="Limit(float, float, float, out float, out float)"/>
    [MethodImpl(AggressiveInlining)]
    public static void Limit(double x, double y, double maximum, out double limitedX, out double limitedY)
    {
        double factor = LimitFactor(Length(x, y), maximum);
        bool isExtreme = factor < SmallestNormalDouble;
        limitedX = isExtreme ? Stretched(x, x, y, z: 0, maximum) : x * factor;
        limitedY = isExtreme ? Stretched(y, x, y, z: 0, maximum) : y * factor;
    }

    /// <inheritdoc cref="Limit(float, float, float, out float, out float)"/>
    [MethodImpl(AggressiveInlining)]
    public static void Limit(
        double x,
        double y,
        double z,
        double maximum,
        out double limitedX,
        out double limitedY,
        out double limitedZ
    )
    {
        double factor = LimitFactor(Length(x, y, z), maximum);
        bool isExtreme = factor < SmallestNormalDouble;
        limitedX = isExtreme ? Stretched(x, x, y, z, maximum) : x * factor;
        limitedY = isExtreme ? Stretched(y, x, y, z, maximum) : y * factor;
        limitedZ = isExtreme ? Stretched(z, x, y, z, maximum) : z * factor;
    }

    [MethodImpl(NoInlining)]
    private static float Stretched(float component, float x, float y, float z, float length)
    {
        float largest = Math.Max(Math.Abs(x), Math.Max(Math.Abs(y), Math.Abs(z)));
        if (!(largest > 0 && length > 0))
        {
            return Over(component, largest) * 0;
        }

        return Over(component, largest) / Length(Over(x, largest), Over(y, largest), Over(z, largest)) * length;
    }

    private static float Over(float component, float largest)
    {
        if (float.IsInfinity(component))
        {
            return Math.Sign(component);
        }

        return largest > 0 ? component / largest : component;
    }

    [MethodImpl(NoInlining)]
    private static double Stretched(double component, double x, double y, double z, double length)
    {
        double largest = Math.Max(Math.Abs(x), Math.Max(Math.Abs(y), Math.Abs(z)));
        if (!(largest > 0 && length > 0))
        {
            return Over(component, largest) * 0;
        }

        return Over(component, largest) / Length(Over(x, largest), Over(y, largest), Over(z, largest)) * length;
    }

    private static double Over(double component, double largest)
    {
        if (double.IsInfinity(component))
        {
            return Math.Sign(component);
        }

        return largest > 0 ? component / largest : component;
    }
}

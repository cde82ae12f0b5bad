namespace Transforms.CompilerServices;

// The direction and the limit by axes. For floats they use float operations alone, which a small processor has.
public static partial class Geometry
{
    // Between these, a sum of squares has lost no bits.
    private const float TinySingle = 1e-30f;
    private const float HugeSingle = 1e30f;
    private const double TinyDouble = 1e-280;
    private const double HugeDouble = 1e280;

    /// <summary>The sine and cosine of a vector's angle. The zero vector has the angle 0.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void Direction(float x, float y, out float sin, out float cos)
    {
        float squares = (x * x) + (y * y);
        if (squares is not (> TinySingle and < HugeSingle))
        {
            float largest = Math.Max(Math.Abs(x), Math.Abs(y));
            x = largest == 0 ? 1 : Over(x, largest);
            y = largest == 0 ? 0 : Over(y, largest);
            squares = (x * x) + (y * y);
        }

        float length = Sqrt(squares);
        sin = y / length;
        cos = x / length;
    }

    /// <summary>Clamps one axis to a maximum, and the other to the length that is left.</summary>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="first"/> is neither X nor Y.</exception>
    [MethodImpl(AggressiveInlining)]
    public static void LimitFirst(float x, float y, float maximum, Axis first, out float limitedX, out float limitedY)
    {
        float limit = maximum < 0 ? 0 : maximum;
        if (IsX(first))
        {
            limitedX = Clamp(x, limit);
            limitedY = ClampToRest(y, Math.Abs(limitedX), limit);
        }
        else
        {
            limitedY = Clamp(y, limit);
            limitedX = ClampToRest(x, Math.Abs(limitedY), limit);
        }
    }

    /// <inheritdoc cref="Direction(float, float, out float, out float)"/>
    [MethodImpl(AggressiveInlining)]
    public static void Direction(double x, double y, out double sin, out double cos)
    {
        double squares = (x * x) + (y * y);
        if (squares is not (> TinyDouble and < HugeDouble))
        {
            double largest = Math.Max(Math.Abs(x), Math.Abs(y));
            x = largest == 0 ? 1 : Over(x, largest);
            y = largest == 0 ? 0 : Over(y, largest);
            squares = (x * x) + (y * y);
        }

        double length = Math.Sqrt(squares);
        sin = y / length;
        cos = x / length;
    }

    /// <inheritdoc cref="LimitFirst(float, float, float, Axis, out float, out float)"/>
    [MethodImpl(AggressiveInlining)]
    public static void LimitFirst(
        double x,
        double y,
        double maximum,
        Axis first,
        out double limitedX,
        out double limitedY
    )
    {
        double limit = maximum < 0 ? 0 : maximum;
        if (IsX(first))
        {
            limitedX = Clamp(x, limit);
            limitedY = ClampToRest(y, Math.Abs(limitedX), limit);
        }
        else
        {
            limitedY = Clamp(y, limit);
            limitedX = ClampToRest(x, Math.Abs(limitedY), limit);
        }
    }

    [MethodImpl(AggressiveInlining)]
    internal static bool IsX(Axis first)
    {
        if (first is not (Axis.X or Axis.Y))
        {
            ThrowNoAxisOfPlane(first);
        }

        return first == Axis.X;
    }

    private static void ThrowNoAxisOfPlane(Axis first) =>
        throw new ArgumentOutOfRangeException(nameof(first), first, "The plane's axes are Axis.X and Axis.Y.");

    // A root that is taken in double and rounded to float is the correctly rounded one.
    [MethodImpl(AggressiveInlining)]
    internal static float Sqrt(float value) =>
#if NETSTANDARD2_0
        (float)Math.Sqrt(value);
#else
        MathF.Sqrt(value);
#endif

    [MethodImpl(AggressiveInlining)]
    private static float Clamp(float value, float limit)
    {
        if (Math.Abs(value) <= limit)
        {
            return value;
        }

        float bound = value < 0 ? -limit : limit;
        return float.IsNaN(value) ? value : bound;
    }

    [MethodImpl(AggressiveInlining)]
    private static float ClampToRest(float value, float used, float limit)
    {
        float restSquared = (limit - used) * (limit + used);
        if (value * value < restSquared)
        {
            return value;
        }

        return Clamp(
            value,
            restSquared is > TinySingle and < HugeSingle ? Sqrt(restSquared) : ExtremeRest(used, limit)
        );
    }

    [MethodImpl(AggressiveInlining)]
    private static float ExtremeRest(float used, float limit)
    {
        if (limit == 0 || limit > float.MaxValue)
        {
            return limit;
        }

        return limit * Sqrt((limit - used) / limit * (1 + (used / limit)));
    }

    [MethodImpl(AggressiveInlining)]
    private static double Clamp(double value, double limit)
    {
        if (Math.Abs(value) <= limit)
        {
            return value;
        }

        double bound = value < 0 ? -limit : limit;
        return double.IsNaN(value) ? value : bound;
    }

    [MethodImpl(AggressiveInlining)]
    private static double ClampToRest(double value, double used, double limit)
    {
        double restSquared = (limit - used) * (limit + used);
        if (value * value < restSquared)
        {
            return value;
        }

        return Clamp(
            value,
            restSquared is > TinyDouble and < HugeDouble ? Math.Sqrt(restSquared) : ExtremeRest(used, limit)
        );
    }

    [MethodImpl(AggressiveInlining)]
    private static double ExtremeRest(double used, double limit)
    {
        if (limit == 0 || limit > double.MaxValue)
        {
            return limit;
        }

        return limit * Math.Sqrt((limit - used) / limit * (1 + (used / limit)));
    }
}

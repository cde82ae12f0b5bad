using System.ComponentModel;

namespace Transforms.CompilerServices;

/// <summary>
/// <see cref="Geometry"/> in integers: Q15 in an <see cref="int"/>, and Q31 in a <see cref="long"/>. Three squares fit
/// the unsigned word, so nothing wraps. A result may pass full scale, and generated code saturates it.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static partial class FixedGeometry
{
    internal const int Q15Point = 15;
    internal const int Q31Point = 31;

    /// <summary>The length of a vector, rounded to the nearest step.</summary>
    public static int Length(int x, int y) => Length(x, y, z: 0);

    /// <inheritdoc cref="Length(int, int)"/>
    public static int Length(int x, int y, int z)
    {
        uint root = Root(Squares(x, y, z), out uint rest);
        return (int)(rest > root ? root + 1 : root);
    }

    /// <summary>The sine and cosine of a vector's angle. The zero vector has the angle 0.</summary>
    public static void Direction(int x, int y, out int sin, out int cos)
    {
        x = x == 0 && y == 0 ? 1 : x;

        // The rounded length of a short vector would have too few bits.
        while ((Math.Abs(x) | Math.Abs(y)) < 1 << (Q15Point - 1))
        {
            x *= 2;
            y *= 2;
        }

        int length = Length(x, y);
        sin = RoundedQuotient(y * (1 << Q15Point), length);
        cos = RoundedQuotient(x * (1 << Q15Point), length);
    }

    /// <summary>Shortens a vector to a maximum length, and never leaves it longer. A negative maximum counts as 0.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void Limit(int x, int y, int maximum, out int limitedX, out int limitedY) =>
        Limit(x, y, z: 0, maximum, out limitedX, out limitedY, out _);

    /// <inheritdoc cref="Limit(int, int, int, out int, out int)"/>
    [MethodImpl(AggressiveInlining)]
    public static void Limit(int x, int y, int z, int maximum, out int limitedX, out int limitedY, out int limitedZ)
    {
        int limit = Math.Max(maximum, 0);
        uint squares = Squares(x, y, z);
        if (squares > (uint)(limit * limit))
        {
            uint root = Root(squares, out uint rest);
            int length = (int)(rest > 0 ? root + 1 : root);
            x = x * limit / length;
            y = y * limit / length;
            z = z * limit / length;
        }

        limitedX = x;
        limitedY = y;
        limitedZ = z;
    }

    /// <summary>Clamps one axis to a maximum, and the other to the length that is left.</summary>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="first"/> is neither X nor Y.</exception>
    [MethodImpl(AggressiveInlining)]
    public static void LimitFirst(int x, int y, int maximum, Axis first, out int limitedX, out int limitedY)
    {
        int limit = Math.Max(maximum, 0);
        if (Geometry.IsX(first))
        {
            limitedX = Clamp(x, limit);
            limitedY = ClampToRest(y, limitedX, limit);
        }
        else
        {
            limitedY = Clamp(y, limit);
            limitedX = ClampToRest(x, limitedY, limit);
        }
    }

    /// <inheritdoc cref="Length(int, int)"/>
    public static long Length(long x, long y) => Length(x, y, z: 0);

    /// <inheritdoc cref="Length(int, int)"/>
    public static long Length(long x, long y, long z)
    {
        ulong root = Root(Squares(x, y, z), out ulong rest);
        return (long)(rest > root ? root + 1 : root);
    }

    /// <inheritdoc cref="Direction(int, int, out int, out int)"/>
    public static void Direction(long x, long y, out long sin, out long cos)
    {
        x = x == 0 && y == 0 ? 1 : x;

        // The rounded length of a short vector would have too few bits.
        while ((Math.Abs(x) | Math.Abs(y)) < 1L << (Q31Point - 1))
        {
            x *= 2;
            y *= 2;
        }

        long length = Length(x, y);
        sin = RoundedQuotient(y * (1L << Q31Point), length);
        cos = RoundedQuotient(x * (1L << Q31Point), length);
    }

    /// <inheritdoc cref="Limit(int, int, int, out int, out int)"/>
    [MethodImpl(AggressiveInlining)]
    public static void Limit(long x, long y, long maximum, out long limitedX, out long limitedY) =>
        Limit(x, y, z: 0, maximum, out limitedX, out limitedY, out _);

    /// <inheritdoc cref="Limit(int, int, int, out int, out int)"/>
    [MethodImpl(AggressiveInlining)]
    public static void Limit(
        long x,
        long y,
        long z,
        long maximum,
        out long limitedX,
        out long limitedY,
        out long limitedZ
    )
    {
        long limit = Math.Max(maximum, 0);
        ulong squares = Squares(x, y, z);
        if (squares > (ulong)(limit * limit))
        {
            ulong root = Root(squares, out ulong rest);
            long length = (long)(rest > 0 ? root + 1 : root);
            x = x * limit / length;
            y = y * limit / length;
            z = z * limit / length;
        }

        limitedX = x;
        limitedY = y;
        limitedZ = z;
    }

    /// <inheritdoc cref="LimitFirst(int, int, int, Axis, out int, out int)"/>
    [MethodImpl(AggressiveInlining)]
    public static void LimitFirst(long x, long y, long maximum, Axis first, out long limitedX, out long limitedY)
    {
        long limit = Math.Max(maximum, 0);
        if (Geometry.IsX(first))
        {
            limitedX = Clamp(x, limit);
            limitedY = ClampToRest(y, limitedX, limit);
        }
        else
        {
            limitedY = Clamp(y, limit);
            limitedX = ClampToRest(x, limitedY, limit);
        }
    }
}

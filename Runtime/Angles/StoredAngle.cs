namespace Transforms;

/// <summary>Checks what a serializer gives back to a fixed-point angle, since kernels rely on its range.</summary>
internal static class StoredAngle
{
    public const string ForSerializers = "Only a serializer sets this. Use FromBinaryAngle or the constructor.";

    /// <summary>A wide sine or cosine is within ±1.</summary>
    public static long WithinOne(long value, long one) =>
        value >= -one && value <= one ? value : throw OutOfRange(value);

    /// <summary>A narrow pair is no longer than 1 + 2⁻¹², which is what the kernels' proofs allow.</summary>
    public static int WithinCircle(int value, int other, int one)
    {
        long radius = one + (one >> 12);
        return ((long)value * value) + ((long)other * other) <= radius * radius ? value : throw OutOfRange(value);
    }

    private static ArgumentOutOfRangeException OutOfRange(long value) =>
        new(nameof(value), value, "The stored sine and cosine are longer than 1.");
}

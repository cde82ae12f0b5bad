namespace Transforms.CompilerServices;

/// <summary>The argument checks of the span kernels.</summary>
internal static unsafe class SpanChecks
{
    [MethodImpl(AggressiveInlining)]
    public static void SameLength(int other, int length)
    {
        if (other != length)
        {
            ThrowUnequal(other, length);
        }
    }

    [MethodImpl(AggressiveInlining)]
    public static void Fits(int destination, int length)
    {
        if (destination < length)
        {
            ThrowShort(destination, length);
        }
    }

    /// <summary>In place means that element i of both spans has the same bytes, so the start and the element size must both match.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void ApartOrInPlace<TFrom, TTo>(TFrom* source, TTo* destination, int length)
    {
        if (
            Overlap(source, destination, length)
            && (source != destination || sizeof(TFrom) != sizeof(TTo))
            && length != 0
        )
        {
            ThrowPartialOverlap();
        }
    }

    [MethodImpl(AggressiveInlining)]
    public static void Apart<T>(T* first, T* second, int length)
    {
        if (Overlap(first, second, length) && length != 0)
        {
            ThrowSharedDestination();
        }
    }

    // One unsigned comparison covers both orders. It means nothing at length 0.
    [MethodImpl(AggressiveInlining)]
    private static bool Overlap<TFirst, TSecond>(TFirst* first, TSecond* second, nint length) =>
        (nuint)((nint)first - (nint)second + ((length * sizeof(TFirst)) - 1))
        < (nuint)((length * (sizeof(TFirst) + sizeof(TSecond))) - 1);

    private static void ThrowUnequal(int other, int length) =>
        throw new ArgumentException(
            $"The inputs differ in length: the first has {length} elements and another has {other}."
        );

    private static void ThrowShort(int destination, int length) =>
        throw new ArgumentException(
            $"A destination has room for {destination} elements, but the inputs have {length}.",
            nameof(destination)
        );

    private static void ThrowPartialOverlap() =>
        throw new ArgumentException(
            "A destination partly overlaps an input. They must be apart, or be exactly the same memory."
        );

    private static void ThrowSharedDestination() => throw new ArgumentException("Two destination columns overlap.");
}

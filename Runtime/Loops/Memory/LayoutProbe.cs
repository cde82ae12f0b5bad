#if NET
namespace Transforms.CompilerServices;

/// <summary>The row (1, 2, 3, …), which shows where a struct really keeps its components.</summary>
/// <remarks>The first three places are written out, since the JIT would not fold a loop over them.</remarks>
internal unsafe struct LayoutProbe<T> : IComponentRow<T>
    where T : unmanaged
{
    /// <summary>Whether a component was set to another value than the row has.</summary>
    public bool IsMisplaced;

    public T this[int component]
    {
        [MethodImpl(AggressiveInlining)]
        readonly get => Mark(component);
        [MethodImpl(AggressiveInlining)]
        set => IsMisplaced |= !IsMark(value, component);
    }

    /// <summary>A struct of two or three components, whose memory reads 1, 2, 3.</summary>
    [MethodImpl(AggressiveInlining)]
    public static TFrame InOrder<TFrame>()
        where TFrame : struct
    {
        TFrame frame = default;
        Slot(ref frame, 0) = Mark(0);
        Slot(ref frame, 1) = Mark(1);
        if (sizeof(TFrame) == 3 * sizeof(T))
        {
            Slot(ref frame, 2) = Mark(2);
        }

        return frame;
    }

    /// <summary>Whether a struct's memory reads 1, 2, 3 and so on.</summary>
    [MethodImpl(AggressiveInlining)]
    public static bool IsInOrder<TFrame>(TFrame frame)
    {
        if (sizeof(TFrame) <= 3 * sizeof(T))
        {
            bool hasThirdInPlace = sizeof(TFrame) == 2 * sizeof(T) || IsMark(Slot(ref frame, 2), 2);
            return IsMark(Slot(ref frame, 0), 0) && IsMark(Slot(ref frame, 1), 1) && hasThirdInPlace;
        }

        for (int place = 0; place < sizeof(TFrame) / sizeof(T); place++)
        {
            if (!IsMark(Slot(ref frame, place), place))
            {
                return false;
            }
        }

        return true;
    }

    [MethodImpl(AggressiveInlining)]
    private static ref T Slot<TFrame>(ref TFrame frame, int place) =>
        ref Unsafe.Add(ref Unsafe.As<TFrame, T>(ref frame), place);

    [MethodImpl(AggressiveInlining)]
    private static T Mark(int component)
    {
        if (typeof(T) == typeof(float))
        {
            return (T)(object)(component + 1f);
        }

        if (typeof(T) == typeof(double))
        {
            return (T)(object)(component + 1.0);
        }

        return typeof(T) == typeof(short) ? (T)(object)(short)(component + 1) : (T)(object)(component + 1);
    }

    [MethodImpl(AggressiveInlining)]
    private static bool IsMark(T value, int component)
    {
        if (typeof(T) == typeof(float))
        {
            return (float)(object)value == component + 1;
        }

        if (typeof(T) == typeof(double))
        {
            return (double)(object)value == component + 1;
        }

        return (typeof(T) == typeof(short) ? (short)(object)value : (int)(object)value) == component + 1;
    }
}
#endif

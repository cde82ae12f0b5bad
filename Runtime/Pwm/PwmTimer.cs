namespace Transforms;

/// <summary>A PWM timer, and the window of counts that leaves time to sample and to charge the bootstrap.</summary>
/// <remarks>A phase is high for its count out of the period. <c>default</c> gives counts of 0.</remarks>
public readonly record struct PwmTimer
{
    private const string ForSerializers = "Only a serializer sets this. Use the constructor.";

    private readonly ushort _period;
    private readonly ushort _lowest;
    private readonly ushort _highest;

    /// <summary>A timer that may use its whole period.</summary>
    /// <param name="period">The count of a duty of 1, from 1 to 65,535.</param>
    /// <exception cref="ArgumentOutOfRangeException">The period is out of that range.</exception>
    [MethodImpl(AggressiveInlining)]
    public PwmTimer(int period)
        : this(period, lowest: 0, highest: period) { }

    /// <summary>A timer whose counts stay within a window.</summary>
    /// <param name="period">The count of a duty of 1, from 1 to 65,535.</param>
    /// <param name="lowest">The lowest count that a phase may have.</param>
    /// <param name="highest">The highest.</param>
    /// <exception cref="ArgumentOutOfRangeException">Unless 0 ≤ lowest ≤ highest ≤ period ≤ 65,535 and period > 0.</exception>
    [MethodImpl(AggressiveInlining)]
    public PwmTimer(int period, int lowest, int highest)
    {
        _period = Within(period, least: 1, most: ushort.MaxValue, nameof(period));
        _lowest = Within(lowest, least: 0, most: period, nameof(lowest));
        _highest = Within(highest, least: lowest, most: period, nameof(highest));
    }

    /// <summary>The count of a duty of 1.</summary>
    public int Period
    {
        get => _period;
        [Obsolete(ForSerializers)]
        init => _period = Within(value, least: 0, most: ushort.MaxValue, nameof(value));
    }

    // A serializer sets these in any order, so the getters are what keeps the window within the period.

    /// <summary>The lowest count that a phase may have.</summary>
    public int Lowest
    {
        [MethodImpl(AggressiveInlining)]
        get => Math.Min(_lowest, Highest);
        [Obsolete(ForSerializers)]
        init => _lowest = Within(value, least: 0, most: ushort.MaxValue, nameof(value));
    }

    /// <summary>The highest count that a phase may have.</summary>
    public int Highest
    {
        [MethodImpl(AggressiveInlining)]
        get => Math.Min(_highest, Period);
        [Obsolete(ForSerializers)]
        init => _highest = Within(value, least: 0, most: ushort.MaxValue, nameof(value));
    }

    /// <summary>The count nearest to duty·period within the window. NaN gives the window's middle.</summary>
    /// <param name="duty">A duty from 0 to 1.</param>
    [MethodImpl(AggressiveInlining)]
    public int Count(float duty) => Nearest((float)(duty * Period));

    /// <inheritdoc cref="Count(float)"/>
    [MethodImpl(AggressiveInlining)]
    public int Count(double duty) => Nearest(duty * Period);

    /// <summary>The count nearest to duty·period within the window.</summary>
    /// <param name="duty">A duty in Q15, where 16,384 is a half.</param>
    [MethodImpl(AggressiveInlining)]
    public int Count(short duty) => IntoWindow(((duty * Period) + (1 << 14)) >> 15);

    /// <summary>The count nearest to duty·period within the window.</summary>
    /// <param name="duty">A duty in Q31, where 2³⁰ is a half.</param>
    [MethodImpl(AggressiveInlining)]
    public int Count(int duty) => IntoWindow((int)((((long)duty * Period) + (1 << 30)) >> 31));

    [MethodImpl(AggressiveInlining)]
    private int Nearest(double counts) =>
        counts switch
        {
            > 0 and < ushort.MaxValue => IntoWindow(((int)(counts + counts) + 1) >> 1),
            > 0 => Highest,
            <= 0 => Lowest,
            _ => (Lowest + Highest + 1) >> 1,
        };

    [MethodImpl(AggressiveInlining)]
    private int IntoWindow(int count) => Math.Max(Lowest, Math.Min(count, Highest));

    [MethodImpl(AggressiveInlining)]
    private static ushort Within(int count, int least, int most, string name)
    {
        if (count < least || count > most)
        {
            ThrowOutside(count, least, most, name);
        }

        return (ushort)count;
    }

    private static void ThrowOutside(int count, int least, int most, string name) =>
        throw new ArgumentOutOfRangeException(
            name,
            count,
            $"It must be from {least} to {most}: a timer has 0 <= lowest <= highest <= period <= 65535."
        );
}

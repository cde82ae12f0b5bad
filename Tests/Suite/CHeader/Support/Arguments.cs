namespace Transforms.Tests.CHeader;

/// <summary>
/// The numbers that both languages pass, as bits. Each type has three bands of one size: edge values, ordinary ones,
/// and any bits at all. Calls take turns at each band and at all three together.
/// </summary>
internal sealed class Arguments
{
    public const uint Multiplier = 1664525;
    public const uint Increment = 1013904223;

    private static readonly double[] RealEdges =
    [
        .. new[] { 0, 1, 0.5, 45, 90, 135, 0.125, Math.PI, Math.PI / 2, 3, 4, 2097152, 2097160, 1e9, 1e-20, 1e20 },
        .. new[] { float.MaxValue, float.Epsilon, 1.17549435e-38, double.PositiveInfinity, double.NaN },
        .. new[] { double.MaxValue, double.Epsilon, 1e-200 },
    ];

    public Arguments(int band, int seed)
    {
        Band = band;
        var random = new Random(seed);
        double[] edges = [.. RealEdges, .. RealEdges.Select(edge => -edge)];
        double[] reals = [.. Cycle(edges), .. Draw(() => (random.NextDouble() - 0.5) * Math.Pow(4, random.Next(5)))];
        IEnumerable<long> Any() => Draw(() => random.NextInt64(long.MinValue, long.MaxValue));
        IEnumerable<long> Whole(int bits) =>
            [
                .. Cycle(WholeEdges(bits)),
                .. Any().Select(value => value >> (64 - bits + random.Next(1, bits - 2))),
                .. Any().Select(value => value >> (64 - bits)),
            ];

        Tables = new()
        {
            ["float"] = [.. reals.Select(real => (long)BitConverter.SingleToInt32Bits((float)real)), .. Any()],
            ["double"] = [.. reals.Select(BitConverter.DoubleToInt64Bits), .. Any()],
            ["int16_t"] = [.. Whole(16)],
            ["int32_t"] = [.. Whole(32)],
            ["int64_t"] = [.. Whole(64)],
        };
    }

    public int Band { get; }

    public Dictionary<string, long[]> Tables { get; }

    /// <summary>The next place in a table. The C driver's <c>pick</c> does the same.</summary>
    public int Pick(ref uint state, int call)
    {
        state = unchecked((state * Multiplier) + Increment);
        int drawn = (int)(state >> 16);
        return call % 4 == 3 ? drawn % (3 * Band) : (call % 4 * Band) + (drawn % Band);
    }

    private static long[] WholeEdges(int bits)
    {
        long least = -1L << (bits - 1);
        return [0, 1, -1, 2, least, least + 1, ~least, least / 2, least / -2, least / 4, least / -4, (least / -4) - 1];
    }

    private IEnumerable<T> Cycle<T>(T[] values) =>
        Enumerable.Range(0, Band).Select(index => values[index % values.Length]);

    private IEnumerable<T> Draw<T>(Func<T> draw) => Enumerable.Range(0, Band).Select(_ => draw());
}

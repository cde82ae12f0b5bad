namespace Transforms.Tests.Oracle;

/// <summary>A frame as the textbook formulas define it, one step at a time. It shares no code with the generator.</summary>
internal sealed class TextbookFrame
{
    private static readonly decimal Root2 = Exact.Sqrt(2), Root3 = Exact.Sqrt(3), Root6 = Exact.Sqrt(6);

    public string Name { get; init; }

    public string Number { get; init; }

    public TextbookFrame Parent { get; init; }

    public string Attribute { get; set; }

    /// <summary>The names of all three axes.</summary>
    public string[] Roles { get; set; }

    /// <summary>The axis of each component, in declaration order.</summary>
    public int[] Axes { get; set; }

    public bool IsScaled => Gains is not null;

    public decimal[] Gains { get; set; }

    public string Scaling { get; set; }

    public int? TurnAxis { get; set; }

    public string AngleName { get; set; }

    /// <summary>Tells the run-time angle from others, or is null if there is none.</summary>
    public string AngleKey { get; set; }

    public int Harmonic { get; set; } = 1;

    public decimal OffsetRadians { get; set; }

    public bool QOnA { get; set; }

    public bool QLags { get; set; }

    public bool IsLines => Roles[0] == "Ab";

    public bool IsPhaseFrame => IsLines || Roles[0] == "A";

    public List<TextbookFrame> Lineage => [.. Parent?.Lineage ?? [], this];

    /// <summary>Drops what the frame lacks, and reads it back.</summary>
    public decimal[] Keep(decimal[] v) => [.. v.Select((value, axis) => Axes.Contains(axis) ? value : IsPhaseFrame ? -Axes.Sum(other => v[other]) : 0)];

    public decimal[] Enter(decimal[] v, Func<string, decimal> angle)
    {
        if (Parent is null)
        {
            return IsLines ? Lines(v) : v;
        }

        if (IsScaled)
        {
            return [.. v.Zip(Gains, (value, gain) => value * gain)];
        }

        v = Parent.IsLines ? Phases(v) : v;
        if (Scaling is not null)
        {
            (decimal a, decimal b, decimal c) = (v[0], v[1], v[2]);
            v = Scaling == "PowerInvariant"
                ? [((2 * a) - b - c) / Root6, (b - c) / Root2, (a + b + c) / Root3]
                : [((2 * a) - b - c) / 3 / Rms, (b - c) / Root3 / Rms, (a + b + c) / 3 / Rms];
        }

        return TurnAxis is null ? v : Multiply(Rows(angle), v, transposed: false);
    }

    public decimal[] Leave(decimal[] v, Func<string, decimal> angle)
    {
        if (Parent is null)
        {
            return IsLines ? Phases(v) : v;
        }

        if (IsScaled)
        {
            return [.. v.Zip(Gains, (value, gain) => value / gain)];
        }

        v = TurnAxis is null ? v : Multiply(Rows(angle), v, transposed: true);
        if (Scaling is not null)
        {
            (decimal alpha, decimal beta, decimal zero) = Scaling == "PowerInvariant" ? (v[0] * Root2 / Root3, v[1] * Root2 / Root3, v[2] / Root3) : (v[0] * Rms, v[1] * Rms, v[2] * Rms);
            v = [alpha + zero, (((Root3 * beta) - alpha) / 2) + zero, ((-(Root3 * beta) - alpha) / 2) + zero];
        }

        return Parent.IsLines ? Lines(v) : v;
    }

    private decimal Rms => Scaling == "Rms" ? Root2 : 1;

    private static decimal[] Lines(decimal[] v) => [v[0] - v[1], v[1] - v[2], v[2] - v[0]];

    private static decimal[] Phases(decimal[] v) => [(v[0] - v[2]) / 3, (v[1] - v[0]) / 3, (v[2] - v[1]) / 3];

    private static decimal[] Multiply(decimal[][] rows, decimal[] v, bool transposed) =>
        [.. Enumerable.Range(0, 3).Select(row => Enumerable.Range(0, 3).Sum(column => (transposed ? rows[column][row] : rows[row][column]) * v[column]))];

    private decimal[][] Rows(Func<string, decimal> angle)
    {
        (decimal s, decimal c) = Exact.SinCos((AngleKey is null ? 0 : Harmonic * angle(AngleKey)) + OffsetRadians);
        int lag = QLags ? -1 : 1;
        return TurnAxis switch
        {
            0 => [[1, 0, 0], [0, c, s], [0, -s, c]],
            1 => [[c, 0, -s], [0, 1, 0], [s, 0, c]],
            _ when QOnA => [[lag * s, -lag * c, 0], [c, s, 0], [0, 0, 1]],
            _ => [[c, s, 0], [-lag * s, lag * c, 0], [0, 0, 1]],
        };
    }
}

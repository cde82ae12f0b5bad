using ScottPlot;

namespace Transforms.Benchmarks;

/// <summary>Draws a contest as bars of speed over its hand-written loop.</summary>
internal static class SpeedChart
{
    private const int FontSize = 14;
    private static readonly Color Ours = Color.FromHex("#0072B2");
    private static readonly Color Theirs = Color.FromHex("#B0B0B0");

    public static void Save(string path, Contest contest, double[] times)
    {
        double hand = times[Array.FindIndex(contest.Entrants, entrant => entrant.Name == MainJob.HandLoop)];
        IEnumerable<Row> unsorted = contest.Entrants.Zip(times, (entrant, time) => new Row(entrant.Name, hand / time));
        List<Row> rows = [.. unsorted.OrderBy(row => row.Speed)];
        List<Bar> bars = [.. rows.Select(BarOf)];

        var plot = new Plot();
        plot.Add.Bars(bars).ValueLabelStyle.FontSize = FontSize;
        plot.Axes.Left.SetTicks([.. bars.Select(bar => bar.Position)], [.. rows.Select(row => row.Name)]);
        plot.Axes.Left.TickLabelStyle.FontSize = FontSize;
        plot.Axes.SetLimitsX(0, rows[^1].Speed * 1.12);
        plot.HideGrid();
        plot.Title($"{contest.Name}, {Hardware.VectorBits}-bit vectors");
        plot.XLabel("Speed, as a multiple of the hand loop's");
        plot.SavePng(path, width: 1000, height: 480);
    }

    private static Bar BarOf(Row row, int place) =>
        new()
        {
            Position = place,
            Value = row.Speed,
            Label = $"{row.Speed:F1}×",
            Orientation = Orientation.Horizontal,
            LineWidth = 0,
            FillColor = row.Name.StartsWith("Transforms", StringComparison.Ordinal) ? Ours : Theirs,
        };

    private sealed record Row(string Name, double Speed);
}

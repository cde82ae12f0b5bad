using ScottPlot;

namespace Transforms.Benchmarks;

/// <summary>Draws a contest as bars of speed over its hand-written loop.</summary>
internal static class SpeedChart
{
    public static void Save(string path, Contest contest, double[] times)
    {
        double hand = times[Array.FindIndex(contest.Entrants, entrant => entrant.Name == MainJob.HandLoop)];
        List<(string Name, double Speed)> rows = [.. contest.Entrants.Zip(times, (entrant, time) => (entrant.Name, hand / time)).OrderBy(row => row.Item2)];
        var plot = new Plot();
        plot.Add.Bars(rows.Select((row, place) => new Bar
        {
            Position = place,
            Value = row.Speed,
            Label = $"{row.Speed:F1}×",
            Orientation = Orientation.Horizontal,
            LineWidth = 0,
            FillColor = Color.FromHex(row.Name.StartsWith("Transforms", StringComparison.Ordinal) ? "#0072B2" : "#B0B0B0"),
        }).ToList()).ValueLabelStyle.FontSize = 14;
        plot.Axes.Left.SetTicks([.. rows.Select((_, place) => (double)place)], [.. rows.Select(row => row.Name)]);
        plot.Axes.Left.TickLabelStyle.FontSize = 14;
        plot.Axes.SetLimitsX(0, rows[^1].Speed * 1.12);
        plot.HideGrid();
        plot.Title($"{contest.Name}, {Hardware.VectorBits}-bit vectors");
        plot.XLabel("Speed, as a multiple of the hand loop's");
        plot.SavePng(path, 1000, 440);
    }
}

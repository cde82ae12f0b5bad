using ScottPlot;

namespace Samples.Common;

/// <summary>One plot of a chart.</summary>
public sealed record Panel(string Title, string Unit, params Envelope[] Signals)
{
    /// <summary>A signal that would otherwise hide another.</summary>
    public Envelope? Dashed { get; init; }

    /// <summary>The time before which nothing is drawn.</summary>
    public double Start { get; init; } = double.NegativeInfinity;

    /// <summary>The axis runs from 0 to at least this, so that a steady value does not show as its noise.</summary>
    public double? LeastTop { get; init; }
}

/// <summary>Draws panels of signals, one above the other, on one time axis.</summary>
public static class Chart
{
    // Colours that stay apart for colour-blind readers.
    private static readonly string[] Colours = ["#0072B2", "#D55E00", "#009E73", "#CC79A7"];

    /// <param name="path">The PNG file.</param>
    /// <param name="timeLabel">The label of the time axis, or null to count samples instead.</param>
    /// <param name="panels">The panels, from the top.</param>
    public static void Save(string path, string? timeLabel, params Panel[] panels)
    {
        bool hasTime = timeLabel is not null;
        double[] times =
        [
            .. panels
                .SelectMany(panel => panel.Signals)
                .SelectMany(signal => Points(signal, hasTime))
                .Select(point => point.X),
        ];
        var chart = new Multiplot();
        chart.AddPlots(panels.Length);
        foreach ((int index, Panel panel) in panels.Index())
        {
            Plot plot = chart.GetPlot(index);
            foreach ((int place, Envelope signal) in panel.Signals.Index())
            {
                var line = plot.Add.ScatterLine(
                    Points(signal, hasTime)
                        .ConvertAll(point => point.X < panel.Start ? new(point.X, double.NaN) : point)
                );
                line.Color = Color.FromHex(Colours[place % Colours.Length]).WithAlpha(0.85);
                line.LineWidth = signal.Count > 2000 ? 1 : 1.8f;
                line.LinePattern = signal == panel.Dashed ? LinePattern.Dashed : LinePattern.Solid;
                line.LegendText = signal.Name;
            }

            plot.Title(panel.Title);
            plot.XLabel(timeLabel ?? "Time (samples)");
            plot.YLabel(panel.Unit);
            plot.Axes.Margins(horizontal: 0, vertical: 0.1);
            if (panel.Signals.Any(signal => signal.HasGaps))
            {
                // Else a gap at either end would shift this panel against the others.
                plot.Axes.AutoScale();
                plot.Axes.SetLimitsX(times.Min(), times.Max());
            }

            if (panel.LeastTop is { } least)
            {
                double top = panel
                    .Signals.SelectMany(signal => signal.Numbers)
                    .Where(sample => sample.Time >= panel.Start)
                    .Select(sample => sample.Value)
                    .Append(least)
                    .Max();
                plot.Axes.SetLimits(times.Min(), times.Max(), -0.05 * top, 1.05 * top);
            }

            plot.ShowLegend(Edge.Right);
            plot.Layout.Fixed(new PixelPadding(left: 100, right: 150, bottom: 55, top: 45));
        }

        chart.SavePng(path, 1400, 320 * panels.Length);
    }

    private static List<Coordinates> Points(Envelope signal, bool hasTime) =>
        [.. signal.Samples.Select(sample => new Coordinates(hasTime ? sample.Time : sample.Index, sample.Value))];
}

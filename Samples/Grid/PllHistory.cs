using Samples.Common;

namespace Samples.Grid;

/// <summary>What a PLL saw and found, sample by sample.</summary>
internal sealed class PllHistory(SequencePll pll, string unit)
{
    private readonly Envelope _a = new("a");
    private readonly Envelope _b = new("b");
    private readonly Envelope _c = new("c");
    private readonly Envelope _positive = new("positive");
    private readonly Envelope _negative = new("negative");
    private readonly Envelope _hertz = new("PLL");
    private readonly Envelope _level = new("level");

    public void Add(double time, Abc voltage)
    {
        _a.Add(time, voltage.A);
        _b.Add(time, voltage.B);
        _c.Add(time, voltage.C);
        _positive.Add(time, voltage.IsMissing ? double.NaN : pll.PositiveSequence.Length());
        _negative.Add(time, voltage.IsMissing ? double.NaN : pll.NegativeSequence.Length());
        _hertz.Add(time, voltage.IsMissing ? double.NaN : pll.Hertz);
        _level.Add(time, Math.Abs(voltage.A) + Math.Abs(voltage.B) + Math.Abs(voltage.C));
    }

    /// <summary>The median frequency while there is a voltage, or NaN if the loop had no time to settle.</summary>
    public double UsualHertz()
    {
        const double SettlingSeconds = 0.15;

        // Both envelopes keep two samples of the same stretches.
        double dead = _level.Mean / 2;
        Sample[] live =
        [
            .. _hertz.Numbers.Zip(_level.Numbers).Where(pair => pair.Second.Value > dead).Select(pair => pair.First),
        ];
        return live is [var first, .., var last] && last.Time - first.Time >= SettlingSeconds
            ? live.Select(sample => sample.Value).Order().ElementAt(live.Length / 2)
            : double.NaN;
    }

    public void PrintSummary()
    {
        Sample peak = _negative.Numbers.MaxBy(sample => sample.Value);
        Console.WriteLine(
            $"At the end: {pll.Hertz:F2} Hz, positive sequence {Show(pll.PositiveSequence.Length())}, "
                + $"negative sequence {Show(pll.NegativeSequence.Length())}"
        );
        Console.WriteLine($"The negative sequence peaks at {Show(peak.Value)}, at {peak.Time:F3} s");
    }

    public Panel[] Panels(string input) =>
        [
            new($"Phase voltages: {input}", $"Voltage ({unit})", _a, _b, _c),
            new("The amplitude of each sequence in the PLL", $"Voltage ({unit})", _positive, _negative),
            new("The frequency that the PLL finds", "Frequency (Hz)", _hertz),
        ];

    private string Show(double voltage) => unit == "V" ? $"{voltage:F0} V" : $"{voltage:F3} {unit}";
}

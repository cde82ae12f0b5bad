using Samples.Common;
using Samples.Grid;
using Recording = Samples.Common.Recording;

namespace Transforms.Tests.SampleApps;

/// <summary>The Grid sample.</summary>
public class GridTests
{
    private static List<State> Track(IEnumerable<(double Time, Abc Voltage)> samples)
    {
        var pll = new SequencePll(50);
        return
        [
            .. samples.Select(sample =>
            {
                pll.Update(sample.Time, sample.Voltage);
                return new State(pll.Hertz, pll.PositiveSequence.Length(), pll.NegativeSequence.Length());
            }),
        ];
    }

    private static Abc Wave(double time, double hertz = 50, double peak = 100) =>
        new Positive(peak, 0).ToAbc(Math.Tau * hertz * time);

    private static IEnumerable<(double Time, Abc Voltage)> OneSecond(Func<double, Abc> voltage, int rate = 1000) =>
        Enumerable.Range(0, rate).Select(row => (double)row / rate).Select(time => (time, voltage(time)));

    private static string Run(IEnumerable<(double Time, Abc Voltage)> samples, params string[] options)
    {
        using var scratch = new Scratch();
        IEnumerable<string> rows = samples.Select(row => $"{row.Voltage.A},{row.Voltage.B},{row.Voltage.C}");
        File.WriteAllLines(scratch["in.csv"], rows.Prepend("va_V,vb_V,vc_V"));
        return Command.Sample("Grid", scratch, ["in.csv", .. options]).Succeeded();
    }

    private static Recording RecordedFault() =>
        new(Places.Outside("data/grid-fault/strathmore_275kV.csv"), ["va_V", "vb_V", "vc_V"], timing: new Timing(1000));

    // One phase at 40% is a positive sequence of 80% and a negative one of 20%.
    [Fact]
    public void The_PLL_separates_the_sequences_of_a_simulated_fault()
    {
        List<State> track = Track(Voltages.SimulatedFault(50, 1000));
        double peak = 230 * Math.Sqrt(2);
        Near.Equal(
            1e-3,
            (50.2, track[390].Hertz),
            (peak, track[390].Positive),
            (0, track[390].Negative),
            (50.2, track[690].Hertz),
            (0.8 * peak, track[690].Positive),
            (0.2 * peak, track[690].Negative)
        );
    }

    [Theory]
    [InlineData(1, 0)]
    [InlineData(13, 0)]
    [InlineData(47, 0)]
    [InlineData(0, 16.893)]
    public void The_PLL_stays_locked_through_missing_samples_and_a_pause(int missing, double pause)
    {
        var gap = new Abc(1, double.NaN, 1);
        List<State> track = Track(
            Voltages
                .SimulatedFault(50, 1000)
                .Select(
                    (sample, row) =>
                        row < 620 ? sample : (sample.Time + pause, row < 620 + missing ? gap : sample.Voltage)
                )
        );
        double peak = 230 * Math.Sqrt(2);
        Assert.All(track[620..700], state =>
            Near.Equal(0.02, (50.2, state.Hertz), (0.8 * peak, state.Positive), (0.2 * peak, state.Negative))
        );
    }

    [Theory]
    [InlineData(1600)]
    [InlineData(4800)]
    public void Rounded_times_do_not_bias_the_PLL(int rate)
    {
        List<State> track = Track(
            OneSecond(time => Wave(time), rate).Select(sample => (Math.Round(sample.Time, 3), sample.Voltage))
        );
        Near.Equal(0.01, (50, track[(rate / 2)..].Average(state => state.Hertz)));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(0.1)]
    public void The_PLL_coasts_through_exact_zeros(double from)
    {
        List<State> track = Track(OneSecond(time => time >= from && time < 0.507 ? default : Wave(time)));
        Assert.Single(track[100..507].DistinctBy(state => state.Hertz));
        Near.Equal(1e-3, (0, track[500].Positive), (50, track[^1].Hertz), (100, track[^1].Positive));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    public void The_PLL_locks_after_a_long_time_of_noise(double from)
    {
        var random = new Random(1);
        Abc Voltage(double time) =>
            time >= from && time < 30 ? new(random.Within(0.1), random.Within(0.1), random.Within(0.1)) : Wave(time);
        State last = Track(Enumerable.Range(0, 30_500).Select(row => (row / 1000.0, Voltage(row / 1000.0))))[^1];
        Near.Equal(1e-3, (50, last.Hertz), (100, last.Positive));
    }

    [SkippableFact]
    public void The_PLL_locks_on_a_recorded_fault()
    {
        using Recording recording = RecordedFault();
        List<State> track = Track(Voltages.Recorded(recording));
        Assert.All([.. track[200..950], .. track[2500..6000], .. track[10_000..]], state =>
            Near.Equal(0.2, (50, state.Hertz))
        );
        Assert.All([.. track[200..950], .. track[10_000..]], state =>
            Assert.InRange(state.Negative / state.Positive, 0, 0.01)
        );
        Assert.All(track[1100..6000], state => Assert.InRange(state.Negative / state.Positive, 0.4, 0.7));
    }

    [SkippableFact]
    public void One_cycle_of_a_recorded_fault_has_its_three_sequences()
    {
        using Recording recording = RecordedFault();
        var window = new CycleWindow(50);
        Cycle?[] cycles = [.. Voltages.Recorded(recording).Select(sample => window.Add(sample.Time, sample.Voltage))];

        Cycle cycle = cycles[1019].Value;
        Assert.Equal(1, cycle.From);
        Near.Equal(
            0.05,
            (148.7, cycle.Sequence.Positive.Magnitude / 1000),
            (31.8, cycle.Sequence.Negative.Magnitude / 1000),
            (14.6, cycle.Sequence.Zero.Magnitude / 1000),
            (21.4, 100 * cycle.Sequence.Unbalance())
        );
    }

    [SkippableFact]
    public void It_prints_the_cycle_that_is_asked_for()
    {
        using var scratch = new Scratch();
        Assert.Contains(
            "from 1.0000 s: positive 148688, negative 31839.1 and zero 14617.1 V rms, unbalance 21.4%",
            Command.Sample("Grid", scratch, Places.Outside("data/grid-fault"), "--at", "1").Succeeded()
        );
        Assert.Contains("No whole cycle starts", Command.Sample("Grid", scratch, "--at", "1").Failed());
    }

    [Fact]
    public void It_takes_the_frequency_and_the_unit_from_COMTRADE()
    {
        using var scratch = new Scratch();
        string[] turn = ["2,-1,-1", "1,1,-2", "-1,2,-1", "-2,1,1", "-1,-1,2", "1,-2,1"];
        new ComtradeFile
        {
            Channels = [.. "ABC".Select(phase => $"U{phase},,,kV,5,0,0,-9,9")],
            Rates = "1 360,60",
            Records = string.Join(
                ' ',
                Enumerable.Range(0, 60).Select(row => $"{row + 1},,{(row == 31 ? "99999,0,0" : turn[row % 6])}")
            ),
        }.Write(scratch);

        string output = Command.Sample("Grid", scratch, ".", "--phases", "UA,UB,UC").Succeeded();
        Assert.All(
            [
                "60.00 Hz, positive sequence 10.000 kV",
                "peaks at 0.000 kV",
                "positive 7.07107,",
                "unbalance 0.0%",
                "row 32 ('UA')",
            ],
            part => Assert.Contains(part, output)
        );
    }

    [Fact]
    public void It_follows_a_time_column_with_uneven_steps()
    {
        using var scratch = new Scratch();
        scratch.Write("case_01.out", Simulator.Output(hertz: 60.3, seconds: 0.5));
        string output = Command
            .Sample("Grid", scratch, "case_01.out", "--phases", "2,3,4", "--time", "1", "--frequency", "60")
            .Succeeded();
        Assert.Contains("60.30 Hz, positive sequence 100 V, negative sequence 0 V", output);
        Assert.DoesNotContain("Warning", output);
    }

    [Fact]
    public void A_cycle_with_hardly_any_positive_sequence_has_no_unbalance()
    {
        const string LeftOut = @"The cycle from 0\.1000 s: .* too little positive sequence for an unbalance";
        Assert.Matches(LeftOut, Run(OneSecond(time => Wave(time, peak: time < 0.3 ? 1 : 100)), "--at", "0.1"));
        Assert.Matches(LeftOut, Run(OneSecond(time => Wave(time).A * new Abc(1, 1, 1)), "--at", "0.1"));
    }

    [Fact]
    public void The_unbalance_is_plotted_from_when_the_line_is_live()
    {
        var window = new CycleWindow(50);
        var history = new SequenceHistory("V", at: null);
        foreach ((double time, Abc voltage) in OneSecond(time => Wave(time, peak: time < 0.3 ? 0.01 : 100)))
        {
            history.Add(time, window.Add(time, voltage));
        }

        Assert.InRange(history.Panels[^1].Start, 0.3, 0.301);
    }

    [Theory]
    [InlineData(60, "Warning: the PLL finds about 60.0 Hz, but the phasors are fitted at 50 Hz")]
    [InlineData(-50, "Warning: the phases turn in the order A, C, B")]
    public void Another_frequency_or_direction_is_warned_of(double hertz, string warning) =>
        Assert.Contains(warning, Run(OneSecond(time => Wave(time, hertz))));

    [Fact]
    public void A_jump_of_phase_in_a_short_recording_is_no_other_frequency() =>
        Assert.DoesNotContain("Warning", Run(OneSecond(time => Wave(time < 0.005 ? time : time + 0.005)).Take(40)));

    [Fact]
    public void Noise_on_a_dead_line_is_no_other_frequency()
    {
        var random = new Random(1);
        Abc Noise() => new(random.Within(0.1), random.Within(0.1), random.Within(0.1));
        Assert.DoesNotContain("Warning", Run(OneSecond(time => time < 0.2 ? Wave(time) : Noise())));
    }

    [Fact]
    public void It_says_why_there_are_no_phasors() =>
        Assert.Contains("no whole cycle without a gap", Run(OneSecond(time => Wave(time)).Take(15)));

    [Fact]
    public void It_runs_and_plots()
    {
        using var scratch = new Scratch();
        Assert.Contains("50.20 Hz", Command.Sample("Grid", scratch).Succeeded());
        Assert.Equal("PNG"u8, File.ReadAllBytes(scratch["grid.png"]).AsSpan(1, 3));
    }

    private sealed record State(double Hertz, double Positive, double Negative);
}

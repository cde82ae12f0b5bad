using System.Numerics;
using Samples.Grid;

namespace Transforms.Tests.SampleApps;

/// <summary>The Grid sample's one-cycle phasors.</summary>
public class CycleWindowTests
{
    private static readonly Complex Positive = Complex.FromPolarCoordinates(100, 0.3);
    private static readonly Complex Negative = Complex.FromPolarCoordinates(20, -2);
    private static readonly Complex Zero = Complex.FromPolarCoordinates(7, 1);

    // A positive sequence reaches phase B a third of a cycle after A, and a negative one a third before.
    private static Abc Voltage(double time, double fifthHarmonic = 0)
    {
        double angle = Math.Tau * 60 * time;
        double Phase(double lag) =>
            Wave(Positive, angle - lag)
            + Wave(Negative, angle + lag)
            + Wave(Zero, angle)
            + Wave(fifthHarmonic, 5 * (angle - lag));
        return new Abc(Phase(0) + 15, Phase(Math.Tau / 3), Phase(-Math.Tau / 3) - 4);
    }

    private static double Wave(Complex rms, double angle) => Math.Sqrt(2) * rms.Magnitude * Math.Cos(angle + rms.Phase);

    private static double[] Times(double? rate) =>
        rate is { } even ? [.. Enumerable.Range(0, (int)even).Select(row => row / even)] : [.. Simulator.Times(1)];

    private static Cycle?[] Cycles(double[] times, Func<double, Abc> voltage)
    {
        var window = new CycleWindow(60);
        return [.. times.Select(time => window.Add(time, voltage(time)))];
    }

    private static void AssertRight(IEnumerable<Cycle?> cycles, double tolerance) =>
        Near.Equal(
            tolerance,
            [
                .. cycles
                    .Select(cycle => cycle.Value.Sequence)
                    .SelectMany(found =>
                        new[] { found.Positive - Positive, found.Negative - Negative, found.Zero - Zero }
                    )
                    .Select(error => (0.0, error.Magnitude)),
            ]
        );

    [Theory]
    [InlineData(1200.0)]
    [InlineData(1000.0)]
    [InlineData(250.0)]
    [InlineData(null)]
    public void The_sequences_are_exact_with_any_steps_and_an_offset(double? rate) =>
        AssertRight(Cycles(Times(rate), time => Voltage(time))[50..], 1e-9);

    [Theory]
    [InlineData(1200.0, 1e-9)]
    [InlineData(1000.0, 0.2)]
    [InlineData(null, 0.3)]
    public void A_harmonic_of_five_percent_is_kept_out(double? rate, double tolerance) =>
        AssertRight(Cycles(Times(rate), time => Voltage(time, fifthHarmonic: 5))[50..], tolerance);

    [Fact]
    public void Memory_does_not_grow_with_the_rows_in_a_cycle()
    {
        var window = new CycleWindow(60);
        Cycle? last = null;
        long allocated = GC.GetAllocatedBytesForCurrentThread();
        for (double time = 0; time < 0.02; time += 1e-7)
        {
            last = window.Add(time, Voltage(time));
        }

        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - allocated, 0, 10_000_000);
        AssertRight([last], 1e-9);
    }

    [Fact]
    public void A_time_may_repeat() =>
        AssertRight(
            Cycles([.. Times(1000).SelectMany(time => new[] { time, time })], time => Voltage(time))[50..],
            1e-9
        );

    [Fact]
    public void No_cycle_spans_a_missing_sample_or_a_pause()
    {
        double[] times = [.. Times(1200).Select((time, row) => row < 500 ? time : time + 0.31)];
        Cycle?[] cycles = Cycles(times, time => time == times[100] ? new Abc(0, 0, double.NaN) : Voltage(time));

        Assert.Equal(
            [.. Enumerable.Range(0, 19), .. Enumerable.Range(100, 20), .. Enumerable.Range(500, 19)],
            Enumerable.Range(0, cycles.Length).Where(row => cycles[row] is null)
        );
        AssertRight(cycles.Where(cycle => cycle is not null), 1e-9);
    }
}

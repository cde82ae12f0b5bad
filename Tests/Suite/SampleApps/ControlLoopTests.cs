using Samples.Grid;
using Samples.Motor;

namespace Transforms.Tests.SampleApps;

/// <summary>The Motor and Grid samples.</summary>
public class ControlLoopTests
{
    private static List<(double Hertz, double Positive, double Negative)> Track(IEnumerable<Samples.Grid.Abc> voltages)
    {
        var pll = new SequencePll(50, 1000);
        return [.. voltages.Select(voltage =>
        {
            pll.Update(voltage);
            return (pll.Hertz, pll.PositiveSequence.Length(), pll.NegativeSequence.Length());
        })];
    }

    [Fact]
    public void Both_current_loops_settle_on_the_target_and_agree()
    {
        const double AdcStep = Drive.FullScaleAmps / 2048;
        var response = new StepResponse();
        for (int tick = 0; tick < StepResponse.Ticks; tick++)
        {
            response.Tick(tick);
            ((double D, double Q) first, (double D, double Q) second) = (response.FloatMotor.Current, response.Q15Motor.Current);
            Near.Equal(AdcStep, (first.D, second.D), (first.Q, second.Q));
            Near.Equal(tick < 250 ? double.MaxValue : AdcStep, (0, first.D), (5, first.Q), (0, second.D), (5, second.Q));
        }
    }

    [Fact]
    public void The_current_loops_allocate_nothing()
    {
        var response = new StepResponse();
        response.Tick(0);
        long allocated = GC.GetAllocatedBytesForCurrentThread();
        for (int tick = 1; tick < StepResponse.Ticks; tick++)
        {
            response.Tick(tick);
        }

        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - allocated);
    }

    // One phase at 40% is a positive sequence of 80% and a negative one of 20%.
    [Fact]
    public void The_PLL_separates_the_sequences_of_a_simulated_fault()
    {
        List<(double Hertz, double Positive, double Negative)> track = Track(Voltages.SimulatedFault(50, 1000));
        double peak = 230 * Math.Sqrt(2);
        Near.Equal(1e-3, (50.2, track[390].Hertz), (peak, track[390].Positive), (0, track[390].Negative), (50.2, track[690].Hertz), (0.8 * peak, track[690].Positive), (0.2 * peak, track[690].Negative));
    }

    [SkippableFact]
    public void The_PLL_locks_on_a_recorded_fault()
    {
        List<(double Hertz, double Positive, double Negative)> track = Track(Voltages.Recorded(Places.Outside("data/grid-fault/strathmore_275kV.csv"), ["va_V", "vb_V", "vc_V"]));
        Assert.All([.. track[200..950], .. track[2500..6000], .. track[10_000..]], state => Near.Equal(0.2, (50, state.Hertz)));
        Assert.All([.. track[200..950], .. track[10_000..]], state => Assert.InRange(state.Negative / state.Positive, 0, 0.01));
        Assert.All(track[1100..6000], state => Assert.InRange(state.Negative / state.Positive, 0.4, 0.7));
    }

    [Theory]
    [InlineData("Grid", "grid.png", "50.20 Hz")]
    [InlineData("Motor", "motor.png", "q = 5.00")]
    public void The_sample_runs_and_plots(string sample, string plot, string result)
    {
        using var scratch = new Scratch();
        Assert.Contains(result, Command.Sample(sample, scratch).Succeeded());
        Assert.Equal("PNG"u8, File.ReadAllBytes(scratch[plot]).AsSpan(1, 3));
    }
}

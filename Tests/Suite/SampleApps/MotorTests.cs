using Samples.Motor;
using static Samples.Motor.Drive;
using static Samples.Motor.Scenario;

namespace Transforms.Tests.SampleApps;

/// <summary>The Motor sample's two loops, each around a simulated motor.</summary>
public class MotorTests
{
    // The ADC and the encoder both round.
    private const double Settled = 2 * AmpsPerCount;

    public static TheoryData<string> Loops => ["float", "Q15"];

    private static Tick[] Run(string loop, Scenario scenario) =>
        [.. loop == "float" ? scenario.RunFloat() : scenario.RunQ15()];

    private static int[] CountsOf(Tick tick) => [tick.Counts.A, tick.Counts.B, tick.Counts.C];

    private static void AssertCurrent(double d, double q, double tolerance, Tick[] ticks) =>
        Near.Equal(
            tolerance,
            [.. ticks.Select(tick => (d, tick.Current.D)), .. ticks.Select(tick => (q, tick.Current.Q))]
        );

    /// <summary>The largest steady q current: (R·id − ω·Lq·iq)² + (R·iq + ω·ψd)² = usable²/3.</summary>
    private static double ReachableQ(Scenario scenario, double d)
    {
        double reactance = scenario.Speed * InductanceQ;
        double drop = Resistance * d;
        double backEmf = scenario.Speed * ((InductanceD * d) + MagnetFlux);

        double usable = scenario.Bus * (Pwm.Highest - Pwm.Lowest) / Pwm.Period;

        double square = (reactance * reactance) + (Resistance * Resistance);
        double half = (Resistance * backEmf) - (reactance * drop);
        double rest = (drop * drop) + (backEmf * backEmf) - (usable * usable / 3);
        return (Math.Sqrt((half * half) - (square * rest)) - half) / square;
    }

    [Theory]
    [InlineData("float", 800)]
    [InlineData("float", 0)]
    [InlineData("float", -600)]
    [InlineData("Q15", 800)]
    [InlineData("Q15", 0)]
    [InlineData("Q15", -600)]
    public void It_settles_on_the_target(string loop, float speed) =>
        AssertCurrent(-1, 3, Settled, Run(loop, new Scenario(speed))[(StepAt + 100)..LimitAt]);

    // With the speed voltage or the angle's advance wrong, the back-EMF would drive a current here.
    [Theory]
    [MemberData(nameof(Loops))]
    public void It_takes_over_a_turning_motor_without_a_jolt(string loop) =>
        AssertCurrent(0, 0, Settled, Run(loop, new Scenario())[..StepAt]);

    [Theory]
    [MemberData(nameof(Loops))]
    public void At_the_limit_it_keeps_d_and_uses_the_whole_window(string loop)
    {
        var scenario = new Scenario();
        Tick[] limited = Run(loop, scenario)[(ReleaseAt - 160)..ReleaseAt];
        AssertCurrent(-1, ReachableQ(scenario, d: -1), Settled, limited);

        int[] counts = [.. limited.SelectMany(CountsOf)];
        Assert.Equal((Pwm.Lowest, Pwm.Highest), (counts.Min(), counts.Max()));
    }

    // True currents sum to zero, so what the readings sum to is the error of the spoiled one.
    [Theory]
    [MemberData(nameof(Loops))]
    public void A_spoiled_sample_does_not_disturb_it(string loop)
    {
        var scenario = new Scenario();
        Tick[] spoiled =
        [
            .. Run(loop, scenario)[(ReleaseAt - 160)..ReleaseAt]
                .Where(tick => Math.Abs(Sum(tick.Adc) - Sum(SimulatedMotor.Offsets)) * AmpsPerCount > 1),
        ];
        Assert.InRange(spoiled.Length, 80, 160);
        AssertCurrent(-1, ReachableQ(scenario, d: -1), Settled, spoiled);

        static int Sum(AdcCounts adc) => adc.A + adc.B + adc.C;
    }

    [Theory]
    [MemberData(nameof(Loops))]
    public void It_leaves_the_limit_without_windup(string loop) =>
        AssertCurrent(-1, 3, tolerance: 0.1, Run(loop, new Scenario())[(ReleaseAt + 40)..]);

    // The speed voltage of 14 A takes the whole bus on d. With d first, q would get none and run away.
    [Theory]
    [MemberData(nameof(Loops))]
    public void Braking_past_the_limit_keeps_hold_of_q_and_recovers(string loop)
    {
        Tick[] ticks = Run(loop, new Scenario(Speed: -1100));
        AssertCurrent(-1, 3, Settled, ticks[(End - 40)..]);
        Near.Equal(0.2, (14, ticks.Max(tick => tick.Current.Q)));
    }

    [Theory]
    [MemberData(nameof(Loops))]
    public void A_dead_bus_gets_equal_counts(string loop) =>
        Assert.All(Run(loop, new Scenario(Bus: 0)), tick => Assert.Single(CountsOf(tick).Distinct()));

    [Fact]
    public void The_loops_agree()
    {
        (Tick Float, Tick Q15)[] both = [.. Run("float", new Scenario()).Zip(Run("Q15", new Scenario()))];
        Near.Equal(AmpsPerCount, [.. both.Select(pair => (pair.Float.Current.D, pair.Q15.Current.D))]);
        Near.Equal(AmpsPerCount, [.. both.Select(pair => (pair.Float.Current.Q, pair.Q15.Current.Q))]);
    }

    [Fact]
    public void The_loops_allocate_nothing()
    {
        var floats = new FloatLoop(SimulatedMotor.Offsets);
        var integers = new Q15Loop(SimulatedMotor.Offsets);
        TickBoth(0);

        long allocated = GC.GetAllocatedBytesForCurrentThread();
        for (int count = 1; count < 300; count++)
        {
            TickBoth(count);
        }

        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - allocated);

        void TickBoth(int count)
        {
            floats.Tick(new Dq(0, 3), new AdcCounts(2000, 2100, 2058), encoder: count, speed: 800, bus: 24);
            integers.Tick(
                new DqQ15(0, 3000),
                new AdcCounts(2000, 2100, 2058),
                encoder: count,
                speed: 13_000,
                bus: 16_000
            );
        }
    }

    [Fact]
    public void It_runs_and_plots()
    {
        using var scratch = new Scratch();
        Assert.Contains("Q15     d = -1.00 A, q = 3.00 A", Command.Sample("Motor", scratch).Succeeded());
        Assert.Equal("PNG"u8, File.ReadAllBytes(scratch["motor.png"]).AsSpan(1, 3));
    }
}

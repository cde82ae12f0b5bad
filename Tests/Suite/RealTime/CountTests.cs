using Transforms.Tests.Numbers;

namespace Transforms.Tests.RealTime;

/// <summary>A timer's counts, against the line voltages that an inverter makes from them.</summary>
public class CountTests
{
    private const int Trials = 100_000;

    private static readonly PwmTimer Timer = new(period: 4200, lowest: 100, highest: 4000);

    [Fact]
    public void Float_counts_are_within_one_at_every_size()
    {
        var random = new Random(6);
        for (int trial = 0; trial < Trials; trial++)
        {
            float[] v = random.OfOneSize(4);
            CheckFloat(v[0], v[1], v[2], Math.Abs(random.Next(8) == 0 ? random.OfOneSize(1)[0] : v[3]), random.Timer());
        }
    }

    [Fact]
    public void Every_float_edge_is_safe()
    {
        var random = new Random(7);
        foreach ((float a, float b, float c) in Steps.Triples(Draws.Edges))
        {
            Array.ForEach(Draws.Edges, bus => CheckFloat(a, b, c, bus, random.Timer()));
        }
    }

    [Fact]
    public void Double_counts_are_within_one_and_safe()
    {
        var random = new Random(8);
        double[] edges = [0, double.Epsilon, -1e-300, 3, -1e300, double.MaxValue, double.MinValue, 1 / 0.0, double.NaN];
        for (int trial = 0; trial < Trials; trial++)
        {
            int exponent = random.Pick(0, random.Next(-1074, 1024));
            double Draw() => random.Next(10) == 0 ? random.Pick(edges) : Math.ScaleB(random.Within(1), exponent);
            (PhasesD v, double bus, PwmTimer timer) = (new(Draw(), Draw(), Draw()), Draw(), random.Timer());
            Check([v.A, v.B, v.C], bus, timer, v.SpaceVectorCounts(bus, timer), v.BottomClampedCounts(bus, timer));
        }
    }

    [Fact]
    public void Q15_counts_are_within_one_up_to_a_bus_of_twice_full_scale()
    {
        var random = new Random(9);
        for (int trial = 0; trial < 4 * Trials; trial++)
        {
            int shift = random.Pick(0, 0, random.Next(16));
            short Draw() => (short)(random.Pick(random.Pick(Steps.ShortEdges), random.Next(-32768, 32768)) >> shift);
            (Phases15 v, PwmTimer timer) = (new(Draw(), Draw(), Draw()), random.Timer());
            int bus = random.Pick(0, int.MinValue, 65536, random.Next(65537), random.Next(65537)) >> shift;
            Check([v.A, v.B, v.C], bus, timer, v.SpaceVectorCounts(bus, timer), v.BottomClampedCounts(bus, timer));

            int beyond = random.Next(65536, int.MaxValue) >> random.Next(15);
            AssertInWindow(v.SpaceVectorCounts(beyond, timer), timer);
            AssertInWindow(v.BottomClampedCounts(beyond, timer), timer);
        }
    }

    [Fact]
    public void Q31_counts_are_within_one()
    {
        var random = new Random(10);
        for (int trial = 0; trial < 2 * Trials; trial++)
        {
            int shift = random.Pick(0, 1, random.Next(32));
            int Draw() => random.Pick(random.Pick(Steps.IntEdges), random.Next(int.MinValue, int.MaxValue)) >> shift;
            (Phases31 v, PwmTimer timer) = (new(Draw(), Draw(), Draw()), random.Timer());
            int bus = random.Pick(Draw(), random.Next(), random.Next() >> shift);
            Check([v.A, v.B, v.C], bus, timer, v.SpaceVectorCounts(bus, timer), v.BottomClampedCounts(bus, timer));
        }
    }

    [Fact]
    public void The_sector_counts_on_as_the_vector_turns()
    {
        for (int degrees = 1; degrees < 360; degrees += 2)
        {
            short binary = (short)(degrees * 65536 / 360);
            PhasesF v = new PlaneF(5, 0).ToPhasesF(SinCosF.FromDegrees(degrees));
            int[] sectors =
            [
                v.SpaceVectorCounts(12, Timer).Sector,
                v.BottomClampedCounts(1, Timer).Sector,
                new Plane15(9000, 0).ToPhases15(binary).SpaceVectorCounts(40000, Timer).Sector,
                new Plane31(9000, 0).ToPhases31(binary << 16).SpaceVectorCounts(40000, Timer).Sector,
            ];
            Assert.All(sectors, sector => Assert.Equal(1 + (degrees / 60), sector));
        }
    }

    [Fact]
    public void The_longest_vector_fills_the_window_in_its_worst_direction_and_is_never_limited()
    {
        var random = new Random(11);
        for (int trial = 0; trial < Trials; trial++)
        {
            (PwmTimer timer, float bus) = (random.Timer(), 1 + (800 * random.NextSingle()));
            double ofBus = (timer.Highest - timer.Lowest) / (double)timer.Period / Math.Sqrt(3);
            Near.Equal(Draws.Bound * bus, (ofBus * bus, PlaneF.MaximumLength(bus, timer)));
            Near.Equal(Draws.Bound * bus, (ofBus * bus * Math.Sqrt(1.5), InvariantF.MaximumLength(bus, timer)));
            Near.Equal(1e-12, (ofBus * bus, PlaneD.MaximumLength(bus, timer)));
            (int bus15, int bus31) = (random.Next(65537), random.Next());
            Steps.Q15.AssertWithin(1.001, ofBus * bus15, Plane15.MaximumLength(bus15, timer));
            Steps.Q31.AssertWithin(2, ofBus * bus31, Plane31.MaximumLength(bus31, timer));

            var angle = SinCosF.FromDegrees(random.Pick(30, 90, 150, random.Within(180)));
            PhasesF v = new PlaneF(PlaneF.MaximumLength(bus, timer), 0).ToPhasesF(angle);
            Assert.False(v.SpaceVectorCounts(bus, timer).IsLimited);
        }
    }

    [Fact]
    public void A_dead_bus_or_a_default_timer_allows_no_length()
    {
        Assert.All([0, -12, float.NaN], bus => Assert.Equal(0, PlaneF.MaximumLength(bus, Timer)));
        Assert.Equal(0, Plane15.MaximumLength(int.MinValue, Timer));
        Assert.Equal(0, PlaneF.MaximumLength(12, default));
        Assert.Equal(0, Plane31.MaximumLength(12, default));
    }

    [Fact]
    public void A_default_timer_gives_counts_of_0()
    {
        var none = new PwmCounts(0, 0, 0, Sector: 1, IsLimited: true);
        Assert.Equal(none, new PhasesF(3, 0, -3).SpaceVectorCounts(12, default));
        Assert.Equal(none, new Phases15(3, 0, -3).BottomClampedCounts(12, default));
        Assert.Equal(none, new Phases31(3, 0, -3).SpaceVectorCounts(12, default));
    }

    [Fact]
    public void Counts_are_in_axis_order() =>
        Assert.Equal(
            new PwmCounts(A: 3100, B: 1700, C: 1000, Sector: 1, IsLimited: false),
            new ShuffledF(C: -3, A: 3, B: -1).SpaceVectorCounts(12, Timer)
        );

    [Theory]
    [InlineData(9, 5, 1, -6, 2, 4)]
    [InlineData(1, 9, 5, 1, -5, 4)]
    [InlineData(5, 1, 9, 1, 2, -3)]
    [InlineData(1, 9, 9, 1, -5, 4)]
    [InlineData(0, 0, 0, -6, 2, 4)]
    public void The_phase_of_the_highest_count_is_rebuilt(int countA, int countB, int countC, short a, short b, short c)
    {
        var counts = new PwmCounts(countA, countB, countC, Sector: 1, IsLimited: false);
        Assert.Equal(new PhasesF(a, b, c), new PhasesF(1, 2, 4).WithBestTwo(counts));
        Assert.Equal(new ShuffledF(c, a, b), new ShuffledF(C: 4, A: 1, B: 2).WithBestTwo(counts));
        Assert.Equal(new Phases15(a, b, c), new Phases15(1, 2, 4).WithBestTwo(counts));
        Assert.Equal(new Phases31(a, b, c), new Phases31(1, 2, 4).WithBestTwo(counts));
    }

    [Fact]
    public void A_rebuilt_phase_forgets_its_sample_and_saturates()
    {
        Assert.Equal(new PhasesF(-3, 1, 2), new PhasesF(float.NaN, 1, 2).WithBestTwo(default));
        Assert.Equal(short.MaxValue, new Phases15(0, short.MinValue, short.MinValue).WithBestTwo(default).A);
        Assert.Equal(int.MinValue, new Phases31(0, int.MaxValue, int.MaxValue).WithBestTwo(default).A);
    }

    private static void CheckFloat(float a, float b, float c, float bus, PwmTimer timer)
    {
        var v = new PhasesF(a, b, c);
        Check([a, b, c], bus, timer, v.SpaceVectorCounts(bus, timer), v.BottomClampedCounts(bus, timer));
    }

    private static void Check(double[] phases, double bus, PwmTimer timer, PwmCounts centred, PwmCounts clamped)
    {
        AssertInWindow(centred, timer);
        AssertInWindow(clamped, timer);
        if (!(bus > 0 && phases.Append(bus).All(double.IsFinite)))
        {
            Assert.All([centred, clamped], each => Assert.True(each.IsLimited && each.A == each.B && each.B == each.C));
            return;
        }

        // Only ratios count, and near 1 none overflows.
        int size = Math.ILogB(phases.Append(bus).Max(Math.Abs));
        double[] heights = [.. phases.Select(v => Math.ScaleB(v, -size) - Math.ScaleB(phases.Min(), -size))];
        double window = timer.Highest - timer.Lowest;
        double needed = heights.Max() == 0 ? 0 : timer.Period * heights.Max() / Math.ScaleB(bus, -size);
        double used = Math.Min(needed, window);
        double[] rises = [.. heights.Select(height => height == 0 ? 0 : used * height / heights.Max())];
        AssertAbove(timer.Lowest + ((window - used) / 2), centred);
        AssertAbove(timer.Lowest, clamped);

        void AssertAbove(double floor, PwmCounts counts)
        {
            Near.Equal(1, (floor + rises[0], counts.A), (floor + rises[1], counts.B), (floor + rises[2], counts.C));
            Assert.True(Math.Abs(needed - window) < 0.3 || counts.IsLimited == needed > window);
        }
    }

    private static void AssertInWindow(PwmCounts counts, PwmTimer timer)
    {
        bool isInWindow = new[] { counts.A, counts.B, counts.C }.All(n => n >= timer.Lowest && n <= timer.Highest);
        if (!isInWindow || counts.Sector is < 1 or > 6)
        {
            Assert.Fail($"{counts} is outside {timer}.");
        }
    }
}

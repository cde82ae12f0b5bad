using Transforms.Tests.Numbers;

namespace Transforms.Tests.Control;

/// <summary>Floating-point duty cycles.</summary>
public class DutyTests
{
    private static readonly float[] Edges =
    [
        0,
        -0f,
        float.Epsilon,
        -float.Epsilon,
        1e-38f,
        0.1f,
        -7,
        12,
        1e8f,
        1e8f + 8,
        float.MaxValue,
        float.MinValue,
        float.PositiveInfinity,
        float.NegativeInfinity,
        float.NaN,
    ];

    private static readonly Func<AbcF, float, AbcF>[] Modulators =
    [
        (v, bus) => v.SpaceVectorDuty(bus),
        (v, bus) => v.SineDuty(bus),
        (v, bus) => v.BottomClampedDuty(bus),
    ];

    [Fact]
    public void The_longest_vector_on_phase_A_has_the_textbooks_duty()
    {
        Near.Equal(1e-6, (12 / Math.Sqrt(3), DqF.MaximumLength(12)));
        AbcF duty = new DqF(DqF.MaximumLength(12), 0).ToAbcF(0f).SpaceVectorDuty(12);
        Near.Equal(1e-4, (0.9330, duty.A), (0.0670, duty.B), (0.0670, duty.C));
    }

    [Fact]
    public void Within_the_range_each_modulator_follows_its_rule()
    {
        var v = new Abc(3, -1, -2);
        Assert.Equal(new Abc(0.8125, 0.3125, 0.1875), v.SpaceVectorDuty(8));
        Assert.Equal(new Abc(0.875, 0.375, 0.25), v.SineDuty(8));
        Assert.Equal(new Abc(0.625, 0.125, 0), v.BottomClampedDuty(8));
    }

    [Theory]
    [InlineData(10)]
    [InlineData(5e307)]
    public void Past_the_range_a_demand_keeps_its_direction(double size)
    {
        Abc v = new Abc(3, -1, -2) * size;
        Near.Equal(1e-15, [.. Pairs(new(1, 0.2, 0), v.SpaceVectorDuty(8))]);
        Near.Equal(1e-15, [.. Pairs(new(1, 1.0 / 3, 1.0 / 6), v.SineDuty(8))]);
        Near.Equal(1e-15, [.. Pairs(new(1, 0.2, 0), v.BottomClampedDuty(8))]);

        static (double, double)[] Pairs(Abc right, Abc got) => [(right.A, got.A), (right.B, got.B), (right.C, got.C)];
    }

    [Fact]
    public void Every_input_gives_duties_in_range_and_a_bad_one_gives_no_voltage()
    {
        var inputs =
            from a in Edges
            from b in Edges
            from c in Edges
            from bus in Edges
            select (
                Phases: new AbcF(a, b, c),
                Bus: bus,
                IsBad: !(bus > 0 && new[] { a, b, c, bus }.All(float.IsFinite))
            );
        foreach ((AbcF phases, float bus, bool isBad) in inputs)
        {
            foreach (AbcF duty in Modulators.Select(modulate => modulate(phases, bus)))
            {
                bool isInRange = new[] { duty.A, duty.B, duty.C }.All(each => each <= 1 && !float.IsNegative(each));
                bool isSafe = !isBad || (duty.A == duty.B && duty.B == duty.C);
                Assert.True(isInRange && isSafe, $"{phases} on {bus} gave {duty}");
            }
        }
    }

    [Theory]
    [InlineData(0)]
    [InlineData(-12)]
    [InlineData(float.NaN)]
    public void A_dead_bus_allows_no_length(float bus) => Assert.Equal(0, DqF.MaximumLength(bus));

    [Fact]
    public void Only_a_root_with_all_its_phases_has_duties()
    {
        Assert.Null(typeof(TwoSensors).GetMethod("SpaceVectorDuty"));
        Assert.Null(typeof(Lines).GetMethod("SpaceVectorDuty"));
    }

    [Theory]
    [InlineData("0, 90", "float A, float B", false)]
    [InlineData("0, 60, 120", "float A, float B, float C", false)]
    [InlineData("0, 180", "float A, float B", true)]
    [InlineData("30, 150, 270", "float A, float B, float C", true)]
    public void Only_a_balanced_winding_may_shift_all_its_phases(string angles, string components, bool mayShift)
    {
        Type coils = Build
            .Of($"[Phases({angles})] public partial record struct Coils({components});")
            .Load()
            .GetType("Coils");
        Assert.NotNull(coils.GetMethod("SineDuty"));
        Assert.Equal(mayShift, coils.GetMethod("SpaceVectorDuty") is not null);
        Assert.Equal(mayShift, coils.GetMethod("BottomClampedDuty") is not null);
    }
}

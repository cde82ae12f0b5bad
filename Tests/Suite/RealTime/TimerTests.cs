using System.Text.Json;

namespace Transforms.Tests.RealTime;

public class TimerTests
{
    private static readonly PwmTimer Timer = new(period: 4200, lowest: 100, highest: 4000);

    [Theory]
    [InlineData(0, 0, 0, "period")]
    [InlineData(65536, 0, 1, "period")]
    [InlineData(10, -1, 5, "lowest")]
    [InlineData(10, 6, 5, "highest")]
    [InlineData(10, 0, 11, "highest")]
    public void A_bad_argument_is_named(int period, int lowest, int highest, string name) =>
        Assert.Throws<ArgumentOutOfRangeException>(name, () => new PwmTimer(period, lowest, highest));

    [Fact]
    public void A_duty_is_rounded_into_the_window()
    {
        var random = new Random(12);
        for (int trial = 0; trial < 100_000; trial++)
        {
            PwmTimer timer = random.Timer();
            (double duty, int q31) = (0.5 + random.Within(0.7), random.Next(int.MinValue, int.MaxValue));
            double Exact(double share) => Math.Clamp(share * timer.Period, timer.Lowest, timer.Highest);
            Near.Equal(0.504, (Exact((float)duty), timer.Count((float)duty)));
            Near.Equal(
                0.5,
                (Exact(duty), timer.Count(duty)),
                (Exact(Math.ScaleB(q31, -31)), timer.Count(q31)),
                (Exact(Math.ScaleB(q31 >> 16, -15)), timer.Count((short)(q31 >> 16)))
            );
        }
    }

    [Theory]
    [InlineData(float.NaN, 2050)]
    [InlineData(float.PositiveInfinity, 4000)]
    [InlineData(float.MinValue, 100)]
    public void Any_duty_gives_a_count_in_the_window(float duty, int count) =>
        Assert.Equal((count, count, 0), (Timer.Count(duty), Timer.Count((double)duty), default(PwmTimer).Count(duty)));

    [Fact]
    public void A_stored_timer_comes_back_and_a_spoiled_one_keeps_its_order()
    {
        Assert.Equal(Timer, JsonSerializer.Deserialize<PwmTimer>(JsonSerializer.Serialize(Timer)));
        PwmTimer spoiled = JsonSerializer.Deserialize<PwmTimer>("""{ "Lowest": 90, "Highest": 80, "Period": 50 }""");
        Assert.Equal((50, 50, 50), (spoiled.Lowest, spoiled.Highest, spoiled.Period));
    }
}

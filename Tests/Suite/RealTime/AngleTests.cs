using Transforms.Tests.Numbers;

namespace Transforms.Tests.RealTime;

/// <summary>Angles from an encoder, a CORDIC or a table.</summary>
public class AngleTests
{
    [Fact]
    public void A_binary_angle_is_as_accurate_as_radians()
    {
        for (long angle = int.MinValue; angle <= int.MaxValue; angle += 1021)
        {
            (double sin, double cos) = double.SinCosPi(Math.ScaleB(angle, -31));
            var found = SinCosF.FromBinaryAngle((int)angle);
            Near.Equal(1.5e-7, (sin, found.Sin), (cos, found.Cos));
        }
    }

    [Theory]
    [InlineData(0, 0, 1)]
    [InlineData(1 << 30, 1, 0)]
    [InlineData(int.MinValue, 0, -1)]
    [InlineData(-1 << 30, -1, 0)]
    public void Quarter_turns_are_exact(int angle, float sin, float cos) =>
        Assert.True(SinCosF.FromBinaryAngle(angle) is var found && found.Sin == sin && found.Cos == cos);

    [Fact]
    public void A_tables_pair_is_taken_as_it_is()
    {
        foreach (short angle in Steps.AllShorts)
        {
            (double sin, double cos) = double.SinCosPi(angle / 32768.0);
            (short sin15, short cos15) = ((short)Math.Round(32767 * sin), (short)Math.Round(32767 * cos));
            var q15 = NarrowSinCosQ15.FromEvaluated(angle, sin15, cos15);
            Assert.Equal((sin15, cos15), (q15.Sin, q15.Cos));
            Plane15 turned = Plane15.FromPhases15(new(20000, -10000, -10000), q15);
            Steps.Q15.AssertWithin(5, (20000 * cos, -20000 * sin), (turned.D, turned.Q));

            (int sin31, int cos31) = ((int)(int.MaxValue * sin), (int)(int.MaxValue * cos));
            var q31 = NarrowSinCosQ31.FromEvaluated(angle << 16, sin31, cos31);
            Near.Equal(1, (sin31, q31.Sin), (cos31, q31.Cos));
            Plane31 wide = Plane31.FromPhases31(new(2_000_000_000, -1_000_000_000, -1_000_000_000), q31);
            Steps.Q31.AssertWithin(16, (2e9 * cos, -2e9 * sin), (wide.D, wide.Q));
        }
    }

    [Fact]
    public void A_pair_that_is_too_long_keeps_its_direction()
    {
        var random = new Random(13);
        for (int trial = 0; trial < 100_000; trial++)
        {
            (int sin, int cos) = (random.Next(int.MinValue, int.MaxValue), random.Next(int.MinValue, int.MaxValue));
            var q15 = NarrowSinCosQ15.FromEvaluated(0, (short)(sin >> 16), (short)(cos >> 16));
            var q31 = NarrowSinCosQ31.FromEvaluated(0, sin, cos);
            if (double.Hypot(sin, cos) > 1.001 * int.MaxValue)
            {
                Assert.InRange(double.Hypot(q15.Sin, q15.Cos) / 32768, 0.97, 1.0001);
                Assert.InRange(double.Hypot(q31.Sin, q31.Cos) / int.MaxValue, 0.97, 1.0001);
                Near.Equal(1e-4, (0, Turn(q15.Sin, q15.Cos)), (0, Turn(q31.Sin, q31.Cos)));
            }

            double Turn(double y, double x) => Math.IEEERemainder(Math.Atan2(y, x) - Math.Atan2(sin, cos), Math.Tau);
        }
    }
}

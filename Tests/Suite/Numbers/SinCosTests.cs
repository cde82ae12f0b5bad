using Transforms.Tests.Oracle;

namespace Transforms.Tests.Numbers;

public class SinCosTests
{
    [Fact]
    public void SinCosF_is_within_its_bound_at_every_size_of_angle()
    {
        // A prime stride visits 4 million floats, of every exponent and both signs.
        for (long bits = 0; bits <= uint.MaxValue; bits += 1021)
        {
            float angle = BitConverter.UInt32BitsToSingle((uint)bits);
            if (float.IsFinite(angle))
            {
                SinCosF found = SinCosF.FromRadians(angle);
                Near.Equal(1.5e-7, (Math.Sin(angle), found.Sin), (Math.Cos(angle), found.Cos));
            }
        }
    }

    [Fact]
    public void SinCos_is_within_its_bound_of_the_exact_value()
    {
        var random = new Random(5);
        for (int trial = 0; trial < 20_000; trial++)
        {
            double angle = random.Within(random.Pick(1e-9, 1, 7, 1e3, 1e9));
            double degrees = random.Within(1000);
            double turns = random.Within(3);
            Check(Exact.Of(angle), SinCos.FromRadians(angle), SinCosF.FromRadians(angle));
            Check(Exact.Of(degrees) * Exact.Pi / 180, SinCos.FromDegrees(degrees), SinCosF.FromDegrees(degrees));
            Check(Exact.Of(turns) * Exact.Pi * 2, SinCos.FromTurns(turns), SinCosF.FromTurns(turns));
        }

        static void Check(decimal radians, SinCos wide, SinCosF narrow)
        {
            (decimal sin, decimal cos) = Exact.SinCos(radians);
            Near.Equal(3.4e-16, (0, (double)(sin - Exact.Of(wide.Sin))), (0, (double)(cos - Exact.Of(wide.Cos))));
            Near.Equal(1.5e-7, ((double)sin, narrow.Sin), ((double)cos, narrow.Cos));
        }
    }

    [Fact]
    public void SinCos_reduces_huge_and_tiny_angles()
    {
        var random = new Random(6);
        double AnySize(int _) => Math.ScaleB(random.Within(1), random.Next(-1074, 1024));
        double[] angles = [.. Enumerable.Range(0, 200_000).Select(AnySize), double.MaxValue, -double.Epsilon];
        foreach (double angle in angles)
        {
            // The library's own result may be 1.1e-16 from the truth, so that much is taken off the bound.
            Near.Equal(
                2.3e-16,
                (Math.Sin(angle), SinCos.FromRadians(angle).Sin),
                (Math.Cos(angle), SinCos.FromRadians(angle).Cos)
            );
            Near.Equal(1.5e-7, (Math.Sin(angle), SinCosF.FromRadians(angle).Sin));
        }
    }

    [Theory]
    [InlineData(0, 0, 1)]
    [InlineData(1, 1, 0)]
    [InlineData(2, 0, -1)]
    [InlineData(-1, -1, 0)]
    [InlineData(4_000_003, -1, 0)]
    [InlineData(40_000_000_000_001, 1, 0)]
    public void Quarter_turns_are_exact(long quarters, float sin, float cos)
    {
        Assert.All([SinCos.FromDegrees(90.0 * quarters), SinCos.FromTurns(quarters / 4.0)], found =>
            Assert.Equal($"(Sin = {sin:0;-0}, Cos = {cos:0;-0})", found.ToString())
        );
        Assert.All([SinCosF.FromDegrees(90.0 * quarters), SinCosF.FromTurns(quarters / 4.0)], found =>
            Assert.Equal(new SinCosF(sin, cos), found)
        );
    }

    [Fact]
    public void Zero_radians_is_exact() =>
        Assert.Equal((new SinCos(0, 1), new SinCosF(0, 1)), (SinCos.FromRadians(0), SinCosF.FromRadians(0)));

    [Theory]
    [InlineData(float.NaN)]
    [InlineData(float.PositiveInfinity)]
    [InlineData(float.NegativeInfinity)]
    public void An_angle_that_is_not_finite_gives_NaN(float angle)
    {
        Assert.All([SinCos.FromRadians(angle), SinCos.FromDegrees(angle), SinCos.FromTurns(angle)], found =>
            Assert.Equal(new SinCos(double.NaN, double.NaN), found)
        );
        Assert.All(
            [
                SinCosF.FromRadians(angle),
                SinCosF.FromRadians((double)angle),
                SinCosF.FromDegrees(angle),
                SinCosF.FromTurns(angle),
            ],
            found => Assert.Equal(new SinCosF(float.NaN, float.NaN), found)
        );
    }

    [Fact]
    public void Angles_add_and_subtract()
    {
        Near.Equal(
            1e-15,
            (Math.Sin(2.5), (SinCos.FromRadians(2) + SinCos.FromRadians(0.5)).Sin),
            (Math.Sin(1.5), (SinCos.FromRadians(2) - SinCos.FromRadians(0.5)).Sin)
        );
        Near.Equal(
            3e-7,
            (Math.Cos(2.5), (SinCosF.FromRadians(2) + SinCosF.FromRadians(0.5f)).Cos),
            (Math.Cos(1.5), (SinCosF.FromRadians(2) - SinCosF.FromRadians(0.5f)).Cos)
        );

        SinCosQ15 wrapped = SinCosQ15.FromBinaryAngle(30000) + SinCosQ15.FromBinaryAngle(10000);
        Near.Equal(1, (SinCosQ15.FromBinaryAngle(-25536).Sin, wrapped.Sin));
        SinCosQ31 difference = SinCosQ31.FromBinaryAngle(7 << 27) - SinCosQ31.FromBinaryAngle(2 << 27);
        Near.Equal(1, (SinCosQ31.FromBinaryAngle(5 << 27).Cos, difference.Cos));
    }

    // The generator's error analysis starts from the bounds on the wide values.
    [Fact]
    public void All_Q15_angles_are_within_a_step()
    {
        for (int angle = short.MinValue; angle <= short.MaxValue; angle++)
        {
            SinCosQ15 found = SinCosQ15.FromBinaryAngle((short)angle);
            (double sin, double cos) = double.SinCosPi(angle / 32768.0);
            Near.Equal(0.501, (Math.Min(sin * 32768, 32767), found.Sin), (Math.Min(cos * 32768, 32767), found.Cos));
            Near.Equal(4, (0, double.Hypot((sin * (1 << 30)) - found.WideSin, (cos * (1 << 30)) - found.WideCos)));
            Assert.True(Math.Max(Math.Abs(found.WideSin), Math.Abs(found.WideCos)) <= 1 << 30);
        }
    }

    [Fact]
    public void Q31_angles_are_within_a_step()
    {
        for (long angle = int.MinValue; angle <= int.MaxValue; angle += 4099)
        {
            SinCosQ31 found = SinCosQ31.FromBinaryAngle((int)angle);
            (double sin, double cos) = double.SinCosPi(Math.ScaleB(angle, -31));
            Near.Equal(
                0.501,
                (Math.Min(Math.ScaleB(sin, 31), int.MaxValue), found.Sin),
                (Math.Min(Math.ScaleB(cos, 31), int.MaxValue), found.Cos)
            );
            Near.Equal(
                Math.ScaleB(1, -43),
                (0, double.Hypot(sin - Math.ScaleB(found.WideSin, -62), cos - Math.ScaleB(found.WideCos, -62)))
            );
        }
    }

    [Fact]
    public void A_constructed_value_keeps_its_sine_and_cosine()
    {
        var q15 = new SinCosQ15(short.MinValue, short.MaxValue);
        Assert.Equal((short.MinValue, short.MaxValue), (q15.Sin, q15.Cos));
        var q31 = new SinCosQ31(int.MinValue, -1);
        Assert.Equal((int.MinValue, -1), (q31.Sin, q31.Cos));
    }

    [Theory]
    [InlineData(0.1, 0.031415926535897934)]
    [InlineData(-1e6, -2.9)]
    [InlineData(1e-30, 1e-7)]
    public void A_sweep_is_exact_and_wrapped(double start, double step)
    {
        double[] wide = new double[1_000_000];
        float[] narrow = new float[wide.Length];
        Angles.Sweep(start, step, wide);
        Angles.Sweep(start, step, narrow);
        for (int index = 0; index < wide.Length; index += 997)
        {
            decimal exact = Exact.Of(start) + (index * Exact.Of(step));
            exact -= 2 * Exact.Pi * decimal.Round(exact / (2 * Exact.Pi));
            Near.Equal(2.3e-16, (0, (double)(exact - Exact.Of(wide[index]))));
            Near.Equal(1.2e-7, ((double)exact, narrow[index]));
        }
    }
}

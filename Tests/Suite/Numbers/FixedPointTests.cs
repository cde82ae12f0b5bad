using Transforms.CompilerServices;
using static Transforms.Tests.Numbers.Steps;

namespace Transforms.Tests.Numbers;

[Park(typeof(AbcQ15), Scaling.PowerInvariant)]
public readonly partial record struct Dq0Q15(short D, short Q, short Zero);

[Park(typeof(AbcQ15), Scaling.PowerInvariant, Harmonic = 1000)]
public readonly partial record struct ThousandthQ15(short D, short Q);

[Park(typeof(StatorQ31), Harmonic = -1000)]
public readonly partial record struct ThousandthQ31(int D, int Q);

[Scaled(typeof(StatorQ15), 20000.5)]
public readonly partial record struct AmplifiedQ15(short Alpha, short Beta);

public partial class FixedPointTests
{
    [Transform]
    private static partial AbcQ15 ToCounts(AbcF value);

    [Transform]
    private static partial DqF Measure(AbcQ15 adc, float theta);

    [Fact]
    public void All_65536_angles_are_right()
    {
        foreach (short angle in AllShorts)
        {
            CheckQ15(new AbcQ15(32767, -32768, 12345), angle);
        }
    }

    [Fact]
    public void Every_combination_of_Q15_extremes_is_right()
    {
        foreach ((short a, short b, short c) in Triples(ShortEdges))
        {
            Assert.All(ShortEdges, angle => CheckQ15(new AbcQ15(a, b, c), angle));
        }
    }

    [Fact]
    public void Every_combination_of_Q31_extremes_is_right()
    {
        foreach ((int a, int b) in Pairs(IntEdges))
        {
            Assert.All(IntEdges.Append(123456789), angle => CheckQ31(new SensorsQ31(a, b), angle));
        }
    }

    [Fact]
    public void A_pair_that_is_no_sine_and_cosine_saturates_and_does_not_wrap()
    {
        Assert.Equal(
            new DqQ15(short.MaxValue, 0),
            DqQ15.FromStatorQ15(new(short.MinValue, short.MinValue), new SinCosQ15(short.MinValue, short.MinValue))
        );
        Assert.Equal(
            new DqQ31(int.MaxValue, 0),
            DqQ31.FromStatorQ31(new(int.MinValue, int.MinValue), new SinCosQ31(int.MinValue, int.MinValue))
        );
    }

    [Fact]
    public void A_large_gain_gets_wider_words()
    {
        AmplifiedQ15 found = AmplifiedQ15.FromAbcQ15(new(0, 30001, 30000));
        Q15.AssertWithin(1, (short.MinValue, 20000.5 / Math.Sqrt(3)), (found.Alpha, found.Beta));
    }

    [Fact]
    public void A_change_of_number_type_rounds_and_saturates()
    {
        Assert.Equal(new AbcQ15(32767, -32768, 0), ToCounts(new(1, float.NegativeInfinity, float.NaN)));
        Assert.Equal(new AbcQ15(2, -1, 16384), ToCounts(new(2.5f / 32768, -0.6f / 32768, 0.5f)));
        Near.Equal(2e-7, (0.5, Measure(new(16384, -8192, -8192), 0).D));
    }

    [Theory]
    [InlineData(0.49, 0)]
    [InlineData(0.5, 0)]
    [InlineData(0.51, 1)]
    [InlineData(0.99, 1)]
    [InlineData(1.5, 2)]
    [InlineData(-0.51, 0)]
    public void A_number_near_minus_one_rounds_to_the_nearest_step(double aboveMinimum, int expected)
    {
        Assert.Equal(short.MinValue + expected, FixedPoint.SaturateQ15(short.MinValue + aboveMinimum));
        Assert.Equal(int.MinValue + expected, FixedPoint.SaturateQ31(int.MinValue + aboveMinimum));
    }

    private static void CheckQ15(AbcQ15 phases, short angle)
    {
        (double, double) stator = InvariantClarke(phases.A, phases.B, phases.C);
        Dq0Q15 found = Dq0Q15.FromAbcQ15(phases, angle);
        Q15.AssertWithin(1, Q15.Park(stator, angle), (found.D, found.Q));
        Q15.AssertWithin(1, (phases.A + phases.B + phases.C) / Math.Sqrt(3), found.Zero);
        Q15.AssertWithin(3, Q15.Park(stator, 1000.0 * angle).Q, ThousandthQ15.FromAbcQ15(phases, angle).Q);
    }

    private static void CheckQ31(SensorsQ31 sensors, int angle)
    {
        (double Alpha, double Beta) stator = ClarkeOfTwo(sensors.A, sensors.B);
        Q31.AssertWithin(2, stator.Beta, StatorQ31.FromSensorsQ31(sensors).Beta);
        Q31.AssertWithin(8, Q31.Park(stator, angle).D, DqQ31.FromSensorsQ31(sensors, angle).D);
        Q31.AssertWithin(8, Q31.Park(stator, -1000.0 * angle).D, ThousandthQ31.FromSensorsQ31(sensors, angle).D);
    }
}

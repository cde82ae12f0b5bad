namespace Transforms.Tests.Numbers;

[Park(typeof(AbcQ15), Scaling.PowerInvariant)] public readonly partial record struct Dq0Q15(short D, short Q, short Zero);
[Park(typeof(AbcQ15), Scaling.PowerInvariant, Harmonic = 1000)] public readonly partial record struct ThousandthQ15(short D, short Q);
[Park(typeof(StatorQ31), Harmonic = -1000)] public readonly partial record struct ThousandthQ31(int D, int Q);
[Scaled(typeof(StatorQ15), 20000.5)] public readonly partial record struct AmplifiedQ15(short Alpha, short Beta);

public partial class FixedPointTests
{
    [Transform]
    private static partial AbcQ15 ToCounts(AbcF value);

    [Transform]
    private static partial DqF Measure(AbcQ15 adc, float theta);

    private static double Clamp(double steps, double fullScale) => Math.Clamp(steps, -fullScale, fullScale - 1);

    private static (double D, double Q, double Zero) InvariantPark(double a, double b, double c, double halfTurns)
    {
        (double alpha, double beta, (double sin, double cos)) = (((2 * a) - b - c) / Math.Sqrt(6), (b - c) / Math.Sqrt(2), double.SinCosPi(halfTurns));
        return ((alpha * cos) + (beta * sin), (beta * cos) - (alpha * sin), (a + b + c) / Math.Sqrt(3));
    }

    private static void CheckQ15(short a, short b, short c, short angle)
    {
        (double d, double q, double zero) = InvariantPark(a, b, c, angle / 32768.0);
        Dq0Q15 found = Dq0Q15.FromAbcQ15(new(a, b, c), angle);
        Near.Equal(1, (Clamp(d, 32768), found.D), (Clamp(q, 32768), found.Q), (Clamp(zero, 32768), found.Zero));
        Near.Equal(3, (Clamp(InvariantPark(a, b, c, 1000 * angle / 32768.0).Q, 32768), ThousandthQ15.FromAbcQ15(new(a, b, c), angle).Q));
    }

    [Fact]
    public void All_65536_angles_are_right()
    {
        for (int angle = short.MinValue; angle <= short.MaxValue; angle++)
        {
            CheckQ15(32767, -32768, 12345, (short)angle);
        }
    }

    [Fact]
    public void Every_combination_of_extremes_is_right()
    {
        short[] narrow = [short.MinValue, -1, 0, 1, short.MaxValue];
        foreach ((short a, short b, short c, short angle) in from a in narrow from b in narrow from c in narrow from angle in narrow select (a, b, c, angle))
        {
            CheckQ15(a, b, c, angle);
        }

        int[] wide = [int.MinValue, -1, 0, 1, int.MaxValue];
        foreach ((int a, int b, int angle) in from a in wide from b in wide from angle in wide.Append(123456789) select (a, b, angle))
        {
            double beta = (a + (2.0 * b)) / Math.Sqrt(3), fullScale = 1L << 31;
            (double sin, double cos) = double.SinCosPi(angle / fullScale);
            Near.Equal(2, (Clamp(beta, fullScale), StatorQ31.FromSensorsQ31(new(a, b)).Beta));
            Near.Equal(8, (Clamp((a * cos) + (beta * sin), fullScale), DqQ31.FromSensorsQ31(new(a, b), angle).D));
            (sin, cos) = double.SinCosPi(-1000.0 * angle / fullScale);
            Near.Equal(8, (Clamp((a * cos) + (beta * sin), fullScale), ThousandthQ31.FromSensorsQ31(new(a, b), angle).D));
        }
    }

    [Fact]
    public void A_pair_that_is_no_sine_and_cosine_saturates_and_does_not_wrap()
    {
        Assert.Equal(new DqQ15(short.MaxValue, 0), DqQ15.FromStatorQ15(new(short.MinValue, short.MinValue), new SinCosQ15(short.MinValue, short.MinValue)));
        Assert.Equal(new DqQ31(int.MaxValue, 0), DqQ31.FromStatorQ31(new(int.MinValue, int.MinValue), new SinCosQ31(int.MinValue, int.MinValue)));
    }

    [Fact]
    public void A_large_gain_gets_wider_words() => Near.Equal(1, (20000.5 / Math.Sqrt(3), AmplifiedQ15.FromAbcQ15(new(0, 30001, 30000)).Beta), (-32768, AmplifiedQ15.FromAbcQ15(new(0, 30001, 30000)).Alpha));

    [Fact]
    public void A_change_of_number_type_rounds_and_saturates()
    {
        Assert.Equal(new AbcQ15(32767, -32768, 0), ToCounts(new(1, float.NegativeInfinity, float.NaN)));
        Assert.Equal(new AbcQ15(2, -1, 16384), ToCounts(new(2.5f / 32768, -0.6f / 32768, 0.5f)));
        Near.Equal(2e-7, (0.5, Measure(new(16384, -8192, -8192), 0).D));
    }
}

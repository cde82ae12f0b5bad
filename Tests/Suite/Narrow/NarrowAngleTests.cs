using Transforms.CompilerServices;
using static Transforms.Tests.Numbers.Steps;

namespace Transforms.Tests.Narrow;

/// <summary>The planner's proofs start from the bounds that these tests hold.</summary>
public class NarrowAngleTests
{
    [Fact]
    public void All_Q15_angles_keep_the_bounds_of_the_proof()
    {
        foreach (short angle in AllShorts)
        {
            var found = NarrowSinCosQ15.FromBinaryAngle(angle);
            (double sin, double cos) = Exact(angle, 32768);
            Near.Equal(Bound("NarrowQ15", "Error"), (0, double.Hypot(sin - found.WideSin, cos - found.WideCos)));
            Q15.AssertWithin(0.8, (sin, cos), (found.Sin, found.Cos));

            double fineSin = Math.ScaleB(FixedPoint.FineSin(found), -15);
            double fineCos = Math.ScaleB(FixedPoint.FineCos(found), -15);
            Near.Equal(Bound("NarrowQ15", "FineError"), (0, double.Hypot(sin - fineSin, cos - fineCos)));
        }
    }

    /// <summary>
    /// The other quadrants only swap and negate the pair, so this one has every error there is.
    /// The exhaustive sweep tries all of its 2³⁰ angles.
    /// </summary>
    [Fact]
    public void Q31_angles_keep_the_bounds_of_the_proof()
    {
        const int BlockLength = 1 << 10;

        // Sixteen roundings of a double, in steps: more than the measure itself can be off by.
        const double Doubt = 1.0 / (1 << 18);
        double error = Bound("NarrowQ31", "Error") - Doubt;
        double fineError = Bound("NarrowQ31", "FineError") - Doubt;

        // It is compiled here because a debug build of the tests is not optimised.
        Type block = Build.Of(Places.Read("Tests/Suite/Narrow/Inputs/AngleBlock.cs")).Load().GetType("AngleBlock");
        var worstErrorsFrom = block
            .GetMethod("WorstErrorsFrom")
            .CreateDelegate<Func<int, (double, double)>>(Activator.CreateInstance(block, BlockLength));
        foreach (int index in Sweep.Sample(Enumerable.Range(0, (1 << 30) / BlockLength), count: 10_000))
        {
            (double usual, double fine) = worstErrorsFrom((-1 << 29) + (index * BlockLength));
            Near.Equal(error, (0, usual));
            Near.Equal(fineError, (0, fine));
        }
    }

    [Fact]
    public void Q31_angles_are_within_three_steps_all_around()
    {
        var random = new Random(31);
        IEnumerable<int> eighths = Enumerable.Range(-4, 8).Select(count => count << 29);
        int[] angles =
        [
            .. eighths.SelectMany(eighth => new[] { eighth - 1, eighth, eighth + 1 }),
            .. Enumerable.Range(0, 100_000).Select(_ => random.Next(int.MinValue, int.MaxValue)),
        ];
        foreach (int angle in angles)
        {
            var found = NarrowSinCosQ31.FromBinaryAngle(angle);
            (double sin, double cos) = Exact(angle, 1L << 31);
            Q31.AssertWithin(3, (sin, cos), (found.Sin, found.Cos));
            Near.Equal(0.001, (sin, Math.ScaleB(FixedPoint.FineSin(found), -31)));
        }
    }

    [Theory]
    [InlineData(0, 0, 1)]
    [InlineData(1, 1, 0)]
    [InlineData(-2, 0, -1)]
    [InlineData(-1, -1, 0)]
    public void Quarter_turns_are_exact(int quarters, int sin, int cos)
    {
        var q15 = NarrowSinCosQ15.FromBinaryAngle((short)(quarters << 14));
        Assert.Equal((sin << 15, cos << 15), (q15.WideSin, q15.WideCos));
        var q31 = NarrowSinCosQ31.FromBinaryAngle(quarters << 30);
        Assert.Equal((sin << 30, cos << 30), (q31.WideSin, q31.WideCos));
    }

    [Fact]
    public void Sums_of_angles_wrap_and_gather_no_error()
    {
        var q15 = NarrowSinCosQ15.FromBinaryAngle(0);
        var q31 = NarrowSinCosQ31.FromBinaryAngle(0);
        for (int count = 0; count < 1000; count++)
        {
            q15 += NarrowSinCosQ15.FromBinaryAngle(12345);
            q31 -= NarrowSinCosQ31.FromBinaryAngle(1234567891);
        }

        Assert.Equal(NarrowSinCosQ15.FromBinaryAngle(unchecked((short)12345000)), q15);
        Assert.Equal(NarrowSinCosQ31.FromBinaryAngle(unchecked((int)-1234567891000)), q31);
        Assert.Equal((-q15.Sin, q15.Cos, 0), ((-q15).Sin, (-q15).Cos, (q15 + -q15).BinaryAngle));
        Assert.Equal((-q31.Sin, q31.Cos, 0), ((-q31).Sin, (-q31).Cos, (q31 + -q31).BinaryAngle));
    }

    [Fact]
    public void A_true_pair_is_kept_and_finds_its_angle()
    {
        foreach (short angle in AllShorts)
        {
            var evaluated = NarrowSinCosQ15.FromBinaryAngle(angle);
            var made = new NarrowSinCosQ15(evaluated.Sin, evaluated.Cos);
            Assert.Equal((evaluated.Sin, evaluated.Cos), (made.Sin, made.Cos));
            Assert.InRange((short)(made.BinaryAngle - angle), -1, 1);
        }
    }

    [Fact]
    public void Any_other_pair_is_put_on_the_circle()
    {
        foreach ((short sin, short cos) in Pairs<short>([.. ShortEdges, 300, -20000]))
        {
            (double, double) exact = Exact(Math.Atan2(sin, cos) / Math.PI * 32768, 32768);
            var made = new NarrowSinCosQ15(sin, cos);
            Q15.AssertWithin(2, exact, (made.Sin, made.Cos));
        }

        foreach ((int sin, int cos) in Pairs<int>([.. IntEdges, 300, -2_000_000_000]))
        {
            (double, double) exact = Exact(Math.Atan2(sin, cos) / Math.PI * (1L << 31), 1L << 31);
            var made = new NarrowSinCosQ31(sin, cos);
            Q31.AssertWithin(3, exact, (made.Sin, made.Cos));
        }
    }

    private static (double Sin, double Cos) Exact(double angle, double fullScale)
    {
        (double sin, double cos) = double.SinCosPi(angle / fullScale);
        return (sin * fullScale, cos * fullScale);
    }

    /// <summary>The very constant that the planner reads, in steps.</summary>
    private static double Bound(string format, string name) =>
        (double)typeof(SinCos).Assembly.GetType($"Transforms.Coefficients+{format}").GetField(name).GetValue(null);
}

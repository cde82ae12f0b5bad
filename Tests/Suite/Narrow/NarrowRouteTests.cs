using Transforms.Tests.Numbers;

namespace Transforms.Tests.Narrow;

/// <summary>Which arithmetic a route gets.</summary>
public partial class NarrowRouteTests
{
    [Transform]
    private static partial DqN31 Widen(SensorsN15 value, NarrowSinCosQ31 theta);

    [Transform]
    private static partial DqN15 Shorten(SensorsN31 value, int theta);

    [Transform]
    private static partial DqQ15 ToWideTree(SensorsN15 value, SinCosQ15 theta);

    [Transform]
    private static partial DqF ToFloat(SensorsN15 value, float theta);

    [Fact]
    public void A_transform_is_narrow_only_between_narrow_trees()
    {
        var random = new Random(3);
        for (int trial = 0; trial < 20_000; trial++)
        {
            (short a, short b, short angle) = (Draw(), Draw(), Draw());
            (double d, double q) = Steps.Q15.Park(Steps.ClarkeOfTwo(a, b), angle);

            DqN31 widened = Widen(new(a, b), NarrowSinCosQ31.FromBinaryAngle(angle << 16));
            Steps.Q31.AssertWithin(16, (d * 65536, q * 65536), (widened.D, widened.Q));

            DqN15 shortened = Shorten(new(a << 16, b << 16), angle << 16);
            Steps.Q15.AssertWithin(5, (d, q), (shortened.D, shortened.Q));

            Steps.Q15.AssertWithin(3, d, ToWideTree(new(a, b), SinCosQ15.FromBinaryAngle(angle)).D);
            Near.Equal(1e-6, (d / 32768, ToFloat(new(a, b), (float)(angle * Math.PI / 32768)).D));
        }

        short Draw() => (short)random.Next(short.MinValue, short.MaxValue);
    }

    [Theory]
    [InlineData("short", "PowerVariant")]
    [InlineData("short", "PowerInvariant")]
    [InlineData("short", "Rms")]
    [InlineData("int", "PowerVariant")]
    [InlineData("int", "PowerInvariant")]
    [InlineData("int", "Rms")]
    public void The_routes_of_a_drive_need_no_fine_sine_and_no_wide_product(string number, string scaling)
    {
        Build build = Build.Of(
            $"""
            [Phases(Narrow = true)] partial record struct Two({number} A, {number} B);
            [Phases(Narrow = true)] partial record struct Three({number} A, {number} B, {number} C);
            [Park(typeof(Two), Scaling.{scaling})] partial record struct OfTwo({number} D, {number} Q);
            [Park(typeof(Three), Scaling.{scaling}, Harmonic = 7, OffsetDegrees = 30)]
            partial record struct OfThree({number} D, {number} Q);
            """
        );
        string generated = string.Concat(build.AssertClean().Files.Select(file => file.SourceText));
        Assert.Contains("NarrowSinCos", generated);
        Assert.DoesNotContain("FineSin", generated);
        Assert.DoesNotContain("MultiplyHigh", generated);
    }

    [Theory]
    [InlineData("short", "20000.5", "narrow Q15", "2 steps")]
    [InlineData("int", "3000000000.5", "narrow Q31", "4 steps")]
    public void A_gain_that_cannot_keep_the_bound_is_refused(string number, string gain, string format, string bound)
    {
        Build build = Build.Of(
            $"""
            [Phases(Narrow = true)] partial record struct Two({number} A, {number} B);
            [Scaled(typeof(Two), {gain})] partial record struct Amplified({number} A, {number} B);
            """
        );
        var refusal = Assert.Single(build.GeneratorDiagnostics);
        Assert.Equal(("TRF018", 1), (refusal.Id, Build.LineOf(refusal)));
        Assert.Contains(format, refusal.ToString());
        Assert.Contains(bound, refusal.ToString());
    }
}

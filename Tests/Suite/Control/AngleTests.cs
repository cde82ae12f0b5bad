using System.Numerics;

namespace Transforms.Tests.Control;

public class AngleTests
{
    [Fact]
    public void A_wrapped_angle_has_the_same_sine_and_cosine_at_any_size()
    {
        var random = new Random(1);
        for (int trial = 0; trial < 20_000; trial++)
        {
            double angle = Math.ScaleB(random.Within(1), random.Next(random.Pick(8, 127, 1023)));
            double wrapped = Angles.Wrap(angle);
            Assert.InRange(wrapped, -Math.PI, Math.PI);
            Near.Equal(5e-16, (Math.Sin(angle), Math.Sin(wrapped)), (Math.Cos(angle), Math.Cos(wrapped)));

            float single = float.IsFinite((float)angle) ? (float)angle : float.MaxValue;
            float wrappedSingle = Angles.Wrap(single);
            Assert.InRange(wrappedSingle, -MathF.PI, MathF.PI);
            Near.Equal(
                1.3e-7,
                (Math.Sin(single), Math.Sin(wrappedSingle)),
                (Math.Cos(single), Math.Cos(wrappedSingle))
            );
        }
    }

    [Fact]
    public void A_small_angle_keeps_its_bits_and_one_that_is_not_finite_gives_NaN()
    {
        Assert.Equal(-1e-300, Angles.Wrap(-1e-300));
        Assert.Equal(MathF.PI, Angles.Wrap(MathF.PI));
        Assert.Equal(double.NaN, Angles.Wrap(double.PositiveInfinity));
        Assert.Equal(float.NaN, Angles.Wrap(float.NaN));
    }

    [Fact]
    public void No_encoder_count_loses_precision()
    {
        var cases =
            from count in new[] { 0, 1, -1, 1024, 2048, -2048, 123_456_789_012_345_678, long.MaxValue, long.MinValue }
            from perTurn in new[] { 1, 3, 4096, 10_000, int.MaxValue }
            from pairs in new[] { 1, 7, -4, 0, int.MaxValue, int.MinValue }
            select (count, perTurn, pairs);
        foreach ((long count, int perTurn, int pairs) in cases)
        {
            double turns = (double)(new BigInteger(count) * pairs % perTurn) / perTurn;
            double radians = Angles.FromEncoder(count, perTurn, pairs);
            double binary = Angles.BinaryFromEncoder(count, perTurn, pairs);
            Assert.InRange(radians, -Math.PI, Math.PI);
            Near.Equal(1e-15, (0, Math.IEEERemainder((radians / Math.Tau) - turns, 1)));
            Near.Equal(0.500001, (0, Math.IEEERemainder(binary - Math.ScaleB(turns, 32), Math.ScaleB(1, 32))));
        }
    }

    [Fact]
    public void A_small_encoders_binary_angle_is_the_nearest()
    {
        var random = new Random(20);
        for (int trial = 0; trial < 200_000; trial++)
        {
            int Draw() => random.Pick(random.Next(70_000), random.Next(20), 1 << random.Next(18), ushort.MaxValue);
            (int count, int perTurn, int pairs) = (Draw(), Math.Max(Draw(), 1), Draw());
            long nearest = ((((long)count * pairs % perTurn) << 32) + (perTurn / 2)) / perTurn;
            Assert.Equal((int)nearest, Angles.BinaryFromEncoder(count, perTurn, pairs));
        }
    }

    [Fact]
    public void An_encoder_without_counts_is_refused() =>
        Assert.Throws<ArgumentOutOfRangeException>(() => Angles.FromEncoder(1, countsPerTurn: 0, polePairs: 1));
}

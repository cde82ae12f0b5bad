using Samples.Replay;

namespace Transforms.Tests.SampleApps;

/// <summary>Replay's warning that the phases turn the other way than the frame.</summary>
public class DirectionCheckTests
{
    private static double Steady(int row) => 0.03 * row;

    private static double Reversing(int row) => 20 * Math.Sin(row / 300.0);

    private static bool IsAgainst(Func<int, double> vector, Func<int, double> frame, double length = 1, int seed = 0)
    {
        var check = new DirectionCheck();
        var noise = new Random(seed);
        for (int row = 0; row < 4000; row++)
        {
            double alpha = (length * Math.Cos(vector(row))) + noise.Within(0.05);
            double beta = (length * Math.Sin(vector(row))) + noise.Within(0.05);
            check.Add(alpha, beta, frame(row) % Math.Tau);
        }

        return check.IsAgainst;
    }

    [Fact]
    public void Phases_that_turn_the_other_way_are_found()
    {
        Assert.True(IsAgainst(row => -Steady(row), Steady));
        Assert.True(IsAgainst(row => 1.2 * Steady(row), row => -Steady(row)));
        Assert.True(IsAgainst(row => -Reversing(row), Reversing));
    }

    [Fact]
    public void Phases_that_turn_with_the_frame_are_not()
    {
        Assert.False(IsAgainst(Steady, Steady));
        Assert.False(IsAgainst(row => -Steady(row), row => -Steady(row)));
        Assert.False(IsAgainst(Reversing, Reversing));
    }

    [Fact]
    public void What_does_not_turn_has_no_direction()
    {
        Assert.False(IsAgainst(Steady, _ => 1));
        Assert.All(Enumerable.Range(0, 20), seed => Assert.False(IsAgainst(_ => 1, Steady, length: 0, seed)));
    }
}

using static Transforms.Tests.Analysis.RuleTests;

namespace Transforms.Tests.Analysis;

/// <summary>The analyzers' work grows with the code and no faster. It is counted in the bytes that the process allocates.</summary>
[CollectionDefinition(nameof(GrowthTests), DisableParallelization = true)]
[Collection(nameof(GrowthTests))]
public class GrowthTests
{
    [Theory]
    [InlineData("class Outer { Dq Use(Dq r) => r; class Inner { @ } }", "float M#(Dq r, Dq i) => r.D - i.D;")]
    [InlineData("class C { @ }", "float M#(Screen a, Screen b) => (a.X + b.Y) * Math.Abs(a.Y + b.X);")]
    [InlineData("class C { void M(Earth[] rows) { @ } }", "rows[#].X = rows[#].Z;")]
    public void Four_times_the_code_takes_about_four_times_the_work(string around, string line)
    {
        Assert.InRange((double)Work(2000) / Work(500), 1, 5);

        long Work(int lines)
        {
            string code = string.Join("\n", Enumerable.Range(0, lines).Select(index => line.Replace("#", $"{index}")));
            Build build = WithFrames(around.Replace("@", code));
            long before = GC.GetTotalAllocatedBytes(precise: true);
            Build.AssertNone(build.Analyze());
            return GC.GetTotalAllocatedBytes(precise: true) - before;
        }
    }
}

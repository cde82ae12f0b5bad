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
    [InlineData(
        "class C { float last; @ }",
        "float M#(Ab0 s, Dq v) { last = s.Angle(); return Dq.FromAb0(s, last).D - v.D; }"
    )]
    [InlineData(
        "class C { void M(Dq voltage, Dq volts, Ab0 s, float k) { @ } }",
        "volts += voltage; k = s.Angle() - k;"
    )]
    [InlineData(
        "class C { float Ld, Lq; void M(Dq i) { @ } }",
        "{ float d# = Ld * i.D, q# = Lq * i.Q, gainD = d# * 2, gainQ = q# * 2; }"
    )]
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

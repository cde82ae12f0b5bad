using System.Reflection;

namespace Transforms.Tests.Windings;

public class LargestTreeTests
{
    // The frames are in a library without kernels, so that only the one route is compiled.
    [Fact]
    public void The_longest_routes_span_kernel_runs_on_a_small_stack()
    {
        IEnumerable<int> angles = Enumerable.Range(0, LargestTree.Steps / 2);
        string source = $$"""
            static partial class Probe
            {
                [Transform] private static partial void Go(ReadOnlySpan<F0> from, {{List(
                "ReadOnlySpan<double> a{0}"
            )}}, Span<F16> into);
                [Transform] private static partial F16 Go(F0 from, {{List("double a{0}")}});
                public static F16[] Run()
                {
                    F0[] values = [.. Enumerable.Repeat(new F0 { V3 = 1 }, 40)];
                    double[] angles = [.. Enumerable.Repeat(0.5, 40)];
                    var results = new F16[40];
                    Go(values, {{List("angles")}}, results);
                    return [results[3], Go(values[3], {{List("0.5")}})];
                }
            }
            """;
        var library = Library.AsWritten(string.Concat(LargestTree.Frames("double")).Replace("using Transforms;", ""));
        MethodInfo run = library.UsedBy(source, SeenAs.Assembly).Load(library.Image).GetType("Probe").GetMethod("Run");

        Array results = null;
        var thread = new Thread(() => results = (Array)run.Invoke(null, null), maxStackSize: 256 * 1024);
        thread.Start();
        thread.Join();
        Assert.Equal(results.GetValue(1), results.GetValue(0));
        Assert.NotEqual(Activator.CreateInstance(results.GetValue(0).GetType()), results.GetValue(0));

        string List(string item) => string.Join(", ", angles.Select(angle => string.Format(null, item, angle)));
    }

    [Fact]
    public void Nothing_is_planned_below_the_first_frame_that_is_refused()
    {
        Build build = Build.Of([.. LargestTree.Frames("short")]);
        Assert.All(build.GeneratorDiagnostics, error => Assert.Equal("TRF018", error.Id));
        Assert.Single(build.GeneratorDiagnostics.Select(error => error.GetMessage()).Distinct());
        Assert.Contains("FromF0", build.SourceOf("F1"));
        Assert.DoesNotContain("FromF", build.SourceOf("F16"));
    }
}

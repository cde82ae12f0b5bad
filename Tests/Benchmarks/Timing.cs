using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Engines;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Reports;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Perfolizer.Horology;

namespace Transforms.Benchmarks;

/// <summary>Times entrants with BenchmarkDotNet in this one process, so that they share buffers and machine.</summary>
public class Timing
{
    // The entrants take turns, so that a noisy second does not fall on one alone.
    private static int s_rounds;
    private static Entrant[] s_entrants = [];
    private Action _run = () => { };

    public static IEnumerable<int> Places => Enumerable.Range(0, s_rounds * s_entrants.Length);

    [ParamsSource(nameof(Places))]
    public int Place { get; set; }

    /// <summary>Each entrant's fastest iteration, in nanoseconds a job. Noise only ever adds time.</summary>
    public static double[] Measure(Contest contest)
    {
        s_entrants = contest.Entrants;
        s_rounds = contest.IsSlow ? 6 : 12;
        double[] fastest = [.. s_entrants.Select(_ => double.PositiveInfinity)];
        foreach (BenchmarkReport report in BenchmarkRunner.Run<Timing>(ConfigFor(contest)).Reports)
        {
            int entrant = (int)report.BenchmarkCase.Parameters[nameof(Place)] % s_entrants.Length;
            double time = report.ResultStatistics?.Min ?? throw new InvalidOperationException("An entrant failed.");
            fastest[entrant] = Math.Min(fastest[entrant], time);
        }

        return fastest;
    }

    [GlobalSetup]
    public void Choose() => _run = s_entrants[Place % s_entrants.Length].Run;

    [Benchmark]
    public void Run() => _run();

    private static ManualConfig ConfigFor(Contest contest)
    {
        // A compilation is an iteration by itself.
        int iterations = contest.IsSlow ? 1 : 4;
        Job job = Job
            .Default.WithToolchain(new InProcessEmitToolchain(TimeSpan.FromMinutes(20), logOutput: false))
            .WithIterationTime(TimeInterval.FromMilliseconds(8))
            .WithWarmupCount(iterations / 2)
            .WithIterationCount(iterations)
            .WithUnrollFactor(1)
            .WithMinInvokeCount(1)
            .WithEvaluateOverhead(false);
        job = contest.IsSlow ? job.WithStrategy(RunStrategy.Monitoring).WithInvocationCount(1) : job;
        return ManualConfig
            .CreateEmpty()
            .AddJob(job)
            .AddLogger(BenchmarkDotNet.Loggers.NullLogger.Instance)
            .WithOptions(ConfigOptions.DisableLogFile)
            .WithArtifactsPath(Path.GetTempPath());
    }
}

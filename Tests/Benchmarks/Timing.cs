using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Engines;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Perfolizer.Horology;

namespace Transforms.Benchmarks;

/// <summary>Times entrants with BenchmarkDotNet, all in this one process, so that they share their buffers and the state of the machine.</summary>
public class Timing
{
    // The entrants take turns, so that a noisy second does not fall on one alone.
    private static int s_rounds;
    private static Entrant[] s_entrants;
    private Action _run;

    public static IEnumerable<int> Places => Enumerable.Range(0, s_rounds * s_entrants.Length);

    [ParamsSource(nameof(Places))]
    public int Place { get; set; }

    /// <summary>Each entrant's fastest iteration, in nanoseconds a job. On a shared machine, noise only ever adds time.</summary>
    public static double[] Measure(Contest contest)
    {
        // A compilation is an iteration by itself.
        (s_entrants, s_rounds) = (contest.Entrants, contest.IsSlow ? 6 : 12);
        int iterations = contest.IsSlow ? 1 : 4;
        Job job = Job.Default.WithToolchain(new InProcessEmitToolchain(TimeSpan.FromMinutes(20), logOutput: false))
            .WithIterationTime(TimeInterval.FromMilliseconds(8)).WithWarmupCount(iterations / 2).WithIterationCount(iterations).WithUnrollFactor(1).WithMinInvokeCount(1).WithEvaluateOverhead(false);
        job = contest.IsSlow ? job.WithStrategy(RunStrategy.Monitoring).WithInvocationCount(1) : job;
        ManualConfig config = ManualConfig.CreateEmpty().AddJob(job).AddLogger(BenchmarkDotNet.Loggers.NullLogger.Instance)
            .WithOptions(ConfigOptions.DisableLogFile).WithArtifactsPath(Path.GetTempPath());
        return [.. BenchmarkRunner.Run<Timing>(config).Reports
            .GroupBy(report => (int)report.BenchmarkCase.Parameters[nameof(Place)] % s_entrants.Length).OrderBy(rounds => rounds.Key)
            .Select(rounds => rounds.Min(report => report.ResultStatistics.Min))];
    }

    [GlobalSetup]
    public void Choose() => _run = s_entrants[Place % s_entrants.Length].Run;

    [Benchmark]
    public void Run() => _run();
}

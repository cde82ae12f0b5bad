using Transforms;
using Transforms.Benchmarks;

// Arguments: words that a contest's name must contain, and --chart FILE.
int chartAt = Array.IndexOf(args, "--chart");
string[] filters = chartAt < 0 ? args : [.. args[..chartAt], .. args[(chartAt + 2)..]];
Console.WriteLine($"{System.Runtime.InteropServices.RuntimeInformation.FrameworkDescription}, {Hardware.VectorBits}-bit vectors\n");
Console.WriteLine("| Job | Entrant | ns an item | Time over the first |\n|---|---|--:|--:|");

foreach (Contest contest in filters is ["compiler", ..] ? CompilerContests.All() : MainJob.All().Concat(Surface.All()).Concat(Cliffs.All()))
{
    if (filters.All(word => contest.Name.Contains(word, StringComparison.OrdinalIgnoreCase)))
    {
        contest.CheckAgreement();
        double[] times = Timing.Measure(contest);
        foreach ((Entrant entrant, double time) in contest.Entrants.Zip(times))
        {
            Console.WriteLine($"| {contest.Name} | {entrant.Name} | {time / contest.Items:F3} | {time / times[0]:F2} |");
        }

        if (chartAt >= 0 && contest.Name == MainJob.Name)
        {
            SpeedChart.Save(args[chartAt + 1], contest, times);
        }
    }
}

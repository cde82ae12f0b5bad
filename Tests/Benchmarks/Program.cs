using System.Runtime.InteropServices;
using Transforms;
using Transforms.Benchmarks;

// Arguments: words that a contest's name must contain, and --chart FILE.
List<string> words = [.. args];
string? chartFile = TakeOption("--chart");
Console.WriteLine($"{RuntimeInformation.FrameworkDescription}, {Hardware.VectorBits}-bit vectors\n");
if (words is ["first-call"])
{
    FirstCall.Report();
    return;
}

if (words is ["largest"])
{
    CompilerContests.ReportLargestTree();
    return;
}

Console.WriteLine("| Job | Entrant | ns an item | Time over the first |\n|---|---|--:|--:|");
IEnumerable<Contest> contests = words is ["compiler", ..] ? CompilerContests.All() : KernelContests();
foreach (Contest contest in contests.Where(IsAskedFor))
{
    contest.CheckAgreement();
    double[] times = Timing.Measure(contest);
    foreach ((Entrant entrant, double time) in contest.Entrants.Zip(times))
    {
        Console.WriteLine($"| {contest.Name} | {entrant.Name} | {time / contest.Items:F3} | {time / times[0]:F2} |");
    }

    if (chartFile is not null && contest.Name == MainJob.Name)
    {
        SpeedChart.Save(chartFile, contest, times);
    }
}

static IEnumerable<Contest> KernelContests() =>
    MainJob
        .All()
        .Concat(SingleValues.All())
        .Concat(ControlStep.All())
        .Concat(RealTimeStep.All())
        .Concat(RealTimeMembers.All())
        .Concat(OtherForms.All())
        .Concat(OtherKernels.All())
        .Concat(ManyAxes.All())
        .Concat(SymmetricalComponents.All())
        .Concat(Matrices.All())
        .Concat(Attitudes.All())
        .Concat(Cliffs.All());

bool IsAskedFor(Contest contest) => words.All(word => contest.Name.Contains(word, StringComparison.OrdinalIgnoreCase));

string? TakeOption(string name)
{
    if (words.SkipWhile(word => word != name).ToList() is not [_, string value, ..])
    {
        return null;
    }

    words.RemoveRange(words.IndexOf(name), count: 2);
    return value;
}

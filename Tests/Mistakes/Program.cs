using Transforms.Mistakes;

// Plants one mistake at a time in correct programs, and counts those that the analyzers flag.
const string Usage = "Usage: [FILE or FOLDER ...] [--misses] [--all] [--alarms-only]";
string[] options = ["--misses", "--all", "--alarms-only"];
string[] paths = [.. args.Except(options)];
if (paths.FirstOrDefault(path => !Path.Exists(path)) is { } missing)
{
    Console.Error.WriteLine($"There is no '{missing}'. {Usage}");
    return 2;
}

string inputs = Path.Combine(AppContext.BaseDirectory, "Inputs");
string[] programs = paths.Length > 0 ? paths : [Path.Combine(inputs, "Programs")];
string[] idioms = paths.Length > 0 ? [] : [Path.Combine(inputs, "Idioms")];
var tally = new Tally();
try
{
    foreach (string file in programs.SelectMany(FilesIn))
    {
        var subject = new Subject(file);
        tally.AddAlarms(subject.Warnings);
        tally.AddTrials(args.Contains("--alarms-only") ? [] : subject.TryMistakes());
    }

    foreach (string file in idioms.SelectMany(FilesIn))
    {
        tally.AddAlarms(new Subject(file).Warnings);
    }
}
catch (InvalidDataException problem)
{
    Console.Error.WriteLine(problem.Message);
    return 2;
}

tally.Print(Console.Out, trial =>
    args.Contains("--all") || (args.Contains("--misses") && trial.Verdict == Verdict.Missed)
);
return tally.HasAlarms ? 1 : 0;

static IEnumerable<string> FilesIn(string path) =>
    Directory.Exists(path) ? Directory.GetFiles(path, "*.cs").Order(StringComparer.Ordinal) : [path];

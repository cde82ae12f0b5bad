using System.CommandLine;
using Samples.Common;
using Samples.Grid;

var file = new Argument<string?>("PATH")
{
    Description = "A CSV recording, or a folder that holds one. Without it, a fault is simulated.",
    Arity = ArgumentArity.ZeroOrOne,
};
var phases = new Option<string>("--phases")
{
    Description = "The columns of the phase voltages, by name or by number from 1.",
    HelpName = "A,B,C",
    DefaultValueFactory = _ => "va_V,vb_V,vc_V",
};
var frequency = new Option<double>("--frequency")
{
    Description = "The grid's nominal frequency.",
    HelpName = "HZ",
    DefaultValueFactory = _ => 50,
};
var rate = new Option<double>("--rate")
{
    Description = "The samples a second.",
    HelpName = "HZ",
    DefaultValueFactory = _ => 1000,
};
Option<string> folder = Shell.OutOption();

var command = new RootCommand("Separates a grid's positive and negative sequence with a PLL, and writes grid.png.")
{
    file,
    phases,
    frequency,
    rate,
    folder,
};
return Shell.Run(command, args, Run);

void Run(ParseResult given, CancellationToken cancellation)
{
    double nominal = Shell.Positive(given.GetValue(frequency), "--frequency");
    double samplesPerSecond = Shell.Positive(given.GetValue(rate), "--rate");
    string? path = FileAt(given.GetValue(file));
    using var output = new OutputFolder(given.GetRequiredValue(folder), path);
    string png = output.Reserve("grid.png");

    string name = Path.GetFileName(path) ?? "a simulated fault on phase C";
    Console.WriteLine($"Input: {name}, at {samplesPerSecond} samples a second");
    IEnumerable<Abc> voltages = path is null
        ? Voltages.SimulatedFault(nominal, samplesPerSecond)
        : Voltages.Recorded(path, Shell.Phases(given.GetValue(phases)));

    var pll = new SequencePll(nominal, samplesPerSecond);
    var history = new History(pll, samplesPerSecond);
    foreach (Abc voltage in voltages)
    {
        cancellation.ThrowIfCancellationRequested();
        pll.Update(voltage);
        history.Add(voltage);
    }

    history.PrintSummary();
    history.Plot(name, png);
    output.Commit();
}

static string? FileAt(string? path)
{
    if (!Directory.Exists(path))
    {
        return path;
    }

    return Directory.GetFiles(path, "*.csv") is [var only]
        ? only
        : throw new InputException($"The folder {path} does not hold exactly one CSV file. Name the file.");
}

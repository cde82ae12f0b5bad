using System.CommandLine;
using Samples.Common;
using Samples.Grid;

var file = new Argument<string?>("PATH") { Description = "A CSV recording, or a folder that holds one. Without it, a fault is simulated.", Arity = ArgumentArity.ZeroOrOne };
var phases = new Option<string>("--phases") { Description = "The columns of the phase voltages.", HelpName = "A,B,C", DefaultValueFactory = _ => "va_V,vb_V,vc_V" };
var frequency = new Option<double>("--frequency") { Description = "The grid's nominal frequency.", HelpName = "HZ", DefaultValueFactory = _ => 50 };
var rate = new Option<double>("--rate") { Description = "The samples a second.", HelpName = "HZ", DefaultValueFactory = _ => 1000 };
Option<string> folder = Shell.OutOption();

var command = new RootCommand("Separates a grid's positive and negative sequence with a PLL, and writes grid.png.") { file, phases, frequency, rate, folder };
return Shell.Run(command, args, (given, cancellation) =>
{
    double nominal = Shell.Positive(given.GetValue(frequency), "--frequency"), samplesPerSecond = Shell.Positive(given.GetValue(rate), "--rate");
    string? path = given.GetValue(file);
    if (Directory.Exists(path))
    {
        path = Directory.GetFiles(path, "*.csv") is [var only] ? only : throw new InputException($"The folder {path} does not hold exactly one CSV file. Name the file.");
    }

    using var output = new OutputFolder(given.GetRequiredValue(folder), path);
    string png = output.Reserve("grid.png"), name = path is null ? "a simulated fault on phase C" : Path.GetFileName(path);
    Console.WriteLine($"Input: {name}, at {samplesPerSecond} samples a second");

    var pll = new SequencePll(nominal, samplesPerSecond);
    Envelope a = new("a"), b = new("b"), c = new("c"), positive = new("positive"), negative = new("negative"), hertz = new("PLL");
    foreach (Abc voltage in path is null ? Voltages.SimulatedFault(nominal, samplesPerSecond) : Voltages.Recorded(path, Shell.Phases(given.GetValue(phases))))
    {
        cancellation.ThrowIfCancellationRequested();
        pll.Update(voltage);
        double time = a.Count / samplesPerSecond;
        a.Add(time, voltage.A);
        b.Add(time, voltage.B);
        c.Add(time, voltage.C);
        positive.Add(time, pll.PositiveSequence.Length());
        negative.Add(time, pll.NegativeSequence.Length());
        hertz.Add(time, pll.Hertz);
    }

    Sample peak = negative.Samples.MaxBy(sample => sample.Value);
    Console.WriteLine($"At the end: {pll.Hertz:F2} Hz, positive sequence {pll.PositiveSequence.Length():F0} V, negative sequence {pll.NegativeSequence.Length():F0} V");
    Console.WriteLine($"The negative sequence peaks at {peak.Value:F0} V, at {peak.Time:F3} s");
    Chart.Save(
        png,
        "Time (s)",
        new Panel($"Phase voltages: {name}", "Voltage (V)", a, b, c),
        new Panel("The amplitude of each sequence", "Voltage (V)", positive, negative),
        new Panel("The frequency that the PLL finds", "Frequency (Hz)", hertz));
    output.Commit();
});

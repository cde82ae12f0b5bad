using Samples.Common;
using Samples.Grid;

var command = new GridCommand();
return Shell.Run(command, args, (given, cancellation) => Run(command.Read(given), cancellation));

static void Run(Settings settings, CancellationToken cancellation)
{
    using var output = new OutputFolder(settings.Folder, settings.File);
    string png = output.Reserve("grid.png");

    string name = Path.GetFileName(settings.File) ?? "a simulated fault on phase C";
    string times = settings.Timing is { Column: null, Rate: { } rate } ? $"{rate} samples a second" : "its own times";
    Console.WriteLine($"Input: {name}, at {times}");

    using Recording? recording = settings.File is { } path
        ? new Recording(path, Shell.Phases(settings.Phases), settings.DecimalMark, settings.Timing)
        : null;
    double nominal = settings.Frequency ?? recording?.Frequency ?? Settings.DefaultFrequency;
    IEnumerable<(double Time, Abc Voltage)> samples = recording is null
        ? Voltages.SimulatedFault(nominal, settings.Timing.Rate.GetValueOrDefault())
        : Voltages.Recorded(recording);

    var pll = new SequencePll(nominal);
    var window = new CycleWindow(nominal);
    string unit = recording?.Unit ?? "V";
    var history = new PllHistory(pll, unit);
    var sequences = new SequenceHistory(unit, settings.At);
    foreach ((double time, Abc voltage) in samples)
    {
        cancellation.ThrowIfCancellationRequested();
        pll.Update(time, voltage);
        history.Add(time, voltage);
        sequences.Add(time, window.Add(time, voltage));
    }

    history.PrintSummary();
    sequences.PrintSummary();
    Shell.Warn(recording?.Warnings(nominal) ?? []);
    Shell.Warn(Doubts(history, sequences, nominal));
    Chart.Save(png, "Time (s)", [.. history.Panels(name), .. sequences.Panels]);
    output.Commit();
}

static IEnumerable<string> Doubts(PllHistory history, SequenceHistory sequences, double nominal)
{
    const double FarOff = 0.05;
    if (sequences.IsReversed)
    {
        yield return "the phases turn in the order A, C, B, so the sequences change places. Swap two in --phases.";
    }
    else if (history.UsualHertz() is var found && Math.Abs(found - nominal) > FarOff * nominal)
    {
        yield return $"the PLL finds about {found:F1} Hz, but the phasors are fitted at {nominal} Hz. "
            + "If the PLL is right, their unbalance is false: check --frequency and --rate.";
    }
}

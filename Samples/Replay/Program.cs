using System.CommandLine;
using Samples.Common;
using Samples.Replay;
using Transforms;

var file = new Argument<string?>("FILE") { Description = "A CSV recording. Without one, a simulated grid sag is used.", Arity = ArgumentArity.ZeroOrOne };
var phases = new Option<string>("--phases") { Description = "The columns of the three phases.", HelpName = "A,B,C" };
var angle = new Option<string>("--angle") { Description = "The column of the electrical angle.", HelpName = "COLUMN" };
var frequency = new Option<double?>("--frequency") { Description = "The frame's steady frequency, in place of --angle.", HelpName = "HZ" };
var rate = new Option<double?>("--rate") { Description = "The samples a second.", HelpName = "HZ" };
var scaling = new Option<string>("--scaling") { Description = "The gain of the Clarke transform.", DefaultValueFactory = _ => "power-invariant" }.AcceptOnlyFromAmong("power-invariant", "power-variant");
var alignment = new Option<string>("--alignment") { Description = "The axis on phase A at the angle 0.", DefaultValueFactory = _ => "d" }.AcceptOnlyFromAmong("d", "q");
var angleUnit = new Option<string>("--angle-unit") { Description = "The unit of the angle column. The default is radians." }.AcceptOnlyFromAmong("radians", "degrees");
var decimalMark = new Option<string>("--decimal") { Description = "The decimal mark, where the file leaves it in doubt." }.AcceptOnlyFromAmong("point", "comma");
Option<string> folder = Shell.OutOption();

var command = new RootCommand("Takes a three-phase recording to dq0, and writes dq0.csv and replay.png.") { file, phases, angle, frequency, rate, scaling, alignment, angleUnit, decimalMark, folder };
return Shell.Run(command, args, (given, cancellation) =>
{
    string? path = given.GetValue(file), angleColumn = given.GetValue(angle);
    (double? hertz, double? samplesPerSecond) = Timing(given, path, angleColumn);
    using Recording? recording = path is null ? null : new Recording(
        path,
        [.. Shell.Phases(given.GetValue(phases)), .. angleColumn is null ? [] : new[] { angleColumn.Trim() }],
        given.GetValue(decimalMark) switch { "point" => '.', "comma" => ',', _ => null });
    using var output = new OutputFolder(given.GetRequiredValue(folder), path);
    (string csv, string png) = (output.Reserve("dq0.csv"), output.Reserve("replay.png"));

    var convention = Convention.For(given.GetRequiredValue(scaling), given.GetRequiredValue(alignment));
    string name = path is null ? "a simulated grid sag with a fifth harmonic" : Path.GetFileName(path);
    Console.WriteLine($"Input: {name}\nKernel: {convention.Description}\n\n{GeneratedSource.KernelOf(convention.Park.Method.DeclaringType!)}\n");
    Console.WriteLine(Hardware.VectorBits == 0 ? "Vector width: none, element by element" : $"Vector width: {Hardware.VectorBits} bits, {Hardware.VectorBits / 64} doubles");

    var replayer = new Replayer(convention, hertz / samplesPerSecond);
    replayer.Run(recording is null ? new SimulatedSag() : new RecordedRows(recording, given.GetValue(angleUnit)), row => row / samplesPerSecond ?? recording!.Time, csv, cancellation);

    Console.WriteLine($"{replayer.Rows:N0} rows\n{"",-6}{"minimum",14}{"mean",14}{"maximum",14}");
    foreach (Envelope signal in replayer.Rotating)
    {
        Console.WriteLine($"{signal.Name,-6}{signal.Minimum,14:G6}{signal.Mean,14:G6}{signal.Maximum,14:G6}");
    }

    string unit = path is null ? "Voltage (V)" : "Value (the file's unit)";
    Chart.Save(
        png,
        samplesPerSecond is not null ? "Time (s)" : recording!.TimeName is { } column ? $"Time (column {column})" : null,
        new Panel($"abc: {name}", unit, replayer.Phases),
        new Panel("αβ: the stationary frame", unit, replayer.Stationary),
        new Panel($"dq0: {convention.Description}", unit, replayer.Rotating));
    output.Commit();
});

(double? Frequency, double? Rate) Timing(ParseResult given, string? path, string? angleColumn)
{
    (double? hertz, double? samples) = (given.GetValue(frequency), given.GetValue(rate));
    if (path is null)
    {
        return (angleColumn ?? given.GetValue(phases)) is null && (hertz ?? samples) is null
            ? (SimulatedSag.Frequency, SimulatedSag.Rate)
            : throw new InputException("--phases, --angle, --frequency and --rate describe a recording, but no FILE is given.");
    }

    return (angleColumn is null) == (hertz is null) || (hertz is not null && samples is null) ? throw new InputException("Give either --angle COLUMN, or --frequency HZ with --rate HZ.")
        : hertz is { } value && !double.IsFinite(value) ? throw new InputException($"--frequency must be a finite number, and is {value}.")
        : (hertz, samples is { } count ? Shell.Positive(count, "--rate") : null);
}

using Samples.Common;
using Samples.Replay;

var command = new ReplayCommand();
return Shell.Run(command, args, (given, cancellation) => Run(command.Read(given).Checked(), cancellation));

static void Run(Settings settings, CancellationToken cancellation)
{
    using Recording? recording = settings.File is { } path
        ? new Recording(path, settings.Columns, settings.DecimalMark, new Timing(settings.Rate, settings.TimeColumn))
        : null;
    settings = settings.CompletedBy(recording);
    using var output = new OutputFolder(settings.Folder, settings.File);
    string csv = output.Reserve("dq0.csv");
    string png = output.Reserve("replay.png");

    var report = new Report(settings);
    report.PrintKernel();

    IRowSource rows = recording is null ? new SimulatedSag() : new RecordedRows(recording, settings.AngleUnit);
    var replayer = new Replayer(settings, rows);
    replayer.Run(csv, cancellation);

    report.PrintSummary(replayer);
    Shell.Warn(recording?.Warnings(settings.Frequency) ?? []);
    report.Plot(replayer, recording, png);
    output.Commit();
}

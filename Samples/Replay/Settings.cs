using Samples.Common;

namespace Samples.Replay;

/// <summary>What the user asks for.</summary>
internal sealed record Settings
{
    public required Convention Convention { get; init; }

    public required string Folder { get; init; }

    /// <summary>The recording, or null for the simulated sag.</summary>
    public string? File { get; init; }

    public string? Phases { get; init; }

    public string? AngleColumn { get; init; }

    public string? AngleUnit { get; init; }

    public char? DecimalMark { get; init; }

    public double? Frequency { get; init; }

    public double? Rate { get; init; }

    public string? TimeColumn { get; init; }

    public string[] Columns => AngleColumn is null ? Shell.Phases(Phases) : [.. Shell.Phases(Phases), AngleColumn];

    /// <summary>These settings with the simulation's timing filled in, if they make sense together.</summary>
    public Settings Checked() => File is null ? ForSimulation() : ForRecording(File);

    /// <summary>These settings with the recording's own frequency, if nothing else turns the frame.</summary>
    public Settings CompletedBy(Recording? recording) =>
        this is { AngleColumn: null, Frequency: null }
            ? this with
            {
                Frequency = recording?.Frequency
                    ?? throw new InputException($"{File} gives no frequency. Add --frequency HZ."),
            }
            : this;

    private Settings ForSimulation()
    {
        if (this is not { Phases: null, AngleColumn: null, Frequency: null, Rate: null, TimeColumn: null })
        {
            throw new InputException(
                "--phases, --angle, --frequency, --rate and --time describe a recording, but no FILE is given."
            );
        }

        return this with
        {
            Frequency = SimulatedSag.Frequency,
            Rate = SimulatedSag.Rate,
        };
    }

    private Settings ForRecording(string file)
    {
        bool followsColumn = AngleColumn is not null && Frequency is null;
        bool isDescribed =
            (Frequency is not null && (Rate is not null || TimeColumn is not null)) || Recording.IsComtrade(file);
        if (!followsColumn && !(AngleColumn is null && isDescribed) && Path.Exists(file))
        {
            throw new InputException("Give either --angle COLUMN, or --frequency HZ with --rate HZ or --time COLUMN.");
        }

        if (Frequency is { } hertz && !double.IsFinite(hertz))
        {
            throw new InputException($"--frequency must be a finite number, and is {hertz}.");
        }

        return this with
        {
            Rate = Rate is { } rate ? Shell.Positive(rate, "--rate") : null,
        };
    }
}

using Samples.Common;
using Transforms;

namespace Samples.Replay;

/// <summary>What the user sees of a run.</summary>
internal sealed class Report(Settings settings)
{
    private string Input => Path.GetFileName(settings.File) ?? "a simulated grid sag with a fifth harmonic";

    public void PrintKernel()
    {
        int bits = Hardware.VectorBits;
        string width = bits == 0 ? "none, element by element" : $"{bits} bits, {bits / 64} doubles";
        Console.WriteLine($"Input: {Input}");
        Console.WriteLine($"Kernel: {settings.Convention.Description}\n");
        Console.WriteLine(GeneratedSource.KernelOf(settings.Convention.Frame));
        Console.WriteLine($"\nVector width: {width}");
    }

    public void PrintSummary(Replayer replayer)
    {
        Console.WriteLine($"{replayer.Rows:N0} rows");
        Console.WriteLine($"{"", -6}{"minimum", 14}{"mean", 14}{"maximum", 14}");
        foreach (Envelope signal in replayer.Rotating)
        {
            Console.WriteLine($"{signal.Name, -6}{signal.Minimum, 14:G6}{signal.Mean, 14:G6}{signal.Maximum, 14:G6}");
        }

        if (replayer.TurnsAgainstFrame)
        {
            Shell.Warn("the phases turn the other way than the frame, so d and q only oscillate.");
            Console.Error.WriteLine(WayOut());
        }
    }

    public void Plot(Replayer replayer, Recording? recording, string path)
    {
        string unit = settings.File is null ? "Voltage (V)" : $"Value ({recording?.Unit ?? "the file's unit"})";
        string warning = replayer.TurnsAgainstFrame ? ". The phases turn the other way than this frame." : "";
        Chart.Save(
            path,
            TimeLabel(recording),
            new Panel($"abc: {Input}", unit, replayer.Phases),
            new Panel("αβ: the stationary frame", unit, replayer.Stationary),
            new Panel($"dq0: {settings.Convention.Description}{warning}", unit, replayer.Rotating)
        );
    }

    private string WayOut()
    {
        string[] phases = Shell.Phases(settings.Phases);
        string swapped = $"{phases[0]},{phases[2]},{phases[1]}";
        string argument = swapped.All(IsPlainInAShell) ? swapped : $"\"{swapped}\"";
        string otherwise = settings.Frequency is { } hertz
            ? $"turn the frame back with --frequency {-hertz}"
            : "negate the angle column";
        return $"Swap two phases with --phases {argument} or {otherwise}.";
    }

    private static bool IsPlainInAShell(char letter) => char.IsLetterOrDigit(letter) || letter is ',' or '_' or '-';

    private static string? TimeLabel(Recording? recording)
    {
        if (recording is null or { HasSeconds: true })
        {
            return "Time (s)";
        }

        return recording.TimeName is { } column ? $"Time (column {column})" : null;
    }
}

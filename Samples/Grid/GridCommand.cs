using System.CommandLine;
using Samples.Common;

namespace Samples.Grid;

/// <summary>The command line.</summary>
internal sealed class GridCommand : RootCommand
{
    private readonly Argument<string?> _file = new("PATH")
    {
        Description = "A table or a COMTRADE recording, or a folder that holds one. Without it, a fault is simulated.",
        Arity = ArgumentArity.ZeroOrOne,
    };
    private readonly Option<string> _phases = new("--phases")
    {
        Description = "The columns of the phase voltages, by name or by number from 1.",
        HelpName = "A,B,C",
        DefaultValueFactory = _ => "va_V,vb_V,vc_V",
    };
    private readonly Option<double?> _frequency = Shell.NumberOption(
        "--frequency",
        "HZ",
        $"The grid's nominal frequency. The default is a COMTRADE file's own, or {Settings.DefaultFrequency}."
    );
    private readonly Option<double?> _rate = Shell.NumberOption(
        "--rate",
        "HZ",
        $"The samples a second. The default is a COMTRADE file's own, or {Settings.DefaultRate}."
    );
    private readonly Option<string> _time = Shell.TimeOption();
    private readonly Option<double?> _at = Shell.NumberOption(
        "--at",
        "SECONDS",
        "Prints the sequences of the cycle that starts at this time."
    );
    private readonly Option<string> _decimalMark = Shell.DecimalOption();
    private readonly Option<string> _folder = Shell.OutOption();

    public GridCommand()
        : base("Separates a grid's sequences with a PLL and with one-cycle phasors, and writes grid.png.")
    {
        Add(_file);
        foreach (Option option in (Option[])[_phases, _frequency, _rate, _time, _at, _decimalMark, _folder])
        {
            Add(option);
        }
    }

    public Settings Read(ParseResult given)
    {
        string? file = given.GetValue(_file);
        file = Directory.Exists(file) ? Recording.OnlyIn(file) : file;
        string? time = given.GetValue(_time)?.Trim();
        if (file is null && time is not null)
        {
            throw new InputException("--time names a column of a recording, but no PATH is given.");
        }

        bool hasTimes = time is not null || (file is not null && Recording.IsComtrade(file));
        return new Settings(
            file,
            given.GetRequiredValue(_phases),
            Shell.DecimalMark(given.GetValue(_decimalMark)),
            new Timing(Positive(given, _rate) ?? (hasTimes ? null : Settings.DefaultRate), time),
            given.GetRequiredValue(_folder)
        )
        {
            Frequency = Positive(given, _frequency),
            At = given.GetValue(_at),
        };
    }

    private static double? Positive(ParseResult given, Option<double?> option) =>
        given.GetValue(option) is { } value ? Shell.Positive(value, option.Name) : null;
}

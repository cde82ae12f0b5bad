using System.CommandLine;
using Samples.Common;

namespace Samples.Replay;

/// <summary>The command line.</summary>
internal sealed class ReplayCommand : RootCommand
{
    private readonly Argument<string?> _file = new("FILE")
    {
        Description = "A recording, as a table or in COMTRADE (.cfg, .cff). Without one, a simulated grid sag is used.",
        Arity = ArgumentArity.ZeroOrOne,
    };
    private readonly Option<string> _phases = new("--phases")
    {
        Description = "The columns of the three phases, by name or by number from 1.",
        HelpName = "A,B,C",
    };
    private readonly Option<string> _angle = new("--angle")
    {
        Description = "The column of the electrical angle.",
        HelpName = "COLUMN",
    };
    private readonly Option<double?> _frequency = Shell.NumberOption(
        "--frequency",
        "HZ",
        "The frame's steady frequency, in place of --angle."
    );
    private readonly Option<double?> _rate = Shell.NumberOption("--rate", "HZ", "The samples a second.");
    private readonly Option<string> _time = Shell.TimeOption();
    private readonly Option<string> _scaling = new("--scaling")
    {
        Description = "The gain of the Clarke transform.",
        DefaultValueFactory = _ => "power-invariant",
    };
    private readonly Option<string> _alignment = new("--alignment")
    {
        Description = "The axis on phase A at the angle 0.",
        DefaultValueFactory = _ => "d",
    };
    private readonly Option<string> _angleUnit = new("--angle-unit")
    {
        Description = "The unit of the angle column. The default is radians.",
    };
    private readonly Option<string> _decimalMark = Shell.DecimalOption();
    private readonly Option<string> _folder = Shell.OutOption();

    public ReplayCommand()
        : base("Takes a three-phase recording to dq0, and writes dq0.csv and replay.png.")
    {
        Add(_file);
        Add(_phases);
        Add(_angle);
        Add(_frequency);
        Add(_rate);
        Add(_time);
        Add(_scaling.AcceptOnlyFromAmong("power-invariant", "power-variant"));
        Add(_alignment.AcceptOnlyFromAmong("d", "q"));
        Add(_angleUnit.AcceptOnlyFromAmong("radians", "degrees"));
        Add(_decimalMark);
        Add(_folder);
    }

    public Settings Read(ParseResult given) =>
        new()
        {
            Convention = Convention.For(given.GetRequiredValue(_scaling), given.GetRequiredValue(_alignment)),
            Folder = given.GetRequiredValue(_folder),
            File = given.GetValue(_file),
            Phases = given.GetValue(_phases),
            AngleColumn = given.GetValue(_angle)?.Trim(),
            AngleUnit = given.GetValue(_angleUnit),
            DecimalMark = Shell.DecimalMark(given.GetValue(_decimalMark)),
            Frequency = given.GetValue(_frequency),
            Rate = given.GetValue(_rate),
            TimeColumn = given.GetValue(_time)?.Trim(),
        };
}

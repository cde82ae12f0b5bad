using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;

namespace Samples.Common;

/// <summary>What the samples' command lines have in common.</summary>
public static class Shell
{
    public static Option<string> OutOption() =>
        new("--out")
        {
            Description = "The folder to write to.",
            HelpName = "FOLDER",
            DefaultValueFactory = _ => ".",
        };

    public static Option<double?> NumberOption(string name, string unit, string description) =>
        new(name)
        {
            Description = description,
            HelpName = unit,
            CustomParser = given => Number(given, name),
        };

    public static Option<string> TimeOption() =>
        new("--time") { Description = "The column of the time in seconds, in place of --rate.", HelpName = "COLUMN" };

    public static Option<string> DecimalOption() =>
        new Option<string>("--decimal")
        {
            Description = "The decimal mark, where the file leaves it in doubt.",
        }.AcceptOnlyFromAmong("point", "comma");

    /// <summary>Reads the value of <c>--decimal</c>.</summary>
    public static char? DecimalMark(string? name) =>
        name switch
        {
            "point" => '.',
            "comma" => ',',
            _ => null,
        };

    public static void Warn(params IEnumerable<string> warnings)
    {
        foreach (string warning in warnings)
        {
            Console.Error.WriteLine("Warning: " + warning);
        }
    }

    /// <summary>Runs a command. A problem with the input or the disk ends in a message and the exit code 1.</summary>
    public static int Run(RootCommand command, string[] arguments, Action<ParseResult, CancellationToken> action)
    {
        command.SetAction((parsed, cancellation) => Task.Run(() => ExitCode(() => action(parsed, cancellation))));
        return command.Parse(arguments).Invoke();
    }

    /// <summary>Splits the value of <c>--phases</c>.</summary>
    public static string[] Phases(string? list)
    {
        string[] names = list?.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries) ?? [];
        if (names.Length != 3 || names.Distinct().Count() != 3)
        {
            throw new InputException(
                "--phases needs three different columns, by name or by number: --phases Ia,Ib,Ic or --phases 1,2,3."
            );
        }

        return names;
    }

    public static double Positive(double value, string option) =>
        double.IsFinite(value) && value > 0
            ? value
            : throw new InputException($"{option} must be above 0, and is {value}.");

    // The usual parser takes a comma to group thousands, and reads 0,5 as 5.
    private static double? Number(ArgumentResult given, string option)
    {
        string text = given.Tokens[0].Value;
        if (double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number))
        {
            return number;
        }

        given.AddError($"{option} needs a number with no comma, such as 16.7, and is '{text}'.");
        return null;
    }

    private static int ExitCode(Action action)
    {
        try
        {
            action();
            return 0;
        }
        catch (Exception problem) when (IsForTheUser(problem))
        {
            Console.Error.WriteLine("Error: " + problem.Message);
            return 1;
        }
    }

    private static bool IsForTheUser(Exception problem) =>
        problem is InputException or IOException or UnauthorizedAccessException or OperationCanceledException;
}

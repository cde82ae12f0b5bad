using System.CommandLine;

namespace Samples.Common;

/// <summary>What the samples' command lines have in common.</summary>
public static class Shell
{
    public static Option<string> OutOption() => new("--out") { Description = "The folder to write to.", HelpName = "FOLDER", DefaultValueFactory = _ => "." };

    /// <summary>Runs a command. A problem with the input or the disk ends in a message and the exit code 1.</summary>
    public static int Run(RootCommand command, string[] arguments, Action<ParseResult, CancellationToken> action)
    {
        command.SetAction((parsed, cancellation) => Task.Run(
            () =>
            {
                try
                {
                    action(parsed, cancellation);
                    return 0;
                }
                catch (Exception problem) when (problem is InputException or IOException or UnauthorizedAccessException or OperationCanceledException)
                {
                    Console.Error.WriteLine("Error: " + problem.Message);
                    return 1;
                }
            },
            CancellationToken.None));
        return command.Parse(arguments).Invoke();
    }

    /// <summary>Splits the value of <c>--phases</c>.</summary>
    public static string[] Phases(string? list) =>
        list?.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries) is { Length: 3 } names && names.Distinct().Count() == 3
            ? names
            : throw new InputException("--phases needs the names of three different columns, such as --phases Ia,Ib,Ic.");

    public static double Positive(double value, string option) => double.IsFinite(value) && value > 0 ? value : throw new InputException($"{option} must be above 0, and is {value}.");
}

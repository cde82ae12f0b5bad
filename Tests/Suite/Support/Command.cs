using System.Diagnostics;

namespace Transforms.Tests.Support;

/// <summary>A program that has run to its end.</summary>
internal sealed record Command(int ExitCode, string Output)
{
    public static ProcessStartInfo StartInfo(string folder, string[] words)
    {
        // As in a shell, NAME=value before the program sets a variable.
        int program = Array.FindIndex(words, word => !word.Contains('='));
        var start = new ProcessStartInfo(words[program], words[(program + 1)..])
        {
            WorkingDirectory = folder,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };

        KeepBuildsApart(start.Environment);
        foreach (string setting in words[..program])
        {
            string[] nameAndValue = setting.Split('=', 2);
            start.Environment[nameAndValue[0]] = nameAndValue[1];
        }

        return start;
    }

    public static Command Run(string folder, params string[] words)
    {
        using var process = Process.Start(StartInfo(folder, words));
        process.StandardInput.Close();
        Task<string> output = process.StandardOutput.ReadToEndAsync();
        Task<string> errors = process.StandardError.ReadToEndAsync();
        if (!process.WaitForExit(TimeSpan.FromMinutes(15)))
        {
            process.Kill(entireProcessTree: true);
        }

        process.WaitForExit();
        return new Command(process.ExitCode, output.Result + errors.Result);
    }

    public static Command Sample(string name, Scratch scratch, params string[] arguments) =>
        Run(scratch.Folder, ["dotnet", Path.Combine(AppContext.BaseDirectory, name + ".dll"), .. arguments]);

    public string Succeeded()
    {
        Assert.True(ExitCode == 0, Output);
        return Output;
    }

    public string Failed()
    {
        Assert.True(ExitCode != 0, Output);
        return Output;
    }

    // The test host's own MSBuild must not leak into a child's, and a lingering build node would hold the pipes open.
    private static void KeepBuildsApart(IDictionary<string, string> environment)
    {
        foreach (string name in environment.Keys.Where(IsForMSBuild).ToList())
        {
            environment.Remove(name);
        }

        environment["MSBUILDDISABLENODEREUSE"] = "1";
        environment["DOTNET_CLI_UI_LANGUAGE"] = "en";
    }

    private static bool IsForMSBuild(string variable) =>
        variable.StartsWith("MSBuild", StringComparison.OrdinalIgnoreCase)
        || variable.StartsWith("VSTest", StringComparison.OrdinalIgnoreCase);
}

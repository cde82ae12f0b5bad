namespace Transforms.Tests.CHeader;

/// <summary>The C compilers and emulators, which a machine with only the SDK lacks.</summary>
internal static class Tools
{
    public static readonly string[] Warnings =
    [
        "-Wall",
        "-Wextra",
        "-Wconversion",
        "-Wshadow",
        "-Wdouble-promotion",
        "-pedantic",
        "-Werror",
    ];

    /// <summary>Skips the test if a program is missing, unless the full suite was asked for.</summary>
    public static void Require(params string[] programs)
    {
        string[] folders = Environment.GetEnvironmentVariable("PATH").Split(Path.PathSeparator);
        foreach (string program in programs)
        {
            bool isInstalled = folders.Any(folder => File.Exists(Path.Combine(folder, program)));
            Skip.IfNot(isInstalled || Places.IsFullSuite, program + " is not installed.");
        }
    }

    /// <summary>Runs a compiler, whose options may hold an equals sign.</summary>
    public static Command Run(Scratch scratch, params string[] words) => Command.Run(scratch.Folder, words);
}

using System.Formats.Tar;

namespace Transforms.Tests.Packaging.Release;

/// <summary>1.0.0, packed from the git history, and what a library and a program print when built with it.</summary>
public sealed class FirstRelease
{
    private const string Commit = "59a2579";
    private const string Binaries = "App/bin/Debug/net10.0";

    private static readonly (string Name, string Keyword)[] OtherNumberTypes =
    [
        ("Double", "double"),
        ("Q15", "short"),
        ("Q31", "int"),
    ];

    private readonly Feed _feed;
    private readonly string _consumer;

    /// <summary>Skips the test where the history is missing.</summary>
    public FirstRelease(Feed feed)
    {
        _feed = feed;
        Version = feed.PackAs("1.0.0", Extract(feed.Scratch));
        _consumer = feed.Fork("Release");
        RepeatInEachNumberType();

        // The first build tells which members there are, and the second calls them.
        Build(_consumer, library: Version, app: Version);
        string[] assemblies = ["Transforms.Runtime.dll", "Library.dll", "App.dll"];
        string calls = CallWriter.Write(assemblies.Select(name => feed.PathOf($"{_consumer}/{Binaries}/{name}")));
        File.WriteAllText(feed.PathOf(_consumer + "/App/Calls.cs"), calls);
        Output = Run(Build(_consumer, library: Version, app: Version));
    }

    public string Version { get; }

    public string Output { get; }

    /// <summary>Builds the same source with a version of the package for each project, and runs it.</summary>
    public string RunRebuilt(string library, string app) => Run(Build(_feed.Fork(_consumer), library, app));

    /// <summary>Runs the binaries that 1.0.0 built on another Runtime.</summary>
    public string RunOn(byte[] runtime)
    {
        string binaries = _feed.PathOf(_feed.Fork($"{_consumer}/{Binaries}"));
        File.WriteAllBytes(Path.Combine(binaries, "Transforms.Runtime.dll"), runtime);
        return Run(binaries);
    }

    private static string Extract(Scratch scratch)
    {
        Skip.IfNot(Path.Exists(Places.InCheckout(".git")), "The checkout has no git history.");
        Command archive = Command.Run(Places.Checkout, "git", "archive", "--output", scratch["release.tar"], Commit);
        Skip.If(archive.ExitCode != 0, $"The history lacks the commit {Commit}: {archive.Output}");

        string folder = Directory.CreateDirectory(scratch["release"]).FullName;
        TarFile.ExtractToDirectory(scratch["release.tar"], folder, overwriteFiles: true);
        return folder;
    }

    private static string Run(string binaries) => Command.Run(binaries, "dotnet", "App.dll").Succeeded();

    private string Build(string consumer, string library, string app)
    {
        _feed
            .Run(consumer, "dotnet", "build", "App", "-p:LibraryVersion=" + library, "-p:AppVersion=" + app)
            .Succeeded();
        return _feed.PathOf($"{consumer}/{Binaries}");
    }

    private void RepeatInEachNumberType()
    {
        foreach (string path in Directory.GetFiles(_feed.PathOf(_consumer), "*.Float.cs", SearchOption.AllDirectories))
        {
            foreach ((string name, string keyword) in OtherNumberTypes)
            {
                string source = File.ReadAllText(path).Replace("Float", name).Replace("float", keyword);
                File.WriteAllText(path.Replace(".Float.cs", $".{name}.cs"), source);
            }
        }
    }
}

using Microsoft.CodeAnalysis;

namespace Transforms.Tests.Packaging.Release;

/// <summary>A library and a program that are written against a release, and what they print with it.</summary>
internal sealed class PinnedProgram
{
    public const string RuntimeInPackage = "lib/net10.0/Transforms.Runtime.dll";

    private const string Binaries = "App/bin/Debug/net10.0";

    private static readonly (string Name, string Keyword)[] OtherNumberTypes =
    [
        ("Double", "double"),
        ("Q15", "short"),
        ("Q31", "int"),
    ];

    private readonly Feed _feed;
    private readonly string _consumer;

    public PinnedProgram(PastRelease release, Feed feed)
    {
        _feed = feed;
        _consumer = feed.Fork("Release");
        RemoveWhatCameAfter(release);
        RepeatInEachNumberType();

        // The first build tells which members there are, and the second calls them.
        Build(_consumer, library: release.Version, app: release.Version);
        string[] assemblies = ["Transforms.Runtime.dll", "Library.dll", "App.dll"];
        string calls = CallWriter.Write(
            assemblies.Select(name => feed.PathOf($"{_consumer}/{Binaries}/{name}")),
            type => release.Name == "1.0.0" || !ServesKernels(type)
        );
        File.WriteAllText(feed.PathOf(_consumer + "/App/Calls.cs"), calls);
        Output = Run(Build(_consumer, library: release.Version, app: release.Version));
    }

    /// <summary>The library's files, which declare every kind of frame that the release has.</summary>
    public IEnumerable<string> LibrarySources =>
        Directory
            .GetFiles(_feed.PathOf(_consumer + "/Library"), "*.cs", SearchOption.AllDirectories)
            .Where(path => !path.Contains($"{Path.DirectorySeparatorChar}obj{Path.DirectorySeparatorChar}"))
            .Select(File.ReadAllText);

    public string Output { get; }

    /// <summary>Builds the same source with a version of the package for each project, and runs it.</summary>
    public string RunRebuilt(string library, string app) => Run(Build(_feed.Fork(_consumer), library, app));

    /// <summary>Runs the binaries that the release built on another Runtime.</summary>
    public string RunOn(byte[] runtime)
    {
        string binaries = _feed.PathOf(_feed.Fork($"{_consumer}/{Binaries}"));
        File.WriteAllBytes(Path.Combine(binaries, "Transforms.Runtime.dll"), runtime);
        return Run(binaries);
    }

    // Since 1.1.0 most of these take only what a kernel can pass, so the library's kernels are what calls them.
    private static bool ServesKernels(INamedTypeSymbol type) => type.ContainingNamespace.Name == "CompilerServices";

    private static string Run(string binaries) => Command.Run(binaries, "dotnet", "App.dll").Succeeded();

    private string Build(string consumer, string library, string app)
    {
        _feed
            .Run(consumer, "dotnet", "build", "App", "-p:LibraryVersion=" + library, "-p:AppVersion=" + app)
            .Succeeded();
        return _feed.PathOf($"{consumer}/{Binaries}");
    }

    private void RemoveWhatCameAfter(PastRelease release)
    {
        foreach (string later in PastRelease.Commits.Keys.SkipWhile(name => name != release.Name).Skip(1))
        {
            Directory.Delete(_feed.PathOf($"{_consumer}/App/{later}"), recursive: true);
            Directory.Delete(_feed.PathOf($"{_consumer}/Library/{later}"), recursive: true);
        }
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

using System.Formats.Tar;
using System.Reflection;
using System.Runtime.Loader;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Transforms.Tests.Packaging.Release;

/// <summary>An earlier release, packed from the git history.</summary>
internal sealed class PastRelease
{
    private readonly Type _generator;
    private readonly MetadataReference _runtime;
    private readonly Lazy<PinnedProgram> _program;

    public PastRelease(string name, Feed feed)
    {
        Name = name;
        (Version, string package) = feed.PackAs(name, Extract(Commits[name], feed.Scratch));
        SortedDictionary<string, byte[]> files = PackageFiles.Read(package);
        Runtime = files[PinnedProgram.RuntimeInPackage];
        _runtime = MetadataReference.CreateFromImage(Runtime);

        using var image = new MemoryStream(files["analyzers/dotnet/cs/Transforms.Generator.dll"]);
        Assembly generator = new AssemblyLoadContext(null).LoadFromStream(image);
        _generator = generator.ExportedTypes.Single(typeof(IIncrementalGenerator).IsAssignableFrom);
        _program = new(() => new PinnedProgram(this, feed));
    }

    public static Dictionary<string, string> Commits { get; } = new() { ["1.0.0"] = "59a2579", ["1.1.0"] = "b7579f9" };

    public string Name { get; }

    /// <summary>Its version in the feed.</summary>
    public string Version { get; }

    public byte[] Runtime { get; }

    public PinnedProgram Program => _program.Value;

    public IIncrementalGenerator Generator => (IIncrementalGenerator)Activator.CreateInstance(_generator);

    /// <summary>The same source, with this release's Runtime in place of today's.</summary>
    public CSharpCompilation Retarget(CSharpCompilation input) =>
        input.ReplaceReference(Build.References[^1], _runtime);

    public Build Compile(CSharpCompilation input) => new(Retarget(input), Generator);

    // A download or a shallow clone has no history, but CI must not pass for the lack of it.
    private static string Extract(string commit, Scratch scratch)
    {
        string archive = scratch[commit + ".tar"];
        bool isInHistory =
            Path.Exists(Places.InCheckout(".git"))
            && Command.Run(Places.Checkout, "git", "archive", "--output", archive, commit).ExitCode == 0;
        string problem = $"The git history lacks the release commit {commit}.";
        Skip.IfNot(isInHistory || Places.IsFullSuite || Environment.GetEnvironmentVariable("CI") is "true", problem);
        Assert.True(isInHistory, problem);

        string folder = Directory.CreateDirectory(scratch[commit]).FullName;
        TarFile.ExtractToDirectory(archive, folder, overwriteFiles: true);
        return folder;
    }
}

using Transforms.Tests.Packaging.Release;

namespace Transforms.Tests.Packaging;

/// <summary>A folder feed outside the checkout that holds the packed package, with the consumers beside it.</summary>
public sealed class Feed : IDisposable
{
    /// <summary>Halves the time of a pack, and changes none of its bytes.</summary>
    public const string WithoutAnalyzers = "-p:RunAnalyzers=false";

    private static readonly string[] NotInAClone = ["bin", "obj", "artifacts", ".git", ".vs"];

    // NuGet never unpacks one version twice, so each run has its own.
    private readonly string _suffix = $"-test{Guid.NewGuid():N}";
    private readonly Dictionary<string, Lazy<PastRelease>> _releases;

    public Feed()
    {
        _releases = PastRelease.Commits.Keys.ToDictionary(
            name => name,
            name => new Lazy<PastRelease>(() => new PastRelease(name, this))
        );
        Package = Sweep.IsExhaustive ? Pack("first") : Pack("first", WithoutAnalyzers);
        Copy(Places.InCheckout("Tests/Consumers"), PathOf(""));
        Scratch.Write(
            "consumers/nuget.config",
            $"""<configuration><packageSources><add key="folder" value="{Folder}" /></packageSources></configuration>"""
        );

        string props = PathOf("Directory.Build.props");
        string version = $"<TransformsVersion>{Version}</TransformsVersion>";
        File.WriteAllText(props, File.ReadAllText(props).Replace("<PropertyGroup>", "<PropertyGroup>" + version));
    }

    public string Version => typeof(SinCos).Assembly.GetName().Version.ToString(3) + _suffix;

    public Scratch Scratch { get; } = new();

    public string Package { get; }

    private string Folder => Path.GetDirectoryName(Package);

    /// <summary>Copies a folder as a clone would have it.</summary>
    public static void Copy(string from, string to)
    {
        Directory.CreateDirectory(to);
        foreach (string file in Directory.GetFiles(from))
        {
            File.Copy(file, Path.Combine(to, Path.GetFileName(file)));
        }

        IEnumerable<string> folders = Directory.GetDirectories(from).Select(Path.GetFileName);
        foreach (string name in folders.Except(NotInAClone))
        {
            Copy(Path.Combine(from, name), Path.Combine(to, name));
        }
    }

    /// <summary>Packs a fresh copy of the checkout with the README's command, and returns the package.</summary>
    public string Pack(string folder, params string[] options)
    {
        Copy(Places.Checkout, Scratch[folder]);
        PackIn(Scratch[folder], Version, ["Transforms.sln", .. options]);
        return Assert.Single(Directory.GetFiles(Scratch[folder + "/artifacts"], "*.nupkg"));
    }

    internal PastRelease Release(string name)
    {
        Sweep.RequireExhaustive("It packs a past release");
        return _releases[name].Value;
    }

    /// <summary>Adds another release's source to the feed, and returns the version to ask for and its package.</summary>
    public (string Version, string Package) PackAs(string release, string source)
    {
        string version = release + _suffix;
        PackIn(source, version, ["Runtime", "--output", Folder, WithoutAnalyzers]);
        return (version, Assert.Single(Directory.GetFiles(Folder, $"*.{version}.nupkg")));
    }

    /// <summary>A copy of a consumer that a test may change. Returns its name.</summary>
    public string Fork(string consumer)
    {
        string name = consumer + Guid.NewGuid().ToString("N");
        Copy(PathOf(consumer), PathOf(name));
        return name;
    }

    public string PathOf(string path) => Scratch["consumers/" + path];

    internal Command Run(string consumer, params string[] words) => Command.Run(PathOf(consumer), words);

    public void Dispose()
    {
        string listed = Run("", "dotnet", "nuget", "locals", "global-packages", "--list").Succeeded();
        string cache = listed.Split(':', 2)[1].Trim();
        var versions = new DirectoryInfo(Path.Combine(cache, "transforms.clarkepark"));
        foreach (DirectoryInfo unpacked in versions.Exists ? versions.GetDirectories("*" + _suffix) : [])
        {
            unpacked.Delete(recursive: true);
        }

        Scratch.Dispose();
    }

    private static void PackIn(string source, string version, string[] options) =>
        Command
            .Run(source, ["dotnet", "pack", .. options, "-c", "Release", "-p:PackageVersion=" + version])
            .Succeeded();
}

[CollectionDefinition(nameof(Feed))]
public sealed class OneFeed : ICollectionFixture<Feed>;

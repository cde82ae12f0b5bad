namespace Transforms.Tests.Packaging;

/// <summary>A folder feed outside the checkout that holds the packed package, with the consumer projects beside it.</summary>
public sealed class Feed : IDisposable
{
    public Feed()
    {
        Package = Pack("first");
        Copy(Places.InCheckout("Tests/Consumers"), Scratch["consumers"]);
        Scratch.Write("consumers/nuget.config", $"""<configuration><packageSources><add key="folder" value="{Path.GetDirectoryName(Package)}" /></packageSources></configuration>""");
        string props = Scratch["consumers/Directory.Build.props"];
        File.WriteAllText(props, File.ReadAllText(props).Replace("<PropertyGroup>", $"<PropertyGroup><TransformsVersion>{Version}</TransformsVersion>"));
    }

    // NuGet never unpacks one version twice, so each run has its own.
    public string Version { get; } = $"1.0.0-test{Guid.NewGuid():N}";

    public Scratch Scratch { get; } = new();

    public string Package { get; }

    /// <summary>Copies a folder as a clone would have it.</summary>
    public static void Copy(string from, string to)
    {
        Directory.CreateDirectory(to);
        foreach (string file in Directory.GetFiles(from))
        {
            File.Copy(file, Path.Combine(to, Path.GetFileName(file)));
        }

        foreach (string name in Directory.GetDirectories(from).Select(Path.GetFileName).Except(["bin", "obj", "artifacts", ".git", ".vs"]))
        {
            Copy(Path.Combine(from, name), Path.Combine(to, name));
        }
    }

    /// <summary>Packs a fresh copy of the checkout with the README's command, and returns the package.</summary>
    public string Pack(string folder, params string[] options)
    {
        Copy(Places.Checkout, Scratch[folder]);
        Command.Run(Scratch[folder], ["dotnet", "pack", "Transforms.sln", "-c", "Release", "-p:PackageVersion=" + Version, .. options]).Succeeded();
        return Assert.Single(Directory.GetFiles(Scratch[folder + "/artifacts"], "*.nupkg"));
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
        string cache = Command.Run(Scratch.Folder, "dotnet", "nuget", "locals", "global-packages", "--list").Succeeded().Split(':', 2)[1].Trim();
        if (new DirectoryInfo(Path.Combine(cache, "transforms.clarkepark", Version)) is { Exists: true } unpacked)
        {
            unpacked.Delete(recursive: true);
        }

        Scratch.Dispose();
    }
}

[CollectionDefinition(nameof(Feed))]
public sealed class OneFeed : ICollectionFixture<Feed>;

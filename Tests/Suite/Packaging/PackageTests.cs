using System.IO.Compression;
using System.Security.Cryptography;

namespace Transforms.Tests.Packaging;

/// <summary>What is in the package, and the ways to install it.</summary>
[Collection(nameof(Feed))]
public class PackageTests(Feed feed)
{
    // The archive itself holds the time of packing.
    private static SortedDictionary<string, string> Contents(string package)
    {
        using ZipArchive archive = ZipFile.OpenRead(package);
        return new(archive.Entries.ToDictionary(entry => entry.FullName, entry => Convert.ToHexString(SHA256.HashData(entry.Open()))), StringComparer.Ordinal);
    }

    [Fact]
    public void It_holds_our_assemblies_their_docs_and_no_other_DLL()
    {
        string[] frameworks = ["net10.0", "net8.0", "netstandard2.0", "netstandard2.1"];
        List<string> files = [.. Contents(feed.Package).Keys];
        Assert.Equal(
            [.. new[] { "Analyzers", "CodeFixes", "Generator" }.Select(name => $"analyzers/dotnet/cs/Transforms.{name}.dll"), .. frameworks.Select(name => $"lib/{name}/Transforms.Runtime.dll")],
            files.Where(file => file.EndsWith(".dll", StringComparison.Ordinal)));
        Assert.Superset(new HashSet<string>(["README.md", "docs/rules.md", .. frameworks.Select(name => $"lib/{name}/Transforms.Runtime.xml")]), files.ToHashSet());
        Assert.Contains("lib/net10.0/Transforms.Runtime.pdb", Contents(Path.ChangeExtension(feed.Package, "snupkg")).Keys);
    }

    // String hashes differ from process to process, so one compiler server for both would hide an order that depends on them.
    [Fact]
    public void Another_folder_and_compiler_process_pack_the_same_bytes() =>
        Assert.Equal(Contents(feed.Package), Contents(feed.Pack("a second folder", "-p:UseSharedCompilation=false")));

    [Fact]
    public void Strict_builds_friends_other_generators_and_transitive_users_work() => Assert.Equal(
        ["""{"D":0.70710677,"Q":0}""", "PerUnit { D = 0, Q = 0.25 }"],
        feed.Run("Strict/App", "dotnet", "run").Succeeded().Trim().ReplaceLineEndings("\n").Split('\n'));

    [Fact]
    public void Project_references_generate_and_warn()
    {
        string consumer = feed.Fork("Mistakes");
        File.WriteAllText(feed.PathOf(consumer + "/Mistakes.csproj"), """
            <Project Sdk="Microsoft.NET.Sdk">
              <Import Project="../../first/Transforms.props" />
              <PropertyGroup><OutputType>Exe</OutputType><TargetFramework>net10.0</TargetFramework><TreatWarningsAsErrors>false</TreatWarningsAsErrors></PropertyGroup>
            </Project>
            """);
        string output = feed.Run(consumer, "dotnet", "run", "-c", "Release").Succeeded();
        Assert.Contains("warning TRF109", output);
        Assert.Matches(@"1.000 2.000 -1.790 at", output);
    }
}

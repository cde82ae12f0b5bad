using System.Security.Cryptography;

namespace Transforms.Tests.Packaging;

/// <summary>What is in the package, and the ways to install it.</summary>
[Collection(nameof(Feed))]
public class PackageTests(Feed feed)
{
    // The archive itself holds the time of packing.
    private static string[] Hashes(string package) =>
        [
            .. PackageFiles
                .Read(package)
                .Select(file => $"{file.Key} {Convert.ToHexString(SHA256.HashData(file.Value))}"),
        ];

    [Fact]
    public void It_holds_our_assemblies_their_docs_and_no_other_DLL()
    {
        string[] extensions = ["Analyzers", "CodeFixes", "Generator"];
        string[] frameworks = ["net10.0", "net8.0", "netstandard2.0", "netstandard2.1"];
        string[] assemblies =
        [
            .. extensions.Select(name => $"analyzers/dotnet/cs/Transforms.{name}.dll"),
            .. frameworks.Select(name => $"lib/{name}/Transforms.Runtime.dll"),
        ];
        string[] docs =
        [
            "README.md",
            "docs/rules.md",
            .. frameworks.Select(name => $"lib/{name}/Transforms.Runtime.xml"),
        ];

        string[] files = [.. PackageFiles.Read(feed.Package).Keys];
        Assert.Equal(assemblies, files.Where(file => Path.GetExtension(file) == ".dll"));
        Assert.Empty(docs.Except(files));

        string symbols = Path.ChangeExtension(feed.Package, "snupkg");
        Assert.Contains("lib/net10.0/Transforms.Runtime.pdb", PackageFiles.Read(symbols).Keys);
    }

    // String hashes differ between processes, so one compiler server would hide an order that depends on them.
    [SkippableFact]
    public void Another_folder_and_compiler_process_pack_the_same_bytes()
    {
        Sweep.RequireExhaustive("It packs a second clone");
        Assert.Equal(
            Hashes(feed.Package),
            Hashes(feed.Pack("a second folder", "-p:UseSharedCompilation=false", Feed.WithoutAnalyzers))
        );
    }

    [Fact]
    public void Strict_builds_friends_other_generators_and_transitive_users_work() =>
        Assert.Equal(
            ["""{"D":0.70710677,"Q":0}""", "PerUnit { D = 0, Q = 0.25 }"],
            feed.Run("Strict/App", "dotnet", "run").Succeeded().Trim().ReplaceLineEndings("\n").Split('\n')
        );

    [SkippableFact]
    public void Project_references_generate_and_warn_with_the_publishers_links()
    {
        Sweep.RequireExhaustive("It builds the generator and the analyzers again");
        const string Docs = "-p:TransformsDocsUrl=https://example.org/manual/";
        string consumer = feed.Fork("Mistakes");
        File.WriteAllText(
            feed.PathOf(consumer + "/Mistakes.csproj"),
            """
            <Project Sdk="Microsoft.NET.Sdk">
              <Import Project="../../first/Transforms.props" />
              <PropertyGroup>
                <OutputType>Exe</OutputType>
                <TargetFramework>net10.0</TargetFramework>
                <TreatWarningsAsErrors>false</TreatWarningsAsErrors>
              </PropertyGroup>
            </Project>
            """
        );
        string output = feed.Run(consumer, "dotnet", "run", "-c", "Release", Docs).Succeeded();
        Assert.Contains("warning TRF109", output);
        Assert.Contains("(https://example.org/manual/rules.md#trf109)", output);
        Assert.Matches(@"1.000 2.000 -1.790 at", output);
    }
}

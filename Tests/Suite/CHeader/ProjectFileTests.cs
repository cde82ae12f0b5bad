using System.Diagnostics;
using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using System.Text.RegularExpressions;
using Newtonsoft.Json.Linq;
using Transforms.Tests.Packaging;

namespace Transforms.Tests.CHeader;

/// <summary>The one line in the project file, in a project that uses the packed package.</summary>
[Collection(nameof(Feed))]
public class ProjectFileTests(Feed feed)
{
    private const string ManyBuilds = "It runs the SDK several times over";
    private const string OneFramework = "<TargetFramework>net10.0</TargetFramework>";
    private const string Frames = "[Transforms.Phases] public partial record struct Abc(float A, float B, float C);\n";
    private const string More = "[Transforms.Cartesian] public partial record struct Xy(float X, float Y);\n";

    // A space, a # and a ; each mean something to one of the layers that the path goes through.
    private const string Line = "<TransformsCHeader>out #1%3B/frames.h</TransformsCHeader>";

    private readonly string _project = "Header" + Guid.NewGuid().ToString("N");

    private string HeaderPath => feed.PathOf(_project + "/out #1;/frames.h");

    private string Written => File.ReadAllText(HeaderPath);

    [Fact]
    public void It_is_written_when_it_changes_and_only_by_a_real_build_that_succeeds()
    {
        WriteProject(OneFramework + Line);
        WriteSource(Frames);
        BuildProject().Succeeded();
        Assert.Equal(System.Text.Encoding.ASCII.GetBytes(Header.Of(Frames).Text), File.ReadAllBytes(HeaderPath));
        DateTime first = File.GetLastWriteTimeUtc(HeaderPath);

        WriteSource(Frames + "public class Unrelated;");
        BuildProject().Succeeded();
        WriteSource(Frames + More + "public class Broken : Missing;");
        BuildProject().Failed();
        WriteSource(Frames + More);
        BuildProject("-p:DesignTimeBuild=true", "-p:SkipCompilerExecution=false").Succeeded();
        Assert.Equal(first, File.GetLastWriteTimeUtc(HeaderPath));

        BuildProject().Succeeded();
        Assert.Contains("Xy_Length", Written);

        File.Delete(HeaderPath);
        BuildProject().Succeeded();
        Assert.Equal([HeaderPath], Directory.GetFiles(Path.GetDirectoryName(HeaderPath)));
    }

    [Fact]
    public void Someone_elses_file_and_a_bad_prefix_are_errors()
    {
        WriteProject(OneFramework + Line + "<TransformsCPrefix>foc_</TransformsCPrefix>");
        WriteSource(Frames);
        Directory.CreateDirectory(Path.GetDirectoryName(HeaderPath));
        File.WriteAllText(HeaderPath, "/* Mine, beside Transforms. */\n");
        Assert.Contains("error TRF042", BuildProject().Failed());
        Assert.Equal("/* Mine, beside Transforms. */\n", Written);

        File.Delete(HeaderPath);
        Assert.Contains("error TRF041", BuildProject("-p:TransformsCPrefix=foc#").Failed());
        Assert.Contains("TRF041: TransformsCFieldPrefix", BuildProject("-p:TransformsCFieldPrefix=1").Failed());
        BuildProject("-p:TransformsCFieldPrefix=m_").Succeeded();
        Assert.Contains("foc_Abc foc_Abc_Add(", Written);
        Assert.Contains("m_A, m_B, m_C;", Written);
    }

    [SkippableFact]
    public void Of_several_frameworks_the_first_writes_it_once_all_have_built()
    {
        Sweep.RequireExhaustive(ManyBuilds);
        WriteProject("<TargetFrameworks>net8.0;net10.0</TargetFrameworks>" + Line);
        WriteSource($"{Frames}#if NET10_0\npublic class Broken : Missing;\n#endif\n");
        BuildProject().Failed();
        Assert.False(File.Exists(HeaderPath));

        WriteSource($"{Frames}#if NET10_0\n{More}#endif\n");
        BuildProject("-f", "net10.0").Succeeded();
        Assert.Contains("Xy_Length", Written);
        BuildProject().Succeeded();
        Assert.Equal(Header.Of(Frames).Text, Written);
    }

    [Fact]
    public void A_users_target_runs_once_the_header_is_written()
    {
        const string Copy = """
            </PropertyGroup>
            <Target Name="CopyHeader" AfterTargets="TransformsCHeaderWritten">
              <Copy SourceFiles="$(TransformsCHeader)" DestinationFiles="copy.h" />
            </Target>
            <PropertyGroup>
            """;
        WriteProject("<TargetFrameworks>net8.0;net10.0</TargetFrameworks>" + Line + Copy);
        WriteSource(Frames);
        BuildProject().Succeeded();
        Assert.Equal(Written, File.ReadAllText(feed.PathOf($"{_project}/copy.h")));
    }

    [SkippableFact]
    public void A_project_with_no_frames_leaves_it_alone_and_warns_only_of_its_own_last_one()
    {
        Sweep.RequireExhaustive(ManyBuilds);
        WriteApp(source: "");
        BuildProject("App", "-warnaserror").Succeeded();
        Assert.Equal(Header.Of(Frames).Text, Written);

        WriteSource("");
        Assert.Contains("warning TRF043", BuildProject().Succeeded());
        Assert.Equal(Header.Of(Frames).Text, Written);

        // As when the frames have moved to another project, which writes the same header.
        File.WriteAllText(HeaderPath, Written);
        BuildProject("-warnaserror").Succeeded();
    }

    [SkippableFact]
    public void Two_projects_that_write_over_each_other_are_warned()
    {
        Sweep.RequireExhaustive(ManyBuilds);
        WriteApp("static partial class Routes { [Transforms.Transform] public static partial Abc Same(Abc value); }");
        BuildProject("App").Succeeded();
        Assert.Contains("Routes_Same", Written);
        Assert.Contains("warning TRF044", BuildProject().Succeeded());

        File.WriteAllText(HeaderPath, Written.ReplaceLineEndings("\r\n"));
        BuildProject("-warnaserror").Succeeded();
        Assert.Equal(Header.Of(Frames).Text, Written);
    }

    [SkippableFact]
    public void Visual_Studio_finds_a_changed_header_out_of_date_until_the_next_build()
    {
        Sweep.RequireExhaustive(ManyBuilds);
        const string Collect = "CollectUpToDateCheckBuiltDesignTime";
        WriteProject($"""{OneFramework}{Line}</PropertyGroup><Target Name="{Collect}" /><PropertyGroup>""");
        WriteSource(Frames);
        BuildProject().Succeeded();
        string items = feed.Run(_project, "dotnet", "msbuild", "-t:" + Collect, "-getItem:UpToDateCheckBuilt")
            .Succeeded();
        JToken item = Assert.Single(JObject.Parse(items)["Items"]["UpToDateCheckBuilt"]);
        Assert.Equal(Path.GetFullPath(HeaderPath), (string)item["Original"]);
        Assert.True(IsUpToDate());

        File.SetLastWriteTimeUtc(HeaderPath, DateTime.UtcNow);
        Assert.False(IsUpToDate());
        BuildProject().Succeeded();
        Assert.True(IsUpToDate());

        bool IsUpToDate() => File.GetLastWriteTimeUtc((string)item["Identity"]) >= File.GetLastWriteTimeUtc(HeaderPath);
    }

    [Fact]
    public void Packages_may_be_restored_inside_the_projects_folder()
    {
        WriteProject(OneFramework + Line + "<RestorePackagesPath>packages</RestorePackagesPath>");
        WriteSource(Frames);
        BuildProject().Succeeded();
        Assert.Contains("Abc_Add", Written);
    }

    [SkippableFact]
    public void Running_a_single_file_after_an_edit_writes_it()
    {
        Sweep.RequireExhaustive(ManyBuilds);
        string program = $"""
            #:package Transforms.ClarkePark@{feed.Version}
            #:property PublishAot=false
            #:property AnalysisLevel=none
            #:property TransformsCHeader=frames.h
            return;
            {Frames}
            """;
        foreach (string source in (string[])[program, program + More])
        {
            WriteSource(source);
            feed.Run(_project, "dotnet", "run", "Frames.cs").Succeeded();
        }

        Assert.Contains("Xy_Length", File.ReadAllText(feed.PathOf($"{_project}/frames.h")));
    }

    [SkippableFact]
    public async Task Watching_writes_it_when_a_frame_is_edited()
    {
        Places.Required("TRANSFORMS_TEST_PLATFORMS");
        const string Program = $$"""
            System.Console.WriteLine("Running");
            System.Threading.Thread.Sleep(-1);
            [Transforms.Scaled(typeof(Abc), 1.5)] public partial struct Volts { public float A, B, C; }
            {{Frames}}
            """;
        WriteProject(OneFramework + Line + "<OutputType>Exe</OutputType>");
        WriteSource(Program);
        using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(5));
        using var watch = Process.Start(
            Command.StartInfo(feed.PathOf(_project), ["sh", "-c", "exec dotnet watch --non-interactive 2>&1"])
        );
        try
        {
            await ReadUntil("Waiting for changes");
            WriteSource(Program.Replace("1.5", "2.75"));
            await ReadUntil("changes applied|Time Elapsed");
            Assert.Contains("2.75f", Written);
        }
        finally
        {
            watch.Kill(entireProcessTree: true);
        }

        async Task ReadUntil(string pattern)
        {
            string line;
            do
            {
                line = await watch.StandardOutput.ReadLineAsync(patience.Token);
                Assert.NotNull(line);
            } while (!Regex.IsMatch(line, pattern));
        }
    }

    // Hot Reload looks for a file-local type under a name that holds a hash of its file's path.
    [SkippableFact]
    public void Other_generators_types_keep_the_names_that_an_editor_gives_them()
    {
        Sweep.RequireExhaustive(ManyBuilds);
        const string Pattern = """
            using System.Text.RegularExpressions;
            partial class Words { [GeneratedRegex("a+")] public static partial Regex Find(); }
            """;
        WriteProject(OneFramework + Line);
        WriteSource(Pattern + Frames);
        Assert.Equal(TypeNames("-p:TransformsCHeader="), TypeNames());

        string[] TypeNames(params string[] options)
        {
            BuildProject(options).Succeeded();
            using var image = new PEReader(File.OpenRead(feed.PathOf($"{_project}/bin/Debug/net10.0/Frames.dll")));
            MetadataReader reader = image.GetMetadataReader();
            return [.. reader.TypeDefinitions.Select(type => reader.GetString(reader.GetTypeDefinition(type).Name))];
        }
    }

    [Fact]
    public void Without_the_line_nothing_is_printed() =>
        Assert.DoesNotContain(Build.Of(Frames).Files, file => file.HintName.Contains("Header"));

    private void WriteSource(string source) => feed.Scratch.Write($"consumers/{_project}/Frames.cs", source);

    private void WriteProject(string properties) =>
        feed.Scratch.Write(
            $"consumers/{_project}/Frames.csproj",
            $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup>{properties}<AnalysisLevel>none</AnalysisLevel></PropertyGroup>
              <ItemGroup><PackageReference Include="Transforms.ClarkePark" Version="{feed.Version}" /></ItemGroup>
            </Project>
            """
        );

    /// <summary>The project with its frames, and one that uses it and names the same header.</summary>
    private void WriteApp(string source)
    {
        string line = Line.Replace(">out", ">../out");
        WriteProject(OneFramework + Line + "<DefaultItemExcludes>App/**</DefaultItemExcludes>");
        WriteSource(Frames);
        feed.Scratch.Write($"consumers/{_project}/App/App.cs", source);
        feed.Scratch.Write(
            $"consumers/{_project}/App/App.csproj",
            $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup>{OneFramework}{line}<AnalysisLevel>none</AnalysisLevel></PropertyGroup>
              <ItemGroup><ProjectReference Include="../Frames.csproj" /></ItemGroup>
            </Project>
            """
        );
    }

    // A restore with nothing to do is still a third of a small build.
    private Command BuildProject(params string[] options)
    {
        string[] restore = File.Exists(feed.PathOf($"{_project}/obj/project.assets.json")) ? ["--no-restore"] : [];
        return feed.Run(_project, ["dotnet", "build", .. options, .. restore]);
    }
}

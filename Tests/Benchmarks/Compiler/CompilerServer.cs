using System.Diagnostics;
using System.Reflection;
using Transforms.Analyzers;
using Transforms.Generator;

namespace Transforms.Benchmarks;

/// <summary>
/// The SDK's own compiler, through the server that a build uses. Only there do analyzers share the compiler's work;
/// Roslyn's public API would bind each method a second time for them.
/// </summary>
internal sealed class CompilerServer : IDisposable
{
    private static readonly string Sdk = Assembly
        .GetExecutingAssembly()
        .GetCustomAttributes<AssemblyMetadataAttribute>()
        .Single(each => each.Key == "Sdk")
        .Value!;

    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory();

    /// <summary>Writes a project's files, and returns the response file that lists them.</summary>
    public string Write(IEnumerable<string> sources)
    {
        string project = _folder.CreateSubdirectory(Path.GetRandomFileName()).FullName,
            response = Path.Combine(project, "project.rsp");
        foreach ((int index, string source) in sources.Index())
        {
            File.WriteAllText(Path.Combine(project, $"{index}.cs"), source);
        }

        IEnumerable<string> references = new[] { typeof(object), typeof(SinCos) }
            .Select(type => type.Assembly.Location)
            .Concat(new[] { "System.Runtime", "System.Memory" }.Select(name => Assembly.Load(name).Location));
        File.WriteAllLines(
            response,
            [
                "-nologo",
                "-warnaserror",
                "-target:library",
                $"-out:\"{Path.Combine(project, "User.dll")}\"",
                $"-analyzer:\"{typeof(KernelGenerator).Assembly.Location}\"",
                .. references.Select(path => $"-reference:\"{path}\""),
                .. Directory.GetFiles(project, "*.cs").Select(path => $"\"{path}\""),
            ]
        );
        return response;
    }

    public void Compile(string response, bool sdkAnalyzers, bool ours)
    {
        IEnumerable<string> analyzers = sdkAnalyzers
            ? Directory.GetFiles(Path.Combine(Sdk, "Sdks", "Microsoft.NET.Sdk", "analyzers"), "*NetAnalyzers.dll")
            : [];
        analyzers = ours ? analyzers.Append(typeof(MismatchAnalyzer).Assembly.Location) : analyzers;
        using var compiler = Process.Start(
            "dotnet",
            [
                Path.Combine(Sdk, "Roslyn", "bincore", "csc.dll"),
                $"-shared:{_folder.Name}.pipe",
                "-keepalive:20",
                "@" + response,
                .. analyzers.Select(path => "-analyzer:" + path),
            ]
        );
        compiler.WaitForExit();
        if (compiler.ExitCode != 0)
        {
            throw new InvalidOperationException("The project did not compile cleanly: " + response);
        }
    }

    public void Dispose() => _folder.Delete(recursive: true);
}

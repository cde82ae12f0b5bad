using System.Xml.Linq;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Transforms.Tests.Support;

/// <summary>The projects of this repository, as compilations to look at.</summary>
internal static class OwnSource
{
    private static readonly string[] ImplicitUsings =
    [
        "System",
        "System.Collections.Generic",
        "System.IO",
        "System.Linq",
        "System.Threading",
        "System.Threading.Tasks",
    ];

    /// <summary>The project in a folder. Its files' paths start from there.</summary>
    public static CSharpCompilation Of(string project)
    {
        string folder = Places.InCheckout(project);
        string file = Directory.GetFiles(folder, "*.csproj").Single();
        IEnumerable<string> usings = XDocument
            .Load(file)
            .Descendants("Using")
            .Select(each => each.Attribute("Include").Value);
        IEnumerable<SyntaxTree> trees = Directory
            .GetFiles(folder, "*.cs", SearchOption.AllDirectories)
            .Select(path => Path.GetRelativePath(folder, path).Replace('\\', '/'))
            .Where(path => !path.Split('/').Any(part => part is "obj" or "bin" or "Inputs" or "Snapshots"))
            .Select(path => Parse(File.ReadAllText(Path.Combine(folder, path)), path))
            .Append(
                Parse(string.Concat(usings.Concat(ImplicitUsings).Select(name => $"global using {name};")), "Usings.cs")
            );
        IEnumerable<MetadataReference> libraries = Directory
            .GetFiles(AppContext.BaseDirectory, "*.dll")
            .Where(path => Path.GetFileNameWithoutExtension(path) != Path.GetFileNameWithoutExtension(file))
            .Select(path => MetadataReference.CreateFromFile(path));
        return CSharpCompilation.Create(
            "Own",
            trees,
            Basic.Reference.Assemblies.Net100.References.All.Concat(libraries),
            new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary, allowUnsafe: true)
        );
    }

    private static SyntaxTree Parse(string text, string path) =>
        CSharpSyntaxTree.ParseText(text, Build.ParseOptions, path);
}

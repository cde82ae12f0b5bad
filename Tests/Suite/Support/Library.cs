using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Emit;

namespace Transforms.Tests.Support;

/// <summary>The ways that one project sees another.</summary>
public enum SeenAs
{
    Assembly,

    /// <summary>As in a build: with no private or internal members.</summary>
    ReferenceAssembly,

    /// <summary>As in the editor.</summary>
    Compilation,
}

/// <summary>Another assembly, which a test's source refers to.</summary>
internal sealed class Library(Compilation compilation)
{
    public byte[] Image { get; } = Emit(compilation, new EmitOptions());

    public static Library Generated(params string[] sources) => new(new Build(Named(sources)).AssertClean().Output);

    /// <summary>Compiled with no generator, so that it has just the attributes that are written out.</summary>
    public static Library AsWritten(string source) => new(Named(source));

    public MetadataReference Reference(SeenAs way) =>
        way switch
        {
            SeenAs.Compilation => compilation.ToMetadataReference(),
            SeenAs.ReferenceAssembly => MetadataReference.CreateFromImage(
                Emit(compilation, new EmitOptions(metadataOnly: true, includePrivateMembers: false))
            ),
            _ => MetadataReference.CreateFromImage(Image),
        };

    public Build UsedBy(string source, SeenAs way) => new(Build.Parse(source).AddReferences(Reference(way)));

    private static CSharpCompilation Named(params string[] sources) => Build.Parse(sources).WithAssemblyName("Library");

    private static byte[] Emit(Compilation compilation, EmitOptions options)
    {
        using var image = new MemoryStream();
        EmitResult result = compilation.Emit(image, options: options);
        Build.AssertNone(result.Diagnostics.Where(each => each.Severity == DiagnosticSeverity.Error));
        return image.ToArray();
    }
}

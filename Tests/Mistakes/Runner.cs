using System.Reflection;
using System.Runtime.Loader;
using Microsoft.CodeAnalysis.Emit;

namespace Transforms.Mistakes;

/// <summary>Compiles and runs the versions of one program. Its frames and their kernels are compiled only once.</summary>
internal sealed class Runner
{
    private readonly AssemblyLoadContext _context = new(name: null);
    private readonly CSharpCompilation _withFrames;
    private readonly HashSet<string> _frames;
    private int _versions;

    public Runner(Compilation original)
    {
        byte[] image = Emit(original);
        _context.LoadFromStream(new MemoryStream(image));
        IEnumerable<ITypeSymbol> types = original
            .GetSymbolsWithName(_ => true, SymbolFilter.Type)
            .OfType<ITypeSymbol>();
        _frames = [.. types.Where(Symbols.IsFrame).Select(type => type.Name)];
        _withFrames = CSharpCompilation.Create(
            "Version",
            references: [.. original.References, MetadataReference.CreateFromImage(image)],
            options: (CSharpCompilationOptions)original.Options
        );
    }

    /// <summary>A hash of all that a version computes. A mistake that leaves it the same is none.</summary>
    public ulong Fingerprint(SyntaxTree version)
    {
        SyntaxNode root = version.GetRoot();
        IEnumerable<TypeDeclarationSyntax> frames = root.DescendantNodes()
            .OfType<TypeDeclarationSyntax>()
            .Where(type => _frames.Contains(type.Identifier.Text));
        SyntaxNode rest = root.RemoveNodes(frames, SyntaxRemoveOptions.KeepNoTrivia)!;
        Compilation compilation = _withFrames
            .WithAssemblyName($"Version{_versions++}")
            .AddSyntaxTrees(version.WithRootAndOptions(rest, version.Options));
        Assembly assembly = _context.LoadFromStream(new MemoryStream(Emit(compilation)));
        return new Exercise().Run(assembly);
    }

    private static byte[] Emit(Compilation compilation)
    {
        using var image = new MemoryStream();
        EmitResult result = compilation.Emit(image);
        return result.Success ? image.ToArray() : throw new InvalidDataException(string.Join("\n", result.Diagnostics));
    }
}

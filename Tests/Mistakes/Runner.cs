using System.Runtime.Loader;
using Microsoft.CodeAnalysis.Emit;

namespace Transforms.Mistakes;

/// <summary>Compiles and runs the versions of one program. Its frames and their kernels are compiled only once.</summary>
internal sealed class Runner
{
    private readonly AssemblyLoadContext _context = new(name: null);
    private readonly CSharpCompilation _withFrames;
    private readonly HashSet<string> _frames;
    private readonly Compilation _original;
    private readonly bool _hasTransforms;
    private int _versions;

    public Runner(Compilation original)
    {
        _original = original;
        _hasTransforms = original.SyntaxTrees.First().ToString().Contains("[Transform", StringComparison.Ordinal);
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
        // A [Transform]'s body belongs to one of the program's own classes, so it must be compiled with them.
        Compilation compilation = _hasTransforms
            ? _original.ReplaceSyntaxTree(_original.SyntaxTrees.First(), version)
            : _withFrames.AddSyntaxTrees(WithoutFrames(version));
        byte[] image = Emit(compilation.WithAssemblyName($"Version{_versions++}"));
        return new Exercise().Run(_context.LoadFromStream(new MemoryStream(image)));
    }

    private SyntaxTree WithoutFrames(SyntaxTree version)
    {
        SyntaxNode root = version.GetRoot();
        IEnumerable<TypeDeclarationSyntax> frames = root.DescendantNodes()
            .OfType<TypeDeclarationSyntax>()
            .Where(type => _frames.Contains(type.Identifier.Text));
        SyntaxNode rest = root.RemoveNodes(frames, SyntaxRemoveOptions.KeepNoTrivia)!;
        return version.WithRootAndOptions(rest, version.Options);
    }

    private static byte[] Emit(Compilation compilation)
    {
        using var image = new MemoryStream();
        EmitResult result = compilation.Emit(image);
        return result.Success ? image.ToArray() : throw new InvalidDataException(string.Join("\n", result.Diagnostics));
    }
}

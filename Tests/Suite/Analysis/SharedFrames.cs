using Microsoft.CodeAnalysis.CSharp;

namespace Transforms.Tests.Analysis;

/// <summary>
/// The frames of <see cref="RuleTests.WithFrames"/>, compiled once in a project of their own. Their kernels are a
/// megabyte of source, which takes far longer to compile than a test's few lines.
/// </summary>
internal static class SharedFrames
{
    private static readonly Lazy<Library> Frames = new(() => Library.Generated(RuleTests.Input("Frames")));

    public static byte[] Image => Frames.Value.Image;

    public static Build UsedBy(string source)
    {
        CSharpCompilation input = Build.Parse(source).AddReferences(Frames.Value.Reference(SeenAs.Compilation));
        return new Build(RuleTests.AsProgramIfTopLevel(input));
    }
}

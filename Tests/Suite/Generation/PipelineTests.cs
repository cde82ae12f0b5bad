using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Transforms.Tests.Analysis;

namespace Transforms.Tests.Generation;

/// <summary>The generator as an editor and other machines run it.</summary>
public class PipelineTests
{
    private const string Stator = """
        [Phases] partial record struct Abc(float A, float B, float C);
        [Clarke(typeof(Abc), Scaling.PowerVariant)] partial record struct Ab(float Alpha, float Beta);
        """;

    private const string Rotor = """
        [Park(typeof(Ab))] partial record struct Dq(float D, float Q);
        [Cartesian] partial record struct Xy(float X, float Y);
        partial class Routes { [Transform] private partial Abc Back(Dq value, float theta); int Other() => 1; }
        """;

    [Theory]
    [InlineData("=> 1", "=> 2", "")]
    [InlineData("[Phases]", "// A comment moves every line.\nclass Unrelated { }\n[Phases]", "")]
    [InlineData("[Park(typeof(Ab))]", "[Park(typeof(Ab), QLags = true)]", "Back Dq")]
    [InlineData("PowerVariant", "Rms", "Ab Back Dq")]
    public void An_edit_regenerates_only_what_depends_on_it(string before, string after, string regenerated)
    {
        CSharpCompilation input = Build.Parse(Stator, Rotor);
        SyntaxTree edited = input.SyntaxTrees.Single(tree => tree.ToString().Contains(before));
        GeneratorRunResult result = new Build(input)
            .Driver.RunGenerators(
                input.ReplaceSyntaxTree(
                    edited,
                    CSharpSyntaxTree.ParseText(
                        edited.ToString().Replace(before, after),
                        Build.ParseOptions,
                        edited.FilePath
                    )
                )
            )
            .GetRunResult()
            .Results[0];

        List<(object Value, IncrementalStepRunReason Reason)> files =
        [
            .. result.TrackedSteps["Files"].SelectMany(step => step.Outputs),
        ];
        Assert.Equal(5, files.Count);
        IEnumerable<string> rerun = files
            .Where(file => file.Reason != IncrementalStepRunReason.Cached)
            .Select(file => (string)file.Value.GetType().GetProperty("HintName").GetValue(file.Value));
        Assert.Equal(regenerated, string.Join(" ", rerun.Select(name => name.Split('.')[0]).Order()));
        Assert.Equal(
            rerun.Count(),
            result
                .TrackedOutputSteps.Values.SelectMany(steps => steps)
                .SelectMany(step => step.Outputs)
                .Count(output => output.Reason != IncrementalStepRunReason.Cached)
        );
    }

    [Theory]
    [InlineData("de-DE", "\r\n")]
    [InlineData("tr-TR", "\n")]
    [InlineData("fi-FI", "\r\n")]
    public void Output_is_the_same_bytes_in_every_culture_and_line_ending(string culture, string lineEnding)
    {
        string source =
            RuleTests.Input("Frames")
            + """
                [Park(typeof(AbQ15), Harmonic = -5, OffsetDegrees = -12.5)]
                partial record struct Inverted(short IQ, short ID);
                [Scaled(typeof(DqWide), -1e-7, 1234.5)] partial record struct Tiny(double D, double Q);
                [Rotation(typeof(Boat), Axis.X, Radians = -0.25)]
                partial record struct Heeled(float X, float Y, float Z);
                """;
        static string Output(string source) =>
            string.Concat(Build.Of(source).AssertClean().Files.Select(file => file.HintName + file.SourceText));
        string expected = Output(source);
        CultureInfo original = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new CultureInfo(culture);
        try
        {
            Assert.Equal("0,5", 0.5.ToString());
            Assert.Equal(expected, Output(source.ReplaceLineEndings(lineEnding)));
        }
        finally
        {
            CultureInfo.CurrentCulture = original;
        }
    }

    [Fact]
    public void Generated_code_is_CSharp_7_3_and_uses_spans_only_where_there_are_any()
    {
        const string Source = """
            using Transforms;
            [Phases] partial struct Abc { public float A, B, C; }
            [Park(typeof(Abc), Scaling.Rms)] partial struct Dq { public float D, Q; }
            [Phases] partial struct Counts { public short A, B, C; }
            [Park(typeof(Counts), Scaling.Rms)] partial struct DqQ15 { public short D, Q; }
            """;
        CSharpCompilation input = Build
            .Parse()
            .RemoveAllSyntaxTrees()
            .AddSyntaxTrees(CSharpSyntaxTree.ParseText(Source, new CSharpParseOptions(LanguageVersion.CSharp7_3)));
        Assert.Contains("Span<", new Build(input).AssertClean().SourceOf("Dq"));

        // A core library with no spans, and the attributes built from source against it.
        const string Core = """
            namespace System
            {
                public class Object { } public class ValueType { } public class Enum { } public class Attribute { }
                public class Type { } public class String { }
                public struct Void { } public struct Boolean { }
                public struct Int32 { } public struct Single { }
            }
            namespace Transforms
            {
                public enum Scaling { PowerInvariant, PowerVariant, Rms }
                public class PhasesAttribute : System.Attribute { }
                public class ParkAttribute : System.Attribute
                {
                    public ParkAttribute(System.Type parent, Scaling scaling) { }
                }
            }
            """;
        string small = new Build(
            input
                .RemoveAllReferences()
                .AddSyntaxTrees(CSharpSyntaxTree.ParseText(Core, (CSharpParseOptions)input.SyntaxTrees[0].Options))
        ).SourceOf("Dq");
        Assert.Contains("FromAbc(", small);
        Assert.DoesNotContain("Span", small);
    }

    [Theory]
    [InlineData("Samples/Motor/FloatLoop.cs")]
    [InlineData("Samples/Motor/Q15Loop.cs")]
    [InlineData("Samples/Grid/SequencePll.cs")]
    [InlineData("Samples/Replay/Frames.cs")]
    public void Code_cut_at_any_token_crashes_nothing(string path) =>
        Cut(Places.Read(path), Build.References, stride: 1);

    [Theory]
    [InlineData("Meetings")]
    [InlineData("Stores")]
    [InlineData("Flow")]
    public void Half_typed_mistakes_crash_no_analyzer(string name)
    {
        MetadataReference frames = MetadataReference.CreateFromImage(SharedFrames.Image);
        Cut(RuleTests.Input(name), [.. Build.References, frames], stride: 11);
    }

    [Fact]
    public void A_declaration_that_is_there_twice_does_not_stop_the_generator() =>
        Assert.Contains(
            "FromAbc",
            Build.Of(Stator, Rotor, Rotor.Split('\n')[2], "[Cartesian] partial class Xy { }").SourceOf("Ab")
        );

    // Build and Analyze fail on any exception.
    private static void Cut(string source, IEnumerable<MetadataReference> references, int stride)
    {
        CSharpCompilation input = Build.Parse(source).WithReferences(references);
        SyntaxTree whole = input.SyntaxTrees[0];
        List<SyntaxToken> tokens = [.. whole.GetRoot().DescendantTokens().Where((_, index) => index % stride == 0)];
        Assert.True(tokens.Count > 50);
        foreach (SyntaxToken token in Sweep.Sample(tokens, count: 25))
        {
            string text = stride == 1 ? source[..token.SpanStart] : source.Remove(token.SpanStart, token.Span.Length);
            new Build(input.ReplaceSyntaxTree(whole, CSharpSyntaxTree.ParseText(text, Build.ParseOptions))).Analyze();
        }
    }
}

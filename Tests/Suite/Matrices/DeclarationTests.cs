using Microsoft.CodeAnalysis;

namespace Transforms.Tests.Matrices;

/// <summary>Each line of the inputs is one declaration of phasors or of a matrix.</summary>
public class DeclarationTests
{
    [Fact]
    public void A_bad_one_gets_one_error_that_says_what_would_be_right()
    {
        Build build = AssertEachRefused(Places.Read("Tests/Suite/Matrices/Inputs/Bad.cs"), GeneratedMatrixTests.Source);
        Assert.Contains("FromPhasors", build.SourceOf("Sequence"));
    }

    /// <summary>Each line ends in a comment with its one error's id, and some words of the message.</summary>
    internal static Build AssertEachRefused(string declarations, string frames)
    {
        string[] bad = declarations.TrimEnd().Split('\n');
        string[] apart = [.. bad.Select((line, index) => $"namespace N{index} {{ {line.Split("//")[0]} }}")];
        Build build = Build.Of(string.Join("\n", apart), frames);
        ILookup<int, Diagnostic> found = build.GeneratorDiagnostics.ToLookup(Build.LineOf);

        Assert.All(bad.Index(), line =>
        {
            string[] wanted = line.Item.Split("// ")[1].Split(' ', count: 2);
            Diagnostic error = Assert.Single(found[line.Index]);
            Assert.Equal((wanted[0], "Source0.cs"), (error.Id, error.Location.SourceTree.FilePath));
            Assert.Contains(wanted[1], error.GetMessage());
        });
        Build.AssertNone(build.CompilerProblems.Where(Build.IsGenerated));
        return build;
    }

    [Fact]
    public void Many_bad_ones_in_one_file_each_get_their_own()
    {
        string source = Places.Read("Tests/Suite/Matrices/Inputs/Refused.cs");
        Build build = Build.Of(source, Analysis.RuleTests.Input("Trials/Phasors"));
        Analysis.RuleTests.AssertMarked(source, build.GeneratorDiagnostics);
        Build.AssertNone(build.CompilerProblems.Where(Build.IsGenerated));
    }

    [Fact]
    public void Names_that_fit_their_places_or_say_nothing_are_accepted() =>
        Build.Of(Places.Read("Tests/Suite/Matrices/Inputs/Good.cs"), GeneratedMatrixTests.Source).AssertClean();

    [Theory]
    [InlineData("Complex Negative, Complex Positive")]
    [InlineData("Complex I2, Complex I1, Complex I0")]
    [InlineData("Complex Ia2, Complex Ia0, Complex Ia1")]
    [InlineData("Complex Vneg, Complex Vpos, Complex V0")]
    [InlineData("Complex V_n, Complex V_p, Complex V_z")]
    [InlineData("Complex NegativeSequence, Complex ZeroSequence, Complex PositiveSequence")]
    [InlineData("Complex Bus1Neg, Complex Bus1Pos")]
    [InlineData("Complex Z2, Complex Zero, Complex Z1")]
    [InlineData("[Component(2)] Complex First, [Component(1)] Complex Second, long Time")]
    public void Sequences_go_by_name_or_mark(string components)
    {
        string source = $$"""
            [Phases] public partial record struct Phasors(Complex A, Complex B, Complex C);
            [Sequences(typeof(Phasors), Scaling.PowerVariant)] public partial record struct Named({{components}});
            public static class Probe
            {
                public static Complex Run()
                {
                    Complex a = Complex.FromPolarCoordinates(1, Math.Tau / 3);
                    return (Complex)typeof(Named).GetProperties()[0].GetValue(Named.FromPhasors(new(1, a, a * a)));
                }
            }
            """;
        Phasors.Phasor.AssertNear(1e-15, (1, Build.Of(source).AssertClean().Run<System.Numerics.Complex>()));
    }

    [Theory]
    [InlineData(SeenAs.Compilation)]
    [InlineData(SeenAs.ReferenceAssembly)]
    public void Marks_order_a_matrixs_entries_in_another_assembly_too(SeenAs way)
    {
        Library library = Library.Generated(
            GeneratedMatrixTests.Source,
            "[MatrixOn(typeof(Dq))] public partial record struct Marked([Component(1)] double Lq, string Motor, [Component(0)] double Ld);"
        );
        const string Use = """
            public static partial class Probe
            {
                [Transform] private static partial Still Go(Marked value, double theta);
                public static double[] Run() => [Go(new(51, "", 36), 0).AlphaAlpha, (new Marked(51, "", 36) * new Dq(1, 2)).Q];
            }
            """;
        Assert.Equal([36, 102], library.UsedBy(Use, way).AssertClean().Run<double[]>(library.Image));
    }
}

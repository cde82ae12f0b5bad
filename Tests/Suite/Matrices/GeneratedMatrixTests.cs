using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;

namespace Transforms.Tests.Matrices;

/// <summary>What the kernels of matrices and phasors cost, and what their tooltips say.</summary>
public class GeneratedMatrixTests
{
    internal static readonly string Source = Places.Read("Tests/Suite/Matrices/Inputs/Frames.cs");

    private static readonly Lazy<Build> Built = new(() => Build.Of(Source).AssertClean());

    // By hand, sin 2θ and cos 2θ take two, and a doubling is a sum.
    [Theory]
    [InlineData("ToRotor", 7)] // The mean 1, the two parts of the swing 2, the double angle 2, its turn 2.
    [InlineData("ToCoils", 9)] // The mean and its half 2, the swing 1, the double angle 2, its parts 2, at ±120° 2.
    [InlineData("ToStill", 4)] // sin², sin·cos, and each times Lq − Ld.
    [InlineData("Turn", 6)] // The same, with the entry off the diagonal.
    [InlineData("ToStator", 4)] // (4a + b + c)/9, (c − b)/√27 and (b + c)/3.
    [InlineData("ToWorld", 30)] // For each turn a block of 6 and a row of 4.
    [InlineData("ToWhole", 23)] // Clarke as sums with one factor for each entry 9, a block 6, a row and a column 8.
    [InlineData("ToLine", 4)] // Each part of (s + 2m)/3 and of (s − m)/3.
    public void A_kernel_multiplies_no_more_than_a_derivation_by_hand(string name, int byHand)
    {
        string code = Regex.Replace(Built.Value.SourceOf(name), "//.*", "");
        Assert.InRange(Regex.Count(code, @" \* |Fused\."), 1, byHand);
    }

    [Theory]
    [InlineData("1e20", "1e-30f", 1e10)]
    [InlineData("1e-25", "1e30f", 1e-20)]
    public void A_gain_whose_square_is_no_float_is_applied_twice(string gain, string variance, double expected)
    {
        string source = $$"""
            [Cartesian] public partial record struct Xy(float X, float Y);
            [Scaled(typeof(Xy), {{gain}})] public partial record struct Far(float X, float Y);
            [CovarianceOf(typeof(Xy))] public partial record struct Near(float X, float Y);
            [CovarianceOf(typeof(Far))] public partial record struct Spread(float X, float Y);
            public static partial class Probe
            {
                [Transform] private static partial Spread Go(Near value);
                public static float Run() => Go(new(0, {{variance}})).Y;
            }
            """;
        Near.Equal(1e-6 * expected, (expected, Build.Of(source).AssertClean().Run<float>()));
    }

    [Fact]
    public void Tooltips_show_the_formulas()
    {
        Assert.Contains("T·M·T⁻¹", Tooltip("Routes", "ToStill"));
        Assert.Contains("= Lq − Ld", Tooltip("Routes", "ToStill"));
        Assert.Contains("T·P·Tᵀ", Tooltip("Routes", "Turn"));
        Assert.Contains("D = matrix.Ld · value.D", Tooltip("Inductance", "op_Multiply"));
        Assert.Contains("1/√12 · (B.Imaginary − C.Imaginary)", Tooltip("Sequence", "FromPhasors"));

        static string Tooltip(string type, string member) => TooltipIn(Built.Value, type, member);
    }

    [Fact]
    public void A_tooltip_of_the_users_stays()
    {
        const string Own = """
            public static partial class Own
            {
                /// <summary>Mine.</summary>
                [Transform] public static partial Still Go(Inductance value, double theta);
            }
            """;
        Assert.Contains("Mine.", TooltipIn(Build.Of(Source, Own).AssertClean(), "Own", "Go"));
    }

    [Fact]
    public void A_matrix_multiplies_only_a_vector_of_its_own_frame()
    {
        const string Uses =
            "class Uses { object Own(Inductance l, Dq i) => l * i; object Other(Inductance l, Qd0 i) => l * i; }";
        Diagnostic error = Assert.Single(Build.Of(Source, Uses).CompilerProblems);
        Assert.Contains("'Inductance' and 'Qd0'", error.GetMessage());
    }

    [Fact]
    public void A_frame_gains_no_member_from_a_matrix_on_it()
    {
        string frames = Source[..Source.IndexOf("[MatrixOn", StringComparison.Ordinal)];
        Assert.Equal(Build.Of(frames).SourceOf("Dq"), Built.Value.SourceOf("Dq"));
    }

    private static string TooltipIn(Build build, string type, string member) =>
        build.Output.GetTypeByMetadataName(type).GetMembers(member)[0].GetDocumentationCommentXml();
}

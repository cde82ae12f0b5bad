using System.Globalization;
using Microsoft.CodeAnalysis;
using static Transforms.Tests.Analysis.RuleTests;

namespace Transforms.Tests.Analysis;

/// <summary>Hand-written transforms and powers, angles with no label, and frames of any number of axes.</summary>
public class FormulaTests
{
    private const string Park = "new(i.Alpha * t.Cos + i.Beta * t.Sin, i.Beta * t.Cos - i.Alpha * t.Sin)";

    [Theory]
    [InlineData("Formulas")]
    [InlineData("Angles")]
    [InlineData("Windings")]
    public void Exactly_the_marked_lines_get_their_warnings(string name) =>
        AssertMarked(Input(name), WithFrames(Input(name)).AssertClean().Analyze());

    [Theory]
    [InlineData("Ab0 M(Abc i) => new(i.A, 0.57735f * (i.C - i.B), 0);", "Ab0.Beta has the opposite sign")]
    [InlineData("Ab0 M(Abc i) => new(i.A, 1.1547f * (i.B - i.C), 0);", "Ab0.Beta is 2 times its value")]
    [InlineData("Ab0 M(Abc i) => new(i.A, 0.57735f * (i.B + i.C), 0);", "should be 0.5774·B − 0.5774·C")]
    [InlineData(
        "Dq M(Ab0 i, float s, float c) => new(i.Alpha * c + i.Beta * s, i.Beta * c + i.Alpha * s);",
        "Dq.Q should be −sin θ·Alpha + cos θ·Beta"
    )]
    [InlineData(
        "Ab0 M(Abc i) => new(1.2247f * i.A, 0.7071f * (i.B - i.C), 0);",
        "is power-invariant but Ab0 is power-variant: the result is 1.225 times"
    )]
    [InlineData("float Power(Dq v, Dq i) => v.D * i.D + v.Q * i.Q;", "Dq is power-variant and needs 1.5")]
    [InlineData("Dq M(Abc i, short encoder) => Dq.FromAbc(i, encoder);", "Multiply it by π/32768")]
    [InlineData("double M(Dq a, OwnWide b) => a.D + b.D;", "If Abc and AbcWide are separate circuits")]
    public void A_message_gives_the_evidence(string member, string evidence) =>
        Assert.Contains(evidence, Assert.Single(Analyze(member)).GetMessage(CultureInfo.InvariantCulture));

    [Fact]
    public void A_right_transform_gets_a_suggestion_and_no_warning()
    {
        Diagnostic found = Assert.Single(Analyze($"Dq M(Ab0 i, SinCosF t) => {Park};"));

        Assert.Equal(("TRF132", DiagnosticSeverity.Info), (found.Id, found.Severity));
    }

    [Theory]
    [InlineData(
        "Dq M(Ab0 i, float s, float c) => new(2 * (i.Alpha * c + i.Beta * s), 2 * (i.Beta * c - i.Alpha * s));"
    )]
    [InlineData("Ab0 M(Abc i) => new(i.A, 0.57735f * (i.B - i.C), 0);")]
    [InlineData("Abc M(Ab0 v) => new(v.Alpha, 0.866f * v.Beta - v.Alpha / 2, -0.866f * v.Beta - v.Alpha / 2);")]
    public void No_kernel_is_suggested_that_would_change_the_gain_or_the_zero_sequence(string member) =>
        Assert.Empty(Analyze(member));

    [Fact]
    public void A_stray_angle_points_to_its_other_uses()
    {
        Diagnostic found = Assert.Single(
            Analyze("float theta; GridDq M(Abc i) => GridDq.FromAbc(Dq.FromAbc(i, theta).ToAbc(theta), theta);")
        );

        Assert.Equal(("TRF127", 2), (found.Id, found.AdditionalLocations.Count));
    }

    [Fact]
    public void Locals_that_double_the_terms_at_each_step_end_in_silence()
    {
        string steps = string.Concat(Enumerable.Range(1, 2000).Select(k => $"float x{k} = x{k - 1} + x{k - 1};"));

        Assert.Empty(Analyze($"Ab0 M(Abc i) {{ float x0 = i.B - i.C; {steps} return new(i.A, x2000, 0); }}"));
    }

    [Fact]
    public void Constants_that_define_each_other_end_in_silence() =>
        Assert.Empty(
            Analyze("static readonly float K = L * L, L = K + K; Ab0 M(Abc i) => new(i.A, K * (i.B - i.C), 0);")
        );

    [Theory]
    [InlineData("Formulas")]
    [InlineData("Angles")]
    public void Half_typed_code_crashes_no_check(string name)
    {
        string source = Input(name);
        var random = new Random(12);
        for (int attempt = 0; attempt < 2; attempt++)
        {
            // The lines of members each lose a few characters. Analyze throws what an analyzer threw.
            IEnumerable<string> lines = source.Split('\n').Select(line => Damage(line, random));
            Assert.DoesNotContain(SharedFrames.UsedBy(string.Join("\n", lines)).Analyze(), found =>
                found.Id == "AD0001"
            );
        }
    }

    private static string Damage(string line, Random random)
    {
        int body = line.IndexOf("=>", StringComparison.Ordinal);
        return body < 0 ? line : line.Remove(random.Next(body, line.Length - 3), random.Next(1, 4));
    }

    private static Diagnostic[] Analyze(string members) =>
        [.. SharedFrames.UsedBy($"public class User {{ {members} }}").AssertClean().Analyze(DiagnosticSeverity.Info)];
}

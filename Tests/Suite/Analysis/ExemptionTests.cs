using System.Text.RegularExpressions;
using static Transforms.Tests.Analysis.RuleTests;

namespace Transforms.Tests.Analysis;

/// <summary>An idiom and the mistake that it looks like get their verdicts whichever way the values come.</summary>
public partial class ExemptionTests
{
    private const string Parameters = "Dq i, Dq t, Ab0 s, Ab0 late, GridDq p, Fifth n, Earth v, Earth w";

    [Theory]
    [InlineData("new Dq(-i.Q, i.D)", "new Dq(i.Q, i.D)")]
    [InlineData("new Dq(i.Q, -i.D)", "new Dq(i.Q, i.D)")]
    [InlineData("new Dq(-i.Q, -i.D)", "new Dq(i.Q, i.D)")]
    [InlineData("new Dq(t.Q - i.Q, i.D - t.D)", "new Dq(t.Q - i.Q, t.D - i.D)")]
    [InlineData("new Dq(t.Q - i.Q, i.D)", "new Dq(t.Q - i.Q, t.D - i.D)")]
    [InlineData("0.1f * new Dq(i.Q, i.D)", "t + new Dq(i.Q, i.D)")]
    [InlineData("new Dq(i.Q, 0)", "new Dq(i.Q, t.Q)")]
    [InlineData("new Ab0(s.Alpha, late.Alpha, 0)", "new Ab0(s.Beta, s.Alpha, 0)")]
    [InlineData("swapped ? new Dq(i.Q, i.D) : t", "enabled ? new Dq(i.Q, i.D) : t")]
    [InlineData("new Earth(v.Y, v.X, -v.Z)", "new Earth(v.Y, v.X, v.Z)")]
    [InlineData("new Earth(v.Y, v.Z, v.X)", "new Earth(v.Y, v.X, 0)")]
    [InlineData("new Earth(v.Y - w.Y, w.X - v.X, 0)", "new Earth(v.Y - w.Y, v.X - w.X, 0)")]
    [InlineData("i.D + i.Q", "i.D + t.Q")]
    [InlineData("(s.Alpha - late.Beta, s.Beta + late.Alpha)", "(s.Alpha - late.Beta, s.Beta + late.Beta)")]
    [InlineData("(s.Alpha - late.Beta) / 2", "(s.Alpha - late.Beta) / 3")]
    [InlineData("(i.D - t.Q) / (i.D + t.Q)", "(i.D - t.Q) / (i.D + t.D)")]
    [InlineData("(p.D + n.D, p.Q - n.Q)", "(p.D + n.D, p.Q + n.Q)")]
    [InlineData("float.IsNaN(i.D + s.Alpha)", "float.IsNegative(i.D + s.Alpha)")]
    [InlineData("MathF.Abs(i.Q - p.Q) < 0.05f", "MathF.Abs(i.Q - p.Q)")]
    public void An_idiom_is_silent_and_its_lookalike_is_not(string right, string wrong)
    {
        string[] idioms = [.. WaysToRead(right)];
        string[] mistakes = [.. WaysToRead(wrong)];
        string[] classes =
        [
            .. idioms.Concat(mistakes).Select((members, index) => $"class Case{index} {{ {members} }}"),
        ];

        IEnumerable<int> warned = SharedFrames
            .UsedBy(string.Join("\n", classes))
            .AssertClean()
            .Analyze()
            .Select(Build.LineOf);

        Assert.Equal(Enumerable.Range(idioms.Length, mistakes.Length), warned.Distinct().Order());
    }

    [Fact]
    public void A_sign_that_was_changed_on_the_way_counts()
    {
        const string Source = """
            class Turned { float kept; void Keep(Dq i) => kept = -i.D; Dq Get(Dq i) => new(i.Q, kept); }
            class Mirrored { float kept; void Keep(Dq i) => kept = i.D; Dq Get(Dq i) => new(i.Q, kept); } // TRF109
            class Mounted { float a, b, c; void Keep(Earth v) => (a, b, c) = (v.X, v.Y, -v.Z); Earth Get() => new(b, a, c); }
            class Flipped { float a, b, c; void Keep(Earth v) => (a, b, c) = (v.X, v.Y, v.Z); Earth Get() => new(b, a, c); } // TRF121
            """;

        AssertMarked(Source, SharedFrames.UsedBy(Source).AssertClean().Analyze());
    }

    [GeneratedRegex(@"\b[a-z]+\.(D|Q|Alpha|Beta|X|Y|Z)\b")]
    private static partial Regex Component();

    /// <summary>Members that compute it from components, locals, fields, a helper, and half from fields.</summary>
    private static IEnumerable<string> WaysToRead(string expression)
    {
        string[] reads = [.. Component().Matches(expression).Select(match => match.Value).Distinct()];
        string variables = "float " + string.Join(", ", reads.Select(NameOf)) + ";";
        string stores = string.Concat(reads.Select(read => $"{NameOf(read)} = {read}; "));
        string fields = $"{variables} void Keep({Parameters}) {{ {stores} }} ";
        yield return Method("", read => read);
        yield return Method(variables + stores, NameOf);
        yield return fields + Method("", NameOf);
        yield return fields + Method("", read => read == reads[0] ? read : NameOf(read));
        yield return fields + Method("", read => read == reads[0] ? NameOf(read) : read);
        yield return "static float Limit(float x) => Math.Clamp(x, -9, 9); " + Method("", read => $"Limit({read})");

        string NameOf(string read) => "kept" + Array.IndexOf(reads, read);

        string Method(string statements, Func<string, string> read) =>
            $"object Get({Parameters}, bool swapped, bool enabled) {{ {statements} return {Component().Replace(expression, match => read(match.Value))}; }}";
    }
}

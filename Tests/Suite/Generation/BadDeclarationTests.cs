using Microsoft.CodeAnalysis;

namespace Transforms.Tests.Generation;

/// <summary>A bad declaration gets one error on its own line, and the other frames still generate.</summary>
public class BadDeclarationTests
{
    private const string Good = """
        [Phases] public partial record struct Abc(float A, float B, float C);
        [Clarke(typeof(Abc), Scaling.PowerVariant)] public partial record struct Ab(float Alpha, float Beta);
        [Park(typeof(Ab), Angle = "rotor")] public partial record struct Dq(float D, float Q);
        [Park(typeof(Ab), Angle = "rotor", QLags = true)] public partial record struct Lagging(float D, float Q);
        [Park(typeof(Ab))] public partial record struct Own(float D, float Q);
        [Cartesian] public partial record struct Xy(float X, float Y);
        [Phases] public partial record struct Counts(short A, short B);
        [Phases(Winding = "rotor")] public partial record struct Doubly(float A, float B);
        """;

    [Theory]
    [InlineData("TRF001", "'F' must be partial", "[Phases] record struct F(float A, float B);")]
    [InlineData(
        "TRF001",
        "'Outer' must be partial",
        "class Outer { [Phases] partial record struct F(float A, float B); }"
    )]
    [InlineData(
        "TRF001",
        "'Routes' must be partial",
        "static class Routes { [Transform] static partial void F(ReadOnlySpan<Abc> source, Span<Ab> destination); }"
    )]
    [InlineData("TRF002", "not a struct", "[Phases] partial record F(float A, float B);")]
    [InlineData("TRF002", "not a struct", "[Phases] enum F { A, B }")]
    [InlineData("TRF002", "ref struct", "[Phases] ref partial struct F { public float A, B; }")]
    [InlineData("TRF002", "file-local", "[Phases] file partial record struct F(float A, float B);")]
    [InlineData("TRF003", "more than one", "[Phases, Cartesian] partial record struct F(float A, float B);")]
    [InlineData(
        "TRF003",
        "more than one",
        "[Phases] partial record struct F(float A, float B); [Phases] partial record struct F;"
    )]
    [InlineData("TRF004", "'string' is no frame", "[Park(typeof(string))] partial record struct F(float D, float Q);")]
    [InlineData("TRF004", "'Ab[]' is no frame", "[Park(typeof(Ab[]))] partial record struct F(float D, float Q);")]
    [InlineData(
        "TRF004",
        "'Missing' is no frame",
        "[Park(typeof(Missing))] partial record struct F(float D, float Q);"
    )]
    [InlineData("TRF004", "null is no frame", "[Park(null)] partial record struct F(float D, float Q);")]
    [InlineData(
        "TRF004",
        "open type parameters",
        "[Cartesian] partial record struct G<T>(float X, float Y); "
            + "[Park(typeof(G<>))] partial record struct F(float D, float Q);"
    )]
    [InlineData(
        "TRF005",
        "needs a phase frame",
        "[Clarke(typeof(Ab), Scaling.Rms)] partial record struct F(float Alpha, float Beta);"
    )]
    [InlineData("TRF005", "Scaling.PowerVariant)]", "[Park(typeof(Abc))] partial record struct F(float D, float Q);")]
    [InlineData(
        "TRF005",
        "[Park(typeof(Ab))]",
        "[Park(typeof(Ab), Scaling.Rms)] partial record struct F(float D, float Q);"
    )]
    [InlineData(
        "TRF006",
        "cycle",
        "[Park(typeof(F))] partial record struct F(float D, float Q); "
            + "[Park(typeof(F))] partial record struct Child(float D, float Q);"
    )]
    [InlineData("TRF007", "1 component (A)", "[Phases] partial record struct F(float A);")]
    [InlineData("TRF007", "0 components", "[Phases] partial struct F { float a, b; }")]
    [InlineData("TRF007", "[Component", "[Phases] partial record struct F(float A, float B, float C, long Time);")]
    [InlineData("TRF008", "one number type", "[Phases] partial record struct F(float A, double B);")]
    [InlineData("TRF008", "is decimal", "[Phases] partial record struct F(decimal A, decimal B);")]
    [InlineData(
        "TRF008",
        "the parent 'Ab' is float",
        "[Park(typeof(Ab))] partial record struct F(double D, double Q);"
    )]
    [InlineData(
        "TRF009",
        "NaN",
        "[Rotation(typeof(Xy), Axis.Z, Degrees = double.NaN)] partial record struct F(float X, float Y);"
    )]
    [InlineData(
        "TRF009",
        "Infinity",
        "[Park(typeof(Ab), OffsetDegrees = 1.0 / 0)] partial record struct F(float D, float Q);"
    )]
    [InlineData("TRF009", "zero", "[Scaled(typeof(Ab), 1, 0)] partial record struct F(float Alpha, float Beta);")]
    [InlineData(
        "TRF010",
        "Degrees and Radians",
        "[Rotation(typeof(Xy), Axis.Z, Degrees = 0, Radians = 0)] partial record struct F(float X, float Y);"
    )]
    [InlineData(
        "TRF010",
        "Degrees and Angle",
        "[Rotation(typeof(Xy), Axis.Z, Degrees = 1, Angle = \"yaw\")] partial record struct F(float X, float Y);"
    )]
    [InlineData(
        "TRF011",
        "3 is no value of Axis",
        "[Rotation(typeof(Xy), (Axis)3)] partial record struct F(float X, float Y);"
    )]
    [InlineData(
        "TRF011",
        "PowerInvariant",
        "[Clarke(typeof(Abc), (Scaling)(-1))] partial record struct F(float Alpha, float Beta);"
    )]
    [InlineData(
        "TRF011",
        "QOnA",
        "[Park(typeof(Ab), Alignment = (Alignment)2)] partial record struct F(float D, float Q);"
    )]
    [InlineData(
        "TRF011",
        "Axis",
        "[Cartesian] partial record struct F([Component(Axis.X)] float P, [Component((Axis)9)] float R);"
    )]
    [InlineData(
        "TRF012",
        "identifier",
        "[Park(typeof(Ab), Angle = \"rotor angle\")] partial record struct F(float D, float Q);"
    )]
    [InlineData(
        "TRF011",
        "no axis 3",
        "[Cartesian] partial record struct F([Component(0)] int P, [Component(3)] int R);"
    )]
    [InlineData(
        "TRF010",
        "line voltages",
        "[Phases] partial record struct F([Component(0)] int A, [Component(1, Negated = true)] int B);"
    )]
    [InlineData("TRF012", "identifier", "[Park(typeof(Ab), Angle = \"\")] partial record struct F(float D, float Q);")]
    [InlineData(
        "TRF013",
        "([Component(Axis.Y)] float Q, [Component(Axis.X)] float Flux)",
        "[Park(typeof(Ab))] partial record struct F(float Q, float Flux);"
    )]
    [InlineData("TRF013", "same role", "[Park(typeof(Ab))] partial record struct F(float Id, float Vd);")]
    [InlineData(
        "TRF013",
        "only Zero may be left out",
        "[Park(typeof(Ab))] partial record struct F(float D, float Zero);"
    )]
    [InlineData("TRF013", "Negated = true", "[LineToLine] partial record struct F(float First, float Vcb);")]
    [InlineData(
        "TRF013",
        "several parts",
        "[Phases] partial struct F { public float First; } partial struct F { public float Second; }"
    )]
    [InlineData("TRF014", "F(float a, float b)", "[Phases] partial struct F { public readonly float A, B; }")]
    [InlineData(
        "TRF015",
        "±1000",
        "[Park(typeof(Ab), Harmonic = int.MinValue)] partial record struct F(float D, float Q);"
    )]
    [InlineData(
        "TRF016",
        "Make 'Hidden'",
        "public partial class O { [Cartesian] partial record struct Hidden(float X, float Y); "
            + "[Park(typeof(Hidden))] public partial record struct F(float D, float Q); }"
    )]
    [InlineData(
        "TRF016",
        "cannot read",
        "[Cartesian] partial struct F { [Component(Axis.X)] float x; [Component(Axis.Y)] public float Y; }"
    )]
    [InlineData(
        "TRF017",
        "ToAb is taken",
        "namespace N { [Scaled(typeof(global::Ab), 2)] partial record struct Ab(float Alpha, float Beta); "
            + "[Park(typeof(Ab))] partial record struct F(float D, float Q); }"
    )]
    [InlineData("TRF018", "not finite", "[Scaled(typeof(Xy), 1e-50)] partial record struct F(float X, float Y);")]
    [InlineData(
        "TRF018",
        "promised 3 steps",
        "[Park(typeof(Big))] partial record struct F(short D, short Q); "
            + "[Scaled(typeof(G), 1e5)] partial record struct Big(short Alpha, short Beta); "
            + "[Clarke(typeof(Counts), Scaling.Rms)] partial record struct G(short Alpha, short Beta);"
    )]
    [InlineData(
        "TRF018",
        "promised 1 step",
        "[Scaled(typeof(Counts), 1e30)] partial record struct F(short A, short B);"
    )]
    public void A_frame(string id, string cause, string declaration) => AssertOneError(id, cause, declaration);

    [Theory]
    [InlineData("TRF019", "no body", "static Dq F(Abc value, float rotor) => default;")]
    [InlineData(
        "TRF019",
        "type parameters",
        "static partial void F<T>(ReadOnlySpan<Abc> source, Span<Ab> destination);"
    )]
    [InlineData("TRF019", "'float' is no frame", "public static partial float F(Abc value);")]
    [InlineData("TRF019", "ReadOnlySpan<Source>", "public static partial void F();")]
    [InlineData("TRF019", "ReadOnlySpan<Source>", "public static partial void F(Abc[] source, Ab[] destination);")]
    [InlineData("TRF019", "'ref'", "public static partial Ab F(ref Abc value);")]
    [InlineData("TRF020", "unrelated", "public static partial Xy F(Ab value);")]
    [InlineData("TRF020", "separate circuits", "public static partial Doubly F(Abc value);")]
    [InlineData("TRF021", "Dq F(this Abc value, float rotor)", "public static partial Dq F(this Abc value);")]
    [InlineData("TRF021", "named 'rotor' is missing", "public static partial Dq F(Abc value, float theta);")]
    [InlineData("TRF021", "'rotor' cancels", "public static partial Lagging F(Dq value, float rotor);")]
    [InlineData(
        "TRF021",
        "Own F(Dq value, float rotor, float ownAngle)",
        "public static partial Own F(Dq value, float rotor);"
    )]
    [InlineData("TRF021", "one too many", "public static partial Own F(Abc value, float theta, float gain);")]
    [InlineData(
        "TRF021",
        "Own F(Counts value, float theta)",
        "public static partial Own F(Counts value, short theta);"
    )]
    [InlineData(
        "TRF021",
        "ReadOnlySpan<float> theta, Span<Own> to)",
        "public static partial void F(ReadOnlySpan<Abc> from, float theta, Span<Own> to);"
    )]
    public void A_transform(string id, string cause, string method) =>
        Assert.Empty(
            AssertOneError(id, cause, $"static partial class Routes {{ [Transform] {method} }}").CompilerProblems
        );

    [Theory]
    [InlineData(17, "Degrees = 1", "limit of 16")]
    [InlineData(3000, "Degrees = 1", "limit of 16")]
    [InlineData(9, "Angle = null", "limit of 8")]
    public void A_chain_past_a_limit(int steps, string option, string cause) =>
        AssertOneError("TRF015", cause, Chain(steps, option));

    [Fact]
    public void A_chain_at_the_limits_generates() =>
        Build.Of(Good, Chain(16, "Degrees = 1"), "namespace N;" + Chain(8, "Angle = null")).AssertClean();

    private static string Chain(int steps, string option)
    {
        return string.Concat(Enumerable.Range(1, steps).Reverse().Select(Link));

        string Link(int step)
        {
            string parent = step == 1 ? "Xy" : $"F{step - 1}";
            return $"[Rotation(typeof({parent}), Axis.{"XYZ"[step % 3]}, {option})] "
                + $"partial record struct F{step}(float X, float Y, float Z);";
        }
    }

    private static Build AssertOneError(string id, string cause, string line)
    {
        Build build = Build.Of("\n" + line, Good);
        Diagnostic found = Assert.Single(build.GeneratorDiagnostics);
        Assert.Equal((id, "Source0.cs", 1), (found.Id, found.Location.SourceTree.FilePath, Build.LineOf(found)));
        Assert.Contains(cause, found.GetMessage());
        Assert.Contains("FromAbc", build.SourceOf("Dq"));
        Build.AssertNone(build.CompilerProblems.Where(Build.IsGenerated));
        return build;
    }
}

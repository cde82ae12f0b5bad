using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Transforms.Tests.Generation.Declarations;

/// <summary>Kernels run a struct's guards in every form, and a limit keeps its other fields.</summary>
public class ConstructionTests
{
    // Each form turns (5, 0) into an F, and gives its first component.
    private const string EveryForm = """
        [Scaled(typeof(F), 1)] partial record struct Child(float X, float Y);
        static class Probe
        {
            public static float[] Run()
            {
                var many = new F[40];
                float[] fives = [.. Enumerable.Repeat(5f, 40)], x = new float[40], y = new float[40];
                Child.ToF([.. fives.Select(five => new Child(five, 0))], many);
                Child.ToF(fives, new float[40], x, y);
                return [new Child(5, 0).ToF().X, many[3].X, x[3]];
            }
        }
        """;

    private const string Marked = "[Component(Axis.X)] public float X";
    private const string AlsoMarked = "[Component(Axis.Y)] public float Y";

    [Theory]
    [InlineData(1, "record struct F(float X, float Y) { public float X { get; init; } = Math.Clamp(X, -1, 1); }")]
    [InlineData(1, "record struct F(float X, float Y) { public float X { get; set; } = X % 2; }")]
    [InlineData(5, "record struct F(float X, float Y) { public float X { get; init; } = (X - 2048) / 100; }")]
    [InlineData(
        5,
        "record struct F(float X, float Y, bool On) { [Component(0)] public float X { get; init; } = On ? X : 0; [Component(1)] public float Y { get; init; } = Y; }"
    )]
    [InlineData(1, "struct F(float p, float r) { public float X = MathF.Min(p, 1), Y = r; }")]
    [InlineData(5, "struct F(float milliX, float milliY) { public float X = milliX / 1000, Y = milliY / 1000; }")]
    [InlineData(
        1,
        """
            struct F
            {
                public F(float x, float y) { X = x > 1 ? 1 : x; Y = y; }
                public float X { get; init; }
                public float Y { get; init; }
            }
            """
    )]
    public void A_guard_runs_in_every_form(float expected, string declaration)
    {
        Build build = Build.Of("[Cartesian] public partial " + declaration, EveryForm).AssertClean();
        Assert.Equal([expected, expected, expected], build.Run<float[]>());
    }

    [Theory]
    [InlineData(1, null, "public F(float x, float y) { const float Most = 1; X = Math.Clamp(x, -Most, Most); Y = y; }")]
    [InlineData(1, null, "public F(float x, float y) { if (x > 1) x = 1; else if (x < -1) x = -1; (X, Y) = (x, y); }")]
    [InlineData(1, null, "public F(float x, float y) { X = x; Y = y; if (X > 1) { X = 1; } }")]
    [InlineData(
        1,
        null,
        "public F(float x, float y) { var z = x switch { > 1 => 1, < -1 => -1, _ => x }; X = z; Y = y; }"
    )]
    [InlineData(1, null, "public F(float x, float y) { X = MathF.Abs(x) > 1 ? MathF.Sign(x) : x; Y = y; }")]
    [InlineData(
        1,
        null,
        "public F(float x, float y) { X = Math.Clamp(x / Most, -1, 1) * Most; Y = y; } static float Most = 1;"
    )]
    [InlineData(
        1,
        null,
        "public F(float x, float y) { X = Hold(x); Y = y; } static float Hold(float v) { if (v > 1) return 1; if (v < -1) return -1; return v; }"
    )]
    [InlineData(
        1,
        null,
        "public F(float x, float y) { Hold(ref x); X = x; Y = y; static void Hold(ref float v) => v = MathF.Min(v, 1); }"
    )]
    [InlineData(
        1,
        null,
        "public F(float x, float y) : this(MathF.Min(x, 1), y, true) { } F(float x, float y, bool raw) { X = x; Y = y; }"
    )]
    [InlineData(
        1,
        null,
        "public partial F(float x, float y); public partial F(float x, float y) { X = MathF.Min(x, 1); Y = y; }"
    )]
    [InlineData(5, null, "public F(float x, float y, float most = 1) { X = MathF.Min(x, most); Y = y; }")]
    [InlineData(5, null, "public F(float x, float y, float most) { X = MathF.Min(x, most); Y = y; }")]
    [InlineData(5, null, "public F(float x, float y) { X = Math.Clamp(x - 2048, -2048, 2047) * 0.01f; Y = y; }")]
    [InlineData(
        5,
        null,
        "public F(float x, float y) { X = Math.Clamp(x * Gain, -1, 1); Y = y; } static readonly float Gain = 0.01f;"
    )]
    [InlineData(
        5,
        null,
        "public F(float x, float y) { X = Clamp(x); Y = Clamp(y); } static float Clamp(float counts) => MathF.Max(counts, 0) / 4096;"
    )]
    [InlineData(5, null, "public F(float x, float y) { X = x > 2047 ? (x - 4096) / 100 : x / 100; Y = y; }")]
    [InlineData(
        5,
        null,
        "public F(float size, float angle) { X = size * MathF.Cos(angle); Y = size * MathF.Sin(angle); }"
    )]
    [InlineData(
        5,
        null,
        "public F(float x, float y) { if (float.IsNaN(x)) throw new ArgumentException(); X = x; Y = y; }"
    )]
    [InlineData(
        5,
        null,
        "public F(float x, float y) { ArgumentOutOfRangeException.ThrowIfNegative(y); X = x; Y = y; }"
    )]
    [InlineData(
        5,
        "TRF029",
        "public F(float x, float y) { ArgumentOutOfRangeException.ThrowIfNegative(y); X = MathF.Min(x, 1); Y = y; }"
    )]
    [InlineData(
        5,
        "TRF029",
        "public F(float x, float y) { float k = MathF.Min(1, 1 / MathF.Sqrt(x * x + y * y)); X = k * x; Y = k * y; }"
    )]
    [InlineData(1, null, "public F(float x, float y) { X = MathF.CopySign(MathF.Min(MathF.Abs(x), 1), x); Y = y; }")]
    [InlineData(
        5,
        "TRF029",
        "public F(float x, float y) { X = Amps(x); Y = y; } static float Amps(float c) { if (float.IsNaN(c)) return c; return (c - 2048) / 100; }"
    )]
    [InlineData(5, "TRF029", "public F(float x, float y) { if (x != 99999) x *= 0.01f; X = x; Y = y; }")]
    [InlineData(
        5,
        "TRF029",
        "public F(float x, float y) { if (x > 0.1f) x += 0.5f; else if (x < -0.1f) x -= 0.5f; X = x; Y = y; }"
    )]
    [InlineData(1, "TRF029", "public F(float x, float y) { X = x - MathF.Max(0, x - 1); Y = y; }")]
    [InlineData(3, "TRF029", "public F(float x, float y) { X = Math.Clamp(x * 0.0833f, -0.25f, 0.25f) * 12; Y = y; }")]
    [InlineData(1, null, "public F(float x, float y) { X = MathF.Sign(x) * MathF.Min(MathF.Abs(x), 1); Y = y; }")]
    [InlineData(
        5,
        null,
        "public F(float x, float y) : this(x, y, 1) { } public F(float x, float y, float most) { X = MathF.Min(x, most); Y = y; }"
    )]
    [InlineData(
        5,
        "TRF029",
        "public F(float x, float y) { X = Swaps ? y : x; Y = Swaps ? x : y; } public static bool Swaps;"
    )]
    [InlineData(5, "TRF029", "public F(float x, float y) { float z = MathF.Min(x, 1); X = z; Y = -z; }")]
    [InlineData(1, "TRF029", "public F(float x, float y) { X = MathF.Min(6 * x / (1 + MathF.Abs(x)), 1); Y = y; }")]
    public void A_constructor_runs_if_it_limits_and_not_if_it_converts(float expected, string warning, string members)
    {
        const string Start =
            "[Cartesian] partial struct F { public float X { get; init; } public float Y { get; init; }";
        Build build = Build.Of($"{Start} {members} }}", EveryForm);
        Build.AssertNone(build.CompilerProblems);
        Assert.Equal(warning, build.GeneratorDiagnostics.SingleOrDefault()?.Id);
        Assert.Equal([expected, expected, expected], build.Run<float[]>());
    }

    [Theory]
    [InlineData(
        1,
        "public float X { get; } public float Y { get; } public F(float x, float y) { X = MathF.Tanh(9 * x); Y = y; }"
    )]
    [InlineData(
        5,
        "public float X { get; init; } public float Y { get; init; } public static F Of(float x, float y) => new() { X = MathF.Tanh(9 * x), Y = y };"
    )]
    public void Either_advice_settles_a_constructor(float expected, string members) =>
        Assert.Equal(
            expected,
            Build.Of($"[Cartesian] partial struct F {{ {members} }}", EveryForm).AssertClean().Run<float[]>()[0]
        );

    [Theory]
    [InlineData(SeenAs.Assembly)]
    [InlineData(SeenAs.ReferenceAssembly)]
    [InlineData(SeenAs.Compilation)]
    public void The_only_constructor_that_another_assembly_sees_runs_in_every_form(SeenAs way)
    {
        const string Body = """
            public partial struct F
            {
                public readonly float X, Y;
                public F(float x, float y) { X = Math.Clamp(x, -1, 1); Y = y; }
                internal F(float x, float y, bool isTrusted) { X = x; Y = y; }
            }
            """;
        const string Format1 = """
            using Transforms.CompilerServices;
            [Cartesian, FrameLayout((VectorForms)2, "X", "Y", Parameters = new[] { "x", "y" })]
            """;
        foreach (
            Library library in new[] { Library.Generated("[Cartesian]" + Body), Library.AsWritten(Format1 + Body) }
        )
        {
            Assert.Equal([1f, 1, 1], library.UsedBy(EveryForm, way).AssertClean().Run<float[]>(library.Image));
        }
    }

    [Theory]
    [InlineData(
        LanguageVersion.CSharp7_3,
        "new F { X = 6, Y = 8, Time = 7 }",
        $"{{ {Marked}; {AlsoMarked}; public long Time; }}"
    )]
    [InlineData(
        LanguageVersion.CSharp7_3,
        "new F(6, 8, 7)",
        """
            {
                private readonly long _time;
                public F(float x, float y) { X = x; Y = y; _time = 0; }
                public F(float x, float y, long time) { X = x; Y = y; _time = time; }
                public float X { get; }
                public float Y { get; }
                public long Time() => _time;
            }
            """
    )]
    [InlineData(
        LanguageVersion.CSharp9,
        "new F { X = 6, Y = 8, Time = 7 }",
        $$"""{ {{Marked}} { get; init; } {{AlsoMarked}} { get; init; } public long Time { get; init; } }"""
    )]
    [InlineData(
        LanguageVersion.CSharp10,
        "new F(7) { X = 6, Y = 8 }",
        $$"""
            {
                public F(int ticks) : this() { Time = ticks; }
                {{Marked}} { get; init; }
                {{AlsoMarked}} { get; init; }
                public long Time { get; }
            }
            """
    )]
    [InlineData(
        LanguageVersion.CSharp12,
        "new F(6, 8, 7)",
        $$"""(float x, float y, long time = 0) { {{Marked}} => x; {{AlsoMarked}} => y; public long Time => time; }"""
    )]
    public void A_limit_keeps_the_other_fields(LanguageVersion version, string value, string body)
    {
        string time = body.Contains("Time()") ? "Time()" : "Time";
        string source = $$"""
            using Transforms;
            [Cartesian] partial struct F {{body}}
            static class Probe
            {
                public static double[] Run()
                {
                    F limited = {{value}}.LimitLength(5);
                    return new double[] { limited.X, limited.Y, limited.{{time}} };
                }
            }
            """;
        SyntaxTree tree = CSharpSyntaxTree.ParseText(source, Build.ParseOptions.WithLanguageVersion(version));
        double[] got = new Build(Build.Parse().RemoveAllSyntaxTrees().AddSyntaxTrees(tree))
            .AssertClean()
            .Run<double[]>();
        Near.Equal(1e-5, (3, got[0]), (4, got[1]), (7, got[2]));
    }

    [Fact]
    public void A_limit_works_out_again_what_follows_from_the_components()
    {
        const string Source = """
            [Cartesian] partial record struct F([Component(Axis.X)] float X, [Component(Axis.Y)] float Y, int Time)
            {
                public float Sum { get; } = X + Y;
                public int Tag { get; init; }
            }
            static class Probe
            {
                public static float[] Run() =>
                    new F(6, 8, 1) { Tag = 2 }.LimitLength(5) is var f ? [f.Sum, f.Time, f.Tag] : [];
            }
            """;
        float[] got = Build.Of(Source).AssertClean().Run<float[]>();
        Near.Equal(1e-5, (7, got[0]), (1, got[1]), (2, got[2]));
    }
}

namespace Transforms.Tests.Control;

/// <summary>A program that had members of its own before they were generated keeps calling its own.</summary>
public class OwnMemberTests
{
    private const string Frames = """
        [Phases] public partial record struct Abc(float A, float B, float C);
        [Park(typeof(Abc), Scaling.PowerVariant)] public partial record struct Dq(float D, float Q);
        [Cartesian] public partial record struct Fixed(short X, short Y);
        """;

    [Theory]
    [InlineData("static class E { public static int SineDuty(this Abc v, float bus) => 7; }", "new Abc().SineDuty(1)")]
    [InlineData("static class E { public static int Length(this in Fixed v) => 7; }", "new Fixed().Length()")]
    [InlineData(
        "static class E { public static int ToComplex<T>(this T v) where T : struct => 7; }",
        "new Dq().ToComplex()"
    )]
    [InlineData("static class E { extension(Fixed v) { public int Angle => 7; } }", "new Fixed().Angle")]
    [InlineData(
        "static class E { extension(Fixed) { public static int operator +(Fixed a, Fixed b) => 7; } }",
        "new Fixed() + new Fixed()"
    )]
    [InlineData(
        "partial record struct Fixed { public static int operator *(Fixed v, int n) => 7; }",
        "new Fixed() * (short)2"
    )]
    [InlineData(
        "partial record struct Dq { public static int Torque(Dq a, Dq b, double p) => 7; }",
        "Dq.Torque(default, default, 4)"
    )]
    [InlineData("partial record struct Dq { public int Direction(int n = 7) => n; }", "new Dq().Direction()")]
    [InlineData(
        "enum Direction { Up = 7 } partial record struct Dq { public int Way() => (int)Direction.Up; }",
        "new Dq().Way()"
    )]
    [InlineData(
        "[Park(typeof(Dq))] partial record struct Demand(float Flux, float Torque);",
        "(int)new Demand(0, 7).Torque"
    )]
    [InlineData(
        "[Cartesian] partial record struct Complex(float X, float Y); [Scaled(typeof(Complex), 2)] partial record struct Twice(float X, float Y);",
        "(int)new Twice(14, 0).ToComplex().X"
    )]
    public void The_users_meaning_stands(string declared, string call)
    {
        Build build = Build.Of(Frames, declared, $"public static class Probe {{ public static int Run() => {call}; }}");
        Assert.Equal(7, build.AssertClean().Run<int>());
    }

    [Fact]
    public void An_overload_with_another_count_of_parameters_takes_nothing_away()
    {
        const string Source = """
            partial record struct Dq { public float Spare => LimitLength(5, Axis.X).Q; public Dq LimitLength() => this; }
            public static class Probe { public static float Run() => new Dq(3, 9).Spare; }
            """;
        Assert.Equal(4, Build.Of(Frames, Source).AssertClean().Run<float>());
    }

    [Fact]
    public void A_transform_may_carry_the_attributes_that_its_body_would()
    {
        const string Source = """
            static partial class Routes
            {
                [Transform, System.Diagnostics.CodeAnalysis.ExcludeFromCodeCoverage, MethodImpl(MethodImplOptions.NoInlining)]
                public static partial Abc Back(Dq value, float theta);
            }
            """;
        Assert.Contains("GeneratedCode", Build.Of(Frames, Source).AssertClean().SourceOf("Back"));
    }
}

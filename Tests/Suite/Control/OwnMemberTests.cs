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
    [InlineData(
        "static class E { extension(Dq) { public static int MaximumLength(float bus) => 7; } }",
        "Dq.MaximumLength(1)"
    )]
    [InlineData("static class E { extension(Dq) { public static int Torque => 7; } }", "Dq.Torque")]
    [InlineData(
        "static class E { extension<T>(T) where T : struct { public static int FromVector2(Vector2 v) => 7; } }",
        "Dq.FromVector2(default)"
    )]
    [InlineData(
        "static class E { extension<T>(T v) where T : struct { public int Direction => 7; } }",
        "new Dq().Direction"
    )]
    [InlineData(
        "static class E { extension<T>(T) where T : struct { public static int operator +(T a, T b) => 7; } }",
        "new Fixed() + new Fixed()"
    )]
    [InlineData(
        "interface I; partial record struct Dq : I; static class E { extension(I v) { public int Torque => 7; } }",
        "new Dq().Torque"
    )]
    [InlineData(
        "interface I; partial record struct Dq : I; static class E { public static int Direction(this I v) => 7; }",
        "new Dq().Direction()"
    )]
    [InlineData("interface I { short Length() => 7; } partial record struct Fixed : I;", "((I)new Fixed()).Length()")]
    [InlineData(
        "interface I<T> { T SineDuty(float bus); } interface J : I<Abc> { Abc I<Abc>.SineDuty(float bus) => new(7, 0, 0); } partial record struct Abc : J;",
        "(int)((J)new Abc()).SineDuty(1).A"
    )]
    [InlineData(
        "using static M; static class M { public static int Torque(float size) => 7; } partial record struct Dq { public int Own() => Torque(Length()); }",
        "new Dq().Own()"
    )]
    [InlineData(
        "using static M; static class M { public static int Direction<T>(T size) => 7; } partial record struct Dq { public int Own() => Direction<float>(2 * Length()); }",
        "new Dq().Own()"
    )]
    [InlineData(
        "[Rotation(typeof(Dq), Axis.Z, Degrees = 9)] partial record struct R(float X, float Y, float Z); static class E { public static int Angle(this R v) => 7; }",
        "new R().Angle()"
    )]
    public void The_users_meaning_stands(string declared, string call)
    {
        Build build = Build.Of(Frames, declared, $"public static class Probe {{ public static int Run() => {call}; }}");
        Assert.Equal(7, build.AssertClean().Run<int>());
    }

    [Theory]
    [InlineData("static class E { extension(Dq) { public static int MaximumLength() => 0; } }", "Dq.MaximumLength(1)")]
    [InlineData(
        "interface I; static class E { extension<T>(T v) where T : I { public int Direction => 0; } }",
        "new Dq(1, 0).Direction().Cos"
    )]
    [InlineData(
        "static class E { extension(Abc) { public static int MaximumLength(float bus) => 0; } }",
        "Dq.MaximumLength(1)"
    )]
    [InlineData(
        "interface I { SinCosF Direction(); } partial record struct Dq : I;",
        "((I)new Dq(1, 0)).Direction().Cos"
    )]
    [InlineData("interface I { int Direction() => 0; } partial record struct Dq : I;", "new Dq(1, 0).Direction().Cos")]
    [InlineData(
        "using static M; static class M { public static int MaximumLength(string name, float bus) => 0; } partial record struct Dq { public float Own() => MaximumLength(Length()); }",
        "new Dq(3, 4).Own()"
    )]
    [InlineData(
        "using static M; static class M { public static int Torque(float a, float b, int p) => 0; } partial record struct Dq { public float Own() => Torque(this, new Dq(0, 1), 1); }",
        "new Dq(3, 4).Own()"
    )]
    [InlineData(
        "interface I { Vector2 ToVector2() => default; } partial record struct Dq : I;",
        "Dq.FromAbc(new(1, 0, 0), 0f).ToVector2().X"
    )]
    [InlineData(
        "namespace Unused { static class E { extension(Dq) { public static float MaximumLength(float bus) => 0; } } }",
        "Dq.MaximumLength(1)"
    )]
    public void A_member_that_hides_nothing_is_generated(string declared, string call)
    {
        Build build = Build.Of(
            Frames,
            declared,
            $"public static class Probe {{ public static float Run() => {call}; }}"
        );
        Assert.True(build.AssertClean().Run<float>() > 0);
    }

    [Theory]
    [InlineData(SeenAs.ReferenceAssembly)]
    [InlineData(SeenAs.Compilation)]
    public void An_extension_of_another_assemblys_interface_stands(SeenAs way)
    {
        var library = Library.Generated(
            """
            namespace Drives;
            public interface IVector;
            public static class E
            {
                public static int Direction<T>(this T value) where T : IVector => 3;
                extension(IVector value) { public int Torque => 4; }
            }
            """
        );
        const string Source = """
            using Drives;
            partial record struct Dq : IVector;
            public static class Probe { public static int Run() => new Dq().Direction() + new Dq().Torque; }
            """;
        Assert.Equal(7, library.UsedBy(Source + Frames, way).AssertClean().Run<int>(library.Image));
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

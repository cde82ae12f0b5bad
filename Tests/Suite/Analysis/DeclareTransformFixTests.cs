using Microsoft.CodeAnalysis;

namespace Transforms.Tests.Analysis;

/// <summary>The fix for a kernel that does not exist is applied, and the result is compiled and run.</summary>
public class DeclareTransformFixTests
{
    private const string Frames = """
        [Phases] public partial record struct Sensors(float A, float B);
        [Phases] public partial record struct Abc(float A, float B, float C);
        [Park(typeof(Sensors), Scaling.PowerVariant, Angle = "rotor")]
        public readonly partial record struct Dq(float D, float Q);
        [Park(typeof(Abc), Scaling.PowerVariant, Angle = "grid")]
        public partial struct Grid
        {
            public float D, Q; // volts
        }
        [Phases(Narrow = true)] public partial record struct Adc(short A, short B);
        [Phases(Narrow = true)] public partial record struct Pwm(short A, short B, short C);
        [Park(typeof(Adc), Scaling.PowerVariant)] public partial record struct Small(short D, short Q);
        [Phases(Winding = "rotor")] public partial record struct Rings(float A, float B, float C);
        [Cartesian] public partial record struct Map(float X, float Y);
        [Attitude(typeof(Map))] public partial record struct Hull(float X, float Y, float Z);
        [Rotation(typeof(Map), Axis.Z)] public partial record struct Dial(float X, float Y);
        """;

    // At 90°, d = 2 and q = −1 are α = 1 and β = 2.
    [Theory]
    [InlineData("return v.ToAbc(turn).A;", "[Transform] public partial Abc ToAbc(float rotor);", 1)]
    [InlineData("return v.ToAbc(SinCosF.FromDegrees(90)).A;", "ToAbc(SinCosF rotor);", 1)]
    [InlineData(
        "return Dq.FromAbc(new(1, -0.5f, -0.5f), turn).Q;",
        "static partial Dq FromAbc(Abc value, float rotor);",
        -1
    )]
    [InlineData("return new Sensors(1, 2).ToAbc().C;", "Abc ToAbc();", -3)]
    [InlineData("return v.ToGrid(turn, 0).Q;", "ToGrid(float rotor, float grid);", 2)]
    [InlineData("float gridAngle = 0; return v.ToGrid(gridAngle, turn).Q;", "ToGrid(float grid, float rotor);", 2)]
    [InlineData("return Grid.FromDq(v, turn, 0).Q;", "// volts\n\n    [Transform] public static partial Grid", 2)]
    [InlineData(
        "var all = new Abc[1]; Dq.ToAbc(new[] { v }, new[] { turn }, all); return all[0].A;",
        "Span<Abc> destination",
        1
    )]
    [InlineData(
        "return MathF.Round(new Small(0, -16384).ToPwm(NarrowSinCosQ15.FromBinaryAngle(16384)).A / 32768f, 2);",
        "ToPwm(NarrowSinCosQ15 theta);",
        0.5
    )]
    [InlineData(
        "return new Hull(1, 2, 3).ToDial(Hull.Attitude.Identity, turn).X;",
        "ToDial(Attitude attitude, float theta);",
        2
    )]
    [InlineData(
        "var all = new Dial[1]; Hull.ToDial(new Hull[] { new(1, 2, 3) }, Hull.Attitude.Identity, SinCosF.FromDegrees(90), all); return all[0].X;",
        "Attitude attitude, SinCosF theta, Span<Dial> destination",
        2
    )]
    public async Task The_transform_is_declared_in_the_frame(string body, string expected, double result)
    {
        string[] files = await Fixer.Fix(Build.Of(Program(body), Frames));

        Assert.Contains(expected, files[1]);
        Near.Equal(1e-5, (result, Build.Of(files[0], files[1]).AssertClean().Run<float>()));
    }

    [Theory]
    [InlineData("return v.ToAbc(turn).A;", "ToAbc(this Dq value, float rotor);", 1)]
    [InlineData("return Dq.FromAbc(new(1, -0.5f, -0.5f), turn).Q;", "return DqRoutes.FromAbc(", -1)]
    public async Task A_frame_of_another_assembly_gets_a_class(string body, string expected, double result)
    {
        byte[] library = new Build(Build.Parse(Frames).WithAssemblyName("Library")).Emit();

        string[] files = await Fixer.Fix(With(Program(body)));

        Assert.Contains(expected, files[0]);
        Near.Equal(1e-5, (result, With(files[0]).AssertClean().Run<float>(library)));

        Build With(string source) => new(Build.Parse(source).AddReferences(MetadataReference.CreateFromImage(library)));
    }

    [Theory]
    [InlineData("return v.ToMap(turn).X;")]
    [InlineData("return v.ToRings(turn).A;")]
    [InlineData("return v.ToNothing(turn);")]
    [InlineData("return turn.ToAbc().A;")]
    public async Task No_transform_is_declared_without_a_route(string body) =>
        Assert.Null(await Fixer.Fix(Build.Of(Program(body), Frames)));

    private static string Program(string body) =>
        $$"""
            public static class Probe
            {
                public static float Run()
                {
                    var v = new Dq(2, -1);
                    float turn = MathF.PI / 2;
                    {{body}}
                }
            }
            """;
}

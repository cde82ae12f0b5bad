namespace Transforms.Tests.Generation;

/// <summary>
/// Users' assemblies keep the attributes that they were built with, so these libraries are compiled with no generator.
/// The enums are the numbers that metadata holds. Add a case for a new format, and never change one.
/// </summary>
public class StoredFormatTests
{
    private const string Format1 = """
        using Transforms.CompilerServices;

        [Phases, FrameLayout((VectorForms)2, "A", "B", "C", Parameters = new[] { "A", "B", "C" })]
        public record struct Abc(float A, float B, float C);

        [Park(typeof(Abc), (Scaling)1, Angle = "rotor", Alignment = (Alignment)1, QLags = true, Harmonic = 2,
            OffsetDegrees = 10)]
        [FrameLayout((VectorForms)1, "Torque", "Flux")]
        public struct Rotor
        {
            public long Time;
            [Component((Axis)1)] public float Torque;
            [Component((Axis)0)] public float Flux;
        }

        [Scaled(typeof(Rotor), 2, 4), FrameLayout((VectorForms)0, "First", "Second")]
        public struct PerUnit { public float Second { get; set; } public float First { get; set; } }

        public static class Encoder
        {
            [AngleOf(typeof(Rotor))] public static float Angle;
            [InFrame(typeof(Rotor), "Torque")] public static float Demand;
        }
        """;

    // 1.0.0 bound these by order, and its own kernels still do.
    private const string Format1ByOrder = """
        using Transforms.CompilerServices;

        [Phases, FrameLayout((VectorForms)2, "I1", "I3", Parameters = new[] { "I1", "I3" })]
        public record struct Sensors(float I1, float I3);
        """;

    private const string Format2 = """
        using Transforms.CompilerServices;

        [LineToLine]
        [FrameLayout((VectorForms)2, "P", "R", Format = 2, Axes = new[] { 1, 0 }, Negated = new[] { "P" },
            Parameters = new[] { "p", "r" }, Constructor = new[] { "r", "p", "isRaw" })]
        public struct Sensors
        {
            public readonly float P, R;
            public Sensors(float p, float r) => throw new InvalidOperationException();
            public Sensors(float r, float p, bool isRaw) { P = p; R = r; }
        }
        """;

    public static TheoryData<SeenAs> Ways => [.. Enum.GetValues<SeenAs>()];

    [Theory]
    [MemberData(nameof(Ways))]
    public void Format_1_is_read_whole(SeenAs way)
    {
        const string Source = """
            [Rotation(typeof(PerUnit), Axis.Z, Degrees = 0)] public partial record struct Child(float X, float Y);
            [Park(typeof(Abc), Scaling.Rms, Angle = "grid")] public partial record struct Grid(float D, float Q);
            public static class Probe
            {
                static Child Value => Child.FromAbc(new(0.5f, -0.1f, -0.4f), MathF.PI / 18);
                public static (float, float) Run() => (Value.ToPerUnit().First, Value.Y);
                static float Mixed(Rotor value) => Encoder.Demand - value.Flux; // TRF106
                static Grid Foreign(Abc value) => Grid.FromAbc(value, Encoder.Angle); // TRF113
            }
            """;
        var library = Library.AsWritten(Format1);
        Build build = library.UsedBy(Source, way).AssertClean();
        (float d, float q) = build.Run<(float, float)>(library.Image);
        Near.Equal(1e-6, (2 * -0.1, d), (4 * 0.5196152, q));
        Analysis.RuleTests.AssertMarked(Source, build.Analyze());
    }

    [Theory]
    [MemberData(nameof(Ways))]
    public void Format_1_keeps_the_binding_of_its_release(SeenAs way) =>
        AssertSensors(Library.AsWritten(Format1ByOrder), way, "I3", expected: 2);

    [Theory]
    [InlineData("I1", "I3")]
    [InlineData("Ir", "Ib")]
    [InlineData("Shunt3", "Shunt1")]
    public void A_child_of_format_1_follows_its_parents_binding(string first, string second)
    {
        string source = $$"""
            [Scaled(typeof(Sensors), 2)] partial record struct PerUnit(float {{first}}Pu, float {{second}}Pu);
            static class Probe { public static float Run() => PerUnit.FromSensors(new Sensors(1, 10)).{{second}}Pu; }
            """;
        var library = Library.AsWritten(Format1ByOrder.Replace("I1", "#").Replace("I3", second).Replace("#", first));
        Assert.Equal(20, library.UsedBy(source, SeenAs.ReferenceAssembly).AssertClean().Run<float>(library.Image));
    }

    [Theory]
    [MemberData(nameof(Ways))]
    public void Format_2_is_read_whole(SeenAs way) => AssertSensors(Library.AsWritten(Format2), way, "P", expected: -5);

    [Theory]
    [MemberData(nameof(Ways))]
    public void Marks_on_an_internal_constructor_reach_another_assembly(SeenAs way)
    {
        const string Marked = """
            [Phases] public partial struct Sensors
            {
                public float Far, Near;
                internal Sensors([Component(Axis.Z)] float far, [Component(Axis.X)] float near) =>
                    (Far, Near) = (far, near);
            }
            """;
        AssertSensors(Library.Generated(Marked), way, "Far", expected: -3);
    }

    [Theory]
    [MemberData(nameof(Ways))]
    public void A_reversed_line_stays_negated_in_another_assembly(SeenAs way)
    {
        const string Lines = "[LineToLine] public partial record struct Sensors(float U12, float U32);";
        AssertSensors(Library.Generated(Lines), way, "U32", expected: -5);
    }

    [Theory]
    [InlineData("public float Y, X;")]
    [InlineData("private float _time; public float X, Y;")]
    public void Spans_follow_a_parent_whose_fields_change_after_the_child_is_compiled(string fields)
    {
        const string Source = """
            [Scaled(typeof(Map), 2, 3)] partial record struct Child(float X, float Y);
            static class Probe
            {
                public static float[] Run()
                {
                    Map[] maps = [.. Enumerable.Repeat(new Map { X = 1, Y = 10 }, 40)], back = new Map[40];
                    var children = new Child[40];
                    Child.FromMap(maps, children);
                    Child.ToMap(children, back);
                    return [children[3].X, children[3].Y, back[3].X, back[3].Y];
                }
            }
            """;
        Build child = Map("public float X, Y;").UsedBy(Source, SeenAs.ReferenceAssembly);
        float[] got = child.Run<float[]>(Map(fields).Image);
        Near.Equal(1e-5, (2, got[0]), (30, got[1]), (1, got[2]), (10, got[3]));

        static Library Map(string body) => Library.Generated($"[Cartesian] public partial struct Map {{ {body} }}");
    }

    /// <summary>Checks what a member of the library's Sensors reads when the phases are (1, 2, −3).</summary>
    private static void AssertSensors(Library library, SeenAs way, string member, float expected)
    {
        string source = $$"""
            [Phases] partial record struct Abc(float A, float B, float C);
            static partial class Probe
            {
                [Transform] private static partial Sensors Measure(Abc value);
                public static float Run() => Measure(new Abc(1, 2, -3)).{{member}};
            }
            """;
        Near.Equal(1e-6, (expected, library.UsedBy(source, way).AssertClean().Run<float>(library.Image)));
    }
}

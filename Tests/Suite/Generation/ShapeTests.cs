using Microsoft.CodeAnalysis;

namespace Transforms.Tests.Generation;

/// <summary>Declarations as real projects write them. Each is compiled with no warning and run in every form.</summary>
public class ShapeTests
{
    private const string Parent = "[Cartesian] public readonly partial record struct P(float X, float Y);";

    // At 90°, (1, 2) becomes (2, −1). Forty elements reach the vector loops where the layout allows them.
    private static string Probe(string frame, string d, string q, bool qFirst) => $$"""
        public static partial class Probe
        {
            [Obsolete] public static float[] Run()
            {
                const float Quarter = 1.5707964f;
                float[] Same(float value) => Enumerable.Repeat(value, 40).ToArray();
                {{frame}} one = {{frame}}.FromP(new P(1, 2), Quarter);
                var many = new {{frame}}[40];
                var back = new P[40];
                float[] first = new float[40], second = new float[40];
                {{frame}}.FromP(Enumerable.Repeat(new P(1, 2), 40).ToArray(), Same(Quarter), many);
                {{frame}}.ToP(many, Same(Quarter), back);
                {{frame}}.FromP(Same(1), Same(2), Same(Quarter), {{(qFirst ? "second, first" : "first, second")}});
                return [one.{{d}}, one.{{q}}, many[3].{{d}}, many[3].{{q}}, first[3], second[3], back[3].Y, -back[3].X, (one + one).ToP(Quarter).X, (-one).ToP(Quarter).X];
            }
        }
        """;

    private static void AssertWorks(Build build, params byte[][] libraries) =>
        Near.Equal(1e-6, [.. build.AssertClean().Run<float[]>(libraries).Select((value, index) => (index % 2 == 0 ? 2.0 : -1, (double)value))]);

    public static TheoryData<string, string, string, bool> Structs => new()
    {
        { "record struct F(float Iq, float Id);", "Id", "Iq", true },
        { "record struct F(float i_q, float i_d);", "i_d", "i_q", true },
        { "record struct F(float Isq, float Isd);", "Isd", "Isq", true },
        { "record struct F(float QRef, float DRef);", "DRef", "QRef", true },
        { "record struct F(float CurrentQ, float VoltageD);", "VoltageD", "CurrentQ", true },
        { "record struct F(float Field, float Torque);", "Field", "Torque", false },
        { "record struct F(float C0, float C1);", "C0", "C1", false },
        { "record struct F(float D, float Torque);", "D", "Torque", false },
        { "record struct F(float @in, float α);", "@in", "α", false },
        { "record struct F(float value, float theta);", "value", "theta", false },
        { "record struct F(float X, float Y);", "X", "Y", false },
        { "record struct F(float Length, float Angle);", "Length", "Angle", false },
        { "record struct F(float Inputs, float first);", "Inputs", "first", false },
        { "record struct F([Component(Axis.Y)] float Torque, long Time, [property: Component(Axis.X)] float Flux, string Unit = \"A\");", "Flux", "Torque", true },
        { "record struct F(float D) { public float Q { get; init; } }", "D", "Q", false },
        { "record struct F(float D, float Q) { public float Q { get; } = Q; public float D { get; } = D; }", "D", "Q", false },
        { "struct F { public float Q, D; }", "D", "Q", true },
        { "struct F { public required float D { get; init; } public required float Q { get; init; } }", "D", "Q", false },
        { "struct F { [Component(Axis.X)] public required float D; [Component(Axis.Y)] public float Q; public required string Tag; public F(float d, float q) { D = d; Q = q; } }", "D", "Q", false },
        { "struct F { public readonly float D, Q; public F(float q, float d) { D = d; Q = q; } }", "D", "Q", false },
        { "struct F { public readonly float D, Q; public F(in float y, in float x) => (D, Q) = (x, y); }", "D", "Q", false },
        { "struct F { public readonly float D, Q; public F(float d, float q) { D = q; Q = d; } }", "D", "Q", false },
        { "struct F { public float D, Q; public float Size => D; public F(float size, float phase) { D = size * MathF.Cos(phase); Q = 0; } }", "D", "Q", false },
        { "struct F(float q, float d) { public float D { get; } = d; public float Q { get; } = q; }", "D", "Q", false },
        { "struct F(float q, float d) { public float D => d; public float Q => q; }", "D", "Q", false },
        { "struct F { readonly float _q, _d; public F(float d, float q) { _d = d / 2; _q = q / 2; } public float D => 2 * _d; public float Q => 2 * _q; }", "D", "Q", false },
        { "struct F { public float D { get => 2 * field; set => field = value / 2; } public float Q { get; set; } }", "D", "Q", false },
        { "struct F { public float D, Q; private byte _flags; public static readonly F Zero; public const float Gain = 1; }", "D", "Q", false },
        { "struct F { [FieldOffset(4)] public float D; [FieldOffset(0)] public float Q; } [StructLayout(LayoutKind.Explicit)] partial struct F;", "D", "Q", false },
        { "struct F { public float D, Q; private byte _tag; } [StructLayout(LayoutKind.Sequential, Pack = 1)] partial struct F;", "D", "Q", false },

        // Not Size = 11: on Linux x64, .NET 10 miscompiles any method that takes such a struct of floats by value.
        { "struct F { public float D, Q; } [StructLayout(LayoutKind.Sequential, Size = 12)] partial struct F;", "D", "Q", false },
        { "struct F { public float Q; } partial struct F { public float D; }", "D", "Q", true },
    };

    [Theory]
    [MemberData(nameof(Structs))]
    public void A_struct_of_any_shape_works(string declaration, string d, string q, bool qFirst) =>
        AssertWorks(Build.Of($"[Park(typeof(P))] public partial {declaration}", Parent, Probe("F", d, q, qFirst)));

    [Theory]
    [MemberData(nameof(Structs))]
    public void It_works_as_a_parent_in_another_assembly(string declaration, string d, string q, bool qFirst)
    {
        byte[] library = new Build(Build.Parse($"[Park(typeof(P))] public partial {declaration}", Parent).WithAssemblyName("Library")).Emit();
        AssertWorks(new Build(Build.Parse($$"""
            [Scaled(typeof(F), 2, 4)] public partial record struct Child(float D, float Q);
            public static class Probe
            {
                public static float[] Run()
                {
                    var parents = new F[40];
                    var children = new Child[40];
                    float[] first = new float[40], second = new float[40];
                    Child.ToF(Enumerable.Repeat(new Child(4, -4), 40).ToArray(), parents);
                    Child.FromF(parents, children);
                    Child.ToF(Enumerable.Repeat(4f, 40).ToArray(), Enumerable.Repeat(-4f, 40).ToArray(), {{(qFirst ? "second, first" : "first, second")}});
                    return [parents[3].{{d}}, parents[3].{{q}}, children[3].D / 2, children[3].Q / 4, first[3], second[3], Child.FromP(new P(1, 0), 0).D];
                }
            }
            """).AddReferences(MetadataReference.CreateFromImage(library))), library);
    }

    [Theory]
    [InlineData("N.@event.F", "namespace N.@event { # }")]
    [InlineData("C.R.S.I.F", "public static partial class C { public partial record R { public partial record struct S { public partial interface I { # } } } }")]
    [InlineData("G<string, int>.F", "public partial class G<T, @in> where T : class { # }")]
    [InlineData("R.F", "public ref partial struct R { # }")]
    [InlineData("F", "partial class Probe { [Park(typeof(P))] private partial record struct F(float D, float Q); }")]
    [InlineData("F", "[Park(typeof(P))] internal partial struct F { internal float D, Q; }")]
    [InlineData("F<int>", "[Park(typeof(P))] public partial record struct F<T>(float D, float Q); # namespace N { # } [Park(typeof(P))] partial record struct f(float D, float Q);")]
    [InlineData("F", "using Turn = Transforms.ParkAttribute; using Root = P; [Turn(parent: typeof(Root), Harmonic = 3 - 2, Angle = nameof(Root) + \"s\", OffsetDegrees = 'a' - 97)] public partial record struct F(float D, float Q);")]
    [InlineData("N.F", "namespace N { class System; class Math; class Span<T>; class SinCosF; enum Axis; class Transforms; class @var; [global::Transforms.Park(typeof(P))] public partial record struct F(float D, float Q); }")]
    [InlineData("F", "[Obsolete] [Scaled(typeof(P), 1)] public partial record struct Old(float X, float Y); [Park(typeof(Old))] public partial record struct F(float D, float Q);")]
    [InlineData("F", "[Obsolete(\"\", true)] [Scaled(typeof(P), 1)] public partial record struct Gone(float X, float Y); [Obsolete] [Scaled(typeof(Gone), 1)] public partial record struct Old(float X, float Y); [Park(typeof(Old))] public partial record struct F(float D, float Q);")]
    [InlineData("F", "[Scaled(typeof(P), 1)] internal partial record struct Inner(float X, float Y); [Park(typeof(Inner))] public partial record struct F(float D, float Q);")]
    [InlineData("F", "partial class Probe { [Scaled(typeof(P), 1)] partial record struct Inner(float X, float Y); [Park(typeof(Inner))] partial record struct F(float D, float Q); }")]
    [InlineData("F", "[Scaled(typeof(P), 1)] public partial record struct G<T>(float X, float Y); [Park(typeof(G<int>))] public partial record struct F(float D, float Q);")]
    [InlineData("F", "# partial record struct F { public static F operator +(F left, F right) => new(left.D + right.D, left.Q + right.Q); public int Length() => 0; class FromPKernel; public float LimitLength => 0; }")]
    [InlineData("F", "# partial record struct F { public static F FromP(P value, SinCosF angle) => FromP(value, 0f); public P ToP(float angle) => ToP(SinCosF.FromRadians(angle)); }")]
    [InlineData("F", "# partial record struct F { [Transform] public static partial F FromP(P value, float angle); [Transform] public partial P ToP(float angle); }")]
    public void A_frame_works_wherever_it_stands(string frame, string source) =>
        AssertWorks(Build.Of(source.Replace("#", "[Park(typeof(P))] public partial record struct F(float D, float Q);"), Parent, Probe(frame, "D", "Q", qFirst: false)));

    [Theory]
    [InlineData("value")]
    [InlineData("source")]
    [InlineData("destination")]
    [InlineData("d")]
    [InlineData("x")]
    [InlineData("math")]
    [InlineData("first")]
    [InlineData("step")]
    [InlineData("in")]
    [InlineData("@this")]
    [InlineData("global")]
    [InlineData("θ")]
    [InlineData("F")]
    public void An_angle_may_have_any_name(string angle) =>
        AssertWorks(Build.Of($"[Park(typeof(P), Angle = \"{angle}\")] public partial record struct F(float D, float Q);", Parent, Probe("F", "D", "Q", qFirst: false)));

    [Theory]
    [InlineData("[Phases]", "float W, float U", 2, 0)]
    [InlineData("[Phases]", "float Is, float It", 1, 2)]
    [InlineData("[Phases]", "float PhaseC, float PhaseB", 2, 1)]
    [InlineData("[Phases]", "float UV, float UU", 1, 0)]
    [InlineData("[Phases]", "float L1, float L2", 0, 1)]
    [InlineData("[LineToLine]", "float Vca, float Vab", 2, 0)]
    [InlineData("[Clarke(typeof(Abc), Scaling.Rms)]", "float i_beta, float I_ALPHA", 1, 0)]
    [InlineData("[Clarke(typeof(Abc), Scaling.Rms)]", "float I0, float Iα, float Iβ", 2, 0)]
    [InlineData("[Scaled(typeof(Ac), 2)]", "float First, float Second", 0, 2)]
    public void Names_state_their_roles(string attribute, string components, int first, int second)
    {
        Compilation compilation = Build.Parse($"{attribute} record struct F({components}); [Phases] record struct Abc(float A, float B, float C); [Phases] record struct Ac(float A, float C);");
        Assert.Equal([first, second], Generator.Reading.FrameCatalog.Of(compilation).Find(compilation.GetTypeByMetadataName("F")).Components.Take(2).Select(component => component.Axis));
    }
}

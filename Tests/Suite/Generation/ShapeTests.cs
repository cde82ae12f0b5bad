namespace Transforms.Tests.Generation;

/// <summary>Structs as real projects write them. Each is compiled with no warning and run in every form.</summary>
public class ShapeTests
{
    public static TheoryData<string, string, string, First> Structs =>
        new()
        {
            { "record struct F(float Iq, float Id);", "Id", "Iq", First.Q },
            { "record struct F(float i_q, float i_d);", "i_d", "i_q", First.Q },
            { "record struct F(float Isq, float Isd);", "Isd", "Isq", First.Q },
            { "record struct F(float QRef, float DRef);", "DRef", "QRef", First.Q },
            { "record struct F(float CurrentQ, float VoltageD);", "VoltageD", "CurrentQ", First.Q },
            { "record struct F(float Field, float Torque);", "Field", "Torque", First.D },
            { "record struct F(float C0, float C1);", "C0", "C1", First.D },
            { "record struct F(float D, float Torque);", "D", "Torque", First.D },
            { "record struct F(float @in, float ψ);", "@in", "ψ", First.D },
            { "record struct F(float value, float theta);", "value", "theta", First.D },
            { "record struct F(float X, float Y);", "X", "Y", First.D },
            { "record struct F(float Length, float Angle);", "Length", "Angle", First.D },
            { "record struct F(float Inputs, float first);", "Inputs", "first", First.D },
            {
                """
                    record struct F([Component(Axis.Y)] float Torque, long Time,
                    [property: Component(Axis.X)] float Flux, string Unit = "A");
                    """,
                "Flux",
                "Torque",
                First.Q
            },
            { "record struct F(float D) { public float Q { get; init; } }", "D", "Q", First.D },
            {
                "record struct F(float D, float Q) { public float Q { get; } = Q; public float D { get; } = D; }",
                "D",
                "Q",
                First.D
            },
            { "struct F { public float Q, D; }", "D", "Q", First.Q },
            {
                "struct F { public required float D { get; init; } public required float Q { get; init; } }",
                "D",
                "Q",
                First.D
            },
            {
                """
                    struct F { [Component(Axis.X)] public required float D;
                    [Component(Axis.Y)] public float Q; public required string Tag;
                    public F(float d, float q) { D = d; Q = q; } }
                    """,
                "D",
                "Q",
                First.D
            },
            {
                "struct F { public readonly float D, Q; public F(float q, float d) { D = d; Q = q; } }",
                "D",
                "Q",
                First.D
            },
            {
                "struct F { public readonly float D, Q; public F(in float y, in float x) => (D, Q) = (x, y); }",
                "D",
                "Q",
                First.D
            },
            {
                "struct F { public readonly float D, Q; public F(float d, float q) { D = q; Q = d; } }",
                "D",
                "Q",
                First.D
            },
            {
                """
                    struct F { public float D, Q; public float Size => D;
                    public F(float size, float phase) { D = size * MathF.Cos(phase); Q = 0; } }
                    """,
                "D",
                "Q",
                First.D
            },
            {
                "struct F(float q, float d) { public float D { get; } = d; public float Q { get; } = q; }",
                "D",
                "Q",
                First.D
            },
            { "struct F(float q, float d) { public float D => d; public float Q => q; }", "D", "Q", First.D },
            {
                """
                    struct F { readonly float _q, _d; public F(float d, float q) { _d = d / 2;
                    _q = q / 2; } public float D => 2 * _d; public float Q => 2 * _q; }
                    """,
                "D",
                "Q",
                First.D
            },
            {
                """
                    struct F { public float D { get => 2 * field; set => field = value / 2; }
                    public float Q { get; set; } }
                    """,
                "D",
                "Q",
                First.D
            },
            {
                """
                    struct F { public float D, Q; private byte _flags; public static readonly F Zero;
                    public const float Gain = 1; }
                    """,
                "D",
                "Q",
                First.D
            },
            {
                """
                    struct F { [FieldOffset(4)] public float D; [FieldOffset(0)] public float Q; }
                    [StructLayout(LayoutKind.Explicit)] partial struct F;
                    """,
                "D",
                "Q",
                First.D
            },
            {
                """
                    struct F { public float D, Q; private byte _tag; }
                    [StructLayout(LayoutKind.Sequential, Pack = 1)] partial struct F;
                    """,
                "D",
                "Q",
                First.D
            },
            // Not Size = 11: on Linux x64, .NET 10 miscompiles any method that takes such a struct of floats by value.
            {
                "struct F { public float D, Q; } [StructLayout(LayoutKind.Sequential, Size = 12)] partial struct F;",
                "D",
                "Q",
                First.D
            },
            { "struct F { public float Q; } partial struct F { public float D; }", "D", "Q", First.Q },
        };

    [Theory]
    [MemberData(nameof(Structs))]
    public void A_struct_of_any_shape_works(string declaration, string d, string q, First first) =>
        QuarterTurn.AssertWorks(
            Build.Of(
                $"[Park(typeof(P))] public partial {declaration}",
                QuarterTurn.Parent,
                QuarterTurn.Probe("F", d, q, first)
            )
        );

    [Theory]
    [MemberData(nameof(Structs))]
    public void It_works_as_a_parent_in_another_assembly(string declaration, string d, string q, First first)
    {
        string source = $$"""
            [Scaled(typeof(F), 2, 4)] public partial record struct Child(float D, float Q);
            public static class Probe
            {
                public static float[] Run()
                {
                    T[] Same<T>(T value) => Enumerable.Repeat(value, 40).ToArray();
                    var parents = new F[40];
                    var children = new Child[40];
                    float[] d = new float[40], q = new float[40];
                    Child.ToF(Same(new Child(4, -4)), parents);
                    Child.FromF(parents, children);
                    Child.ToF(Same(4f), Same(-4f), {{QuarterTurn.Columns(first)}});
                    return
                    [
                        parents[3].{{d}}, parents[3].{{q}},
                        children[3].D / 2, children[3].Q / 4,
                        d[3], q[3],
                        Child.FromP(new P(1, 0), 0).D,
                    ];
                }
            }
            """;
        var library = Library.Generated($"[Park(typeof(P))] public partial {declaration}", QuarterTurn.Parent);
        QuarterTurn.AssertWorks(library.UsedBy(source, SeenAs.ReferenceAssembly), library.Image);
    }
}

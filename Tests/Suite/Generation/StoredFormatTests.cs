using Microsoft.CodeAnalysis;

namespace Transforms.Tests.Generation;

/// <summary>Users' assemblies keep the attributes that they were built with. Add a case for a new format, and never change one.</summary>
public class StoredFormatTests
{
    // Compiled with no generator, so that it stays what version 1.0 wrote. The enums are the numbers that metadata holds.
    private const string Version1 = """
        using Transforms.CompilerServices;

        [Phases, FrameLayout((VectorForms)2, "A", "B", "C", Parameters = new[] { "A", "B", "C" })]
        public record struct Abc(float A, float B, float C);

        [Park(typeof(Abc), (Scaling)1, Angle = "rotor", Alignment = (Alignment)1, QLags = true, Harmonic = 2, OffsetDegrees = 10), FrameLayout((VectorForms)1, "Torque", "Flux")]
        public struct Rotor { public long Time; [Component((Axis)1)] public float Torque; [Component((Axis)0)] public float Flux; }

        [Scaled(typeof(Rotor), 2, 4), FrameLayout((VectorForms)0, "First", "Second")]
        public struct PerUnit { public float Second { get; set; } public float First { get; set; } }

        public static class Encoder { [AngleOf(typeof(Rotor))] public static float Angle; [InFrame(typeof(Rotor), "Torque")] public static float Demand; }
        """;

    [Fact]
    public void An_assembly_of_version_1_is_read_whole()
    {
        using var library = new MemoryStream();
        Assert.True(Build.Parse(Version1).WithAssemblyName("Library").Emit(library).Success);
        const string Source = """
            [Rotation(typeof(PerUnit), Axis.Z, Degrees = 0)] public partial record struct Child(float X, float Y);
            [Park(typeof(Abc), Scaling.Rms, Angle = "grid")] public partial record struct Grid(float D, float Q);
            public static class Probe
            {
                public static (float, float) Run() => (Child.FromAbc(new(0.5f, -0.1f, -0.4f), MathF.PI / 18).ToPerUnit().First, Child.FromAbc(new(0.5f, -0.1f, -0.4f), MathF.PI / 18).Y);
                static float Mixed(Rotor value) => Encoder.Demand - value.Flux; // TRF106
                static Grid Foreign(Abc value) => Grid.FromAbc(value, Encoder.Angle); // TRF113
            }
            """;
        Build build = new Build(Build.Parse(Source).AddReferences(MetadataReference.CreateFromImage(library.ToArray()))).AssertClean();
        (float d, float q) = build.Run<(float, float)>(library.ToArray());
        Near.Equal(1e-6, (2 * -0.1, d), (4 * 0.5196152, q));
        Analysis.RuleTests.AssertMarked(Source, build.Analyze());
    }
}

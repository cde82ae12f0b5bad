using System.Text.RegularExpressions;

namespace Transforms.Tests.Windings;

/// <summary>Missing phases, the axes of the vector, and what folding saves.</summary>
public partial class StepAlgebraTests
{
    private const double Tolerance = 1e-14;

    private const string Stator = """
        [Phases] public partial record struct Abc(double A, double B, double C);
        [Clarke(typeof(Abc), Scaling.PowerVariant)]
        public partial record struct Stator(double Alpha, double Beta, double Zero);
        """;

    private static readonly string DualWinding =
        Compiled.Frame("Phases(0, 120, 240, 30, 150, 270)", "Coils", 6)
        + Compiled.Frame("Clarke(typeof(Coils), Scaling.PowerVariant, Harmonics = new[] { 1, 5, 3 })", "Planes", 6);

    [Theory]
    [InlineData("Scaled(typeof(Abc), 100, 110)", "A", "B")]
    [InlineData("Scaled(typeof(Abc), 100, -3, 110)", "A", "C")]
    [InlineData("Linear(typeof(Abc), 1, 0.02, 0.01, 0.03, 1, 0.02, 0.01, 0.04, 1)", "B", "C")]
    public void Two_sensors_with_any_gains_give_back_currents_that_sum_to_zero(string step, string first, string second)
    {
        var frames = new Compiled(
            Stator,
            $"[{step}] public partial record struct Counts(double {first}, double {second});"
        );
        double[] amps = [1, -0.25, -0.75];
        Near.Equal(Tolerance, [.. amps.Zip(frames.Convert("Counts", "Abc", frames.Convert("Abc", "Counts", amps)))]);
    }

    [Fact]
    public void Calibrated_sensors_rebuild_the_third_phase_in_their_own_units()
    {
        var frames = new Compiled(
            "[Phases] public partial record struct Counts(double A, double B);",
            "[Linear(typeof(Counts), 0.01, 0.001, 0, 0.02)] public partial record struct Amps(double A, double B);",
            "[Clarke(typeof(Amps), Scaling.PowerVariant)] public partial record struct Stator(double Alpha, double Beta);"
        );
        double[] stator = frames.Convert("Counts", "Stator", [102.5, -25]);
        double[] counts = frames.Convert("Stator", "Counts", [1, 0]);
        Near.Equal(1e-13, (1, stator[0]), (0, stator[1]), (102.5, counts[0]), (-25, counts[1]));
    }

    [Theory]
    [InlineData("Rotation(typeof(Stator), Axis.Z, Degrees = 30)", 5)]
    [InlineData("Rotation(typeof(Stator), Axis.Z)", 5)]
    [InlineData("Rotation(typeof(Stator), Axis.X, Degrees = 180)", 5)]
    [InlineData("Rotation(typeof(Tilted), Axis.Y, Degrees = 35.264389682754654)", 5)]
    [InlineData("Linear(typeof(Stator), 1, 0, 1, 0, 1, 0, 0, 0, 2)", 5)]
    [InlineData("Rotation(typeof(Stator), Axis.X, Degrees = 30)", 13)]
    [InlineData("Rotation(typeof(Abc), Axis.Z, Degrees = 30)", 13)]
    [InlineData("Park(typeof(Tilted))", 13)]
    [InlineData("Park(typeof(World))", 13)]
    public void The_third_axis_counts_unless_it_is_the_zero_sequence(string step, double length)
    {
        var frames = new Compiled(
            Stator,
            Compiled.Frame("Cartesian", "World", 3),
            Compiled.Frame("Rotation(typeof(Abc), Axis.X, Degrees = -45)", "Tilted", 3),
            Compiled.Frame(step, "Tried", 3)
        );
        Near.Equal(Tolerance, (length, frames.Measure("Tried", "Length", 3, 4, 12)));
    }

    [Fact]
    public void The_zero_sequence_stays_out_of_the_length_on_any_axis()
    {
        string swapped = Compiled.Frame("Rotation(typeof(Stator), Axis.X, Degrees = 90)", "Swapped", 3);
        Near.Equal(Tolerance, (5, new Compiled(Stator, swapped).Measure("Swapped", "Length", 3, 12, 4)));
    }

    [Fact]
    public void A_Park_frame_with_a_height_keeps_its_angle()
    {
        var frames = new Compiled(
            Compiled.Frame("Cartesian", "World", 3),
            Compiled.Frame("Park(typeof(World))", "Turned", 3)
        );
        Near.Equal(Tolerance, (Math.Atan2(4, 3), frames.Measure("Turned", "Angle", 3, 4, 12)));
    }

    [Theory]
    [InlineData("Planes FromCoils(", 8)]
    [InlineData("Coils ToCoils(", 4)]
    public void The_dual_three_phase_Clarke_transform_shares_its_products(string kernel, int products)
    {
        string source = Build.Of(DualWinding).SourceOf("Planes");
        string body = source[source.IndexOf(kernel, StringComparison.Ordinal)..];
        Assert.Equal(products, Product().Count(body[..body.IndexOf('}')]));
    }

    [Fact]
    public void An_angle_that_turns_only_a_dropped_plane_is_no_parameter() =>
        Build
            .Of(
                DualWinding,
                Compiled.Frame("Park(typeof(Planes), Angle = \"rotor\", Multiples = new[] { 1, -1 })", "Both", 4),
                Compiled.Frame("Park(typeof(Planes), Angle = \"rotor\")", "First", 2),
                "public static partial class Routes { [Transform] public static partial First Go(Both value); }"
            )
            .AssertClean();

    [Fact]
    public void Eighteen_phases_go_there_and_back()
    {
        const string Options =
            "Harmonics = new[] { 1, 2, 3, 4, 5, 6, 7, 8, 0, 9 }, Multiples = new[] { 1, 2, 3, 4, 5, 6, 7, 8 }";
        var frames = new Compiled(
            Compiled.Frame("Phases(Count = 18)", "Coils", 18),
            Compiled.Frame($"Park(typeof(Coils), Scaling.PowerInvariant, {Options})", "Turned", 18)
        );
        double[] phases = [.. Enumerable.Range(0, 18).Select(phase => Math.Sin(phase * phase))];
        double[] turned = frames.Convert("Coils", "Turned", phases, 0.3);
        Near.Equal(Tolerance, (phases.Sum(value => value * value), turned.Sum(value => value * value)));
        Near.Equal(Tolerance, [.. phases.Zip(frames.Convert("Turned", "Coils", turned, 0.3))]);
    }

    [GeneratedRegex(@" \* ")]
    private static partial Regex Product();
}

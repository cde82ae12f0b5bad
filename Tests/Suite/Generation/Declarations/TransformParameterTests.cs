using Microsoft.CodeAnalysis;

namespace Transforms.Tests.Generation.Declarations;

/// <summary>The parameters of a <c>[Transform]</c> bind by what they say, or are warned.</summary>
public class TransformParameterTests
{
    private const string Frames = """
        [Cartesian] partial record struct Map(float X, float Y);
        [Park(typeof(Map))] partial record struct Rotor(float D, float Q);
        [Park(typeof(Map))] partial record struct Grid(float D, float Q);
        [Scaled(typeof(Grid), 1)] partial record struct PerUnit(float D, float Q);
        [Park(typeof(Map), Angle = "slip")] partial record struct Named(float D, float Q);
        """;

    // From a frame at 0.9 rad to one at 0.2 rad, the first axis lies at 0.7 rad.
    [Theory]
    [InlineData("Grid", "float first, float second", "0.9f, 0.2f")]
    [InlineData("Grid", "[AngleOf(typeof(Grid))] float to, float other", "0.2f, 0.9f")]
    [InlineData("Grid", "float other, [AngleOf(typeof(Rotor))] float from", "0.2f, 0.9f")]
    [InlineData("Grid", "[AngleOf(typeof(PerUnit))] SinCosF to, float other", "SinCosF.FromRadians(0.2f), 0.9f")]
    [InlineData("Grid", "float rotorAngle, float gridAngle", "0.9f, 0.2f")]
    [InlineData("Named", "[AngleOf(typeof(Named))] float theta, float other", "0.2f, 0.9f")]
    public void A_label_binds(string target, string parameters, string arguments) =>
        AssertSine($"{target} Go(Rotor value, {parameters})", $"return Go(new Rotor(1, 0), {arguments}).Q;");

    [Fact]
    public void A_block_takes_any_number_of_angles() =>
        AssertSine(
            "void Go(ReadOnlySpan<Rotor> from, [AngleOf(typeof(Grid))] SinCosF to, SinCosF other, Span<Grid> into)",
            """
            var results = new Grid[40];
            Rotor[] values = [.. Enumerable.Repeat(new Rotor(1, 0), 40)];
            Go(values, SinCosF.FromRadians(0.2f), SinCosF.FromRadians(0.9f), results);
            return results[3].Q;
            """
        );

    // The third sample is at 0.3 + 2·0.2 rad.
    [Theory]
    [InlineData("double first, double other", "0.3, 0.2")]
    [InlineData("double startAngle, double step", "0.3, 0.2")]
    [InlineData("double step, double startAngle", "0.2, 0.3")]
    [InlineData("double step, double theta", "0.2, 0.3")]
    [InlineData("double omegaDt, double theta0", "0.2, 0.3")]
    [InlineData("double deltaTheta, double theta", "0.2, 0.3")]
    [InlineData("double delta, double omegaDt", "0.3, 0.2")]
    [InlineData("double theta, double w0Ts", "0.3, 0.2")]
    [InlineData("double phase, double omega0", "0.3, 0.2")]
    public void The_start_and_the_step_bind_by_name(string parameters, string arguments) =>
        AssertSine(
            $"void Go(ReadOnlySpan<Rotor> from, {parameters}, Span<Map> into)",
            $"var results = new Map[3]; Go([default, default, new(1, 0)], {arguments}, results); return results[2].Y;"
        );

    [Theory]
    [InlineData("TRF027", "Rotor Go(Map value, float thetaDeg)")]
    [InlineData("TRF027", "Rotor Go(Map value, float turns)")]
    [InlineData("TRF027", "void Go(ReadOnlySpan<Map> from, ReadOnlySpan<float> degrees, Span<Rotor> into)")]
    [InlineData("TRF027", "void Go(ReadOnlySpan<Map> from, double start, double step_deg, Span<Rotor> into)")]
    [InlineData("TRF028", "void Go(ReadOnlySpan<Map> from, double start, double frequencyHz, Span<Rotor> into)")]
    [InlineData("TRF028", "Rotor Go(Map value, [AngleOf(typeof(Grid))] float theta)")]
    [InlineData("TRF028", "Grid Go(Rotor value, float gridAngle, float theta)")]
    [InlineData("TRF028", "void Go(ReadOnlySpan<Map> from, double offset, double w0, Span<Rotor> into)")]
    [InlineData("TRF028", "void Go(ReadOnlySpan<Map> from, double advance, double wTs, Span<Rotor> into)")]
    public void A_doubtful_parameter_is_warned(string id, string signature)
    {
        Build build = Compile(signature, "return 0;");
        Diagnostic warning = Assert.Single(build.GeneratorDiagnostics);
        Assert.Equal((id, DiagnosticSeverity.Warning), (warning.Id, warning.Severity));
        Build.AssertNone(build.CompilerProblems);
    }

    [Theory]
    [InlineData("Rotor Go(Map value, SinCosF ofDegrees)")]
    [InlineData("Rotor Go(Map value, float radiansFromDegrees)")]
    public void A_parameter_that_only_mentions_degrees_is_not(string signature) =>
        Build.AssertNone(Compile(signature, "return 0;").GeneratorDiagnostics);

    [Theory]
    [InlineData("true", "NarrowSinCosQ15", null)]
    [InlineData("true", "SinCosQ15", "TRF021")]
    [InlineData("false", "NarrowSinCosQ15", "TRF021")]
    public void A_narrow_route_takes_the_narrow_sine_and_cosine(string isNarrow, string type, string id)
    {
        Build build = Build.Of(
            $$"""
            [Cartesian(Narrow = {{isNarrow}})] partial record struct Map(short X, short Y);
            [Park(typeof(Map))] partial record struct Rotor(short D, short Q);
            static partial class Routes { [Transform] public static partial Rotor Go(Map value, {{type}} theta); }
            """
        );
        Assert.Equal(id, build.GeneratorDiagnostics.SingleOrDefault()?.Id);
        Build.AssertNone(build.CompilerProblems);
    }

    private static Build Compile(string signature, string run) =>
        Build.Of(
            Frames,
            $$"""
            static partial class Probe
            {
                [Transform] private static partial {{signature}};
                public static float Run() { {{run}} }
            }
            """
        );

    private static void AssertSine(string signature, string run)
    {
        Build build = Compile(signature, run);
        Build.AssertNone(build.GeneratorDiagnostics);
        Near.Equal(1e-6, (Math.Sin(0.7), build.Run<float>()));
    }
}

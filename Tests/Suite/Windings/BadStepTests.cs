using System.Globalization;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;

namespace Transforms.Tests.Windings;

/// <summary>A wrong list in an attribute is one diagnostic on its own line, which gives what would work.</summary>
public partial class BadStepTests
{
    private const string Clarke = "Clarke(typeof(Six), Scaling.Rms";

    private static readonly string[] Parents =
    [
        Compiled.Frame("Phases", "Three", 3),
        Compiled.Frame("Phases(0, 90)", "Stepper", 2),
        Compiled.Frame("Phases(0, 60)", "Skewed", 2),
        Compiled.Frame("Phases(0, 180)", "Split", 2),
        Compiled.Frame("Phases(0, 120, 240, 30, 150, 270)", "Six", 6),
        Compiled.Frame(Clarke + ")", "OnePlane", 3),
        Compiled.Frame("Cartesian", "Space", 3),
    ];

    [Theory]
    [InlineData("TRF030", "Declare 6 components", "Phases(0, 120, 240, 30, 150, 270)", 5)]
    [InlineData("TRF030", "List an angle for each", "Phases(0, 90)", 3)]
    [InlineData("TRF030", "For two sensors", "Phases(30, 150, 270)", 2)]
    [InlineData("TRF030", "Declare 5 components", "Phases(Count = 5)", 4)]
    [InlineData("TRF030", "from 2 to 18", "Phases(5)", 5)]
    [InlineData("TRF030", "from 2 to 18", "Phases(Count = -1)", 3)]
    [InlineData("TRF015", "limit of 18", "Phases(Count = 19)", 19)]
    [InlineData("TRF015", "limit of 18", "Phases(Count = int.MaxValue)", 3)]
    [InlineData("TRF010", "Keep the angles", "Phases(0, 90, Count = 2)", 2)]
    [InlineData("TRF009", "finite", "Phases(0, double.NaN)", 2)]
    [InlineData("TRF007", "Count = 4", "Phases", 4)]
    [InlineData("TRF007", "Count = 18", "Phases", 18)]
    [InlineData("TRF007", "limit of 18", "Phases", 19)]
    [InlineData("TRF031", "cos 7φ is not orthogonal to cos 5φ", Clarke + ", Harmonics = new[] { 1, 5, 7 })", 6)]
    [InlineData("TRF031", "new[] { 1, 5, 3 }", Clarke + ")", 6)]
    [InlineData("TRF031", "new[] { 1, 5, 3 }", Clarke + ", Harmonics = new int[0])", 2)]
    [InlineData("TRF031", "Keep only the first 2", "Clarke(typeof(Stepper), Scaling.Rms)", 3)]
    [InlineData("TRF031", "sin φ is not orthogonal to cos φ", "Clarke(typeof(Skewed), Scaling.Rms)", 2)]
    [InlineData("TRF015", "±1000", Clarke + ", Harmonics = new[] { 1, int.MinValue })", 2)]
    [InlineData("TRF032", "Multiples = new[] { 1 }", "Park(typeof(OnePlane), Multiples = new[] { 1, -1 })", 2)]
    [InlineData("TRF032", "0 planes", "Park(typeof(Split), Scaling.Rms)", 2)]
    [InlineData("TRF010", "first in Multiples", "Park(typeof(OnePlane), Harmonic = 2, Multiples = new[] { 1 })", 2)]
    [InlineData("TRF005", "on the [Clarke] frame", "Park(typeof(OnePlane), Harmonics = new[] { 5 })", 2)]
    [InlineData("TRF030", "Give 9 entries", "Linear(typeof(Space), 0, 1, 1, 0)", 3)]
    [InlineData("TRF030", "Give 9 entries", "Linear(typeof(Space), null)", 3)]
    [InlineData("TRF009", "finite", "Linear(typeof(Stepper), 1, 0, 0, 1 / 0.0)", 2)]
    [InlineData("TRF033", "independent rows", "Linear(typeof(Space), 1, 2, 3, 4, 5, 6, 7, 8, 9)", 3)]
    [InlineData("TRF033", "independent rows", "Linear(typeof(Space), .1, .2, .3, .4, .5, .6, .7, .8, .9)", 3)]
    [InlineData("TRF033", "independent rows", "Linear(typeof(Stepper), 0, 0, 0, 0)", 2)]
    [InlineData("TRF033", "Keep all three", "Linear(typeof(Three), 1, 1, 1, 0, 1, 0, 0, 0, 1)", 2)]
    [InlineData("TRF034", "about Y twice", "Rotation(typeof(Space), Axis.Z, Axis.Y, Axis.Y)", 3)]
    [InlineData("TRF030", "\"yaw, pitch\"", "Rotation(typeof(Space), Axis.Z, Axis.Y, Angle = \"yaw\")", 3)]
    [InlineData("TRF012", "identifier", "Rotation(typeof(Space), Axis.Z, Axis.Y, Angle = \"yaw,\")", 3)]
    [InlineData("TRF010", "a frame of its own", "Rotation(typeof(Space), Axis.Z, Axis.Y, Degrees = 30)", 3)]
    [InlineData("TRF005", "Turn about Axis.Z", "Rotation(typeof(Stepper), Axis.X)", 2)]
    [InlineData("TRF030", "Give 6 gains", "Scaled(typeof(Six), 1, 2, 3)", 6)]
    [InlineData("TRF030", "Give 3 gains", "Scaled(typeof(Space), 1, 2, 3, 4)", 3)]
    [InlineData("TRF030", "Give 3 gains", "Scaled(typeof(Space))", 3)]
    [InlineData("TRF007", "6", "Scaled(typeof(Six), 2)", 5)]
    public void A_bad_step_is_one_error(string id, string words, string attribute, int components)
    {
        // Only the parents that it names, since generating the others would take most of the time.
        string[] needed = [.. AncestorsOf(attribute)];
        Build build = Build.Of([Compiled.Frame(attribute, "Bad", components), .. needed]);

        Diagnostic error = Assert.Single(build.GeneratorDiagnostics);
        Assert.Equal((id, "Source0.cs"), (error.Id, error.Location.GetLineSpan().Path));
        Assert.Contains(words, error.GetMessage(CultureInfo.InvariantCulture));
        Assert.All(needed, parent => build.SourceOf(NameOf(parent)));
    }

    [Theory]
    [InlineData("Count = 5", 5, "1, 3, 0")]
    [InlineData("Count = 6", 6, "1, 2, 0, 3")]
    [InlineData("Count = 7", 7, "1, 3, 5, 0")]
    [InlineData("0, 120, 240, 20, 140, 260, 40, 160, 280", 9, "1, 5, 7, 3, 9")]
    [InlineData("0, 120, 240, 15, 135, 255, 30, 150, 270, 45, 165, 285", 12, "1, 5, 7, 11, 3, 9")]
    public void The_harmonics_that_a_message_names_work(string phases, int count, string expected)
    {
        string root = Compiled.Frame($"Phases({phases})", "Coils", count);
        Diagnostic error = Assert.Single(Declare("Harmonics = new[] { 1, 1 }").GeneratorDiagnostics);
        string advice = Advice().Match(error.GetMessage(CultureInfo.InvariantCulture)).Value;
        Assert.Equal($"Harmonics = new[] {{ {expected} }}", advice);
        Build.AssertNone(Declare(advice).GeneratorDiagnostics);

        Build Declare(string option) =>
            Build.Of(root, Compiled.Frame($"Clarke(typeof(Coils), Scaling.Rms, {option})", "Planes", count));
    }

    [Theory]
    [InlineData("Harmonics =", "[Phases(0, 110, 240)] partial record struct Coils(float A, float B, float C);")]
    [InlineData(
        "Harmonics =",
        "[Phases(0, 72, 144, 216)] partial record struct Coils(float A, float B, float C, float D);"
    )]
    [InlineData("Count =", "[Phases] partial record struct Coils(float A, float B, float C, float N);")]
    [InlineData("Count =", "[Phases] partial record struct Coils(float Ia, float Ib, float Ic, float I0);")]
    [InlineData("Count =", "[Phases] partial record struct Coils(float L1, float L2, float L3, float Neutral);")]
    [InlineData(
        "Count =",
        "[Phases] partial record struct Coils(float A1, float B1, float C1, float A2, float B2, float C2);"
    )]
    public void Advice_that_would_give_a_wrong_number_is_not_given(string advice, string root)
    {
        Build build = Build.Of(root, Compiled.Frame("Clarke(typeof(Coils), Scaling.Rms)", "Stator", 2, "float"));
        Assert.DoesNotContain(
            advice,
            Assert.Single(build.GeneratorDiagnostics).GetMessage(CultureInfo.InvariantCulture)
        );
    }

    [Theory]
    [InlineData("Phases(Winding = \"rotor\")", true)]
    [InlineData("LineToLine(Winding = \"rotor\")", true)]
    [InlineData("Phases(30, 150, 270)", true)]
    [InlineData("Phases(0, -120, 480)", false)]
    [InlineData("Phases(Count = 3)", false)]
    public void There_is_no_route_between_separate_circuits(string root, bool isSeparate)
    {
        const string Route = "static partial class Routes { [Transform] public static partial Three Go(Other value); }";
        Build build = Build.Of(Route, Parents[0], Compiled.Frame(root, "Other", 3));
        Assert.Equal(isSeparate ? ["TRF020"] : [], build.GeneratorDiagnostics.Select(error => error.Id));
    }

    [Theory]
    [InlineData("100, 110", "A", "C", "100, 1, 110")]
    [InlineData("100, 110", "B", "C", "1, 100, 110")]
    [InlineData("100, 110", "A", "B", null)]
    [InlineData("100, 110, 1", "A", "C", null)]
    [InlineData("-1, 1", "A", "C", null)]
    public void A_gain_for_a_missing_phase_is_a_warning(string gains, string first, string second, string advice)
    {
        string counts =
            $"[Scaled(typeof(Three), {gains})] partial record struct Counts(double {first}, double {second});";
        IEnumerable<Diagnostic> found = Build.Of(counts, Parents[0]).GeneratorDiagnostics;
        Assert.Equal(advice is null ? [] : ["TRF035"], found.Select(warning => warning.Id));
        Assert.All(found, warning => Assert.Contains($"{advice})]", warning.GetMessage(CultureInfo.InvariantCulture)));
    }

    private static string NameOf(string declaration) => StructName().Match(declaration).Groups[1].Value;

    private static IEnumerable<string> AncestorsOf(string declaration) =>
        Parents
            .Where(parent => declaration.Contains($"typeof({NameOf(parent)})", StringComparison.Ordinal))
            .SelectMany(parent => AncestorsOf(parent).Append(parent));

    [GeneratedRegex(@"Harmonics = new\[\] \{.*?\}")]
    private static partial Regex Advice();

    [GeneratedRegex(@"struct (\w+)")]
    private static partial Regex StructName();
}

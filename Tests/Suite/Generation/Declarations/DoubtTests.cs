using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;

namespace Transforms.Tests.Generation.Declarations;

/// <summary>
/// A doubtful declaration gets one warning, keeps its released binding, and is told what would be right.
/// </summary>
public partial class DoubtTests
{
    [Theory]
    [InlineData("TRF022", "Phases", "Ia Iw", "a c", "a c")]
    [InlineData("TRF022", "Phases", "Adc1 Adc3", "a b", "a c")]
    [InlineData("TRF022", "Phases", "AI2 AI3", "a b", "b c")]
    [InlineData("TRF022", "Phases", "PA1 PA3", "a b", "a c")]
    [InlineData("TRF022", "Phases", "CurrentCh3 CurrentCh1", "a b", "c a")]
    [InlineData("TRF022", "Phases", "Shunt1 Shunt3", "a c", "a c")]
    [InlineData("TRF022", "Phases", "OpAmp1 OpAmp3", "a c", "a c")]
    [InlineData("TRF022", "Phases", "Sample2 Sample3", "b c", "b c")]
    [InlineData("TRF022", "Phases", "AdcB3 AdcA2", "b a", "b a")]
    [InlineData("TRF022", "LineToLine", "Ch12 Ch13", "ab bc", "ab -ca")]
    [InlineData("TRF022", "LineToLine", "AI12 AI32", "ab bc", "ab -bc")]
    [InlineData("TRF022", "LineToLine", "V01 V02", "ab -ca", "ab -ca")]
    [InlineData("TRF022", "Phases", "Blue Black Red", "a b c", "c a b")]
    [InlineData("TRF022", "Phases", "Ia I3", "a b", "a c")]
    [InlineData("TRF022", "LineToLine", "U12 Vcb2", "ab bc", "ab -bc")]
    [InlineData("TRF022", "Park", "Quadrature Flux", "d q", "q d")]
    [InlineData("TRF022", "Park", "Beta Alpha", "d q", "q d")]
    [InlineData("TRF022", "Park", "Y X", "d q", "q d")]
    [InlineData("TRF022", "Park", "Alpha Q", "d q", "d q")]
    [InlineData("TRF022", "Cartesian", "Q D", "x y", "y x")]
    [InlineData("TRF024", "Park", "D Q Theta", "d q zero", "d q")]
    [InlineData("TRF024", "Park", "Time Flux Torque", "d q zero", "d q")]
    [InlineData("TRF024", "Park", "Id Iq Omega", "d q zero", "d q")]
    [InlineData("TRF024", "Clarke", "Alpha Beta Vdc", "alpha beta zero", "alpha beta")]
    [InlineData("TRF024", "Phases", "Ia Ib Vbus", "a b c", "a b")]
    [InlineData("TRF024", "Phases", "Ia Ib In", "a b c", "a b")]
    [InlineData("TRF024", "Phases", "Ia Ib I0", "a b c", "a b")]
    [InlineData("TRF024", "Phases", "Ia Ib T", "a b c", "a b")]
    [InlineData("TRF024", "Phases", "I1 I3 Timestamp", "a b c", "a c")]
    [InlineData("TRF024", "Phases", "Ia Ib TempC", "a b c", "a b")]
    [InlineData("TRF024", "Cartesian", "X Y Heading", "x y z", "x y")]
    [InlineData("TRF024", "Cartesian", "X Y T", "x y z", "x y")]
    [InlineData("TRF025", "Scaled(typeof(Ned), 1, 1, -1)", "East North Up", "x y z", "y x z")]
    [InlineData("TRF025", "Scaled(typeof(Ned), 1000)", "EastMm NorthMm", "x y", "y x")]
    [InlineData("TRF025", "Rotation(typeof(Ned), Axis.Z)", "East North Down", "x y z", "y x z")]
    public void The_advised_marks_give_what_the_names_say(
        string id,
        string attribute,
        string names,
        string kept,
        string meant
    )
    {
        Declared frame = Declared.Of(attribute, names);
        Assert.Equal(kept, frame.Binding);
        AssertAdvice(attribute, AssertOneWarning(id, frame), meant);
    }

    [Theory]
    [InlineData("Park", "Q Flux", "q d")]
    [InlineData("Park", "Theta Q D", "q d")]
    [InlineData("Phases", "Ic Other", "c a")]
    [InlineData("LineToLine", "First Vcb", "ab -bc")]
    public void The_marks_that_an_error_advises_give_what_the_names_say(string attribute, string names, string meant)
    {
        Diagnostic error = Assert.Single(Declared.Of(attribute, names).Diagnostics);
        Assert.Equal("TRF013", error.Id);
        AssertAdvice(attribute, error.GetMessage(), meant);
    }

    [Theory]
    [InlineData("TRF022", "Phases", "Ir Is Ic", "different families")]
    [InlineData("TRF022", "Park", "Direct Common", "may mean d, zero")]
    [InlineData("TRF022", "Clarke(typeof(Five), Scaling.Rms, Harmonics = [1, 3, 0])", "Alpha Beta Zero", "'Zero'")]
    [InlineData("TRF022", "Clarke(typeof(Five), Scaling.Rms, Harmonics = [1, 3, 0])", "Alpha Beta Y X", "'Y'")]
    [InlineData("TRF023", "Phases", "Vab Vbc Vca", "[LineToLine]")]
    [InlineData("TRF023", "Phases", "Vab Vcb", "[LineToLine]")]
    [InlineData("TRF023", "Phases", "U12 U23", "[LineToLine]")]
    [InlineData("TRF023", "Phases", "Alpha Beta", "[Clarke]")]
    [InlineData("TRF023", "LineToLine", "Va Vb Vc", "[Phases]")]
    [InlineData("TRF023", "LineToLine", "L1 L2 L3", "[Phases]")]
    [InlineData("TRF023", "Clarke", "A B C", "[Phases]")]
    [InlineData("TRF023", "Clarke", "D Q", "[Park]")]
    [InlineData("TRF023", "Park", "Alpha Beta", "[Clarke]")]
    [InlineData("TRF024", "Clarke", "Magnitude Angle", "an angle")]
    [InlineData("TRF024", "Phases(Count = 4)", "A B C N", "the neutral")]
    [InlineData("TRF022", "Phases(0, 120, 240, 30, 150, 270)", "A1 A2 B1 B2 C1 C2", "B1 at 240°")]
    [InlineData("TRF022", "Phases(0, 120, 240, 30, 150, 270)", "A1 B1 C1 A2 C2 B2", "120° apart")]
    [InlineData("TRF022", "Phases(Count = 6)", "Ia Ib Ic Iu Iv Iw", "Ib at 60°")]
    [InlineData("TRF022", "Phases(Count = 6)", "A B C X Y Z", "B at 60°")]
    [InlineData("TRF022", "Phases(Count = 9)", "U1 V1 W1 U2 V2 W2 U3 V3 W3", "V1 at 40°")]
    [InlineData("TRF023", "Clarke", "V1 V2 V0", "sequence")]
    [InlineData("TRF023", "Clarke", "Ia0 Ia1 Ia2", "sequence")]
    [InlineData("TRF023", "Clarke", "Positive Negative Zero", "sequence")]
    [InlineData("TRF023", "Park", "VPos VNeg", "sequence")]
    [InlineData("TRF023", "Clarke", "Ip In I0", "sequence")]
    [InlineData("TRF025", "Linear(typeof(Dq), 0, 1, 1, 0)", "Q D", "does so again")]
    [InlineData("TRF025", "Linear(typeof(Xyz), 1, 0, 0, 0, 0, 1, 0, -1, 0)", "X Z Y", "does so again")]
    [InlineData("TRF025", "Linear(typeof(Ac), 0, 1, 1, 0)", "C A", "does so again")]
    public void A_warning_names_the_cause(string id, string attribute, string names, string says) =>
        Assert.Contains(says, AssertOneWarning(id, Declared.Of(attribute, names)));

    [Fact]
    public void A_marked_line_that_is_named_the_other_way_round_keeps_its_sign_until_it_says_which()
    {
        Declared doubtful = Lines("[Component(Axis.Y)]");
        Assert.Equal("ab bc", doubtful.Binding);
        Assert.Contains("[Component(Axis.Y, Negated = true)]", AssertOneWarning("TRF022", doubtful));
        Assert.Equal("ab -bc", Lines("[Component(Axis.Y, Negated = true)]").Binding);
        Assert.Empty(Lines("[Component(Axis.Y, Negated = false)]").Diagnostics);

        static Declared Lines(string mark) =>
            Declared.Of("LineToLine", $"([Component(Axis.X)] float Vab, {mark} float Vcb)");
    }

    [Theory]
    [InlineData("{ public float X, Y; [Component(Axis.Z)] public static float Z; }")]
    [InlineData("([Component(Axis.Y)] float first, float second) { public float P = first, R = second; }")]
    public void A_mark_that_binds_nothing_is_reported(string body) =>
        Assert.Equal("TRF026", Assert.Single(Build.Of("[Cartesian] partial struct F" + body).GeneratorDiagnostics).Id);

    [Fact]
    public void An_angle_that_is_named_in_degrees_is_reported()
    {
        Declared frame = Declared.Of("Rotation(typeof(Ned), Axis.Z, Angle = \"yawDeg\")", "X Y");
        Assert.Contains("SinCosF.FromDegrees", AssertOneWarning("TRF027", frame));
    }

    [GeneratedRegex(@"mark them: (\(.*\))\.")]
    private static partial Regex AdvisedMarks();

    private static string AssertOneWarning(string id, Declared frame)
    {
        Diagnostic warning = Assert.Single(frame.Diagnostics);
        Assert.Equal((id, DiagnosticSeverity.Warning), (warning.Id, warning.Severity));
        return warning.GetMessage();
    }

    private static void AssertAdvice(string attribute, string message, string meant)
    {
        Assert.Matches(AdvisedMarks(), message);
        Declared mended = Declared.Of(attribute, AdvisedMarks().Match(message).Groups[1].Value);
        Build.AssertNone(mended.Diagnostics);
        Assert.Equal(meant, mended.Binding);
    }
}

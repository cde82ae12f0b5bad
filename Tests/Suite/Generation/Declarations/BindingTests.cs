namespace Transforms.Tests.Generation.Declarations;

/// <summary>Right declarations: each is bound as its author means it, with no diagnostic.</summary>
public class BindingTests
{
    [Theory]
    [InlineData("Phases", "W U", "c a")]
    [InlineData("Phases", "Is It", "b c")]
    [InlineData("Phases", "PhaseC PhaseB", "c b")]
    [InlineData("Phases", "UV UU", "b a")]
    [InlineData("Phases", "Vcn Van Vbn", "c a b")]
    [InlineData("Phases", "Ib_s Ia_s", "b a")]
    [InlineData("Phases", "S R T", "b a c")]
    [InlineData("Phases", "I1 I2 I0", "b c a")]
    [InlineData("Phases", "L1 L2", "a b")]
    [InlineData("Phases", "I1 I3", "a c")]
    [InlineData("Phases", "IL3 IL2", "c b")]
    [InlineData("Phases", "I_L3_rms I_L1_rms I_L2_rms", "c a b")]
    [InlineData("Phases", "Phase2 Phase0", "c a")]
    [InlineData("Phases", "PhaseThree PhaseOne", "c a")]
    [InlineData("Phases", "Ir Ib", "a c")]
    [InlineData("Phases", "B Y R", "c b a")]
    [InlineData("Phases", "Blue Red Yellow", "c a b")]
    [InlineData("Phases", "GreyWire BrownWire", "c a")]
    public void Phases_bind_by_family(string attribute, string names, string axes) =>
        AssertSilent(attribute, names, axes);

    [Theory]
    [InlineData("LineToLine", "Vca Vab", "ca ab")]
    [InlineData("LineToLine", "Vab Vcb", "ab -bc")]
    [InlineData("LineToLine", "U12 U32", "ab -bc")]
    [InlineData("LineToLine", "U13 U23 U21", "-ca bc -ab")]
    [InlineData("LineToLine", "V_uw V_vw", "-ca bc")]
    [InlineData("LineToLine", "UL3L1 UL2L1", "ca -ab")]
    [InlineData("LineToLine", "Vry Vby", "ab -bc")]
    [InlineData("LineToLine", "CToA AToB", "ca ab")]
    public void A_line_named_the_other_way_round_is_negated(string attribute, string names, string axes) =>
        AssertSilent(attribute, names, axes);

    [Theory]
    [InlineData("Clarke", "i_beta I_ALPHA", "beta alpha")]
    [InlineData("Clarke", "I0 Iα Iβ", "zero alpha beta")]
    [InlineData("Clarke", "Gamma Beta Alfa", "zero beta alpha")]
    [InlineData("Park", "Vqs Vds Vos", "q d zero")]
    [InlineData("Park", "Quadrature Direct", "q d")]
    [InlineData("Park", "Iq1 Id1 I0", "q d zero")]
    [InlineData("Park", "Homopolar Q D", "zero q d")]
    [InlineData("Park", "Iq Id CommonMode", "q d zero")]
    [InlineData("Park", "QRef DMeasured", "q d")]
    public void Vectors_bind_by_role(string attribute, string names, string axes) =>
        AssertSilent(attribute, names, axes);

    [Theory]
    [InlineData("Phases", "Ch0 Ch1 Ch2", "a b c")]
    [InlineData("Phases", "Ch12 Ch13", "a b")]
    [InlineData("Phases", "A4 A5", "a b")]
    [InlineData("Phases", "Ch2 Ch3 Ch4", "a b c")]
    [InlineData("Phases", "Adc1 Adc2", "a b")]
    [InlineData("Phases", "U10 U20", "a b")]
    [InlineData("Phases", "X Y Z", "a b c")]
    [InlineData("Phases", "Red Green Blue", "a b c")]
    [InlineData("Phases", "Black Red Blue", "a b c")]
    [InlineData("Phases", "BusA BusB BusC", "a b c")]
    [InlineData("Phases", "Left Middle Right", "a b c")]
    [InlineData("LineToLine", "V1 V2 V3", "ab bc ca")]
    [InlineData("Clarke", "X Y", "alpha beta")]
    [InlineData("Clarke", "A B", "alpha beta")]
    [InlineData("Clarke", "Ids Iqs", "alpha beta")]
    [InlineData("Clarke", "Re Im", "alpha beta")]
    [InlineData("Park", "D Q Homopolar", "d q zero")]
    [InlineData("Park", "D Q DcOffset", "d q zero")]
    [InlineData("Park", "Gamma Delta", "d q")]
    [InlineData("Park", "M T", "d q")]
    [InlineData("Park", "Flux Torque", "d q")]
    [InlineData("Park", "C0 C1 C2", "d q zero")]
    [InlineData("Park", "RotorAlpha RotorBeta", "d q")]
    [InlineData("Cartesian", "Roll Pitch Yaw", "x y z")]
    [InlineData("Cartesian", "U V W", "x y z")]
    [InlineData("Cartesian", "P Q R", "x y z")]
    [InlineData("Cartesian", "North East ClimbSpeed", "x y z")]
    [InlineData("Phases(Count = 6)", "A1 A2 B1 B2 C1 C2", "a b c d e f")]
    [InlineData("Phases(Count = 6)", "A B C D E F", "a b c d e f")]
    [InlineData("Phases(Count = 6)", "U V W X Y Z", "a b c d e f")]
    [InlineData("Phases(0, 120, 240, 30, 150, 270)", "A1 A2 A3 B1 B2 B3", "a b c d e f")]
    [InlineData("Phases(0, 120, 240, 30, 150, 270)", "A B C U V W", "a b c d e f")]
    [InlineData("Phases(0, -120, 120, -30, -150, 90)", "A1 B1 C1 A2 B2 C2", "a b c d e f")]
    [InlineData("Clarke", "I1 I2", "alpha beta")]
    [InlineData("Park", "Parallel Normal", "d q")]
    [InlineData("Phases", "AI1 AI2 AI3", "a b c")]
    [InlineData("Phases", "Shunt1 Shunt2", "a b")]
    public void Names_that_state_nothing_else_bind_by_order(string attribute, string names, string axes) =>
        AssertSilent(attribute, names, axes);

    [Theory]
    [InlineData("Scaled(typeof(Ac), 2)", "First Second", "a c")]
    [InlineData("Scaled(typeof(Ac), 2)", "Ch0 Ch1", "a c")]
    [InlineData("Scaled(typeof(Ac), 2)", "Raw1 Raw2", "a c")]
    [InlineData("Scaled(typeof(Ac), 2)", "I1 I2", "a b")]
    [InlineData("Scaled(typeof(Meter), 2)", "First Second", "ab -bc")]
    [InlineData("Scaled(typeof(Marked), 2)", "I1 I3", "a b")]
    [InlineData("Scaled(typeof(Ned), 1, 1, -1)", "North East Up", "x y z")]
    [InlineData("Rotation(typeof(Ned), Axis.Z, Degrees = 90)", "East South Down", "x y z")]
    [InlineData("Linear(typeof(Ned), 0, 1, 0, 1, 0, 0, 0, 0, -1)", "East North Up", "x y z")]
    [InlineData("Scaled(typeof(Marked), 2)", "I1Pu I3Pu", "a b")]
    [InlineData("Scaled(typeof(Marked), 2)", "I3Pu I1Pu", "b a")]
    [InlineData("Linear(typeof(Marked), 1, 0.01, 0, 1)", "I1 I3", "a b")]
    [InlineData("Linear(typeof(Dq), 1, 0.01, 0, 1)", "Q D", "q d")]
    [InlineData("Linear(typeof(Dq), 0, 1, 1, 0)", "D Q", "d q")]
    [InlineData("Linear(typeof(Dq), 1, 1, 1, -1)", "Q D", "q d")]
    public void A_child_may_keep_or_move_its_parents_names(string attribute, string names, string axes) =>
        AssertSilent(attribute, names, axes);

    [Theory]
    [InlineData("Alpha Beta X Y Zero", new[] { 0, 1, 2, 3, 4 })]
    [InlineData("Beta Alpha Z1", new[] { 1, 0, 2 })]
    [InlineData("Alpha1 Beta1 Alpha3 Beta3", new[] { 0, 1, 2, 3 })]
    [InlineData("X Y Alpha Beta", new[] { 2, 3, 0, 1 })]
    [InlineData("([Component(2)] float P, [Component(1)] float R, [Component(0)] float S)", new[] { 2, 1, 0 })]
    public void Past_the_first_plane_components_bind_by_order(string names, int[] axes)
    {
        const string Attribute = "Clarke(typeof(Five), Scaling.Rms, Harmonics = [1, 3, 0])";
        string[] all = Declared.Of(Attribute, "C0 C1 C2 C3 C4").Binding.Split(' ');
        AssertSilent(Attribute, names, string.Join(" ", axes.Select(axis => all[axis])));
    }

    [Theory]
    [InlineData("Vab, float Vbc", "Vab, float Vcb", "1, -1", -5)]
    [InlineData("Vab, float Vbc", "Vab, float Vcb", "2", -10)]
    [InlineData("U12, float U32", "U12, float U23", "1, -1", -5)]
    [InlineData("U12, float U32", "U12, float U32", "-1", -5)]
    [InlineData("U12, float U32", "First, float Second", "2", 10)]
    public void A_gain_and_a_name_reverse_a_line_once(string parent, string child, string gains, float second)
    {
        string source = $$"""
            [LineToLine] partial record struct P(float {{parent}});
            [Scaled(typeof(P), {{gains}})] partial record struct F(float {{child}});
            static class Probe { public static float Run() => F.FromP(new P(1, 5)) is var (_, second) ? second : 0; }
            """;
        Assert.Equal(second, Build.Of(source).AssertClean().Run<float>());
    }

    [Fact]
    public void A_scaled_child_of_listed_windings_follows_its_parents_names()
    {
        const string Source = """
            [Phases(30, 150, 270)] partial record struct Second(float A2, float B2, float C2);
            [Scaled(typeof(Second), 1, 10, 100)] partial record struct Counts(float C2, float A2);
            static class Probe { public static float Run() => Counts.FromSecond(new Second(1, 2, -3)).C2; }
            """;
        Assert.Equal(-300, Build.Of(Source).AssertClean().Run<float>());
    }

    private static void AssertSilent(string attribute, string names, string axes)
    {
        Declared frame = Declared.Of(attribute, names);
        Build.AssertNone(frame.Diagnostics);
        Assert.Equal(axes, frame.Binding);
    }
}

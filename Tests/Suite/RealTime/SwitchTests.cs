namespace Transforms.Tests.RealTime;

/// <summary>What <c>RealTime = true</c> gives to which frames.</summary>
public class SwitchTests
{
    private const string Root =
        "[Phases(RealTime = true)] public partial record struct Abc(float A, float B, float C);\n";

    [Theory]
    [InlineData(
        "Phases(RealTime = true)",
        "float A, float B, float C",
        "SpaceVectorCounts BottomClampedCounts WithBestTwo"
    )]
    [InlineData("Phases", "float A, float B, float C", "")]
    [InlineData("Phases(Narrow = true)", "short A, short B, short C", "")]
    [InlineData("Phases(RealTime = true)", "float A, float B", "")]
    [InlineData("Phases(0, 60, 120, RealTime = true)", "float A, float B, float C", "")]
    [InlineData("Phases(Count = 5, RealTime = true)", "float A, float B, float C, float D, float E", "")]
    [InlineData("LineToLine(RealTime = true)", "float Ab, float Bc, float Ca", "")]
    [InlineData("Scaled(typeof(Abc), 0.01)", "float A, float B, float C", "WithBestTwo")]
    [InlineData("Scaled(typeof(Abc), 1, 2, 3)", "float A, float B, float C", "")]
    public void Only_three_phases_have_the_timers_members(string attribute, string components, string members)
    {
        Type frame = Build
            .Of($"{Root}[{attribute}] public partial record struct Tried({components});")
            .AssertClean()
            .Load()
            .GetType("Tried");
        string[] all = ["SpaceVectorCounts", "BottomClampedCounts", "WithBestTwo"];
        Assert.Equal(members, string.Join(' ', all.Where(name => frame.GetMethod(name) is not null)));
    }

    [Theory]
    [InlineData("RealTime = true", "NarrowSinCosQ15")]
    [InlineData("Narrow = true", "NarrowSinCosQ15")]
    [InlineData("", "SinCosQ15")]
    public void A_route_between_two_trees_is_narrow_if_both_are(string option, string angle) =>
        Build
            .Of(
                $$"""
                [Phases({{option}})] partial record struct Sensors(short A, short B);
                [Phases(RealTime = true)] partial record struct Abc(short A, short B, short C);
                [Park(typeof(Abc), Scaling.PowerVariant)] partial record struct Dq(short D, short Q);
                static partial class Routes { [Transform] public static partial Dq Measure(Sensors value, {{angle}} rotor); }
                """
            )
            .AssertClean();

    [Fact]
    public void A_child_in_another_assembly_is_real_time_too()
    {
        const string Source = """
            [Park(typeof(Abc), Scaling.PowerVariant)] partial record struct Dq(float D, float Q);
            static class Probe { public static float Run() => Dq.MaximumLength(12, new PwmTimer(100, 10, 60)); }
            """;
        var library = Library.Generated(Root);
        Build build = library.UsedBy(Source, SeenAs.ReferenceAssembly).AssertClean();
        Near.Equal(1e-6, (6 / Math.Sqrt(3), build.Run<float>(library.Image)));
    }
}

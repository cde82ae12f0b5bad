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

    [Theory]
    [InlineData("120, 240, 0", "B", "C", "A")]
    [InlineData("0, 240, 120", "A", "C", "B")]
    [InlineData("0, 240, 120", "A", "B", "C")]
    [InlineData("-30, 90, 210", "A", "B", "C")]
    [InlineData("150, 270, 30", "Ib", "Ic", "Ia")]
    public void Listed_phases_keep_their_letters(string angles, string first, string second, string third)
    {
        string prefix = first[..^1];
        string[] named = [.. "ABC".Select(letter => prefix + (prefix == "" ? letter : char.ToLowerInvariant(letter)))];
        string source = $$"""
            [Phases({{angles}}, RealTime = true)] partial record struct Listed(float {{first}}, float {{second}}, float {{third}});
            [Scaled(typeof(Listed), 2)] partial record struct Child(float U, float V, float W);
            static class Probe
            {
                public static float[] Run()
                {
                    var v = new Listed({{named[0]}}: 6, {{named[1]}}: 0, {{named[2]}}: -3);
                    PwmCounts counts = v.BottomClampedCounts(24, new PwmTimer(2400));
                    (Listed best, Child child) = (v.WithBestTwo(counts), Child.FromListed(v).WithBestTwo(counts));
                    return [counts.A, counts.B, counts.C, counts.Sector, best.{{named[0]}}, best.{{named[
                2
            ]}}, child.U, child.W];
                }
            }
            """;
        Assert.Equal([900, 300, 0, 1, 3, -3, 6, -6], Build.Of(source).Run<float[]>());
    }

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

using Transforms.Tests.CHeader;
using Target = Transforms.Tests.CHeader.Target;

namespace Transforms.Tests.RealTime;

/// <summary>Every function of a real-time header gives the bits of its C# twin.</summary>
public class HeaderTests
{
    private static readonly Lazy<Twins> Drives = new(() => new Twins(Declared.RealTimeDrives, calls: 200, band: 200));

    [SkippableFact]
    public void On_thousands_of_values_with_no_undefined_behaviour()
    {
        Tools.Require("gcc", "clang");
        string[] sanitized = ["-fsanitize=undefined,float-cast-overflow", "-fno-sanitize-recover=all"];
        var twins = new Twins(Declared.RealTimeDrives, calls: Sweep.Draws(8000), band: 4096);
        twins.AssertSameBits(Target.Host, Fuses.Both, [.. Twins.HostFusing, .. sanitized]);
        twins.AssertSameBits(Target.HostClang, Fuses.Nothing, "-O2", "-DTRANSFORMS_FMA=0");
    }

    [SkippableFact]
    public void On_a_Cortex_M0() => Drives.Value.AssertSameBits(Target.M0, Fuses.Nothing, "-O2");

    [SkippableTheory]
    [InlineData("-O2")]
    [ExhaustiveData("-Os")]
    public void On_a_Cortex_M4F(string level) => Drives.Value.AssertSameBits(Target.M4F, Fuses.Floats, level);

    [SkippableFact]
    public void In_fixed_point_on_an_AVR() =>
        new Twins(Declared.RealTimeDrives).AssertSameBits(Target.Avr, Fuses.Nothing, "-Os");

    [Fact]
    public void Only_a_real_time_header_has_the_timer_and_the_binary_angle()
    {
        string[] names =
        [
            "PwmTimer_Create(",
            "PwmTimer_CountF(",
            "SinCosF_FromBinaryAngle(",
            "Angles_BinaryFromEncoder(",
        ];
        (string plain, string realTime) = (
            Header.Of(Declared.Drive("float")).Text,
            Header.Of(Declared.RealTimeDrive("float")).Text
        );
        Assert.All(names, name => Assert.Equal((false, true), (plain.Contains(name), realTime.Contains(name))));
    }
}

namespace Transforms.Tests.CHeader;

/// <summary>Every function of a header gives the bits of its C# twin, on the host and on emulated cores.</summary>
public class SameBitsTests
{
    private const string AllNumbers = "float double short int";

    private static readonly string[] Sanitized =
    [
        "-fsanitize=undefined,float-cast-overflow",
        "-fno-sanitize-recover=all",
    ];
    private static readonly Lazy<Twins> Drives = new(() => new Twins(Declared.Drives));
    private static readonly Lazy<Twins> Trees = new(() => new Twins(Declared.Forest(seed: 7, AllNumbers, size: 10)));

    [SkippableTheory]
    [InlineData(0, "float float")]
    [ExhaustiveData(1, "double double")]
    [ExhaustiveData(2, "short short")]
    [ExhaustiveData(3, "int int")]
    [ExhaustiveData(4, AllNumbers)]
    public void Random_trees_on_the_host(int seed, string numbers)
    {
        Target.Host.Require();
        var twins = new Twins(Declared.Forest(seed, numbers, size: 10));
        twins.AssertSameBits(Target.Host, Fuses.Both, ["-O2", .. Twins.HostFusing]);
        twins.AssertSameBits(Target.Host, Fuses.Nothing, ["-O0", "-DTRANSFORMS_FMA=0", .. Sanitized]);
    }

    [SkippableFact]
    public void Every_member_on_thousands_of_values_with_no_undefined_behaviour()
    {
        Tools.Require("gcc", "clang");
        var twins = new Twins(Declared.Drives, calls: Sweep.Draws(8000), band: 4096);
        twins.AssertSameBits(Target.Host, Fuses.Both, [.. Twins.HostFusing, .. Sanitized]);
        twins.AssertSameBits(Target.HostClang, Fuses.Nothing, "-O2", "-DTRANSFORMS_FMA=0");
    }

    [SkippableFact]
    public void One_rounding_more_is_noticed()
    {
        Target.Host.Require();
        var failure = Assert.Throws<Xunit.Sdk.TrueException>(() =>
            Drives.Value.AssertSameBits(Target.Host, Fuses.Nothing, "-DTRANSFORMS_FMA=1")
        );
        Assert.Contains("Dqfloat_FromAbcfloat", failure.Message);
        Assert.DoesNotContain("Dqshort", failure.Message);
    }

    [SkippableTheory]
    [ExhaustiveData("-O0")]
    [InlineData("-O2")]
    public void On_a_Cortex_M0(string level) => AssertSameBits(Target.M0, Fuses.Nothing, level);

    [SkippableTheory]
    [InlineData("-O0")]
    [ExhaustiveData("-O2")]
    public void On_a_Cortex_M3(string level) => AssertSameBits(Target.M3, Fuses.Nothing, level);

    [SkippableTheory]
    [ExhaustiveData("-O0")]
    [InlineData("-O2")]
    public void On_a_Cortex_M4F(string level) => AssertSameBits(Target.M4F, Fuses.Floats, level);

    [SkippableTheory]
    [InlineData("-O0")]
    [InlineData("-O2")]
    public void In_fixed_point_on_an_AVR_whose_int_has_16_bits(string level)
    {
        Sweep.RequireExhaustive("It builds a program for every four functions");
        AssertSameBits(Target.Avr, Fuses.Nothing, level);
    }

    private static void AssertSameBits(Target target, Fuses fuses, string level)
    {
        target.Require();
        Drives.Value.AssertSameBits(target, fuses, level);
        if (Sweep.IsExhaustive)
        {
            Trees.Value.AssertSameBits(target, fuses, level);
        }
    }
}

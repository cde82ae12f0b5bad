using Transforms.Tests.CHeader;
using Target = Transforms.Tests.CHeader.Target;

namespace Transforms.Tests.Narrow;

/// <summary>The header's narrow kernels and angles, against C#.</summary>
public class NarrowHeaderTests
{
    // Between them, these routes take every way of lowering a narrow kernel.
    private static readonly string Source = Frames("short") + Frames("int");

    private static readonly Lazy<Twins> Both = new(() => new Twins(Source, calls: 400));

    [SkippableTheory]
    [InlineData("-O0")]
    [InlineData("-O2")]
    public void The_host_has_the_bits_of_CSharp_and_no_undefined_behaviour(string level) =>
        Both.Value.AssertSameBits(Target.Host, Fuses.Nothing, level, "-fsanitize=undefined", "-fno-sanitize-recover");

    [SkippableFact]
    public void A_Cortex_M0_has_the_bits_of_CSharp() => Both.Value.AssertSameBits(Target.M0, Fuses.Nothing, "-O2");

    [SkippableFact]
    public void A_Cortex_M3_has_the_bits_of_CSharp() => Both.Value.AssertSameBits(Target.M3, Fuses.Nothing, "-O2");

    [SkippableFact]
    public void An_AVR_with_its_16_bit_int_has_the_bits_of_CSharp()
    {
        Sweep.RequireExhaustive("It builds a program for every four functions");
        new Twins(Source, calls: 16).AssertSameBits(Target.Avr, Fuses.Nothing, "-Os");
    }

    [SkippableTheory]
    [InlineData("c", "-std=c99")]
    [InlineData("c++", "-std=c++11")]
    public void The_header_gives_no_warning(string language, string standard)
    {
        using var scratch = new Scratch();
        scratch.Write("frames.h", Header.Of(Source).Text);
        scratch.Write("user.c", "#include \"frames.h\"\n");
        foreach (Target target in new[] { Target.Host, Target.M0, Target.M4F })
        {
            Tools.Require(target.Compiler[0]);
            string[] options = [.. Tools.Warnings, "-x", language, standard, "-ffreestanding", "-O2", "-c", "user.c"];
            Tools.Run(scratch, [.. target.Compiler, .. options]).Succeeded();
        }
    }

    private static string Frames(string number) =>
        $"""
            [Phases(Narrow = true)]
            public partial record struct Sensors{number}({number} A, {number} B);
            [Park(typeof(Sensors{number}), Scaling.PowerVariant)]
            public partial record struct Dq{number}({number} D, {number} Q);
            [Park(typeof(Sensors{number}), Scaling.PowerInvariant, Harmonic = -5)]
            public partial record struct Fifth{number}({number} D, {number} Q);
            [Scaled(typeof(Dq{number}), 7.3)]
            public partial record struct Amplified{number}({number} D, {number} Q);

            """;
}

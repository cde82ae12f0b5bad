using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Transforms.Tests.Analysis;
using Transforms.Tests.CHeader;
using Target = Transforms.Tests.CHeader.Target;

namespace Transforms.Tests.Attitudes;

/// <summary>What is generated for attitudes in both languages, what is refused, and what the analyzers say.</summary>
public class GeneratedAttitudeTests
{
    private static readonly string Source = Places
        .Read("Tests/Suite/Attitudes/Frames.cs")
        .Replace("namespace Transforms.Tests.Attitudes;", "");
    private static readonly Lazy<Build> Built = new(() => Build.Of(Source).AssertClean());

    [Theory]
    [InlineData("ToEnu")]
    [InlineData("ToFlu")]
    [InlineData("RateToScene")]
    public void Another_convention_costs_the_same_nine_operations(string name)
    {
        string code = Regex.Replace(Built.Value.SourceOf(name), "//.*", "");
        Assert.Equal(
            (3, 6, 0),
            (Regex.Count(code, @" \* "), Regex.Count(code, @"Fused\."), Regex.Count(code, @" [-+] |= -"))
        );
    }

    [Fact]
    public void A_bad_declaration_gets_one_error_that_says_what_would_be_right() =>
        Matrices.DeclarationTests.AssertEachRefused(Input("Bad"), Source);

    [Fact]
    public void Every_way_to_name_and_to_place_an_attitude_compiles() => Build.Of(Input("Good"), Source).AssertClean();

    [Fact]
    public void Exactly_the_marked_lines_get_their_warnings() =>
        RuleTests.AssertMarked(Input("Warnings"), Build.Of(Input("Warnings"), Source).AssertClean().Analyze());

    [Fact]
    public async Task The_fix_for_a_missing_conversion_passes_the_attitude_in_scope()
    {
        const string Wrong = "class Pilot { Ned Go(Frd force, Camera.Attitude gimbal, Frd.Attitude craft) => force; }";
        Assert.Contains("force.ToNed(craft)", (await Fixer.Fix(Build.Of(Wrong, Source)))[0]);
    }

    [Fact]
    public void It_compiles_as_CSharp_7_3()
    {
        const string Old = """
            [Transforms.Cartesian] public partial struct Map { public float X, Y, Z; }
            [Transforms.Attitude(typeof(Map))] public partial struct Hull { public float X, Y, Z; }
            [Transforms.Rotation(typeof(Hull), Transforms.Axis.Z)] public partial struct Mast { public float X, Y; }
            """;
        SyntaxTree tree = CSharpSyntaxTree.ParseText(
            Old,
            Build.ParseOptions.WithLanguageVersion(LanguageVersion.CSharp7_3)
        );
        Assert.Contains(
            "struct Attitude",
            new Build(Build.Parse().RemoveAllSyntaxTrees().AddSyntaxTrees(tree)).AssertClean().SourceOf("Hull")
        );
    }

    [Theory]
    [InlineData(SeenAs.Compilation)]
    [InlineData(SeenAs.ReferenceAssembly)]
    public void An_attitude_serves_another_assembly(SeenAs way)
    {
        Library library = Library.Generated(Source);
        const string Use = """
            [Scaled(typeof(Flu), 1000)] public partial record struct Millimetres(float Front, float Left, float Up);
            public static partial class Probe
            {
                [Transform(From = typeof(Ned), To = typeof(Frd))] private static partial Quaternion Back(Frd.Attitude attitude);
                public static float[] Run() => [Millimetres.FromNed(new(0, 0, 2), Frd.Attitude.Identity).Up, Back(Frd.Attitude.FromWxyz(0.5f, 0.5f, 0.5f, 0.5f)).X];
            }
            """;
        Assert.Equal([-2000, -0.5f], library.UsedBy(Use, way).AssertClean().Run<float[]>(library.Image));
    }

    [SkippableFact]
    public void C_gives_the_same_bits()
    {
        Target.Host.Require();
        var twins = new Twins(Source, calls: 400, band: 256);
        twins.AssertSameBits(Target.Host, Fuses.Both, ["-O2", .. Twins.HostFusing]);

        // libgcc's double for a Cortex-M3 rounds 1 − x wrongly where x is near 2⁻³³.
        twins.AssertSameBits(Target.M0, Fuses.Nothing, "-O2");
    }

    [SkippableTheory]
    [InlineData("gcc -std=c99")]
    [InlineData("clang++ -x c++ -std=c++11")]
    [ExhaustiveData("arm-none-eabi-gcc -std=c99 -mcpu=cortex-m4 -mfpu=fpv4-sp-d16 -mfloat-abi=hard")]
    [ExhaustiveData("avr-gcc -std=c99 -mmcu=atmega2560")]
    public void The_header_compiles_with_no_warning(string compiler)
    {
        Header header = Header.Of(
            Source + Input("Good").Replace("using Pose = Frd.Attitude;", "").Replace("Pose", "Frd.Attitude"),
            prefix: "nav_",
            fieldPrefix: "m_"
        );
        Assert.DoesNotMatch(@"[^\n -~]|u[0-9A-F]{4}|.{121,}", Header.Of(Source).Text);
        new CCompiler(compiler).Compile(header, "#include \"frames.h\"\nint main(void) { return 0; }\n").Succeeded();
    }

    [SkippableFact]
    public void A_real_time_attitude_needs_no_double_and_no_C_library_on_an_M4F()
    {
        Target.M4F.Require();
        using var scratch = new Scratch();
        scratch.Write("frames.h", Header.Of(Source).Text);
        scratch.Write(
            "step.c",
            """
            #include "frames.h"
            float step(Board force, float yaw, float w)
            { return Board_ToGround(force, Board_Attitude_FromYawPitchRoll(yaw, w, w)).X + Board_Attitude_ToYawPitchRoll(Board_Attitude_FromWxyz(w, yaw, w, w)).Roll; }
            """
        );
        Tools.Run(scratch, [.. Target.M4F.Compiler, "-O2", "-c", "step.c"]).Succeeded();
        Assert.Equal("", Tools.Run(scratch, "arm-none-eabi-nm", "-u", "step.o").Succeeded());
    }

    [SkippableFact]
    public void The_C_of_the_manual_prints_what_it_says()
    {
        string program = Regex
            .Match(Places.Read("docs/attitudes.md"), "```c\n(.*?)```", RegexOptions.Singleline)
            .Groups[1]
            .Value;
        Assert.Equal(
            Regex.Match(program, "// prints (.*\n)").Groups[1].Value,
            Target.Host.Run(Header.Of(Source), program)
        );
    }

    private static string Input(string name) => Places.Read($"Tests/Suite/Attitudes/Inputs/{name}.cs");
}

using static Transforms.Tests.CHeader.Toolchains;

namespace Transforms.Tests.CHeader;

/// <summary>Each compiler generates code for every public function, for each processor, with no warning.</summary>
public class MatrixTests
{
    // An ARM11 has SSAT and a floating-point unit, and Thumb-1 can reach neither. It is not optimised here, since clang 14
    // then crashes on any saturating sum of two int16_t, with or without the header.
    private const string Arm11InThumb1 = ClangArm + " -mcpu=arm1176jzf-s -mthumb -mfloat-abi=softfp";

    [SkippableTheory]
    [InlineData("gcc")]
    [ExhaustiveData("clang")]
    [InlineData("tcc")]
    [ExhaustiveData(NotGnu)]
    [ExhaustiveData(GccArm + M0)]
    [ExhaustiveData(GccArm + M3)]
    [InlineData(GccArm + M4F)]
    [ExhaustiveData(GccArm + M7)]
    [ExhaustiveData(GccArm + M23)]
    [ExhaustiveData(GccArm + M33)]
    [InlineData(ClangArm + M0)]
    [ExhaustiveData(ClangArm + M4F)]
    [ExhaustiveData(ClangArm + M7)]
    [ExhaustiveData(ClangArm + M23)]
    [ExhaustiveData(ClangArm + M33)]
    [ExhaustiveData(ClangArm + " -mcpu=cortex-m4 -mfloat-abi=soft")]
    [ExhaustiveData(ClangArm + " -mcpu=arm7tdmi -mthumb")]
    [ExhaustiveData(GccRiscV + Rv32imac)]
    [InlineData(GccRiscV + Rv32imafc)]
    [ExhaustiveData(GccRiscV + Rv64gc)]
    [ExhaustiveData(ClangRiscV32 + Rv32imac)]
    [ExhaustiveData(ClangRiscV32 + Rv32imafc)]
    [ExhaustiveData(ClangRiscV64 + Rv64gc)]
    [InlineData(Avr)]
    [ExhaustiveData("clang --target=avr -mmcu=atmega328p -isystem /usr/lib/avr/include -Wno-avr-rtlib-linking-quirks")]
    [ExhaustiveData(Xtensa)]
    public void Real_time_float_and_Q15_optimised(string compiler) =>
        AssertCompiles($"{compiler}{C99} -O2", Motors.Of("Rtfloat"), Motors.Of("Rtshort"));

    [SkippableTheory]
    [ExhaustiveData("gcc" + Cpp11)]
    [InlineData("clang" + C99)]
    [ExhaustiveData("tcc")]
    [ExhaustiveData(NotGnu + Cpp11)]
    [InlineData(GccArm + M0 + Cpp11)]
    [ExhaustiveData(GccArm + M7 + C99)]
    [ExhaustiveData(ClangArm + M4F + Cpp11)]
    [ExhaustiveData(ClangArm + M23 + C99)]
    [ExhaustiveData(Arm11InThumb1 + C99)]
    [ExhaustiveData(GccRiscV + Rv32imac + C99)]
    [ExhaustiveData(ClangRiscV64 + Rv64gc + C99)]
    [ExhaustiveData(Avr + Cpp11)]
    [ExhaustiveData(Xtensa + C99)]
    public void Every_number_type_unoptimised(string compiler) => AssertCompiles(compiler + " -O0", Motors.All);

    [SkippableTheory]
    [ExhaustiveData("gcc" + C99 + " -Ofast")]
    [ExhaustiveData("clang" + Cpp11 + " -O2 -ffast-math")]
    [ExhaustiveData(GccArm + M0 + C99 + " -Os -ffast-math")]
    [InlineData(GccArm + M4F + Cpp11 + " -Ofast")]
    [ExhaustiveData(GccArm + M7 + C99 + " -O1 -ffinite-math-only")]
    [InlineData(ClangArm + M0 + C99 + " -O3 -ffast-math")]
    [ExhaustiveData(ClangArm + M4F + C99 + " -O2 -ffinite-math-only")]
    [ExhaustiveData(ClangArm + M33 + Cpp11 + " -Oz -ffinite-math-only")]
    [ExhaustiveData(GccRiscV + Rv32imafc + C99 + " -O1 -ffast-math")]
    [ExhaustiveData(ClangRiscV32 + Rv32imac + Cpp11 + " -O3 -ffast-math")]
    [ExhaustiveData(Avr + Cpp11 + " -Os -ffast-math")]
    [ExhaustiveData(NotGnu + C99 + " -O2 -D_M_FP_FAST")]
    public void Real_time_float_and_double_with_fast_math(string compiler) =>
        AssertCompiles(compiler, Motors.Of("Rtfloat Rtdouble"));

    private static void AssertCompiles(string compiler, params Header[] headers)
    {
        foreach (Header header in headers)
        {
            new CCompiler(compiler + " -Wundef").Compile(header, Callers.Of(header)).Succeeded();
        }
    }
}

namespace Transforms.Tests.CHeader;

/// <summary>Where the header's bits may differ from C#'s, it keeps its error bounds and its safe duties.</summary>
public class BoundsTests
{
    private static readonly Lazy<Header> InFloat = new(() => HeaderOf("float"));
    private static readonly Lazy<Header> InDouble = new(() => HeaderOf("double"));

    public static TheoryData<string> FastMath
    {
        get
        {
            string fusing = string.Concat(Twins.HostFusing.Select(option => " " + option));
            string[] compilers =
            [
                "gcc -O2",
                "gcc -Ofast",
                "gcc -Ofast" + fusing,
                "gcc -Os -ffast-math" + fusing,
                "gcc -O2 -ffinite-math-only",
                "gcc -O2 -funsafe-math-optimizations",
                "clang -Ofast",
                "clang -Ofast" + fusing,
                "clang -Ofast -DTRANSFORMS_FMA=1",
                "clang -O2 -ffinite-math-only" + fusing,
                "clang -O2 -funsafe-math-optimizations -fno-honor-nans -DTRANSFORMS_FAST_MATH",
            ];
            return [.. Sweep.Sample(compilers.Distinct(), count: 2)];
        }
    }

    [SkippableTheory]
    [MemberData(nameof(FastMath))]
    public void Under_fast_math_on_the_host(string compiler)
    {
        Target target = Target.Host with { Compiler = compiler.Split(' ') };
        AssertBounds(Record(target, "float", rounds: Sweep.Draws(8000)));
        AssertBounds(Record(target, "double", rounds: Sweep.Draws(4000)));
    }

    [SkippableTheory]
    [InlineData("-Ofast", "float")]
    [ExhaustiveData("-Os -ffast-math", "float")]
    [ExhaustiveData("-O2 -ffinite-math-only", "float")]
    [ExhaustiveData("-Ofast", "double")]
    public void Under_fast_math_on_a_Cortex_M4F(string options, string number) =>
        AssertBounds(Record(Target.M4F, number, rounds: Sweep.Draws(2000), options.Split(' ')));

    [SkippableFact]
    public void Under_fast_math_on_a_Cortex_M0() =>
        AssertBounds(Record(Target.M0, "float", rounds: Sweep.Draws(1000), "-Ofast"));

    [SkippableTheory]
    [ExhaustiveData("-Os")]
    [InlineData("-Os -ffast-math")]
    public void On_an_AVR_whose_fmaf_rounds_twice(string options) =>
        AssertBounds(Record(Target.Avr, "float", rounds: 300, options.Split(' ')));

    [SkippableTheory]
    [InlineData("float")]
    [InlineData("double")]
    public void Duties_are_safe_where_denormals_are_flushed(string number) =>
        Record(Target.Host, number, rounds: Sweep.Draws(8000), "-Ofast", "-DFLUSHES=1")
            .ForEach(round => round.AssertSafe());

    [SkippableFact]
    public void Duties_are_safe_in_the_longer_arithmetic_of_an_x87()
    {
        Skip.IfNot(System.Runtime.Intrinsics.X86.X86Base.IsSupported, "This host has no x87.");
        Record(Target.Host, "float", rounds: Sweep.Draws(8000), "-O2", "-mfpmath=387")
            .ForEach(round => round.AssertSafe());
        Record(Target.Host, "double", rounds: Sweep.Draws(4000), "-O2", "-mfpmath=387")
            .ForEach(round => round.AssertSafe());
    }

    [SkippableFact]
    public void Angles_and_float_duties_need_no_telling_of_fast_math()
    {
        List<RecordedRound> rounds = Record(
            Target.HostClang,
            "float",
            rounds: Sweep.Draws(4000),
            "-O2",
            "-ffast-math",
            "-fhonor-infinities"
        );
        rounds.ForEach(round => round.AssertAngles());
        rounds.ForEach(round => round.AssertSafe());
    }

    [SkippableFact]
    public void Fast_math_that_the_header_is_not_told_of_is_noticed()
    {
        List<RecordedRound> rounds = Record(
            Target.HostClang,
            "float",
            rounds: 400,
            "-O2",
            "-fno-honor-nans",
            "-fno-honor-infinities",
            "-U__FINITE_MATH_ONLY__"
        );
        Assert.Throws<Xunit.Sdk.FailException>(() => AssertBounds(rounds));
    }

    private static Header HeaderOf(string number) =>
        Header.Of(
            $"""
            [Phases(RealTime = true)] public partial record struct Abc({number} A, {number} B, {number} C);
            [Park(typeof(Abc), Scaling.PowerVariant)] public partial record struct Dq({number} D, {number} Q);
            """
        );

    private static List<RecordedRound> Record(Target target, string number, int rounds, params string[] options)
    {
        bool isDouble = number == "double";
        string output = target.Run(
            (isDouble ? InDouble : InFloat).Value,
            Places.Read("Tests/Suite/CHeader/Inputs/recorded.c"),
            [$"-DROUNDS={rounds}", $"-DIS_DOUBLE={(isDouble ? 1 : 0)}", .. options]
        );
        List<RecordedRound> recorded = [.. RecordedRound.In(output, isDouble)];
        Assert.Equal(rounds, recorded.Count);
        return recorded;
    }

    private static void AssertBounds(List<RecordedRound> rounds)
    {
        foreach (RecordedRound round in rounds)
        {
            round.AssertSafe();
            round.AssertAngles();
            round.AssertKernels();
            round.AssertGeometry();
            round.AssertModulators();
        }
    }
}

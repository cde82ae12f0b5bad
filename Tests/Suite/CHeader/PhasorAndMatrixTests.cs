using static Transforms.Tests.Matrices.GeneratedMatrixTests;

namespace Transforms.Tests.CHeader;

public class PhasorAndMatrixTests
{
    [SkippableFact]
    public void C_gives_the_same_bits()
    {
        Target.Host.Require();
        var twins = new Twins(Source, calls: 400, band: 256);
        twins.AssertSameBits(Target.Host, Fuses.Both, ["-O2", .. Twins.HostFusing]);
        twins.AssertSameBits(Target.M3, Fuses.Nothing, "-O2");
    }

    [SkippableFact]
    public void Cpp_has_the_operators()
    {
        Header header = Header.Of(Source, prefix: "grid_", fieldPrefix: "m_");
        const string Program = """
            #include "frames.h"
            void put(const char *text);
            int main()
            {
                const grid_TransformsComplex j = { 0, 1 };
                const grid_Line line = { { 3, 0 }, { 0, 1 }, { 0, 2 } };
                const grid_Sequence current = { { 1, 0 }, { 2, 0 }, { 4, 0 } };
                const grid_Sequence drop = (line + line) * (j * current) / j;
                const grid_Inductance inductance = { 2, 3 };
                const grid_Dq vector = { 5, 7 };
                const bool agrees = drop.m_Zero.Real == 6 && drop.m_Negative.Imaginary == 16 && (2 * inductance * vector).m_Q == 42;
                put(agrees ? "agrees" : "differs");
                return 0;
            }

            """;
        Target host = Target.Host with { Compiler = ["g++", "-x", "c++", "-std=c++11", .. Tools.Warnings] };
        Assert.Equal("agrees", host.Run(header, Program));
    }
}

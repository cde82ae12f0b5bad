namespace Transforms.Tests.CHeader;

/// <summary>
/// With a fused multiply-add, the header finds in floats and integers what C# computes in double. Here each core checks
/// that against its compiler's own double, at the rounding ties that random inputs all but never meet.
/// </summary>
public class FloatHelperTests
{
    private const string Program = """
        #include <math.h>
        #include "frames.h"
        void put(const char *text);

        #define CHECK(got, expected) if (!same(got, expected)) failure = #got
        #define PI 3.141592653589793
        static const char *failure;

        static int same(float left, float right)
        {
            return trf_bits_f32(left) == trf_bits_f32(right) || (isnan(left) && isnan(right));
        }

        static uint32_t draw(void)
        {
            static uint64_t state = 1;
            state = state * 6364136223846793005u + 1442695040888963407u;
            return (uint32_t)(state >> 32);
        }

        static float sign(void) { return draw() & 1 ? -1.0f : 1.0f; }

        /* Of either sign, in one of some binades. */
        static float number(int lowest, uint32_t binades)
        {
            const float fraction = trf_from_bits_f32(0x3F800000 | draw() >> 9);
            return ldexpf(sign() * fraction, lowest + (int)(draw() % binades));
        }

        static float any(void)
        {
            const float edges[] = { 0, 1, FLT_MIN, FLT_MAX, INFINITY, NAN };
            return draw() % 4 ? number(-150, 278) : sign() * edges[draw() % 6];
        }

        static float nudged(float value) { return trf_from_bits_f32(trf_bits_f32(value) + draw() % 5 - 2); }

        static float length(double x, double y, double z) { return (float)sqrt(x * x + y * y + z * z); }

        static void check_vector(float x, float y, float z)
        {
            CHECK(trf_length3_f32(x, y, z), length(x, y, z));
            CHECK(trf_length3_f32(z, x, y), length(z, x, y));
            CHECK(trf_length3_f32(y, z, x), length(y, z, x));

            const float size = length(x, y, z), maximum = nudged(size), factor = size <= maximum ? 1 : maximum / size;
            if (maximum > 0 && factor >= FLT_MIN)
            {
                float limited[3];
                trf_limit3_f32(x, y, z, maximum, &limited[0], &limited[1], &limited[2]);
                CHECK(limited[0], x * factor);
                CHECK(limited[1], y * factor);
                CHECK(limited[2], z * factor);
            }
        }

        static void check_at_any_scale(float x, float y, float z)
        {
            const float scale = ldexpf(1, (int)(draw() % 100) - 70);
            check_vector(sign() * x * scale, sign() * y * scale, sign() * z * scale);
        }

        /* Each component takes nearly all that is left of the square of a number halfway between two floats. */
        static void check_near_ties(void)
        {
            const double middle = (0x800000 | draw() >> 9) + 0.5;
            const float x = (float)(middle - 0.5 - (draw() >> 9 >> draw() % 32));
            const double rest = middle * middle - (double)x * x;
            const float y = (float)sqrt(rest);
            const float less = trf_from_bits_f32(trf_bits_f32(y) - 1 - (draw() >> 8 >> draw() % 32));
            check_at_any_scale(x, y, 0);
            check_at_any_scale(x, less, (float)sqrt(rest - (double)less * less));
        }

        /* Many of these Pythagorean triples have an odd hypotenuse of 25 bits. */
        static void check_exact_ties(void)
        {
            const int32_t m = 3500 + (int32_t)(draw() % 1200), n = 1000 + (int32_t)(draw() % 1500);
            check_at_any_scale((float)(m * m - n * n), (float)(2 * m * n), draw() & 1 ? 0 : number(-10, 12));
        }

        static void check_units(SinCosF got, double angle, double unitsPerTurn)
        {
            const double withinTurn = fmod(angle, unitsPerTurn), quarters = rint(withinTurn / (unitsPerTurn / 4));
            const double rest = (withinTurn - quarters * (unitsPerTurn / 4)) * (2 * PI / unitsPerTurn);
            const SinCosF expected = trf_sincos_f32((uint32_t)(int32_t)quarters, (float)rest);
            CHECK(got.Sin, expected.Sin + 0.0f);
            CHECK(got.Cos, expected.Cos + 0.0f);
        }

        static void check_angle(float angle)
        {
            check_units(SinCosF_FromDegrees(angle), angle, 360);
            check_units(SinCosF_FromTurns(angle), angle, 1);
            CHECK(Angles_WrapF(angle), fabsf(angle) <= (float)PI ? angle : (float)Angles_Wrap(angle));
        }

        static void check_encoder(int32_t count, int32_t turn, int32_t pairs)
        {
            const int64_t forward = ((int64_t)count * pairs % turn + turn) % turn;
            const double electrical = (double)(2 * forward >= turn ? forward - turn : forward);
            CHECK(Angles_FromEncoderF(count, turn, pairs), (float)(2 * electrical / turn * PI));
        }

        int main(void)
        {
            check_encoder(15005, 33452, 1); /* Two of the few counts that floats alone would round the wrong way. */
            check_encoder(12797, 43877, 1);
            for (uint32_t round = 0; round < ROUNDS && !failure; round++)
            {
                check_vector(any(), any(), any());
                check_at_any_scale(number(20, 4), number(20, 4), round & 1 ? 0 : number(20, 4));
                check_near_ties();
                check_exact_ties();
                check_angle(number(-150, 278));
                check_angle(number(-4, 26));
                check_angle(nudged((float)((1 + (draw() >> 13 >> draw() % 19)) * PI)));
                check_angle(nudged(sign() * 45 * (float)(1 + draw() % 1000)));
                check_encoder((int32_t)draw(), 1 + (int32_t)(draw() >> 2 >> draw() % 30), (int32_t)(draw() % 41) - 20);
                check_encoder((int32_t)draw(), INT32_C(1) << round % 31, 7);
            }
            put(failure ? failure : "exact");
            put("\n");
            return 0;
        }
        """;

    private static readonly Lazy<Header> Drives = new(() =>
        Header.Of(Declared.Drive("float") + Declared.Drive("double"))
    );

    [SkippableFact]
    public void On_the_host_with_no_undefined_behaviour() =>
        AssertExact(
            Target.Host,
            rounds: Sweep.Draws(500_000),
            ["-O2", .. Twins.HostFusing, "-fsanitize=undefined,float-cast-overflow", "-fno-sanitize-recover=all"]
        );

    [SkippableTheory]
    [InlineData("-DTRANSFORMS_FMA=0")]
    [InlineData("-DTRANSFORMS_FMA=1")]
    public void On_the_host_with_no_fused_instruction(string option) =>
        AssertExact(Target.Host, rounds: 50_000, "-O2", option);

    [SkippableTheory]
    [InlineData("-O2")]
    [InlineData("-Os")]
    public void On_a_Cortex_M4F(string level) => AssertExact(Target.M4F, rounds: Sweep.Draws(5_000), level);

    private static void AssertExact(Target target, int rounds, params string[] options) =>
        Assert.Equal("exact\n", target.Run(Drives.Value, Program, [$"-DROUNDS={rounds}", .. options]));
}

namespace Transforms.Tests.CHeader;

/// <summary>
/// The header's integer roots and quotients start from estimates, in ways that differ by core. Here each core checks
/// them against its compiler's own 64-bit arithmetic, at the inputs where an estimate is most likely to be 1 off.
/// </summary>
public class IntegerHelperTests
{
    private const string Program = """
        #include <stdint.h>
        #if defined(PLAIN_C)
        #undef __GNUC__
        #endif
        #include "frames.h"
        void put(const char *text);

        #define CHECK(condition) if (!(condition)) failure = #condition
        static const char *failure;

        static uint32_t draw(void)
        {
            static uint64_t state = 1;
            state = state * 6364136223846793005u + 1442695040888963407u;
            return (uint32_t)(state >> 32);
        }

        /* Of any magnitude, and often next to a power of two or to a multiple of 2^16. */
        static uint32_t number(void)
        {
            const uint32_t bits = draw(), shift = draw() % 32, near = draw() % 3 - 1;
            switch (draw() % 4)
            {
            case 0: return (UINT32_C(2) << shift) + near;
            case 1: return (bits << 16) + near;
            case 2: return bits >> shift;
            default: return bits;
            }
        }

        static int is_root(uint64_t root, uint64_t square)
        {
            return root * root <= square && square - root * root <= 2 * root;
        }

        static int64_t share(int64_t voltage, int64_t range, int point)
        {
            const uint64_t size = (uint64_t)(voltage < 0 ? -voltage : voltage) << (point - 1);
            const int64_t rounded = range == 0 ? 0 : (int64_t)((size + (uint64_t)range / 2) / (uint64_t)range);
            return voltage < 0 ? -rounded : rounded;
        }

        static void check_products(uint32_t left, uint32_t right)
        {
            CHECK(trf_product_i64(left, right) == (uint64_t)left * right);
            CHECK(trf_multiply_long((int32_t)left, (int32_t)right) == (int64_t)(int32_t)left * (int32_t)right);
        }

        static void check_roots(uint64_t square)
        {
            CHECK(is_root(trf_root_i32((uint32_t)square), (uint32_t)square));
            CHECK(square > UINT64_C(3) << 62 || is_root(trf_root_i64(square), square));
        }

        static void check_quotients(uint32_t quotient, uint32_t divisor, int isLast)
        {
            const uint32_t shortQuotient = quotient >> 16, shortDivisor = (divisor & 0xFFFF) + 1;
            const uint32_t shortDividend = shortQuotient * shortDivisor + (isLast ? shortDivisor - 1 : 0);
            const uint64_t dividend = (uint64_t)quotient * divisor + (isLast ? divisor - 1 : 0);
            CHECK(trf_quotient_i32(shortDividend, shortDivisor) == shortQuotient);
            CHECK(divisor == 0 || trf_quotient_i64(dividend, divisor) == quotient);
        }

        static void check_shares(int64_t range)
        {
            const int64_t voltages[] = { -range, 2 * range, number() % (range + 1), -(number() % (range + 1)) };
            for (int index = 0; index < 4; index++)
            {
                const int64_t voltage = voltages[index];
                CHECK(trf_share_i64(voltage, range) == share(voltage, range, 31));
                CHECK(range > 65536 || trf_share_i32((int32_t)voltage, (int32_t)range) == share(voltage, range, 15));
            }
        }

        int main(void)
        {
            for (uint32_t round = 0; round < ROUNDS && !failure; round++)
            {
                const uint64_t root = number(), shortRoot = round & 0xFFFF;
                check_products(number(), number());
                check_roots(root * root);
                check_roots(root * root - 1);
                check_roots(shortRoot * shortRoot);
                check_roots(shortRoot * shortRoot - 1);
                check_roots(root * number());
                check_quotients(number() % (UINT32_C(3) << 30), number(), round & 1);
                check_quotients(UINT32_C(3) << 30, number(), 0);
                check_shares(number());
                check_shares((int64_t)shortRoot + 1);
                check_shares(INT64_C(1) << (round % 33)); /* Only large powers of two have ties. */
            }
            put(failure ? failure : "exact");
            put("\n");
            return 0;
        }
        """;

    private static readonly Lazy<Header> Drives = new(() => Header.Of(Declared.Drive("short") + Declared.Drive("int")));

    [SkippableTheory]
    [InlineData("-O2")]
    [InlineData("-DPLAIN_C")]
    public void On_the_host_with_no_undefined_behaviour(string option) =>
        AssertExact(Target.Host, rounds: 300_000, option, "-fsanitize=undefined", "-fno-sanitize-recover=all");

    [SkippableTheory]
    [InlineData("-O2")]
    [ExhaustiveData("-Os")]
    public void On_a_Cortex_M0(string level) => AssertExact(Target.M0, rounds: 1 << 16, level);

    [SkippableFact]
    public void On_a_Cortex_M4F() => AssertExact(Target.M4F, rounds: 1 << 16, "-O2");

    [SkippableFact]
    public void On_an_AVR_whose_int_has_16_bits() => AssertExact(Target.Avr, rounds: 300, "-Os");

    private static void AssertExact(Target target, int rounds, params string[] options) =>
        Assert.Equal("exact\n", target.Run(Drives.Value, Program, [$"-DROUNDS={rounds}", .. options]));
}

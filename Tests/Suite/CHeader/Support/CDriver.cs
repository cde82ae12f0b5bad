using System.Globalization;

namespace Transforms.Tests.CHeader;

/// <summary>Writes the C program that calls each function many times, and prints a hash of its results.</summary>
internal sealed class CDriver(Prototypes header, Arguments arguments, int calls)
{
    private static readonly Dictionary<string, int> Widths = new()
    {
        ["float"] = 32,
        ["double"] = 64,
        ["int16_t"] = 16,
        ["int32_t"] = 32,
        ["int64_t"] = 64,
    };

    public string Write(IReadOnlyList<Prototype> functions)
    {
        IEnumerable<string> numbers = Widths.Keys.Where(number =>
            number.EndsWith("_t", StringComparison.Ordinal) || functions.Any(each => header.Touches(each, number))
        );
        return $$"""
            #include <string.h>
            #include "frames.h"
            void put(const char *text);
            static uint32_t state, hash, call;
            #ifndef ANY_ZERO
            #define ANY_ZERO 0
            #endif

            static __attribute__((noinline)) uint32_t pick(void)
            {
                const uint32_t band = {{arguments.Band}};
                state = state * {{Arguments.Multiplier}}UL + {{Arguments.Increment}}UL;
                return call % 4 == 3 ? (state >> 16) % (3 * band) : call % 4 * band + (state >> 16) % band;
            }

            static __attribute__((noinline)) void mix(uint64_t bits)
            {
                hash = ((hash << 5 | hash >> 27) ^ (uint32_t)bits) * {{Arguments.Multiplier}}UL + (uint32_t)(bits >> 32);
            }

            static __attribute__((noinline)) void run(void (*function)(void))
            {
                char digits[] = "00000000\n";
                state = hash = 1;
                for (call = 0; call < {{calls}}; call++) function();
                for (int place = 0; place < 8; place++) digits[7 - place] = "0123456789ABCDEF"[(hash >> 4 * place) & 15];
                put(digits);
            }

            {{string.Join("\n", numbers.Select(Number))}}
            {{string.Join("\n", functions.Select(Caller))}}

            int main(void)
            {
                {{string.Join("\n", functions.Select(function => $"run(call_{function.Name});"))}}
                return 0;
            }

            """;
    }

    // Which NaN a processor makes is its own affair, so all count as one. Fast math is not held to the sign of zero.
    private string Number(string type)
    {
        int width = Widths[type];
        IEnumerable<string> table = arguments.Tables[type].Select(bits => Hex(bits, width));
        return $$"""
            static const uint{{width}}_t table_{{type}}[] = { {{string.Join(",", table)}} };
            static __attribute__((noinline)) {{type}} next_{{type}}(void)
            {
                {{type}} value;
                memcpy(&value, &table_{{type}}[pick()], sizeof value);
                return value;
            }
            static __attribute__((noinline)) void mix_{{type}}({{type}} value)
            {
                int{{width}}_t bits;
                memcpy(&bits, &value, sizeof bits);
                {{(type.Contains('_') ? "" : Canonical(width))}}
                mix((uint64_t)(int64_t)bits);
            }
            """;
    }

    private static string Canonical(int width) =>
        $"""
            volatile int{width}_t size = bits;
            size &= INT{width}_MAX;
            bits = size > {(width == 32 ? "0x7F800000" : "0x7FF0000000000000")} ? 1 : size == 0 && ANY_ZERO ? 0 : bits;
            """;

    private static string Hex(long bits, int width) =>
        "0x" + ((ulong)bits & (ulong.MaxValue >> (64 - width))).ToString("X", CultureInfo.InvariantCulture);

    private string Caller(Prototype function)
    {
        IEnumerable<string> names = function.Parameters.Select((_, index) => $"p{index}");
        IEnumerable<string> mixed = header.Fields.Contains(function.Result)
            ? header.NumbersOf(function.Result).Select(field => $"mix_{field.Type}(result.{field.Name});")
            : [$"mix_{function.Result}(result);"];
        return $$"""
            static void call_{{function.Name}}(void)
            {
                {{string.Join(" ", function.Parameters.Zip(names, Argument))}}
                {{function.Result}} result = {{function.Name}}({{string.Join(", ", names)}});
                {{string.Join(" ", mixed)}}
            }
            """;
    }

    private string Argument(string type, string name)
    {
        IEnumerable<string> fields = header
            .NumbersOf(type)
            .Select(field => $" {name}.{field.Name} = next_{field.Type}();");
        return type switch
        {
            "Axis" => $"Axis {name} = (Axis)(pick() % 2);",
            "PwmTimer" => $"int32_t {Count("period")}, {Count("lowest")}, {Count("margin")}; "
                + $"PwmTimer {name} = PwmTimer_Create(period, lowest >> 3, period - (margin >> 3));",
            _ when Prototypes.IsSinCos(type) =>
                $"{type} {name} = {type}_{Prototypes.FactoryOf(type)}(next_{Prototypes.AngleOf(type)}());",
            _ when fields.Any() => $"{type} {name};{string.Concat(fields)}",
            _ => $"{type} {name} = next_{type}();",
        };

        static string Count(string local) => $"{local} = (uint16_t)next_int16_t()";
    }
}

using System.Globalization;
using Transforms.Tests.CHeader;
using Target = Transforms.Tests.CHeader.Target;

namespace Transforms.Tests.Narrow;

/// <summary>
/// One step of a current loop, from the header, as a function of its own at -O2: the sine and cosine of an angle,
/// two currents to d and q, and d and q back to α and β. Its instructions run from its entry to its return.
/// </summary>
/// <param name="Keyword">The number type in C#.</param>
/// <param name="Number">The number type in C.</param>
/// <param name="SinCos">The angle type.</param>
internal sealed record ControlStep(string Keyword, string Number, string SinCos)
{
    private const int Calls = 64;

    private static readonly string[] Options = ["-O2", "-ffunction-sections", "-fdata-sections", "-Wl,--gc-sections"];

    public static ControlStep Named(string name) =>
        name switch
        {
            "float" => new("float", "float", "SinCosF"),
            "Q15" => new("short", "int16_t", "SinCosQ15"),
            "Q31" => new("int", "int32_t", "SinCosQ31"),
            "Narrow Q15" => new("short", "int16_t", "NarrowSinCosQ15"),
            "Narrow Q31" => new("int", "int32_t", "NarrowSinCosQ31"),
            _ => throw new ArgumentException($"There is no step in {name}.", nameof(name)),
        };

    private bool IsFloat => Keyword == "float";

    private string Frames =>
        $"""
            [Phases(Narrow = {(SinCos.StartsWith("Narrow", StringComparison.Ordinal) ? "true" : "false")})]
            public partial record struct Sensors({Keyword} A, {Keyword} B);
            [Clarke(typeof(Sensors), Scaling.PowerVariant)]
            public partial record struct Stator({Keyword} Alpha, {Keyword} Beta);
            [Park(typeof(Stator))]
            public partial record struct Dq({Keyword} D, {Keyword} Q);
            """;

    private string Step =>
        $$"""
            #include "frames.h"

            __attribute__((noipa)) void step({{Number}} a, {{Number}} b, {{Number}} angle, {{Number}} results[4])
            {
                const {{SinCos}} rotor = {{SinCos}}_{{(IsFloat ? "FromRadians" : "FromBinaryAngle")}}(angle);
                const Dq current = Dq_FromSensors((Sensors){ .A = a, .B = b }, rotor);
                const Stator back = Dq_ToStator(current, rotor);
                results[0] = current.D;
                results[1] = current.Q;
                results[2] = back.Alpha;
                results[3] = back.Beta;
            }

            """;

    /// <summary>The mean instructions of a call, and the bytes of code and tables, library routines included.</summary>
    public (double Instructions, int Bytes) Measure(Target core)
    {
        using var scratch = new Scratch();
        Header header = Header.Of(Frames);
        IReadOnlyList<string> trace = core.Trace(scratch, core.Compile(scratch, header, Step + Caller(), Options));
        return ((double)CountInsideCalls(trace) / Calls, MeasureSize(scratch, core));
    }

    private static int CountInsideCalls(IReadOnlyList<string> trace)
    {
        int calls = 0;
        int instructions = 0;
        bool isInside = false;
        foreach (string function in trace)
        {
            bool enters = !isInside && function == "step";
            isInside = enters || (isInside && function != "main");
            calls += enters ? 1 : 0;
            instructions += isInside ? 1 : 0;
        }

        Assert.Equal(Calls, calls);
        return instructions;
    }

    // A program that starts at the step holds only what the step needs.
    private int MeasureSize(Scratch scratch, Target core)
    {
        scratch.Write("step.c", Step);
        string[] alone = ["step.c", "-nostdlib", "-lm", "-lc", "-lgcc", "-Wl,--entry=step", "-o", "step.elf"];
        Tools.Run(scratch, [.. core.Compiler, .. Options, .. alone]).Succeeded();

        string figures = Tools.Run(scratch, "arm-none-eabi-size", "step.elf").Succeeded().Split('\n')[1];
        string total = figures.Split('\t')[3];
        return int.Parse(total, CultureInfo.InvariantCulture);
    }

    /// <summary>Angles all around the circle, and currents over the whole range, so that some results saturate.</summary>
    private string Caller()
    {
        var random = new Random(16);
        string Call(int index)
        {
            double halfTurns = (2.0 * (index + random.NextDouble()) / Calls) - 1;
            string angle = Literal(IsFloat ? halfTurns * Math.PI : halfTurns);
            return $"{{ {Literal(random.Within(1))}, {Literal(random.Within(1))}, {angle} }}";
        }

        return $$"""
            static const {{Number}} inputs[][3] = { {{string.Join(", ", Enumerable.Range(0, Calls).Select(Call))}} };

            int main(void)
            {
                {{Number}} results[4];
                for (int call = 0; call < {{Calls}}; call++)
                {
                    step(inputs[call][0], inputs[call][1], inputs[call][2], results);
                }
                return 0;
            }

            """;
    }

    private string Literal(double value) =>
        Keyword switch
        {
            "float" => FormattableString.Invariant($"{value:e8}f"),
            "short" => FormattableString.Invariant($"{(short)Math.ScaleB(value, 15)}"),
            _ => FormattableString.Invariant($"{(int)Math.ScaleB(value, 31)}"),
        };
}

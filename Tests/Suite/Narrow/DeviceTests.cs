using Transforms.Tests.CHeader;
using Xunit.Abstractions;
using Target = Transforms.Tests.CHeader.Target;

namespace Transforms.Tests.Narrow;

/// <summary>What a <see cref="ControlStep"/> costs on a Cortex-M. qemu's counts repeat exactly.</summary>
public class DeviceTests(ITestOutputHelper output)
{
    private const int MostBytes = 700;

    private static readonly (string Step, string Core, int MostInstructions)[] Budgets =
    [
        ("float", "M4F", 66),
        ("Narrow Q31", "M4F", 105),
        ("Narrow Q31", "M3", 110),
        ("Narrow Q31", "M0", 750),
        ("Narrow Q15", "M4F", 74),
        ("Narrow Q15", "M3", 74),
        ("Narrow Q15", "M0", 145),
    ];

    private static readonly Dictionary<string, Target> Cores = new()
    {
        ["M4F"] = Target.M4F,
        ["M3"] = Target.M3,
        ["M0"] = Target.M0,
    };

    /// <summary>Also prints the manual's table, in which the wide arithmetic stands for comparison.</summary>
    [SkippableFact]
    public void A_control_step_keeps_its_budget()
    {
        output.WriteLine("| Step | Core | Instructions | Bytes |");
        output.WriteLine("|---|---|--:|--:|");
        List<string> misses = [];
        foreach ((string step, string core, int mostInstructions) in Budgets)
        {
            (double instructions, int bytes) = MeasureAndPrint(step, core);
            if (instructions > mostInstructions || bytes > MostBytes)
            {
                misses.Add($"{step} on the {core} takes {instructions} instructions and {bytes} bytes.");
            }
        }

        foreach (string core in Cores.Keys)
        {
            MeasureAndPrint("Q31", core);
            MeasureAndPrint("Q15", core);
        }

        Assert.True(misses.Count == 0, string.Join("\n", misses));
    }

    private (double Instructions, int Bytes) MeasureAndPrint(string step, string core)
    {
        (double instructions, int bytes) = ControlStep.Named(step).Measure(Cores[core]);
        output.WriteLine(FormattableString.Invariant($"| {step} | {core} | {instructions:F1} | {bytes} |"));
        return (instructions, bytes);
    }
}

using System.Globalization;
using Samples.Motor;
using Transforms.Tests.Packaging;

namespace Transforms.Tests.CHeader;

/// <summary>The Motor sample's loop in C, built from a fresh clone and run on an emulated Cortex-M4F.</summary>
public class FirmwareSampleTests
{
    private const string Recording = "Samples/Firmware/ticks.csv";
    private const string Columns = "target_d,target_q,adc_a,adc_b,adc_c,encoder,speed,bus";

    [SkippableFact]
    public void It_gives_the_counts_of_the_CSharp_loop()
    {
        Sweep.RequireExhaustive("It builds a fresh clone");
        Target.M4F.Require();
        Tools.Require("make");
        Skip.IfNot(Twins.HostFuses, "C# cannot fuse here.");
        using var clone = new Scratch();
        Feed.Copy(Places.Checkout, clone.Folder);

        AssertSameCounts(clone);
        DateTime built = File.GetLastWriteTimeUtc(clone["Samples/Firmware/bin/firmware.elf"]);

        // Braking takes the limit's other branch.
        File.WriteAllLines(clone[Recording], Record(new Scenario(Speed: -1100)));
        AssertSameCounts(clone);
        Assert.Equal(built, File.GetLastWriteTimeUtc(clone["Samples/Firmware/bin/firmware.elf"]));
    }

    private static void AssertSameCounts(Scratch clone)
    {
        var loop = new FloatLoop(SimulatedMotor.Offsets);
        List<string> expected = [];
        foreach (float[] tick in File.ReadLines(clone[Recording]).Skip(1).Select(Numbers))
        {
            var adc = new AdcCounts((int)tick[2], (int)tick[3], (int)tick[4]);
            PwmCounts counts = loop.Tick(new Dq(tick[0], tick[1]), adc, (int)tick[5], tick[6], tick[7]);
            expected.Add($"{counts.A},{counts.B},{counts.C}");
        }

        string output = Command.Run(clone.Folder, "make", "-s", "-C", "Samples/Firmware", "run").Succeeded();
        string[] lines = output
            .Split("count_a,count_b,count_c\n")[1]
            .Split('\n', StringSplitOptions.RemoveEmptyEntries);
        Assert.Equal(Scenario.End, lines.Length);
        Assert.Equal(expected, lines);
    }

    private static float[] Numbers(string line) =>
        [.. line.Split(',').Select(number => float.Parse(number, CultureInfo.InvariantCulture))];

    private static IEnumerable<string> Record(Scenario scenario) =>
        scenario.RunFloat().Select(tick => AsLine(tick, scenario)).Prepend(Columns);

    private static string AsLine(Tick tick, Scenario scenario)
    {
        (Dq target, AdcCounts adc) = (tick.Target, tick.Adc);
        return FormattableString.Invariant(
            $"{target.D},{target.Q},{adc.A},{adc.B},{adc.C},{tick.Encoder},{scenario.Speed},{scenario.Bus}"
        );
    }
}

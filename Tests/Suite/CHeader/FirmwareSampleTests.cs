using System.Globalization;
using Samples.Motor;
using Transforms.Tests.Packaging;

namespace Transforms.Tests.CHeader;

/// <summary>The Motor sample's loop in C, built from a fresh clone and run on an emulated Cortex-M4F.</summary>
public class FirmwareSampleTests
{
    private const string Recording = "Samples/Firmware/ticks.csv";
    private const string Columns = "target_d,target_q,adc_a,adc_b,encoder,speed,bus";

    [SkippableFact]
    public void It_gives_the_duties_of_the_CSharp_loop_bit_for_bit()
    {
        Target.M4F.Require();
        Tools.Require("make");
        Skip.IfNot(Twins.HostFuses, "C# cannot fuse here.");
        using var clone = new Scratch();
        Feed.Copy(Places.Checkout, clone.Folder);

        AssertSameDuties(clone);
        DateTime built = File.GetLastWriteTimeUtc(clone["Samples/Firmware/bin/firmware.elf"]);

        // Braking takes the limit's other branch.
        File.WriteAllLines(clone[Recording], [Columns, .. new Scenario(Speed: -1100).RunFloat().Select(AsLine)]);
        AssertSameDuties(clone);
        Assert.Equal(built, File.GetLastWriteTimeUtc(clone["Samples/Firmware/bin/firmware.elf"]));
    }

    private static void AssertSameDuties(Scratch clone)
    {
        var loop = new FloatLoop(SimulatedMotor.OffsetA, SimulatedMotor.OffsetB);
        List<Abc> expected = [];
        foreach (float[] tick in File.ReadLines(clone[Recording]).Skip(1).Select(Numbers))
        {
            expected.Add(
                loop.Tick(new Dq(tick[0], tick[1]), (int)tick[2], (int)tick[3], (int)tick[4], tick[5], tick[6])
            );
        }

        string output = Command.Run(clone.Folder, "make", "-s", "-C", "Samples/Firmware", "run").Succeeded();
        string[] lines = output.Split("duty_a,duty_b,duty_c\n")[1].Split('\n', StringSplitOptions.RemoveEmptyEntries);
        Assert.Equal(Scenario.End, lines.Length);
        Assert.Equal(expected, lines.Select(Numbers).Select(duty => new Abc(duty[0], duty[1], duty[2])));
    }

    private static float[] Numbers(string line) =>
        [.. line.Split(',').Select(number => float.Parse(number, CultureInfo.InvariantCulture))];

    private static string AsLine(Tick<Dq, float> tick) =>
        FormattableString.Invariant(
            $"{tick.Target.D},{tick.Target.Q},{tick.AdcA},{tick.AdcB},{tick.Encoder},{tick.Speed},{tick.Bus}"
        );
}

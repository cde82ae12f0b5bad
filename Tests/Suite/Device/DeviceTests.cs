using System.Collections.Concurrent;
using System.Globalization;
using System.Text.RegularExpressions;
using Transforms.Tests.CHeader;
using Target = Transforms.Tests.CHeader.Target;

namespace Transforms.Tests.Device;

/// <summary>Holds each count that the manual publishes for a microcontroller. The emulators' counts repeat exactly.</summary>
public partial class DeviceTests
{
    private const int Slack = 3;

    private static readonly ConcurrentDictionary<(string, bool), Firmware> Built = [];

    private static readonly Dictionary<string, string> Jobs = new()
    {
        ["Step, circular limit"] = "step_circle",
        ["Step, d first"] = "step_first",
        ["Step, d first, `-Ofast`"] = "step_first",
        ["Step, encoder set at run time"] = "step_any_encoder",
        ["Step to timer counts"] = "step_counts",
        ["Sine and Park"] = "park",
        ["`FromEvaluated` and Park"] = "park_evaluated",
        ["`Length`"] = "length",
        ["`Angle`"] = "angle",
        ["`Direction`"] = "direction",
        ["`LimitLength`"] = "limit_circle",
        ["`LimitLength`, d first"] = "limit_first",
        ["`SpaceVectorDuty`"] = "duty",
        ["`Angles_WrapF`"] = "wrap",
        ["`SinCosF_FromDegrees`"] = "degrees",
    };

    private static readonly Dictionary<string, Target> Cores = new()
    {
        ["M4F"] = Target.M4F,
        ["M0"] = Target.M0,
        ["AVR"] = Target.Avr,
    };

    public static TheoryData<string> Published => [.. Sweep.Sample(Rows.Select(row => row.Value), count: 5)];

    private static MatchCollection Rows => Row().Matches(Places.Read("docs/performance.md"));

    [SkippableTheory]
    [MemberData(nameof(Published))]
    public void A_published_count_holds(string row)
    {
        GroupCollection cells = Row().Match(row).Groups;
        (string job, Target core) = (Jobs[cells["job"].Value], Cores[cells["core"].Value]);
        core.Require();
        string version = Command.Run(Places.Checkout, core.Compiler[0], "-dumpversion").Succeeded();
        string counted = core == Target.Avr ? "5.4" : "12.2";
        Skip.IfNot(version.StartsWith(counted, StringComparison.Ordinal), $"The counts are those of gcc {counted}.");

        Firmware firmware = Built.GetOrAdd((cells["number"].Value, cells["realTime"].Success), key =>
            new(key.Item1, key.Item2)
        );
        Cost cost = firmware.Measure(job, core, row.Contains("-Ofast") ? "-Ofast" : "-O2");

        bool holds =
            Math.Abs(cost.Mean - Figure("mean")) <= Slack
            && Math.Abs(cost.Worst - Figure("worst")) <= Slack
            && Math.Abs(cost.Bytes - Figure("bytes")) <= 8 * Slack;
        Assert.True(
            holds,
            FormattableString.Invariant($"{row} is now | {cost.Mean:N0} | {cost.Worst:N0} | {cost.Bytes:N0} |")
        );
        if (cells["realTime"].Success && job.StartsWith("step", StringComparison.Ordinal))
        {
            Assert.InRange(firmware.Measure(job, core, "-Os").Mean, 0, cost.Mean * 4 / 3);
        }

        int Figure(string name) => int.Parse(cells[name].Value, NumberStyles.Number, CultureInfo.InvariantCulture);
    }

    [Fact]
    public void Every_job_is_published() => Assert.Empty(Jobs.Keys.Except(Rows.Select(row => row.Groups["job"].Value)));

    [Fact]
    public void The_readme_repeats_the_steps_to_timer_counts()
    {
        Match[] steps = [.. Rows.Where(row => Jobs[row.Groups["job"].Value] == "step_counts")];
        Assert.NotEmpty(steps);
        Assert.All(steps, step =>
            Assert.Contains($"{step.Groups["mean"]}, at worst {step.Groups["worst"]}", Places.Read("README.md"))
        );
    }

    [GeneratedRegex(
        @"^\| (?<job>[^|]+) \| (?<realTime>Real-time )?(Wide )?`?(?<number>float|Q15|Q31)`? \| (?<core>M\w+|AVR) "
            + @"\| (?<mean>[\d,]+) \| (?<worst>[\d,]+) \| (?<bytes>[\d,]+) \|",
        RegexOptions.Multiline
    )]
    private static partial Regex Row();
}

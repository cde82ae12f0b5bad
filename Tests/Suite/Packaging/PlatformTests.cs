using System.Runtime.InteropServices;

namespace Transforms.Tests.Packaging;

/// <summary>One program that checks its own numbers, on each runtime, processor and vector width.</summary>
[Collection(nameof(Feed))]
public class PlatformTests(Feed feed)
{
    private static void RequireTools() => Places.Required("TRANSFORMS_TEST_PLATFORMS");

    // The program checks its results against the textbook. Their hash shows that they are the same bits everywhere.
    private static void AssertRan(int vectorBits, Command program) =>
        Assert.Equal($"Vectors of {vectorBits} bits. Fixed-point hash D5A340F17219AE9E.", program.Succeeded().Trim());

    [Fact]
    public void Each_vector_width_gives_the_bits_of_single_values()
    {
        feed.Run("Modern", "dotnet", "build", "-c", "Release").Succeeded();
        int widest = Hardware.VectorBits;
        (string Setting, int Bits)[] widths =
        [
            ("DOTNET_TieredCompilation=0", widest),
            ("DOTNET_EnableAVX512=0", Math.Min(widest, 256)),
            ("DOTNET_EnableAVX2=0", 128),
            ("DOTNET_EnableHWIntrinsic=0", 0),
        ];
        foreach ((string setting, int bits) in widths)
        {
            AssertRan(bits, feed.Run("Modern", setting, "dotnet", "bin/Release/net10.0/Modern.dll"));
        }
    }

    [SkippableFact]
    public void It_runs_on_NET_8()
    {
        RequireTools();
        string consumer = Publish("net8.0", RuntimeInformation.RuntimeIdentifier, "--self-contained");
        AssertRan(Hardware.VectorBits, feed.Run(consumer, feed.PathOf(consumer + "/out/Modern")));
    }

    [SkippableFact]
    public void NativeAOT_runs_and_calls_no_software_FMA()
    {
        RequireTools();
        string consumer = Publish("net10.0", RuntimeInformation.RuntimeIdentifier, "-p:PublishAot=true");
        AssertRan(128, feed.Run(consumer, feed.PathOf(consumer + "/out/Modern")));
        string imports = feed.Run(consumer, "nm", "--dynamic", "--undefined-only", "out/Modern").Succeeded();
        Assert.Matches(@"\bsin@", imports);
        Assert.DoesNotMatch(@"\bfmaf?@", imports);
    }

    [SkippableFact]
    public void Arm64_runs_on_AdvSimd()
    {
        RequireTools();
        string consumer = Publish("net10.0", "linux-arm64", "--self-contained");
        string[] qemu = ["DOTNET_EnableWriteXorExecute=0", "qemu-aarch64", "-L", "/usr/aarch64-linux-gnu"];
        AssertRan(128, feed.Run(consumer, [.. qemu, "out/Modern"]));
    }

    [SkippableFact]
    public void CSharp_7_3_runs_under_Mono()
    {
        RequireTools();
        feed.Run("Legacy", "dotnet", "build", "-c", "Release").Succeeded();
        AssertRan(0, feed.Run("Legacy", "mono", "bin/Release/net48/Legacy.exe"));
        AssertRan(0, feed.Run("Legacy", "mono", "bin/Release/netstandard2.0/Legacy.dll"));
    }

    [SkippableFact]
    public void Roslyn_4_3_generates_and_warns()
    {
        RequireTools();
        feed.Run("OldCompiler", "dotnet", "build").Succeeded();
        string output = feed.Run("Unity", "dotnet", "build", "-v:d").Succeeded();
        Assert.Contains("Compiled by Roslyn 4.3.", output);
        Assert.Matches(@"Behaviour\.cs\(10,\d+\): warning TRF101", output);
        Assert.Contains(" 1 Warning(s)", output);

        const string Host = "../OldCompiler/bin/Debug/net10.0/OldCompiler.runtimeconfig.json";
        const string Program = "bin/Debug/netstandard2.1/Unity.dll";
        AssertRan(0, feed.Run("Unity", "dotnet", "exec", "--runtimeconfig", Host, Program));
    }

    private string Publish(string framework, string runtime, string option)
    {
        string consumer = feed.Fork("Modern");
        string[] target = ["-f", framework, "-p:TargetFrameworks=" + framework, "-r", runtime];
        string output = feed.Run(consumer, ["dotnet", "publish", .. target, "-o", "out", option]).Succeeded();
        Assert.DoesNotContain("warning", output);
        return consumer;
    }
}

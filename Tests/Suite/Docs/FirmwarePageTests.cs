using System.Text.RegularExpressions;
using Transforms.Tests.CHeader;
using Transforms.Tests.Packaging;

namespace Transforms.Tests.Docs;

/// <summary>The files of the firmware page, saved and built as it says, beside a clone that has been packed.</summary>
[Collection(nameof(Feed))]
public class FirmwarePageTests(Feed feed)
{
    [SkippableFact]
    public void Its_files_build_by_hand_and_with_CMake_and_follow_an_edit()
    {
        Tools.Require("cc", "cmake", "make");
        string release = "@" + typeof(SinCos).Assembly.GetName().Version.ToString(3);
        string frames = Block("csharp").Replace(release, "@" + feed.Version).Replace("../transforms/", "../first/");
        string printed = Regex.Match(Block("c"), "// prints (.*\n)").Groups[1].Value;
        Save("frames.cs", frames);
        Save("main.c", Block("c"));
        Save("CMakeLists.txt", Block("cmake"));

        // The feed has done the packing.
        string commands = Regex.Replace(Block("sh"), "^dotnet pack .*", "");
        Assert.EndsWith("\n" + printed, Run("sh", "-ec", commands));

        Run("cmake", "-B", "build", "-G", "Unix Makefiles");
        Save("frames.cs", frames + "// This leaves the header older than its source.\n");
        Run("cmake", "--build", "build");
        Assert.Equal("[100%] Built target firmware\n", Run("cmake", "--build", "build"));

        File.Delete(feed.Scratch["my firmware/frames.h"]);
        Run("cmake", "--build", "build");

        Save("frames.cs", frames.Replace("AmplitudeInvariant", "PowerInvariant"));
        Run("cmake", "--build", "build");
        Assert.Equal("1.061 -0.612\n", Run("sh", "-c", "build/firmware"));
    }

    private static string Block(string language)
    {
        string steps = Places.Read("docs/firmware.md").Split("\n## Your own frames\n")[1];
        return steps.Split($"```{language}\n")[1].Split("```")[0];
    }

    private void Save(string name, string text) => feed.Scratch.Write("my firmware/" + name, text);

    private string Run(params string[] words) => Command.Run(feed.Scratch["my firmware"], words).Succeeded();
}

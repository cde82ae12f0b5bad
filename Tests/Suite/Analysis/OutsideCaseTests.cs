namespace Transforms.Tests.Analysis;

public class OutsideCaseTests
{
    [SkippableTheory]
    [InlineData("mismatches.cs")]
    [InlineData("correct.cs")]
    public void Exactly_the_flagged_lines_get_a_warning(string file)
    {
        string source = File.ReadAllText(Places.Outside("cases/" + file));
        IEnumerable<int> flagged = source.Split('\n').Index().Where(line => line.Item.TrimEnd().EndsWith("; // flag", StringComparison.Ordinal)).Select(line => line.Index);
        Assert.Equal(flagged, Build.Of(source, File.ReadAllText(Places.Outside("cases/frames.cs"))).AssertClean().Analyze().Select(Build.LineOf).Order());
    }
}

namespace Transforms.Generator.Reading;

/// <summary>Reads the names of symmetrical components, which only a <c>[Sequences]</c> frame has.</summary>
public static class SequenceNames
{
    public static IReadOnlyList<string[]> WordsByAxis { get; } =
    [
        ["zero", "0", "z", "o", "homopolar"],
        ["positive", "pos", "1", "p", "plus", "direct"],
        ["negative", "neg", "2", "n", "minus", "inverse"],
    ];

    /// <summary>The sequence of each name, or null unless each states one.</summary>
    public static List<int>? AxesOf(IReadOnlyList<string> names)
    {
        // What tells the names apart comes first, as the 1 of V1Pos beside V1Neg is no sequence.
        List<string> plain = [.. names.Select(name => name.Replace("_", "").ToLowerInvariant())];
        IEnumerable<List<int>> readings = RoleNames
            .Differences(plain)
            .Select(cores => cores.Select(AxisOf).ToList())
            .Append([.. names.Select(OfOnlyWord)]);
        return readings.FirstOrDefault(axes => !axes.Contains(-1));
    }

    private static int AxisOf(string word) => WordsByAxis.ToList().FindIndex(words => words.Contains(word));

    // A single letter may be a quantity's symbol, as in Z1 and P2. A relay's 3I0 is no sequence but three times one.
    private static int OfOnlyWord(string name)
    {
        List<string> words = [.. RoleReader.Words(name).Where(word => word.Length > 1 || char.IsDigit(word[0]))];
        bool isResidual = words.Contains("3") || words.Contains("three");
        return words.Select(AxisOf).Where(axis => axis >= 0).ToList() is [var only] && !isResidual ? only : -1;
    }
}

using System.Reflection;
using Transforms.Analyzers.Words;
using static Transforms.Tests.Analysis.RuleTests;

namespace Transforms.Tests.Analysis;

/// <summary>Every word that the analyzers know changes a verdict.</summary>
public class WordTests
{
    private const string Unknown = "zebra";

    private static readonly Dictionary<string, (string[] Words, string Code)> Entries = Places
        .Read("Tests/Suite/Analysis/Inputs/Words.txt")
        .TrimEnd()
        .Split("\n\n")
        .Skip(1)
        .Select(entry => entry.Split('\n'))
        .ToDictionary(lines => lines[0], lines => (string.Join(" ", lines[1..^1]).Split(' '), lines[^1]));

    public static TheoryData<string> Titles => [.. Entries.Keys];

    [Theory]
    [MemberData(nameof(Titles))]
    public void Each_word_brings_or_excuses_a_warning(string title)
    {
        (string[] words, string code) = Entries[title];
        bool accuses = title.Contains(" brings ", StringComparison.Ordinal);
        IEnumerable<string> classes = words
            .Append(Unknown)
            .Select(
                (word, index) =>
                {
                    string named = code.Replace("word", word)
                        .Replace("Word", char.ToUpperInvariant(word[0]) + word[1..]);
                    string mark = accuses == (word != Unknown) ? "// " + title.Split(' ')[^1] : "";
                    return $"abstract partial class Case{index} {{ {named} }} {mark}";
                }
            );
        string source = string.Join("\n", classes);

        AssertMarked(source, SharedFrames.UsedBy(source).AssertClean().Analyze());
    }

    [Fact]
    public void No_word_is_left_untried()
    {
        IEnumerable<string> known = typeof(Lexicon)
            .GetFields(BindingFlags.Public | BindingFlags.Static)
            .SelectMany(list => ((Vocabulary)list.GetValue(null)).Words, (list, word) => $"{list.Name} {word}");
        IEnumerable<string> tried = Entries.SelectMany(
            entry => entry.Value.Words,
            (entry, word) => $"{entry.Key.Split(' ')[0]} {word}"
        );

        Assert.Equal(known.Order(), tried.Distinct().Order());
    }
}

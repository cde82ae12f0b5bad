namespace Transforms.Analyzers.Words;

/// <summary>The lower-case words by which names state one concept.</summary>
/// <param name="words">The words that are certain, with spaces between them.</param>
/// <param name="doubtful">Symbols and words with other meanings too. They count only beside other evidence.</param>
public sealed class Vocabulary(string words, string doubtful = "")
{
    private readonly HashSet<string> _certain = [.. Split(words)];
    private readonly HashSet<string> _all = [.. Split($"{words} {doubtful}")];

    public IReadOnlyList<string> Words { get; } = Split($"{words} {doubtful}");

    public bool Contains(string word) => _certain.Contains(word);

    public bool MayContain(string word) => _all.Contains(word);

    /// <summary>Whether one of a name's words is a certain one: <c>omega</c> is in <c>omegaRef</c>.</summary>
    public bool IsIn(string name) => IsIn(Spelling.Of(name).Words);

    public bool IsIn(IReadOnlyList<string> name) => HasAny(_certain, name);

    public bool MayBeIn(string name) => HasAny(_all, Spelling.Of(name).Words);

    /// <summary>Whether a name has such a word in this sense: <c>resultSink</c> has, and <c>heatSink</c> has not.</summary>
    public bool IsSubjectOf(string name) => IsIn(name) || (MayBeIn(name) && !Lexicon.Hardware.IsIn(name));

    private static bool HasAny(HashSet<string> known, IReadOnlyList<string> name)
    {
        int index = 0;
        while (index < name.Count && !known.Contains(name[index]))
        {
            index++;
        }

        return index < name.Count;
    }

    private static string[] Split(string line) => line.Split([' '], StringSplitOptions.RemoveEmptyEntries);
}

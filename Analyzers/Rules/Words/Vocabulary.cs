namespace Transforms.Analyzers.Words;

/// <summary>A set of lower-case words to look for in names.</summary>
/// <param name="lines">The words, with spaces between them.</param>
public sealed class Vocabulary(params string[] lines)
{
    private readonly HashSet<string> _words = [.. lines.SelectMany(line => line.Split(' '))];

    public bool Contains(string word) => _words.Contains(word);

    /// <summary>Whether one of a name's words is in the set: <c>omega</c> is in <c>omegaRef</c>.</summary>
    public bool IsIn(string name) => RoleReader.Words(name).Any(_words.Contains);
}

using System.Reflection;
using System.Text.RegularExpressions;
using Transforms.Generator.Planning;

namespace Transforms.Generator.Printing.C;

/// <summary>A piece of ready-made C, and the names that it defines.</summary>
/// <param name="Names">Without the <c>$</c> that stands for the prefix in <paramref name="Text"/>.</param>
/// <param name="Text">The C.</param>
/// <param name="NeedsDouble">Whether it is left out where <c>double</c> has fewer than 64 bits.</param>
internal sealed record Helper(IReadOnlyList<string> Names, string Text, bool NeedsDouble);

/// <summary>
/// The C twins of Runtime, read from the embedded .h files. A line <c>//: a b</c> starts the piece that defines
/// <c>$a</c> and <c>$b</c>, and a header gets the pieces whose names it mentions, and those that they mention.
/// A file in Real/ is read for float and for double, and one in Integer/ for 32 and for 64 bits.
/// <see cref="Placeholders"/> fills in what stands between two @ signs.
/// </summary>
internal static class HelperLibrary
{
    private static readonly List<Helper> Helpers = [.. ReadFiles().SelectMany(Split)];

    private static readonly Dictionary<string, Helper> ByName = Helpers
        .SelectMany(helper => helper.Names.Select(name => (name, helper)))
        .ToDictionary(each => each.name, each => each.helper);

    private static readonly HashSet<string> Locals = [.. Helpers.SelectMany(LocalsOf)];

    public static bool Defines(string name) => ByName.ContainsKey(name);

    /// <summary>Whether a helper has a parameter or a local of a name, which would hide a struct of that name.</summary>
    public static bool HasLocal(string name) => Locals.Contains(name);

    /// <summary>The functions of a type, such as SinCosF_FromRadians.</summary>
    public static IEnumerable<string> FunctionsOf(string type) =>
        Helpers.SelectMany(helper => helper.Names).Where(name => name.StartsWith(type + "_", StringComparison.Ordinal));

    /// <summary>The pieces that some C needs, each after those that it needs itself.</summary>
    public static IReadOnlyList<Helper> NeededBy(string code)
    {
        List<Helper> ordered = [];
        HashSet<Helper> seen = [];
        Visit(code);
        return ordered;

        void Visit(string text)
        {
            foreach (Helper helper in MentionedIn(text).Where(seen.Add))
            {
                Visit(helper.Text);
                ordered.Add(helper);
            }
        }
    }

    private static IEnumerable<Helper> MentionedIn(string text)
    {
        IEnumerable<string> names = Regex.Matches(text, @"\$(\w+)").Cast<Match>().Select(name => name.Groups[1].Value);
        return names.Distinct().Select(Find).OrderBy(Helpers.IndexOf);
    }

    private static IEnumerable<string> LocalsOf(Helper helper)
    {
        MatchCollection declared = Regex.Matches(helper.Text, @"(?:_t|float|double|int|\$\w+) \*?([a-z]\w*)");
        return declared.Cast<Match>().Select(declaration => declaration.Groups[1].Value);
    }

    private static Helper Find(string name) =>
        ByName.TryGetValue(name, out Helper helper) ? helper : throw new KeyNotFoundException($"No C defines {name}.");

    private static IEnumerable<(string Text, bool IsDouble)> ReadFiles()
    {
        Assembly assembly = typeof(HelperLibrary).Assembly;
        foreach (string file in assembly.GetManifestResourceNames().OrderBy(name => name, StringComparer.Ordinal))
        {
            using var reader = new StreamReader(assembly.GetManifestResourceStream(file));
            string text = reader.ReadToEnd().Replace("\r", "");
            foreach (Word? word in WordsOf(file))
            {
                bool isDouble = word == Word.Float64 || file.StartsWith("C/Double", StringComparison.Ordinal);
                yield return (Placeholders.Fill(text, word), isDouble);
            }
        }
    }

    private static Word?[] WordsOf(string file) =>
        file.Split('/') switch
        {
            [_, "Real", _] => [Word.Float32, Word.Float64],
            [_, "Integer", _] => [Word.Int32, Word.Int64],
            _ => [null],
        };

    private static IEnumerable<Helper> Split((string Text, bool IsDouble) file)
    {
        foreach (string piece in Regex.Split(file.Text, "^//: ", RegexOptions.Multiline).Skip(1))
        {
            string[] parts = piece.Split(['\n'], count: 2);
            yield return new Helper(parts[0].Trim().Split(' '), parts[1].Trim('\n'), file.IsDouble);
        }
    }
}

using System.Globalization;
using Microsoft.CodeAnalysis.CSharp;

namespace Transforms.Generator.Text;

/// <summary>Hands out the names of one scope, so that none of ours clashes with one of the user's.</summary>
public sealed class Names(IEnumerable<string> taken)
{
    private readonly HashSet<string> _taken = [.. taken.Select(name => name.TrimStart('@'))];

    public static string Escape(string name) => SyntaxFacts.GetKeywordKind(name) == SyntaxKind.None ? name : "@" + name;

    public static string Capitalised(string name) => char.ToUpperInvariant(name[0]) + name.Substring(1);

    public static string Uncapitalised(string name) => char.ToLowerInvariant(name[0]) + name.Substring(1);

    /// <summary>The parameter of each angle. An unnamed one is theta or attitude if it is alone of its kind, and else called after its frame.</summary>
    public static IReadOnlyList<string> OfAngles(IReadOnlyList<RunTimeAngle> angles)
    {
        var names = new Names(angles.Select(angle => angle.Name).OfType<string>());
        return [.. angles.Select(angle => angle.Name is not null ? Escape(angle.Name) : names.Take(Unnamed(angle)))];

        string Unnamed(RunTimeAngle angle) =>
            angles.Count(other => other.IsAttitude == angle.IsAttitude) > 1
                ? Uncapitalised(angle.Owner.Simple) + Capitalised(angle.Noun)
            : angle.IsAttitude ? angle.Noun
            : "theta";
    }

    /// <summary>The wanted name, numbered if it is taken.</summary>
    public string Take(string wanted)
    {
        string name = wanted;
        for (int number = 2; !_taken.Add(name); number++)
        {
            name = wanted + number.ToString(CultureInfo.InvariantCulture);
        }

        return Escape(name);
    }
}

namespace Transforms.Generator.Reading;

/// <summary>The axes that a group of names states by the rules of 1.0.0, which its assemblies were bound by.</summary>
/// <remarks>
/// A name states a role when it ends in one that starts a word: q in <c>Iq</c>, <c>i_q</c> and <c>CurrentQ</c>.
/// The names that are left state roles if they differ in nothing else. Of <c>(Isq, Isd, Zero)</c>, the first rule
/// reads Zero. The second cuts the shared "is" from the other two, and q and d remain.
/// These rules never change; <see cref="RoleReader"/> has today's.
/// </remarks>
public static class RoleNames
{
    /// <summary>What <see cref="Of"/> gives for a line voltage named the other way round, such as Ac.</summary>
    public const int Reversed = -1;

    private const string QuantitySymbols = "iuveIUVE";

    private static readonly Dictionary<FrameKind, Dictionary<string, int>> RolesByKind = new()
    {
        [FrameKind.Phases] = Roles(("a u r", 0), ("b v s", 1), ("c w t", 2)),
        [FrameKind.LineToLine] = Roles(
            ("ab uv rs", 0),
            ("bc vw st", 1),
            ("ca wu tr", 2),
            ("ba cb ac vu wv uw sr ts rt", Reversed)
        ),
        [FrameKind.Stationary] = Roles(("alpha α", 0), ("beta β", 1), ("zero 0", 2)),
        [FrameKind.Rotating] = Roles(("d", 0), ("q", 1), ("zero 0", 2)),
        [FrameKind.Cartesian] = Roles(("x", 0), ("y", 1), ("z", 2)),
    };

    /// <summary>The axis that each name states, or null where it states none.</summary>
    public static int?[] Of(IReadOnlyList<string> names, FrameKind kind)
    {
        Dictionary<string, int> roles = RolesByKind[kind];

        // Beside C1 and C2, C0 is a count and no zero sequence.
        bool areNumbered = names.Count(name => name is [.., var last] && char.IsDigit(last)) > 1;
        int?[] axes = [.. names.Select(name => areNumbered ? null : AtEnd(name.Trim('_'), roles))];

        List<int> open = [.. Enumerable.Range(0, names.Count).Where(index => axes[index] is null)];
        List<string> rest = [.. open.Select(index => names[index].ToLowerInvariant())];
        if (rest.Count >= 2 && Differences(rest).FirstOrDefault(AreDistinctRoles) is { } cores)
        {
            for (int index = 0; index < open.Count; index++)
            {
                axes[open[index]] = roles[cores[index]];
            }
        }

        return axes;

        bool AreDistinctRoles(List<string> words) =>
            words.All(roles.ContainsKey) && words.Distinct().Count() == words.Count;
    }

    private static int? AtEnd(string name, Dictionary<string, int> roles)
    {
        for (int start = 0; start < name.Length; start++)
        {
            if (StartsWord(name, start) && roles.TryGetValue(name.Substring(start).ToLowerInvariant(), out int axis))
            {
                return axis;
            }
        }

        return null;
    }

    private static bool StartsWord(string name, int index)
    {
        if (index == 0)
        {
            return true;
        }

        char left = name[index - 1];
        bool followsSymbol = index == 1 && QuantitySymbols.Contains(left);
        bool leavesLowerCase = char.IsLower(left) && !char.IsLower(name[index]);
        bool leavesAscii = left < 128 && name[index] > 127;
        return left == '_' || followsSymbol || leavesLowerCase || leavesAscii;
    }

    /// <summary>
    /// What is left of the names for each prefix and suffix that they share, the shortest cuts first.
    /// </summary>
    internal static IEnumerable<List<string>> Differences(List<string> names)
    {
        int shortest = names.Min(name => name.Length);
        int sharedStart = Shared((name, index) => name[index]);
        int sharedEnd = Shared((name, index) => name[name.Length - 1 - index]);
        for (int prefix = 0; prefix <= sharedStart; prefix++)
        {
            for (int suffix = 0; suffix <= sharedEnd && prefix + suffix < shortest; suffix++)
            {
                yield return [.. names.Select(name => name.Substring(prefix, name.Length - prefix - suffix))];
            }
        }

        int Shared(Func<string, int, char> letter) =>
            Enumerable
                .Range(0, shortest)
                .TakeWhile(index => names.All(name => letter(name, index) == letter(names[0], index)))
                .Count();
    }

    private static Dictionary<string, int> Roles(params (string Words, int Axis)[] groups) =>
        groups
            .SelectMany(group => group.Words.Split(' ').Select(word => (Word: word, group.Axis)))
            .ToDictionary(role => role.Word, role => role.Axis);
}

namespace Transforms.Generator.Reading;

/// <summary>Finds the axis that a name states, such as q in <c>Iq</c>, <c>i_q</c> or <c>CurrentQ</c>.</summary>
public static class RoleNames
{
    /// <summary>A line voltage named the other way round, such as Ac for Ca. It is the negative of a component.</summary>
    public const int Reversed = -1;

    private static readonly Dictionary<string, int>[] RolesByKind =
    [
        Roles("a u r", "b v s", "c w t"),
        Roles("ab uv rs", "bc vw st", "ca wu tr", "ba cb ac vu wv uw sr ts rt"),
        Roles("alpha α", "beta β", "zero 0"),
        Roles("d", "q", "zero 0"),
        Roles("x", "y", "z"),
    ];

    /// <summary>The axis that each name states, or null where it states none.</summary>
    public static int?[] Of(IReadOnlyList<string> names, FrameKind kind)
    {
        Dictionary<string, int> roles = RolesByKind[(int)kind];

        // Beside C1 and C2, C0 is a count and no zero sequence.
        bool areNumbered = names.Count(name => name.Length > 0 && char.IsDigit(name[name.Length - 1])) > 1;
        int?[] axes = [.. names.Select(name => areNumbered ? null : Stated(name.Trim('_'), roles))];

        // Names that differ only in a role state it, whatever stands around it: Isd and Isq, QRef and DRef.
        List<int> open = [.. Enumerable.Range(0, names.Count).Where(index => axes[index] is null)];
        List<string> rest = [.. open.Select(index => names[index].ToLowerInvariant())];
        int shortest = rest.Count < 2 ? 0 : rest.Min(name => name.Length);
        for (int prefix = 0; prefix < shortest && (prefix == 0 || rest.All(name => name[prefix - 1] == rest[0][prefix - 1])); prefix++)
        {
            for (int suffix = 0; prefix + suffix < shortest && (suffix == 0 || rest.All(name => name[name.Length - suffix] == rest[0][rest[0].Length - suffix])); suffix++)
            {
                List<string> cores = [.. rest.Select(name => name.Substring(prefix, name.Length - prefix - suffix))];
                if (cores.All(roles.ContainsKey) && cores.Distinct().Count() == cores.Count)
                {
                    open.ForEach(index => axes[index] = roles[cores[open.IndexOf(index)]]);
                    return axes;
                }
            }
        }

        return axes;
    }

    private static int? Stated(string name, Dictionary<string, int> roles)
    {
        for (int start = 0; start < name.Length; start++)
        {
            bool startsWord = start == 0 || name[start - 1] == '_' || (start == 1 && "iuveIUVE".Contains(name[0]))
                || (char.IsLower(name[start - 1]) && !char.IsLower(name[start])) || (name[start] > 127 && name[start - 1] < 128);
            if (startsWord && roles.TryGetValue(name.Substring(start).ToLowerInvariant(), out int axis))
            {
                return axis;
            }
        }

        return null;
    }

    private static Dictionary<string, int> Roles(params string[] namesByAxis) => namesByAxis
        .SelectMany((names, axis) => names.Split(' ').Select(name => (name, axis: axis < Frame.Axes ? axis : Reversed)))
        .ToDictionary(role => role.name, role => role.axis);
}

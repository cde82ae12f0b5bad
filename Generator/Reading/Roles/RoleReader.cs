namespace Transforms.Generator.Reading;

/// <summary>Finds every place in one identifier that could state an axis.</summary>
/// <remarks>
/// One name proves little: <c>Vb</c> may be phase b, blue, or phase v with a b after it. So this gives all the
/// readings, and callers look for siblings with the same stem and family. <c>idRef</c> reads as d with the stem
/// <c>i*ref</c>, and so does <c>Iq_ref</c> as q: those two are twins.
/// </remarks>
public static class RoleReader
{
    private static readonly ILookup<char, Role> RolesByInitial = RoleFamily
        .All.SelectMany(family => family.Roles)
        .ToLookup(role => role.Word[0]);

    // What engineers write before a role with no break: a quantity's symbol, and perhaps stator, rotor or grid.
    private static readonly HashSet<string> Prefixes =
    [
        .. "i u v e l psi phi lambda flux ψ λ".Split(' ').SelectMany(symbol => new[] { symbol, symbol + "s" }),
        .. "ir ur vr psir ig ug vg il ul vl".Split(' '),
    ];

    // And after one: stator, rotor, the neutral that a phase is measured against, or what the value is for.
    private static readonly HashSet<string> Suffixes = [.. "s r n ref cmd set err meas axis".Split(' ')];

    /// <summary>All the readings of a name, from left to right.</summary>
    public static IReadOnlyList<RoleReading> Read(string name)
    {
        string lower = name.ToLowerInvariant();
        List<RoleReading> readings = [];
        for (int start = 0; start < lower.Length; start++)
        {
            foreach (Role role in RolesByInitial[lower[start]])
            {
                int end = start + role.Word.Length;
                bool standsHere = string.CompareOrdinal(lower, start, role.Word, 0, role.Word.Length) == 0;
                if (standsHere && FitOf(name, start, end) is { } fit)
                {
                    string stem = $"{lower.Substring(0, start)}*{lower.Substring(end)}".Replace("_", "");
                    readings.Add(new RoleReading(role, stem, start, fit));
                }
            }
        }

        return readings;
    }

    /// <summary>The words of a name in lower case: <c>m_busVoltage2</c> has m, bus, voltage and 2.</summary>
    public static IReadOnlyList<string> Words(string name)
    {
        List<string> words = [];
        for (int start = 0; start < name.Length; start = NextBreak(name, start + 1))
        {
            if (name[start] != '_')
            {
                words.Add(Lower(name, start, NextBreak(name, start + 1)));
            }
        }

        return words;
    }

    /// <summary>How well a role stands out, or null in the middle of another word.</summary>
    private static RoleFit? FitOf(string name, int start, int end)
    {
        string before = Lower(name, PreviousBreak(name, start), start);
        string after = Lower(name, end, NextBreak(name, end));
        if (before.Length == 0 && after.Length == 0)
        {
            return RoleFit.Word;
        }

        bool startsWell = before.Length == 0 || Prefixes.Contains(before);
        bool endsWell = after.Length == 0 || Suffixes.Contains(after);
        if (startsWell && endsWell)
        {
            return RoleFit.Symbol;
        }

        return startsWell || endsWell ? RoleFit.Loose : null;
    }

    private static string Lower(string name, int start, int end) =>
        name.Substring(start, end - start).ToLowerInvariant();

    private static int PreviousBreak(string name, int index)
    {
        while (!IsBreak(name, index))
        {
            index--;
        }

        return index;
    }

    private static int NextBreak(string name, int index)
    {
        while (!IsBreak(name, index))
        {
            index++;
        }

        return index;
    }

    /// <summary>Whether a word ends just before this index.</summary>
    private static bool IsBreak(string name, int index)
    {
        if (index == 0 || index >= name.Length)
        {
            return true;
        }

        char left = name[index - 1];
        char right = name[index];
        bool atUnderscore = left == '_' || right == '_';
        bool changesScript = char.IsDigit(left) != char.IsDigit(right) || IsGreek(left) != IsGreek(right);
        bool startsCapitalised = char.IsUpper(right) && index + 1 < name.Length && char.IsLower(name[index + 1]);
        return atUnderscore || changesScript || startsCapitalised || (char.IsLower(left) && char.IsUpper(right));
    }

    private static bool IsGreek(char letter) => letter is >= 'Α' and <= 'ω';
}

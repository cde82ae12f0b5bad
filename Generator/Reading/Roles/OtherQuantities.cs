namespace Transforms.Generator.Reading;

/// <summary>Finds a member whose name says that it is no component, such as the angle in (D, Q, Theta).</summary>
internal static class OtherQuantities
{
    private static readonly Quantity Angle = new("an angle", "angle theta θ phi φ wt heading yaw pitch roll radians");

    private static readonly Quantity[] Anywhere =
    [
        Angle,
        new("a time", "time timestamp stamp dt tick ticks seconds millis micros ms"),
        new("a temperature", "temp temperature"),
        new("a counter", "index counter"),
    ];

    private static readonly Quantity[] InMachines =
    [
        new("the bus", "bus dc dclink link battery batt supply"),
        new("a speed", "speed omega ω rpm frequency freq hz"),
        new("a position", "position encoder"),
    ];

    private static readonly Quantity[] BesidePhases =
    [
        new("the neutral", "neutral ground earth pe residual sum"),
        new("a torque or a power", "torque power"),
    ];

    private static readonly Quantity Size = new("a length", "magnitude amplitude radius r rho mag modulus");

    // Flux and Torque are fine names for d and q, but not for the zero sequence.
    private static readonly Quantity[] AfterPlane =
    [
        new("a length", "length magnitude amplitude mag"),
        new("a torque or a power", "torque power"),
    ];

    /// <summary>The one name that says it is something else, and what it says.</summary>
    /// <param name="names">The components' names.</param>
    /// <param name="kind">The frame's kind.</param>
    /// <param name="isElectrical">Whether the frame follows from phases.</param>
    public static (int Index, string Meaning)? Find(IReadOnlyList<string> names, FrameKind kind, bool isElectrical)
    {
        List<List<string>> words = [.. names.Select(WordsOf)];
        for (int index = names.Count - 1; index >= 0; index--)
        {
            // Roll, Pitch and Yaw, or BusA and BusB, are all of a kind.
            Quantity? stated = Unexpected(kind, isElectrical, index)
                .FirstOrDefault(quantity => quantity.IsIn(words[index]) && words.Count(quantity.IsIn) == 1);
            string? meaning = stated?.Meaning ?? MeaningOfLetter(names, index, kind);
            if (meaning is not null && (names.Count > 2 || HasRole(names[1 - index], kind)))
            {
                return (index, meaning);
            }
        }

        bool isPolar = words is [var first, var second] && Size.IsIn(first) && IsDirection(second);
        return isPolar ? (1, Angle.Meaning) : null;
    }

    private static bool IsDirection(List<string> words) => Angle.IsIn(words) || words is ["phase"];

    private static Quantity[] Unexpected(FrameKind kind, bool isElectrical, int index)
    {
        if (kind.IsPhaseFrame)
        {
            return [.. Anywhere, .. InMachines, .. BesidePhases];
        }

        return isElectrical ? [.. Anywhere, .. InMachines, .. index < 2 ? [] : AfterPlane] : Anywhere;
    }

    private static string? MeaningOfLetter(IReadOnlyList<string> names, int index, FrameKind kind)
    {
        // Phases that are lettered from A get as far as N.
        const int PlaceOfN = 'n' - 'a';
        bool followsTwoRoles = index >= 2 && HasRole(names[0], kind) && HasRole(names[1], kind);
        bool followsLetters = kind.IsPhaseFrame && followsTwoRoles && names.Count(name => name.Any(char.IsDigit)) <= 1;
        bool mayBePhaseT = kind.IsPhaseFrame && !(followsLetters && names.Count == 3 && !IsOfRst(names[0]));
        return names[index].ToLowerInvariant().Replace("_", "") switch
        {
            "n" or "in" or "un" or "vn" when kind.IsPhaseFrame && index != PlaceOfN => "the neutral",
            "zero" or "i0" or "u0" or "v0" when followsLetters => "the zero sequence",
            "t" or "ts" when index >= 2 && !mayBePhaseT => "a time",
            "t" or "ts" when index == 0 && names is [_, var first, var second] && IsNoRst(first) && IsNoRst(second) =>
                "a time",
            "w" when kind.HasZeroAxis && followsTwoRoles => "a speed",
            _ => null,
        };

        bool IsNoRst(string name) => HasRole(name, kind) && !IsOfRst(name);
    }

    private static bool IsOfRst(string name) => RoleReader.Read(name).Any(reading => reading.Family == RoleFamily.Rst);

    private static bool HasRole(string name, FrameKind kind) =>
        RoleReader
            .Read(name)
            .Any(reading => reading.StandsAlone && (reading.Kind == kind || reading.Family == RoleFamily.Xyz));

    // Vdc and Ibus are a symbol and a word.
    private static List<string> WordsOf(string name)
    {
        IReadOnlyList<string> words = RoleReader.Words(name);
        IEnumerable<string> withSymbol = words.Where(word => word is ['i' or 'u' or 'v', _, _, ..] and not "imag");
        return [.. words, .. withSymbol.Select(word => word.Substring(1))];
    }

    private sealed class Quantity(string meaning, string words)
    {
        private readonly string[] _words = words.Split(' ');

        public string Meaning => meaning;

        // A DC offset is the zero sequence.
        public bool IsIn(List<string> name) => name.Any(_words.Contains) && !name.Contains("offset");
    }
}

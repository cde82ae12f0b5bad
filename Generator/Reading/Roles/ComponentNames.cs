namespace Transforms.Generator.Reading;

/// <summary>What the names of a frame's two or three components say, taken together.</summary>
/// <remarks>
/// Alone, <c>Ib</c> is phase b or blue. Beside <c>Ia</c> only a, b, c reads both names, and beside <c>Ir</c> only
/// red, yellow, blue does, which makes it the third phase. Where several families read them all, the one that leaves
/// the fewest stems wins: <c>(Vab, Vcb)</c> are two lines with the stem V rather than phases b and c.
/// </remarks>
internal sealed class ComponentNames
{
    private readonly List<IReadOnlyList<RoleReading>> _readings;

    public ComponentNames(IReadOnlyList<string> names, FrameKind kind)
    {
        Names = names;
        Kind = kind;
        _readings = [.. names.Select(RoleReader.Read)];

        List<FamilyMatch> matches = [.. FamilyMatch.All(_readings)];
        int?[] released = RoleNames.Of(names, kind);
        FamilyMatch? own = matches
            .Where(match => match.Family.Kind == kind)
            .OrderBy(match => match.Stems)
            .ThenByDescending(match => match.Axes.SequenceEqual(released.Select((axis, place) => axis ?? place)))
            .ThenBy(match => match.WorstFit)
            .FirstOrDefault();
        FamilyMatch? other = matches
            .Where(match => match.Family.Kind != kind && match.WorstFit != RoleFit.Loose && !OnlyCounts(match))
            .OrderBy(match => match.Stems)
            .ThenBy(match => match.WorstFit)
            .FirstOrDefault();

        // Vu and Vw are two phase voltages, though they also spell two lines.
        bool arePlainPhases = own is { Family.Kind: FrameKind.Phases, Stems: 1, WorstFit: not RoleFit.Loose };
        bool isOtherClearer = own is null || other?.IsClearerThan(own) == true;
        OfOtherKind = isOtherClearer && !(arePlainPhases && other!.Family.Kind == FrameKind.LineToLine) ? other : null;
        Match = OfOtherKind is null ? own : null;
    }

    public IReadOnlyList<string> Names { get; }

    public FrameKind Kind { get; }

    /// <summary>The names' reading in a family of the frame's own kind.</summary>
    public FamilyMatch? Match { get; }

    /// <summary>Their reading in a family of another kind of frame, if that is the better one.</summary>
    public FamilyMatch? OfOtherKind { get; }

    /// <summary>
    /// Whether numbers follow a quantity, as in I1, L2 and Phase3, and not a channel or anything else.
    /// </summary>
    public static bool NumbersPhases(FamilyMatch match)
    {
        string stem = match.Readings[0].Stem;
        string[] symbols = ["i", "u", "v", "e", "l", "il", "ul", "vl", "is", "us", "vs"];
        string[] quantities = ["phase", "line", "current", "volt", "amp"];
        return symbols.Contains(stem.Split('*')[0]) || quantities.Any(stem.Contains);
    }

    /// <summary>Whether numbers are those of a chip's inputs, which may be wired to any phase.</summary>
    public static bool NumbersInputs(FamilyMatch match)
    {
        string[] inputs = ["adc", "pin", "gpio", "port", "analog"];
        string stem = match.Readings[0].Stem;
        return match.Family.Style == RoleStyle.Numbers && (inputs.Any(stem.Contains) || stem is "ain*" or "an*");
    }

    /// <summary>
    /// The roles that one name states alone. A word that a sibling has too, as A4 and A5 do, is none.
    /// </summary>
    public IEnumerable<Role> StatedBy(int index)
    {
        IEnumerable<int> siblings = Enumerable.Range(0, Names.Count).Where(other => other != index);
        HashSet<string> shared = [.. siblings.SelectMany(Believable).Select(role => role.Word)];
        return Believable(index).Where(role => !shared.Contains(role.Word));
    }

    // C0 and C1 are fine names in any frame. L1 and U12 do say what they are.
    private static bool OnlyCounts(FamilyMatch match)
    {
        if (match.Family.Style != RoleStyle.Numbers)
        {
            return false;
        }

        if (match.Family.Kind == FrameKind.Phases)
        {
            return match.Readings[0].Stem is not ("l*" or "il*" or "ul*" or "vl*" or "phase*");
        }

        // U10 and U20 are phases against the star point, and I01 and I02 are counts.
        return !NumbersPhases(match) || match.Readings.All(reading => reading.Role.Word.Contains("0"));
    }

    private IEnumerable<Role> Believable(int index) =>
        _readings[index].Where(reading => reading.StandsAlone).Select(reading => reading.Role);
}

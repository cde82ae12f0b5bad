using System.Text.RegularExpressions;

namespace Transforms.Generator.Reading;

/// <summary>What the names of a frame's two or three components say, taken together.</summary>
/// <remarks>
/// Alone, <c>Ib</c> is phase b or blue. Beside <c>Ia</c> only a, b, c reads both names, and beside <c>Ir</c> only
/// red, yellow, blue does, which makes it the third phase. Where several families read them all, the one that leaves
/// the fewest stems wins: <c>(Vab, Vcb)</c> are two lines with the stem V rather than phases b and c.
/// </remarks>
internal sealed class ComponentNames
{
    // Of the names in lower case, sorted and with a space after each: I0, I1, I2, and VPos beside VNeg.
    private static readonly Regex Sequences = new(
        @"^([iuv]a?_?|\w*seq\w*)0(\D\w*)? \1[1]\2? \1[2]\2? $|\b(\w*?)n(eg(ative)?)?(\w*) (\w+ )?\3p(os(itive)?)?\6 "
    );

    private readonly List<IReadOnlyList<RoleReading>> _readings;

    public ComponentNames(IReadOnlyList<string> names, FrameKind kind)
    {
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
            .Where(match => match.Family.Kind != kind && match.WorstFit != RoleFit.Loose && !match.OnlyCounts)
            .OrderBy(match => match.Stems)
            .ThenBy(match => match.WorstFit)
            .FirstOrDefault();

        // Vu and Vw are two phase voltages, though they also spell two lines.
        bool arePlainPhases = own is { Family.Kind: FrameKind.Phases, Stems: 1, WorstFit: not RoleFit.Loose };
        bool isOtherClearer = own is null || other?.IsClearerThan(own) == true;
        OfOtherKind = isOtherClearer && !(arePlainPhases && other!.Family.Kind == FrameKind.LineToLine) ? other : null;
        Match = OfOtherKind is null ? own : null;
    }

    /// <summary>The names' reading in a family of the frame's own kind.</summary>
    public FamilyMatch? Match { get; }

    /// <summary>Their reading in a family of another kind of frame, if that is the better one.</summary>
    public FamilyMatch? OfOtherKind { get; }

    public static bool AreSequences(IEnumerable<string> names) =>
        Sequences.IsMatch(
            string.Concat(
                names.Select(name => name.ToLowerInvariant() + " ").OrderBy(name => name, StringComparer.Ordinal)
            )
        );

    /// <summary>Whether names count on in their last letter or digit, as A, B, C, D and I1, I2, I3, I4 do.</summary>
    public static bool AreOneRun(IReadOnlyList<string> names) =>
        names
            .Select(name => name.Last())
            .Select((last, index) => char.IsDigit(last) ? (last - index) % 10 : last - index)
            .Distinct()
            .Count() == 1;

    /// <summary>
    /// The roles that one name states alone. A word that a sibling has too, as A4 and A5 do, is none.
    /// </summary>
    public IEnumerable<Role> StatedBy(int index)
    {
        IEnumerable<int> siblings = Enumerable.Range(0, _readings.Count).Where(other => other != index);
        HashSet<string> shared = [.. siblings.SelectMany(Believable).Select(role => role.Word)];
        return Believable(index).Where(role => !shared.Contains(role.Word));
    }

    private IEnumerable<Role> Believable(int index) =>
        _readings[index].Where(reading => reading.StandsAlone).Select(reading => reading.Role);
}

using System.Text.RegularExpressions;

namespace Transforms.Generator.Reading;

/// <summary>A reading of all of a frame's names in one family, each on an axis of its own.</summary>
/// <param name="Readings">The reading of each name, in their order.</param>
internal sealed record FamilyMatch(IReadOnlyList<RoleReading> Readings)
{
    // A name has a reading or two in a family. This keeps a name of a thousand letters from taking long.
    private const int MostReadings = 8;

    // Stems, with a star for the role. An Amp alone may be an amplifier.
    private static readonly Regex Quantity = new(@"^([iuv][ls]?|e|l)\*|phase|line|current|volt|amps|amper");
    private static readonly Regex Input = new(
        @"adc|pin|gpio|port|analog|^(ai?n?|in(put)?|col|jdr|p[a-g])\*$|ch(an(nel)?)?\*"
    );

    public RoleFamily Family => Readings[0].Family;

    public IEnumerable<int> Axes => Readings.Select(reading => reading.Axis);

    /// <summary>How many stems there are. Names that differ in nothing but the role have one.</summary>
    public int Stems => Readings.Select(reading => reading.Stem).Distinct().Count();

    public RoleFit WorstFit => Readings.Max(reading => reading.Fit);

    public bool IsInOrder => Axes.SequenceEqual(Enumerable.Range(0, Readings.Count));

    /// <summary>Whether the names are of a quantity, as I1, L2 and Phase3 are, and not of a channel or anything else.</summary>
    public bool NamesQuantity => Quantity.IsMatch(Readings[0].Stem);

    /// <summary>Whether they are a chip's inputs or one country's wires, which may go to any phase.</summary>
    public bool NamesWiring =>
        Family.Style == RoleStyle.LocalColours
        || (Family.Style == RoleStyle.Numbers && Input.IsMatch(Readings[0].Stem));

    /// <summary>Whether they are numbers that say nothing of the frame's kind, as C0 and C1 do. L1 and U12 do say it.</summary>
    public bool OnlyCounts =>
        Family.Style == RoleStyle.Numbers
        && (
            Family.Kind == FrameKind.Phases
                ? Readings[0].Stem is not ("l*" or "il*" or "ul*" or "vl*" or "phase*")
                : MayCount
        );

    /// <summary>Whether the names may as well count sensors or pins. So may I01 and I02, which are no lines.</summary>
    public bool MayCount =>
        Family.Style == RoleStyle.Numbers
            ? !NamesQuantity || Readings.All(reading => reading.Role.Word.Contains("0"))
            : Family.Kind.IsPhaseFrame && !NamesQuantity && Readings.All(reading => reading.Stem.Any(char.IsDigit));

    private bool IsCredible
    {
        get
        {
            if (Family.Style != RoleStyle.Numbers)
            {
                return Readings.All(reading => reading.StandsAlone || HasTwin(reading));
            }

            // The 2 of Ch12 is no phase, and 1 and 2 count from zero only beside a 0.
            bool startsRight = Family != RoleFamily.FromZero || Axes.Contains(0);
            return Stems == 1 && WorstFit != RoleFit.Loose && startsRight;
        }
    }

    /// <summary>Every match of two or three names, in the order of the families.</summary>
    public static IEnumerable<FamilyMatch> All(IReadOnlyList<IReadOnlyList<RoleReading>> readingsByName) =>
        RoleFamily.All.SelectMany(family => In(family, readingsByName)).Where(match => match.IsCredible);

    public EquatableArray<Component> Bind(IEnumerable<string> names) =>
        [.. names.Zip(Readings, (name, read) => new Component(name, read.Axis, read.Role.IsNegated))];

    public bool IsClearerThan(FamilyMatch other) =>
        Stems == other.Stems ? WorstFit < other.WorstFit : Stems < other.Stems;

    private static List<FamilyMatch> In(RoleFamily family, IReadOnlyList<IReadOnlyList<RoleReading>> readingsByName)
    {
        List<FamilyMatch> matches = [new([])];
        foreach (IReadOnlyList<RoleReading> readings in readingsByName)
        {
            IEnumerable<RoleReading> ofFamily = readings.Where(reading => reading.Family == family);
            List<RoleReading> choices = [.. ofFamily.OrderBy(reading => reading.Fit).Take(MostReadings)];
            matches = [.. matches.SelectMany(match => match.ExtendedBy(choices))];
        }

        return matches;
    }

    private IEnumerable<FamilyMatch> ExtendedBy(List<RoleReading> choices) =>
        choices.Where(choice => !Axes.Contains(choice.Axis)).Select(choice => new FamilyMatch([.. Readings, choice]));

    private bool HasTwin(RoleReading reading) => Readings.Count(other => other.Stem == reading.Stem) > 1;
}

namespace Transforms.Generator.Reading;

/// <summary>A reading of all of a frame's names in one family, each on an axis of its own.</summary>
/// <param name="Readings">The reading of each name, in their order.</param>
internal sealed record FamilyMatch(IReadOnlyList<RoleReading> Readings)
{
    // A name has a reading or two in a family. This keeps a name of a thousand letters from taking long.
    private const int MostReadings = 8;

    public RoleFamily Family => Readings[0].Family;

    public IEnumerable<int> Axes => Readings.Select(reading => reading.Axis);

    /// <summary>How many stems there are. Names that differ in nothing but the role have one.</summary>
    public int Stems => Readings.Select(reading => reading.Stem).Distinct().Count();

    public RoleFit WorstFit => Readings.Max(reading => reading.Fit);

    public bool IsInOrder => Axes.SequenceEqual(Enumerable.Range(0, Readings.Count));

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
